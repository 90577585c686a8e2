package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.assertRefused;
import static dev.wizardkit.core.Commands.missing;
import static dev.wizardkit.core.Commands.moved;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.now;
import static dev.wizardkit.core.Commands.send;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Middleware.Decision;
import dev.wizardkit.core.Outcome.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class MiddlewareTest {
  private final List<String> seen = new ArrayList<>();

  private Middleware<Form> noting(String name) {
    return move -> {
      seen.add(name + " " + move + " " + move.data().note());
      return Decision.proceed(move.data().withNote(name));
    };
  }

  private static Wizard<Form> start(
      WizardDefinition.Builder<Form> definition, Middleware<Form> middleware) {
    return Wizard.builder(definition.build(), Form.FILLED)
        .locale(Locale.ENGLISH)
        .use(middleware)
        .start();
  }

  @Test
  void theSessionsRunsBeforeTheTransitionsAndEachSeesTheLastOnesData() {
    Wizard<Form> wizard =
        start(
            Form.abc().configureStep("A", s -> s.on("go", "B", t -> t.use(noting("own")))),
            noting("shared"));
    send(wizard, "go");
    assertThat(seen)
        .containsExactly("shared Move[A -> B by EVENT] null", "own Move[A -> B by EVENT] shared");
    assertThat(wizard.state().data().note()).isEqualTo("own");
  }

  @Test
  void aLateRefusalLeavesEverything() {
    CompletableFuture<Decision<Form>> decision = new CompletableFuture<>();
    Wizard<Form> wizard =
        Wizard.builder(Form.abc().build(), Form.FILLED)
            .use(noting("first"))
            .use(move -> Decision.await(decision))
            .start();
    CompletableFuture<Outcome> move = wizard.navigation().goNext();
    assertThat(wizard.loading().isNavigating()).isTrue();
    decision.complete(Decision.refuse("Sign in first"));
    assertThat(now(move)).isEqualTo(new Outcome.Refused(Reason.MIDDLEWARE, "Sign in first"));
    assertThat(wizard.state().data()).isEqualTo(Form.FILLED);
  }

  @Test
  void aStepThatWasRedirectedPastIsAskedForAtTheFinish() {
    Wizard<Form> wizard =
        start(
            Form.abc(),
            move -> move.from().equals("A") ? Decision.redirect("C") : Decision.proceed());
    assertThat(next(wizard)).isEqualTo(moved("A", "C"));
    assertThat(next(wizard)).isEqualTo(moved("C", "B"));
  }

  @Test
  void dataChangedOnTheWayToTheFinishIsChecked() {
    Wizard<Form> wizard =
        start(
            Form.abc(),
            move ->
                move.to().isEmpty() ? Decision.proceed(move.data().withA("")) : Decision.proceed());
    assertThat(next(wizard, 3)).isEqualTo(missing("A", "a"));
  }

  @Test
  void anEventCannotBeRedirectedPastSteps() {
    Wizard<Form> wizard =
        start(
            Form.abc()
                .configureStep("A", s -> s.on("go", "B"))
                .step("done", Step.Builder::completes),
            move -> Decision.redirect("done"));
    assertRefused(send(wizard, "go"), Reason.UNREACHABLE);
  }
}
