package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.assertRefused;
import static dev.wizardkit.core.Commands.back;
import static dev.wizardkit.core.Commands.finish;
import static dev.wizardkit.core.Commands.jump;
import static dev.wizardkit.core.Commands.missing;
import static dev.wizardkit.core.Commands.moved;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.now;
import static dev.wizardkit.core.Commands.set;
import static dev.wizardkit.core.Commands.step;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.testing.ManualClock;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Situations that go wrong in multi-step forms. */
class EngineCasesTest {
  private final List<Form> results = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private final List<CompletableFuture<ValidationResult>> checks = new ArrayList<>();
  private final ManualClock clock = new ManualClock();

  private Wizard<Form> start(WizardDefinition.Builder<Form> definition, Form data) {
    return Wizard.builder(definition.onComplete((d, ctx) -> results.add(d)).build(), data)
        .locale(Locale.ENGLISH)
        .clock(clock)
        .scheduler(clock)
        .onStepEnter((d, ctx) -> log.add("+" + ctx.step().id()))
        .onStepLeave((d, ctx) -> log.add("-" + ctx.step().id()))
        .onError(e -> log.add("error"))
        .start();
  }

  private WizardDefinition.Builder<Form> slowCheckOnA() {
    return Form.abc()
        .configureStep(
            "A",
            s ->
                s.validateAsync(
                    (d, ctx) -> {
                      checks.add(new CompletableFuture<>());
                      return checks.get(checks.size() - 1);
                    }));
  }

  private static WizardDefinition.Builder<Form> withBusinessOnlyB() {
    return Form.abc().configureStep("B", s -> s.enabledWhen(Form::business)).step("review");
  }

  @Test
  void backStepsOverDisabledSteps() {
    Wizard<Form> wizard = start(withBusinessOnlyB(), Form.FILLED);
    assertThat(next(wizard)).isEqualTo(moved("A", "C"));
    assertThat(back(wizard)).isEqualTo(moved("C", "A"));
    assertThat(log).containsExactly("+A", "-A", "+C", "-C", "+A");
  }

  @Test
  void aDisabledFirstStepIsPassedOverAndCannotBeReturnedTo() {
    Wizard<Form> wizard =
        start(Form.abc().configureStep("A", s -> s.enabledWhen(d -> false)), Form.EMPTY);
    assertThat(step(wizard)).isEqualTo("B");
    assertThat(wizard.navigation().isFirstStep()).isTrue();
    assertRefused(back(wizard), Reason.UNREACHABLE);
  }

  @Test
  void lastStepRouteAndProgressFollowEachToggle() {
    Wizard<Form> wizard =
        start(
            Form.linear()
                .step("A", s -> s.fields("business"))
                .step("B", s -> s.enabledWhen(Form::business)),
            Form.EMPTY);
    for (boolean business : new boolean[] {true, false, true}) {
      set(wizard, "business", business);
      assertThat(wizard.navigation().isLastStep()).isEqualTo(!business);
      assertThat(wizard.navigation().route())
          .isEqualTo(business ? List.of("A", "B") : List.of("A"));
      assertThat(wizard.navigation().progress()).isEqualTo(new Progress(1, business ? 2 : 1, 0));
    }
  }

  @Test
  void goingBackKeepsLaterAnswers() {
    Wizard<Form> wizard = start(Form.abc(), Form.EMPTY);
    now(wizard.navigation().goNext(d -> d.withA("a")));
    now(wizard.navigation().goNext(d -> d.withB("b")));
    back(wizard);
    back(wizard);
    assertThat(next(wizard)).isEqualTo(moved("A", "B"));
    assertThat(wizard.state().data().b()).isEqualTo("b");
  }

  @Test
  void anAbandonedAnswerEnablesNothingAndIsNotInTheResult() {
    Wizard<Form> wizard =
        start(
            withBusinessOnlyB().configureStep("C", s -> s.enabledWhen(d -> "x".equals(d.b()))),
            Form.EMPTY);
    wizard.actions().updateFields(Map.of("a", "a", "business", true, "b", "x", "c", "c"));
    assertThat(next(wizard, 2)).isEqualTo(moved("B", "C"));
    jump(wizard, "A");
    set(wizard, "business", false);
    assertThat(wizard.navigation().route()).containsExactly("A", "review");
    assertThat(next(wizard, 2)).isEqualTo(new Outcome.Completed());
    assertThat(results).containsExactly(Form.EMPTY.withA("a"));
    assertThat(wizard.state().data().b()).isEqualTo("x");
  }

  @Test
  void confirmingTheSameValueReturnsStraightToTheReview() {
    Wizard<Form> wizard = start(Form.abc().step("review"), Form.FILLED);
    next(wizard, 3);
    jump(wizard, "A");
    set(wizard, "a", "a");
    assertThat(jump(wizard, "review")).isEqualTo(moved("A", "review"));
    assertThat(wizard.navigation().stepHistory()).containsExactly("A", "B", "C", "review");
    assertThat(wizard.navigation().stepStatus("C")).isEqualTo(StepStatus.PASSED);
  }

  @Test
  void aChangeLeadsThroughTheStepThatBecameNecessary() {
    Wizard<Form> wizard = start(withBusinessOnlyB(), Form.FILLED);
    next(wizard, 2);
    jump(wizard, "A");
    set(wizard, "business", true);
    assertThat(jump(wizard, "review")).isEqualTo(moved("A", "B"));
    assertThat(jump(wizard, "review")).isEqualTo(moved("B", "review"));
  }

  @Test
  void aJumpOnAnEmptyFormStaysWithErrors() {
    Wizard<Form> wizard = start(Form.abc(), Form.EMPTY);
    assertThat(jump(wizard, "C")).isEqualTo(missing("A", "a"));
    assertThat(step(wizard)).isEqualTo("A");
    assertThat(wizard.validation().errors()).containsOnlyKeys("a");
  }

  @Test
  void finishingReturnsToAnAnswerThatWasBlanked() {
    Wizard<Form> wizard = start(Form.abc(), Form.FILLED);
    next(wizard, 2);
    set(wizard, "a", " ");
    assertThat(finish(wizard)).isEqualTo(missing("A", "a"));
    assertThat(step(wizard)).isEqualTo("A");
    assertThat(wizard.validation().errors()).containsOnlyKeys("a");
    assertThat(results).isEmpty();
  }

  @Test
  void onlyTheNewestCheckCounts() {
    Wizard<Form> wizard = start(slowCheckOnA(), Form.EMPTY.withA("x"));
    CompletableFuture<Outcome> ofX = wizard.actions().validate();
    set(wizard, "a", "y");
    CompletableFuture<Outcome> ofY = wizard.actions().validate();
    checks.get(1).complete(ValidationResult.valid());
    checks.get(0).complete(ValidationResult.error("a", "is taken"));
    assertThat(now(ofX)).isEqualTo(new Outcome.Superseded());
    assertThat(now(ofY)).isEqualTo(new Outcome.Stayed());
    assertThat(checks.get(0)).isCancelled();
    assertThat(wizard.validation().isValid()).isTrue();
  }

  @Test
  void nextPressedThreeTimesMovesOnce() {
    Wizard<Form> wizard = start(slowCheckOnA(), Form.FILLED);
    CompletableFuture<Outcome> first = wizard.navigation().goNext();
    assertRefused(next(wizard), Reason.BUSY);
    assertRefused(now(wizard.navigation().goNext(d -> d.withA("other"))), Reason.BUSY);
    checks.get(0).complete(ValidationResult.valid());
    assertThat(now(first)).isEqualTo(moved("A", "B"));
    assertThat(wizard.state().data()).isEqualTo(Form.FILLED);
    assertThat(clock.pendingTasks()).isZero();
  }

  @Test
  void aSilentValidatorFailsAtTheTimeLimit() {
    Wizard<Form> wizard = start(slowCheckOnA(), Form.FILLED);
    CompletableFuture<Outcome> move = wizard.navigation().goNext();
    clock.advance(Duration.ofSeconds(29));
    assertThat(wizard.loading().isValidating()).isTrue();
    clock.advance(Duration.ofSeconds(1));
    assertThat(((Outcome.Failed) now(move)).cause()).isInstanceOf(TimeoutException.class);
    assertThat(checks.get(0)).isCancelled();
    assertThat(wizard.loading().isValidating()).isFalse();
  }

  @Test
  void cancelWorksWhileAValidatorIsSilent() {
    Wizard<Form> wizard = start(slowCheckOnA(), Form.FILLED);
    CompletableFuture<Outcome> move = wizard.navigation().goNext();
    assertThat(now(wizard.actions().cancel())).isEqualTo(new Outcome.Cancelled());
    assertThat(now(move)).isEqualTo(new Outcome.Superseded());
    assertThat(clock.pendingTasks()).isZero();
  }

  @Test
  void aFailedCompletionCanBeTriedAgainWithTheSameKey() {
    List<String> keys = new ArrayList<>();
    Wizard<Form> wizard =
        start(
            Form.abc()
                .onComplete(
                    (d, ctx) -> {
                      keys.add(ctx.completionKey());
                      if (keys.size() == 1) {
                        throw new IOException("down");
                      }
                    }),
            Form.FILLED);
    assertThat(next(wizard, 3)).isInstanceOf(Outcome.Failed.class);
    assertThat(wizard.state().isCompleted()).isFalse();
    assertThat(next(wizard)).isEqualTo(new Outcome.Completed());
    assertThat(results).containsExactly(Form.FILLED);
    assertThat(keys.get(1)).isEqualTo(keys.get(0));
    assertThat(wizard.navigation().progress().percent()).isEqualTo(100);
  }

  @Test
  void aCaptchaIsNotCheckedAgainAtTheFinish() {
    AtomicInteger uses = new AtomicInteger();
    Wizard<Form> wizard =
        start(
            Form.abc()
                .configureStep(
                    "A",
                    s ->
                        s.validateOnce()
                            .validateAsync(
                                (d, ctx) ->
                                    completedFuture(
                                        uses.incrementAndGet() == 1
                                            ? ValidationResult.valid()
                                            : ValidationResult.error("a", "is used up")))),
            Form.FILLED);
    assertThat(wizard.actions().canSubmit()).isCompletedWithValue(true);
    assertThat(next(wizard, 3)).isEqualTo(new Outcome.Completed());
    assertThat(uses).hasValue(1);
  }

  @Test
  void everyEnterIsPairedWithOneLeave() {
    Wizard<Form> wizard = start(Form.abc(), Form.FILLED);
    next(wizard, 2);
    back(wizard);
    back(wizard);
    now(wizard.actions().cancel());
    assertThat(log).containsExactly("+A", "-A", "+B", "-B", "+C", "-C", "+B", "-B", "+A", "-A");
  }
}
