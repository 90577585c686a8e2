package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.assertRefused;
import static dev.wizardkit.core.Commands.back;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.send;
import static dev.wizardkit.core.Commands.set;
import static dev.wizardkit.core.Commands.step;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.testing.ManualClock;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TimersTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  private final ManualClock clock = new ManualClock();

  private Wizard.Builder<Form> session(Consumer<Step.Builder<Form>> timed) {
    return Wizard.builder(Form.abc().configureStep("A", timed).build(), Form.FILLED)
        .clock(clock)
        .scheduler(clock)
        .timeout(MINUTE.multipliedBy(5))
        .onError(e -> {});
  }

  private void pass(long minutes) {
    clock.advance(MINUTE.multipliedBy(minutes));
  }

  @Test
  void pauseResumeAndReset() {
    Wizard<Form> wizard = session(s -> s.after(MINUTE.multipliedBy(3), "C")).start();
    pass(2);
    wizard.timers().reset();
    pass(2);
    wizard.timers().pause();
    pass(60);
    assertThat(wizard.timers().isPaused()).isTrue();
    assertThat(wizard.timers().remaining()).contains(MINUTE);
    wizard.timers().resume();
    pass(1);
    assertThat(step(wizard)).isEqualTo("C");
    assertThat(wizard.timers().remaining()).isEmpty();
    assertRefused(wizard.timers().pause(), Reason.NO_TIMER);
  }

  @Test
  void leavingOrClosingCancelsAndASelfTransitionDoesNot() {
    Wizard<Form> wizard =
        session(s -> s.next("B").on("poke", "A").after(MINUTE.multipliedBy(2), "C")).start();
    pass(1);
    send(wizard, "poke");
    assertThat(wizard.timers().remaining()).contains(MINUTE);
    next(wizard);
    assertThat(clock.pendingTasks()).isZero();
    back(wizard);
    assertThat(clock.pendingTasks()).isOne();
    wizard.close();
    assertThat(clock.pendingTasks()).isZero();
  }

  @Test
  void aTimerWhoseGuardFailsIsSpentAndTheNextRunsOn() {
    Wizard<Form> wizard =
        session(
                s ->
                    s.after(MINUTE.multipliedBy(3), "C")
                        .after(MINUTE, "B", t -> t.when(Form::business)))
            .start();
    pass(1);
    assertThat(wizard.timers().remaining()).contains(MINUTE.multipliedBy(2));
    pass(2);
    assertThat(step(wizard)).isEqualTo("C");
  }

  @Test
  void aTimerDueDuringAMoveFiresOnlyIfTheStepIsNotLeft() {
    for (boolean valid : new boolean[] {true, false}) {
      CompletableFuture<ValidationResult> check = new CompletableFuture<>();
      Wizard<Form> wizard =
          session(s -> s.validateAsync((d, c) -> check).after(MINUTE, "C")).start();
      CompletableFuture<Outcome> move = wizard.navigation().goNext();
      pass(2);
      check.complete(valid ? ValidationResult.valid() : ValidationResult.error("a", "no"));
      assertThat(move).isDone();
      assertThat(step(wizard)).isEqualTo(valid ? "B" : "C");
    }
  }

  @Test
  void aTimerWhoseMoveFailsIsTriedAgain() {
    AtomicInteger tries = new AtomicInteger();
    Wizard<Form> wizard =
        session(
                s ->
                    s.after(MINUTE, "C")
                        .onLeave(
                            (d, c) -> {
                              if (tries.incrementAndGet() == 1) {
                                throw new IOException();
                              }
                            }))
            .start();
    pass(1);
    assertThat(step(wizard)).isEqualTo("A");
    pass(5);
    assertThat(step(wizard)).isEqualTo("C");
  }

  @Test
  void disablingTheStepForAWhileDoesNotDodgeItsDeadline() {
    Wizard<Form> wizard =
        session(s -> s.enabledWhen(d -> d.note() == null).after(MINUTE, "C")).start();
    set(wizard, "note", "off");
    pass(2);
    set(wizard, "note", null);
    assertThat(step(wizard)).isEqualTo("C");
  }

  @Test
  void anOverdueTimerFiresOnRestoreAndAPausedOneWaits() {
    Wizard.Builder<Form> session = session(s -> s.after(MINUTE, "C"));
    Wizard<Form> wizard = session.start();
    WizardSnapshot<Form> running = wizard.snapshot();
    wizard.timers().pause();
    WizardSnapshot<Form> paused = wizard.snapshot();
    pass(10);
    assertThat(step(session.restore(running))).isEqualTo("C");
    assertThat(session.restore(paused).timers().remaining()).contains(MINUTE);
  }

  @Test
  void theSystemSchedulerFiresTimers() {
    Wizard<Form> wizard =
        Wizard.start(
            Form.abc().configureStep("B", s -> s.after(Duration.ofMillis(1), "C")).build(),
            Form.FILLED);
    CompletableFuture<String> thread = new CompletableFuture<>();
    wizard.onState(
        state -> {
          if (state.matches("C")) {
            thread.complete(state.currentStepId());
          }
        });
    next(wizard);
    assertThat(thread).succeedsWithin(MINUTE).isEqualTo("C");
  }
}
