package dev.wizardkit.core.guarantees;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.guarantees.Call.Role;
import dev.wizardkit.core.guarantees.StepPlan.Event;
import dev.wizardkit.core.guarantees.StepPlan.Unless;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Writes a blueprint down as a definition, as a user would. */
record Assembly<T>(Blueprint blueprint, Carrier<T> carrier, Callbacks<T> callbacks) {
  WizardDefinition<T> definition() {
    WizardDefinition.Builder<T> wizard = carrier.define(blueprint.linear());
    for (StepPlan step : blueprint.steps()) {
      switch (step.id) {
        case Blueprint.DONE -> wizard.step(step.id, Step.Builder::completes);
        case Blueprint.QUIT -> wizard.step(step.id, Step.Builder::aborts);
        case Blueprint.SECTION_START ->
            include(wizard, step, blueprint.step(Blueprint.SECTION_END));
        case Blueprint.SECTION_END -> {}
        default -> wizard.step(step.id, s -> ways(rules(s, step, ""), step));
      }
    }
    return wizard.onCompleteAsync((data, ctx) -> callbacks.hook(Role.COMPLETE, "", data)).build();
  }

  private void include(WizardDefinition.Builder<T> wizard, StepPlan first, StepPlan second) {
    WizardDefinition<T> inner =
        carrier
            .define(true)
            .step("first", s -> rules(s, first, "home."))
            .step("second", s -> rules(s, second, "home."))
            .build();
    wizard.include(
        "home",
        "home",
        inner,
        section -> {
          if (first.sectionGate != null) {
            section.enabledWhen(predicate(first.sectionGate, ""));
          }
          if (second.next != null) {
            section.next(second.next);
          }
        });
  }

  private Step.Builder<T> rules(Step.Builder<T> s, StepPlan step, String prefix) {
    String own = step.field().substring(prefix.length());
    step.fields.forEach(field -> s.fields(field.substring(prefix.length())));
    s.required(own);
    s.validate(
        (data, ctx) -> {
          Map<String, String> answers = carrier.read(data, prefix);
          carrier.scribbleOn(data);
          callbacks.note(Role.VALIDATE, step.id, answers);
          return step.fields.stream()
              .filter(field -> step.refuses(field, answers.get(field)))
              .map(field -> ValidationResult.error(field.substring(prefix.length()), "is bad"))
              .reduce(ValidationResult.valid(), ValidationResult::and);
        });
    if (step.checksLater) {
      // Two, so that they can answer in either order.
      for (String name : List.of(step.id, step.id + " again")) {
        s.validateAsync(
            (data, ctx) -> {
              Map<String, String> answers = carrier.read(data, prefix);
              boolean taken =
                  name.equals(step.id) && Blueprint.TAKEN.equals(answers.get(step.field()));
              return callbacks.ask(
                  Role.VALIDATE_ASYNC,
                  name,
                  answers,
                  taken ? ValidationResult.error(own, "is taken") : ValidationResult.valid());
            });
      }
    }
    when(step.gate != null, () -> s.enabledWhen(predicate(step.gate, prefix)));
    when(step.optional, s::optional);
    when(step.noReturn, s::noReturn);
    when(step.checksOnce, s::validateOnce);
    when(step.dependsOn != null, () -> s.dependsOn(own, step.dependsOn));
    when(step.submits, () -> s.onSubmitAsync((d, ctx) -> callbacks.hook(Role.SUBMIT, step.id, d)));
    when(step.loads, () -> s.loadAsync((d, ctx) -> callbacks.hook(Role.LOAD, step.id, d)));
    when(
        step.showsExtra != null,
        () ->
            s.required(Blueprint.EXTRA).showWhen(Blueprint.EXTRA, predicate(step.showsExtra, "")));
    return s;
  }

  private void ways(Step.Builder<T> s, StepPlan step) {
    boolean implicit = blueprint.linear() && step.events.isEmpty();
    when(step.next != null && !implicit, () -> s.next(step.next));
    when(step.branch != null, () -> s.branch(predicate(step.branch, ""), step.branchTarget));
    step.choices.forEach(s::choices);
    step.events.forEach(event -> s.on(event.name(), event.target(), t -> event(t, step, event)));
    if (step.timerTarget != null) {
      s.after(
          Blueprint.TIMER,
          step.timerTarget,
          t ->
              t.when(
                  data -> {
                    Call call = callbacks.note(Role.TIMER_GUARD, step.id, carrier.take(data));
                    return step.timerGuard == null || step.timerGuard.holds(call.data);
                  }));
    }
  }

  private void event(Transition.Builder<T> t, StepPlan step, Event event) {
    Predicate<T> guard = event.guard() == null ? data -> true : predicate(event.guard(), "");
    if (event.asksLater()) {
      t.whenAsync(d -> callbacks.ask(Role.GUARD, step.id, carrier.read(d, ""), guard.test(d)));
      t.use(callbacks.middleware("own"));
    } else {
      t.when(guard);
    }
    when(Event.isUnchecked(event.name()), t::unchecked);
  }

  private Predicate<T> predicate(Unless condition, String prefix) {
    return data -> {
      callbacks.lent.add(data);
      return condition.holds(carrier.read(data, prefix));
    };
  }

  private static void when(boolean wanted, Runnable configuration) {
    if (wanted) {
      configuration.run();
    }
  }
}
