package dev.wizardkit.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Short forms for tests. */
final class Commands {
  private Commands() {}

  /** The outcome of a command that must not have had to wait. */
  static Outcome now(CompletableFuture<Outcome> command) {
    assertThat(command).isDone();
    return command.join();
  }

  static Outcome next(Wizard<?> wizard) {
    return now(wizard.navigation().goNext());
  }

  static Outcome next(Wizard<?> wizard, int times) {
    for (int i = 1; i < times; i++) {
      assertThat(next(wizard)).isInstanceOf(Outcome.Moved.class);
    }
    return next(wizard);
  }

  static Outcome back(Wizard<?> wizard) {
    return now(wizard.navigation().goPrevious());
  }

  static Outcome jump(Wizard<?> wizard, String stepId) {
    return now(wizard.navigation().goToStep(stepId));
  }

  static Outcome finish(Wizard<?> wizard) {
    return now(wizard.actions().finish());
  }

  static Outcome send(Wizard<?> wizard, String event) {
    return now(wizard.actions().send(event));
  }

  static Outcome set(Wizard<?> wizard, String field, Object value) {
    return wizard.actions().updateField(field, value);
  }

  static String step(Wizard<?> wizard) {
    return wizard.state().currentStepId();
  }

  static Outcome moved(String from, String to) {
    return new Outcome.Moved(from, to);
  }

  static Outcome missing(String stepId, String field) {
    return new Outcome.Invalid(stepId, Map.of(field, List.of("is required")));
  }

  static void assertRefused(Outcome outcome, Outcome.Reason reason) {
    assertThat(outcome)
        .isInstanceOfSatisfying(
            Outcome.Refused.class, r -> assertThat(r.reason()).isEqualTo(reason));
  }
}
