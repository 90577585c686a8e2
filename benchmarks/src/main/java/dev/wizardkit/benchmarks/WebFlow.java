package dev.wizardkit.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.webflow.core.collection.MutableAttributeMap;
import org.springframework.webflow.engine.EndState;
import org.springframework.webflow.engine.Flow;
import org.springframework.webflow.engine.Transition;
import org.springframework.webflow.engine.ViewState;
import org.springframework.webflow.engine.impl.FlowExecutionImplFactory;
import org.springframework.webflow.execution.Event;
import org.springframework.webflow.execution.FlowExecution;
import org.springframework.webflow.execution.RequestContext;
import org.springframework.webflow.execution.View;
import org.springframework.webflow.test.MockExternalContext;

/**
 * Spring Web Flow at its quickest: Java lambdas in place of XML and expressions, no data binding,
 * views that render nothing, and no snapshots. Each request needs a context, here its own mock.
 */
final class WebFlow extends PeerContender<FlowExecution> {
  private static final String FORM = "form";

  final Flow flow = new Flow("journey");
  final FlowExecutionImplFactory factory = new FlowExecutionImplFactory();

  WebFlow() {
    ViewState one = view(Page.ONE);
    ViewState two = view(Page.TWO);
    ViewState three = view(Page.THREE);
    ViewState four = view(Page.FOUR);
    ViewState five = view(Page.FIVE);
    EndState done = new EndState(flow, Page.DONE.name());
    add(one, Trigger.NEXT, form -> Page.TWO);
    add(two, Trigger.NEXT, form -> form.isBusiness() ? Page.THREE : Page.FOUR);
    add(three, Trigger.NEXT, form -> Page.FOUR);
    add(four, Trigger.NEXT, form -> Page.FIVE);
    add(five, Trigger.FINISH, form -> Page.DONE);
    add(two, Trigger.BACK, form -> Page.ONE);
    add(three, Trigger.BACK, form -> Page.TWO);
    add(four, Trigger.BACK, form -> form.isBusiness() ? Page.THREE : Page.TWO);
    add(five, Trigger.BACK, form -> Page.FOUR);
    flow.getStartActionList()
        .add(
            context -> {
              context.getFlowScope().put(FORM, new MutableForm());
              return new Event(this, "success");
            });
    done.setOutputMapper(
        (context, output) -> {
          outputOf(output).put(FORM, formOf((RequestContext) context).result());
          return null;
        });
  }

  @SuppressWarnings("unchecked") // Web Flow's mappers are untyped.
  private static MutableAttributeMap<Object> outputOf(Object output) {
    return (MutableAttributeMap<Object>) output;
  }

  private ViewState view(Page page) {
    return new ViewState(flow, page.name(), BlankView::new);
  }

  private void add(ViewState from, Trigger trigger, Function<MutableForm, Page> to) {
    Page page = Page.valueOf(from.getId());
    Transition transition =
        new Transition(
            context -> context.getCurrentEvent().getId().equals(trigger.name()),
            (taken, source, context) -> flow.getStateInstance(to.apply(formOf(context)).name()));
    transition.setExecutionCriteria(
        context -> trigger == Trigger.BACK || formOf(context).isValid(page));
    from.getTransitionSet().add(transition);
  }

  private static MutableForm formOf(RequestContext context) {
    return (MutableForm) context.getFlowScope().get(FORM);
  }

  @Override
  FlowExecution start() {
    FlowExecution execution = factory.createFlowExecution(flow);
    execution.start(null, new MockExternalContext());
    return execution;
  }

  @Override
  MutableForm form(FlowExecution execution) {
    return (MutableForm) execution.getActiveSession().getScope().get(FORM);
  }

  @Override
  void fire(FlowExecution execution, Trigger trigger) {
    MockExternalContext request = new MockExternalContext();
    request.putRequestParameter("_eventId", trigger.name());
    execution.resume(request);
  }

  @Override
  Form result(FlowExecution execution) {
    Contender.require(execution.hasEnded(), "Not completed");
    return (Form) requireNonNull(execution.getOutcome().getOutput().get(FORM));
  }

  private record BlankView(RequestContext context) implements View {
    @Override
    public void render() {}

    @Override
    public boolean userEventQueued() {
      return hasFlowEvent();
    }

    @Override
    public void processUserEvent() {}

    @Override
    public boolean hasFlowEvent() {
      return context.getRequestParameters().contains("_eventId");
    }

    @Override
    public Event getFlowEvent() {
      return new Event(this, context.getRequestParameters().get("_eventId"));
    }

    @Override
    public @Nullable Serializable getUserEventState() {
      return null;
    }

    @Override
    public void saveState() {}
  }
}
