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
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.testing.ManualClock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class NavigationTest {
  private static Wizard<Form> start(WizardDefinition.Builder<Form> definition, Form data) {
    return Wizard.builder(definition.build(), data).locale(Locale.ENGLISH).onError(e -> {}).start();
  }

  private static WizardDefinition.Builder<Form> forked(Consumer<Step.Builder<Form>> fork) {
    return WizardDefinition.createWizard("w", Form.class)
        .step("A", fork)
        .step("left", s -> s.fields("b").next("end"))
        .step("right", s -> s.fields("c").next("end"))
        .step("end");
  }

  @Test
  void theFirstMatchingBranchWinsAndTheOtherReadsAsBlank() {
    Wizard<Form> wizard =
        start(
            forked(
                s ->
                    s.branch(Form::business, "left").branch(Form::business, "right").next("right")),
            Form.EMPTY);
    wizard.actions().updateFields(Map.of("b", "b", "c", "c", "business", true));
    assertThat(wizard.navigation().route()).containsExactly("A", "left", "end");
    assertThat(wizard.navigation().availableSteps()).hasSize(4);
    assertThat(wizard.navigation().stepStatus("right")).isEqualTo(StepStatus.OFF_ROUTE);
    assertThat(wizard.state().answers().c()).isNull();
    assertRefused(jump(wizard, "right"), Reason.UNREACHABLE);
    assertRefused(jump(wizard, "nowhere"), Reason.UNREACHABLE);
  }

  @Test
  void aChoiceMustBeMadeAndIsRemembered() {
    Wizard<Form> wizard = start(forked(s -> s.choices("left", "right")), Form.EMPTY);
    assertThat(wizard.navigation().nextSteps()).containsExactly("left", "right");
    assertRefused(next(wizard), Reason.CHOICE_NEEDED);
    assertRefused(finish(wizard), Reason.CHOICE_NEEDED);
    assertRefused(now(wizard.navigation().goNext("end")), Reason.UNREACHABLE);
    assertThat(now(wizard.navigation().goNext("right"))).isEqualTo(moved("A", "right"));
    back(wizard);
    assertThat(next(wizard)).isEqualTo(moved("A", "right"));
  }

  @Test
  void aChoiceCanLoop() {
    Wizard<Form> wizard =
        start(
            Form.linear().step("item").step("more", s -> s.choices("item", "end")).step("end"),
            Form.EMPTY);
    next(wizard);
    assertThat(now(wizard.navigation().goNext("item"))).isEqualTo(moved("more", "item"));
    assertThat(wizard.navigation().stepHistory()).containsExactly("item");
    assertThat(finish(wizard)).isEqualTo(moved("item", "more"));
    assertThat(now(wizard.navigation().goNext("end"))).isEqualTo(moved("more", "end"));
  }

  @Test
  void aSkippedStepIsBlankUntilItIsPassed() {
    Wizard<Form> wizard =
        start(Form.abc().configureStep("B", Step.Builder::optional), Form.EMPTY.withA("a"));
    assertRefused(now(wizard.navigation().skip()), Reason.NOT_OPTIONAL);
    next(wizard);
    assertThat(now(wizard.navigation().skip(d -> d.withB("b")))).isEqualTo(moved("B", "C"));
    assertThat(wizard.state().answers().b()).isNull();
    now(wizard.navigation().goBack(1));
    assertThat(wizard.state().answers().b()).isEqualTo("b");
    back(wizard);
    assertThat(jump(wizard, "C")).isEqualTo(moved("A", "C"));
    assertThat(wizard.navigation().stepStatus("B")).isEqualTo(StepStatus.SKIPPED);
    back(wizard);
    next(wizard);
    assertThat(wizard.state().answers().b()).isEqualTo("b");
  }

  @Test
  void aStepThatBecomesDisabledIsLeftUnchecked() {
    Wizard<Form> wizard =
        start(
            Form.abc().configureStep("B", s -> s.enabledWhen(Form::business)),
            new Form("a", null, null, true, null));
    next(wizard);
    set(wizard, "business", false);
    assertThat(step(wizard)).isEqualTo("B");
    assertThat(next(wizard)).isEqualTo(moved("B", "C"));
    assertThat(wizard.navigation().stepHistory()).containsExactly("A", "C");
  }

  @Test
  void aBarrierChecksAndThenClosesWhatLiesBeforeIt() {
    Wizard<Form> wizard = start(Form.abc().configureStep("C", Step.Builder::noReturn), Form.FILLED);
    next(wizard);
    set(wizard, "a", "");
    assertThat(next(wizard)).isEqualTo(missing("A", "a"));
    set(wizard, "a", "a");
    assertThat(jump(wizard, "C")).isEqualTo(moved("A", "C"));
    assertThat(wizard.navigation().canGoPrevious()).isFalse();
    assertRefused(back(wizard), Reason.CLOSED);
    assertRefused(jump(wizard, "A"), Reason.CLOSED);
    assertRefused(set(wizard, "b", "other"), Reason.CLOSED);
    assertRefused(wizard.actions().rejectInput("b", "x", "no"), Reason.CLOSED);
    assertRefused(wizard.actions().setData(Form.EMPTY), Reason.CLOSED);
    assertThat(set(wizard, "c", "other")).isEqualTo(new Outcome.Stayed());
  }

  @Test
  void goingBackFurtherThanThePathIsRefused() {
    Wizard<Form> wizard = start(Form.abc(), Form.FILLED);
    next(wizard, 2);
    assertRefused(now(wizard.navigation().goBack(3)), Reason.UNREACHABLE);
    assertThat(now(wizard.navigation().goBack(2))).isEqualTo(moved("C", "A"));
    assertThat(wizard.navigation().visitedSteps()).containsExactly("A", "B", "C");
  }

  @Test
  void finishingMovesToTheFirstStepNeverPassedWithoutErrors() {
    Wizard<Form> wizard = start(Form.abc(), Form.EMPTY.withA("a"));
    assertThat(wizard.actions().canFinish()).isCompletedWithValue(false);
    assertThat(now(wizard.actions().validateAll()))
        .isEqualTo(
            new Outcome.Invalid(
                "B", Map.of("b", List.of("is required"), "c", List.of("is required"))));
    assertThat(finish(wizard)).isEqualTo(moved("A", "B"));
    assertThat(wizard.validation().isValid()).isTrue();
  }

  @Test
  void aPrefilledObjectCanBeFinishedAtOnceAndDropsAbandonedValues() {
    List<Form> results = new ArrayList<>();
    WizardDefinition<Form> definition =
        Form.abc()
            .configureStep("B", s -> s.enabledWhen(Form::business))
            .onComplete((d, ctx) -> results.add(d))
            .build();
    Wizard<Form> wizard = Wizard.builder(definition, Form.FILLED).prefilled().start();
    assertThat(wizard.actions().canFinish()).isCompletedWithValue(true);
    assertThat(finish(wizard)).isEqualTo(new Outcome.Completed());
    assertThat(results).containsExactly(Form.FILLED.withB(null));
    assertRefused(set(wizard, "a", "x"), Reason.ENDED);
  }

  @Test
  void aPredicateThatThrowsOnAMissingAnswerFailsOnlyTheMoveThatNeedsIt() {
    Wizard<Form> wizard =
        start(
            Form.abc().configureStep("C", s -> s.enabledWhen(d -> d.note().isEmpty())), Form.EMPTY);
    assertThat(wizard.navigation().route()).containsExactly("A", "B", "C");
    wizard.actions().setData(Form.FILLED);
    assertThat(next(wizard, 2)).isInstanceOf(Outcome.Failed.class);
    set(wizard, "note", "");
    assertThat(next(wizard)).isEqualTo(moved("B", "C"));
  }

  @Test
  void visitsRecordTimesAndCauses() {
    ManualClock clock = new ManualClock();
    Instant start = clock.instant();
    Wizard<Form> wizard = Wizard.builder(Form.abc().build(), Form.FILLED).clock(clock).start();
    clock.advance(Duration.ofSeconds(5));
    next(wizard);
    assertThat(wizard.navigation().visits())
        .containsExactly(
            new Visit("A", start, start.plusSeconds(5), Move.Cause.NEXT),
            new Visit("B", start.plusSeconds(5), null, null));
    assertThat(wizard.navigation().progress()).isEqualTo(new Progress(2, 3, 33));
  }

  @Test
  void resetBeginsAnew() {
    Wizard<Form> wizard = start(Form.abc(), Form.FILLED);
    set(wizard, "note", "x");
    next(wizard, 3);
    String firstRun = wizard.snapshot().runKey();
    assertThat(wizard.actions().reset()).isEqualTo(moved("C", "A"));
    assertThat(wizard.state().data()).isEqualTo(Form.FILLED);
    assertThat(wizard.navigation().visitedSteps()).containsExactly("A");
    assertThat(wizard.snapshot().runKey()).isNotEqualTo(firstRun);
  }
}
