package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.assertRefused;
import static dev.wizardkit.core.Commands.back;
import static dev.wizardkit.core.Commands.finish;
import static dev.wizardkit.core.Commands.jump;
import static dev.wizardkit.core.Commands.missing;
import static dev.wizardkit.core.Commands.moved;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.now;
import static dev.wizardkit.core.Commands.send;
import static dev.wizardkit.core.Commands.set;
import static dev.wizardkit.core.Commands.step;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EventsTest {
  private final List<Form> results = new ArrayList<>();
  private final List<String> aborted = new ArrayList<>();

  private WizardDefinition.Builder<Form> approval() {
    return WizardDefinition.createWizard("approval", Form.class)
        .step(
            "draft",
            s ->
                s.required("a")
                    .on("submit", "review", t -> t.button("Submit"))
                    .on("discard", "rejected", Transition.Builder::unchecked))
        .step(
            "review",
            s ->
                s.required("b")
                    .on("decide", "approved", t -> t.when(Form::business))
                    .on(
                        "decide",
                        "rejected",
                        t -> t.whenAsync(d -> completedFuture("no".equals(d.note()))))
                    .on("wave", "approved", Transition.Builder::unchecked)
                    .on("poke", "review", t -> t.unchecked().update(d -> d.withNote("poked")))
                    .on("return", "draft", Transition.Builder::unchecked)
                    .on("amend", "revision", Transition.Builder::unchecked))
        .step("revision", s -> s.fields("a").on("submit", "review"))
        .step("approved", Step.Builder::completes)
        .step("rejected", Step.Builder::aborts)
        .onComplete((d, c) -> results.add(d))
        .onAbort((d, c) -> aborted.add(c.step().id()));
  }

  private Wizard<Form> inReview() {
    Wizard<Form> wizard =
        Wizard.builder(approval().build(), Form.EMPTY).locale(Locale.ENGLISH).start();
    assertThat(send(wizard, "submit")).isEqualTo(missing("draft", "a"));
    assertThat(now(wizard.actions().send("submit", d -> d.withA("a"))))
        .isEqualTo(moved("draft", "review"));
    return wizard;
  }

  @Test
  void aRefusedEventChangesNothing() {
    Wizard<Form> wizard = inReview();
    WizardSnapshot<Form> before = wizard.snapshot();
    assertRefused(send(wizard, "submit"), Reason.UNKNOWN_EVENT);
    assertRefused(now(wizard.actions().send("decide", d -> d.withB("b"))), Reason.GUARD);
    assertRefused(now(wizard.actions().send("wave", d -> d.withA("other"))), Reason.CLOSED);
    assertThat(wizard.snapshot()).isEqualTo(before);
    assertThat(wizard.navigation().can("submit")).isFalse();
    assertThat(wizard.navigation().can("decide")).isTrue();
  }

  @Test
  void guardsSeeTheUpdateAndTheFirstThatHoldsWins() {
    Wizard<Form> wizard = inReview();
    assertThat(now(wizard.actions().send("decide", d -> d.withB("b").withNote("no"))))
        .isEqualTo(new Outcome.Aborted("rejected"));
    assertThat(aborted).containsExactly("rejected");
    assertThat(results).isEmpty();
    wizard = inReview();
    wizard.actions().updateFields(Map.of("b", "b", "business", true, "note", "no"));
    assertThat(send(wizard, "decide")).isEqualTo(new Outcome.Completed());
    assertThat(step(wizard)).isEqualTo("approved");
  }

  @Test
  void uncheckedAnswersCountOnlyIfTheyHold() {
    for (String answer : List.of(" ", "b")) {
      Wizard<Form> wizard = inReview();
      set(wizard, "b", answer);
      send(wizard, "wave");
    }
    assertThat(results).extracting(Form::b).containsExactly(null, "b");
  }

  @Test
  void nothingStandsInForAnEventEvenAfterALoop() {
    Wizard<Form> wizard = inReview();
    assertRefused(back(wizard), Reason.CLOSED);
    assertThat(send(wizard, "return")).isEqualTo(moved("review", "draft"));
    assertThat(wizard.navigation().route()).containsExactly("draft");
    assertThat(wizard.navigation().canGoNext()).isFalse();
    assertThat(wizard.navigation().isLastStep()).isFalse();
    assertRefused(next(wizard), Reason.UNREACHABLE);
    assertRefused(jump(wizard, "review"), Reason.UNREACHABLE);
    assertRefused(finish(wizard), Reason.UNREACHABLE);
    assertThat(set(wizard, "a", "again")).isEqualTo(new Outcome.Stayed());
  }

  @Test
  void aClosedFieldStaysClosedOnAStepThatListsItToo() {
    Wizard<Form> wizard = inReview();
    send(wizard, "amend");
    assertRefused(set(wizard, "a", "other"), Outcome.Reason.CLOSED);
    assertThat(send(wizard, "submit")).isEqualTo(moved("revision", "review"));
  }

  @Test
  void aRunThatBeginsOnAnAbortingStepEndsThere() {
    Wizard<Form> wizard =
        Wizard.start(
            WizardDefinition.createWizard("form", Form.class)
                .step("gate", s -> s.enabledWhen(Form::business).next("ineligible"))
                .step("ineligible", Step.Builder::aborts)
                .onAbort((d, c) -> aborted.add(c.step().id()))
                .build(),
            Form.EMPTY);
    assertThat(wizard.state().status()).isEqualTo(WizardStatus.ABORTED);
    assertThat(aborted).containsExactly("ineligible");
  }

  @Test
  void loopsRunInBoundedMemory() {
    Wizard<Form> wizard = inReview();
    for (int i = 0; i < 1_000; i++) {
      assertThat(send(wizard, "poke")).isEqualTo(moved("review", "review"));
      send(wizard, "return");
      send(wizard, "submit");
    }
    assertThat(wizard.snapshot().path()).containsExactly("draft", "review");
    assertThat(wizard.snapshot().visits()).hasSize(1_000);
    assertThat(wizard.state().data().note()).isEqualTo("poked");
  }

  @Test
  void onlyEventsWithAButtonAreOfferedToEndUsers() {
    assertThat(approval().build().step("draft").buttons())
        .containsExactly(Map.entry("submit", "Submit"));
  }
}
