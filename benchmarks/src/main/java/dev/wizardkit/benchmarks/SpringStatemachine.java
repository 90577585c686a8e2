package dev.wizardkit.benchmarks;

import java.util.Set;
import java.util.function.Predicate;
import org.springframework.messaging.support.MessageBuilder;
import org.springframework.statemachine.StateMachine;
import org.springframework.statemachine.config.StateMachineBuilder;
import org.springframework.statemachine.config.StateMachineFactory;
import org.springframework.statemachine.config.builders.StateMachineTransitionConfigurer;
import reactor.core.publisher.Mono;

/** Spring Statemachine: one factory, and a machine for each session. */
final class SpringStatemachine extends PeerContender<StateMachine<Page, Trigger>> {
  private final StateMachineFactory<Page, Trigger> factory;

  SpringStatemachine() {
    StateMachineBuilder.Builder<Page, Trigger> builder = StateMachineBuilder.builder();
    try {
      builder
          .configureStates()
          .withStates()
          .initial(Page.ONE)
          .end(Page.DONE)
          .states(Set.of(Page.values()));
      StateMachineTransitionConfigurer<Page, Trigger> all = builder.configureTransitions();
      add(all, Page.ONE, Trigger.NEXT, Page.TWO, form -> true);
      add(all, Page.TWO, Trigger.NEXT, Page.THREE, MutableForm::isBusiness);
      add(all, Page.TWO, Trigger.NEXT, Page.FOUR, form -> !form.isBusiness());
      add(all, Page.THREE, Trigger.NEXT, Page.FOUR, form -> true);
      add(all, Page.FOUR, Trigger.NEXT, Page.FIVE, form -> true);
      add(all, Page.FIVE, Trigger.FINISH, Page.DONE, form -> true);
      add(all, Page.TWO, Trigger.BACK, Page.ONE, form -> true);
      add(all, Page.THREE, Trigger.BACK, Page.TWO, form -> true);
      add(all, Page.FOUR, Trigger.BACK, Page.THREE, MutableForm::isBusiness);
      add(all, Page.FOUR, Trigger.BACK, Page.TWO, form -> !form.isBusiness());
      add(all, Page.FIVE, Trigger.BACK, Page.FOUR, form -> true);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
    factory = builder.createFactory();
  }

  private static void add(
      StateMachineTransitionConfigurer<Page, Trigger> all,
      Page from,
      Trigger trigger,
      Page to,
      Predicate<MutableForm> applies)
      throws Exception {
    all.withExternal()
        .source(from)
        .event(trigger)
        .target(to)
        .guard(
            context -> {
              MutableForm form = context.getExtendedState().get("form", MutableForm.class);
              return applies.test(form) && (trigger == Trigger.BACK || form.isValid(from));
            });
  }

  @Override
  StateMachine<Page, Trigger> start() {
    StateMachine<Page, Trigger> machine = factory.getStateMachine();
    machine.getExtendedState().getVariables().put("form", new MutableForm());
    machine.startReactively().block();
    return machine;
  }

  @Override
  MutableForm form(StateMachine<Page, Trigger> machine) {
    return machine.getExtendedState().get("form", MutableForm.class);
  }

  @Override
  void fire(StateMachine<Page, Trigger> machine, Trigger trigger) {
    machine.sendEvent(Mono.just(MessageBuilder.withPayload(trigger).build())).blockLast();
  }

  @Override
  Form result(StateMachine<Page, Trigger> machine) {
    Contender.require(machine.isComplete(), "Not completed");
    return form(machine).result();
  }
}
