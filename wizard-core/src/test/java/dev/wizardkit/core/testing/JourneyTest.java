package dev.wizardkit.core.testing;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardStatus;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class JourneyTest {
  record Form(String name, String email, String note) {}

  private static WizardDefinition.Builder<Form> form() {
    return WizardDefinition.createLinearWizard("form", Form.class)
        .step("intro", s -> s.optional().fields(Form::note))
        .step(
            "account",
            s ->
                s.required("name", "email")
                    .validateAsync(
                        (d, ctx) -> CompletableFuture.supplyAsync(ValidationResult::valid)))
        .step("pick", s -> s.choices("waiting", "done"))
        .step(
            "waiting",
            s ->
                s.on("accept", "done", t -> t.button("Accept"))
                    .on("confirm", "done")
                    .after(ofMinutes(5), "expired"))
        .step("done", s -> s.completes())
        .step("expired", s -> s.aborts());
  }

  private static Journey<Form> waiting() {
    return Journey.start(form().build(), new Form("Ada", "ada@example.com", null))
        .next()
        .goTo("pick")
        .next("waiting");
  }

  @Test
  void aJourneyReadsLikeTheUsersWay() {
    Journey.start(form().build())
        .fill(Form::note, "hello")
        .skip()
        .expectAnswer(Form::note, null)
        .next()
        .expectErrors("email", "name")
        .expectMessage("name", "is required")
        .fill("name", "Ada")
        .fill("email", "ada@example.com")
        .expectNoErrors()
        .next()
        .back()
        .expectStep("account")
        .next()
        .next("waiting")
        .expectRoute("intro", "account", "pick", "waiting")
        .press("accept")
        .expectCompleted();
  }

  @Test
  void aStepIsSkippedTowardsAChoice() {
    Journey.start(
            WizardDefinition.createLinearWizard("form", Form.class)
                .step("ask", s -> s.optional().choices("x", "y"))
                .step("x")
                .step("y")
                .build())
        .skipTo("y")
        .expectStep("y");
  }

  @Test
  void timePassesOnlyWhenToldAndDeadlinesSurviveARestore() {
    waiting()
        .advance(ofMinutes(4))
        .restore()
        .expectStep("waiting")
        .advance(ofMinutes(1))
        .expectStatus(WizardStatus.ABORTED);
  }

  @Test
  void aFailedExpectationPrintsThePathTheErrorsAndTheJourneyWithoutValues() {
    Journey<Form> journey = Journey.start(form().build()).next().fill("name", "Ada").next();
    assertThatThrownBy(() -> journey.expectStep("pick"))
        .isInstanceOf(AssertionError.class)
        .hasMessage(
            """
            Expected step "pick", but found step "account"
              path: intro > account
              errors:
                email: is required
              journey:
                start: on intro
                next: Moved[from=intro, to=account]
                fill name
                next: Invalid[stepId=account, fields=[email]]\
            """);
  }

  @Test
  void everyExpectationCanFail() {
    List<Consumer<Journey<Form>>> untrue =
        List.of(
            j -> j.expectRoute("intro"),
            j -> j.expectErrors("name"),
            j -> j.expectMessage("name", "is taken"),
            Journey::expectNoErrors,
            j -> j.expectAnswer("name", "Ada"),
            Journey::expectCompleted,
            j -> j.expectRefused(Reason.GUARD),
            j -> j.expectFailure(IOException.class));
    for (Consumer<Journey<Form>> expectation : untrue) {
      Journey<Form> journey = Journey.start(form().build()).next().next();
      assertThatThrownBy(() -> expectation.accept(journey))
          .isInstanceOf(AssertionError.class)
          .hasMessageStartingWith("Expected ");
    }
  }

  @Test
  void anEventWithoutAButtonCanBeSentButNotPressed() {
    assertThatThrownBy(() -> waiting().press("confirm"))
        .hasMessageContaining("Expected a button for \"confirm\", but found buttons for [accept]");
    waiting().send("confirm", form -> form).expectCompleted().cancel().expectRefused(Reason.ENDED);
  }

  @Test
  void aRefusalThatNobodyExpectedFailsWhateverFollows() {
    List<Consumer<Journey<Form>>> following =
        List.of(Journey::cancel, j -> j.expectStep("waiting"), Journey::restore, Journey::close);
    for (Consumer<Journey<Form>> call : following) {
      assertThatThrownBy(() -> call.accept(waiting().skip()))
          .hasMessageStartingWith("A command was refused");
    }
  }

  @Test
  void aHooksFailureIsTheCauseOfTheReportUnlessItWasExpected() {
    IOException failure = new IOException("disk full");
    WizardDefinition<Form> failing =
        form()
            .configureStep(
                "account",
                s ->
                    s.onEnter(
                        (d, ctx) -> {
                          throw failure;
                        }))
            .build();

    assertThatThrownBy(() -> Journey.start(failing).next().expectStep("account")).hasCause(failure);
    try (Journey<Form> journey = Journey.start(failing).next().expectFailure(IOException.class)) {
      assertThat(journey.wizard().state().currentStepId()).isEqualTo("account");
    }
  }
}
