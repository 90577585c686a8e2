package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.assertRefused;
import static dev.wizardkit.core.Commands.back;
import static dev.wizardkit.core.Commands.finish;
import static dev.wizardkit.core.Commands.moved;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.set;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome.Reason;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Exits, and the reference of a completed run. */
class EndingsTest {
  @Test
  void anExitLeadsNowhereButBack() {
    Wizard<Form> wizard =
        Wizard.start(
            Form.linear()
                .step("A", s -> s.fields("business").branch(Form::business, "no"))
                .step("no", Step.Builder::exit)
                .step("B")
                .build(),
            Form.EMPTY);
    set(wizard, "business", true);
    assertThat(finish(wizard)).isEqualTo(moved("A", "no"));
    assertThat(wizard.navigation().canGoNext()).isFalse();
    assertRefused(next(wizard), Reason.UNREACHABLE);
    assertRefused(finish(wizard), Reason.UNREACHABLE);
    back(wizard);
    set(wizard, "business", false);
    assertThat(next(wizard)).isEqualTo(moved("A", "B"));
  }

  @Test
  void aLastExitThatIsDisabledLetsTheRunComplete() {
    Wizard<Form> wizard =
        Wizard.start(
            Form.linear().step("A").step("no", s -> s.exit().enabledWhen(Form::business)).build(),
            Form.EMPTY);
    assertThat(next(wizard)).isEqualTo(new Outcome.Completed());
  }

  @Test
  void theReferenceIsGivenOnceAndSurvivesARetryAndARestore() {
    AtomicInteger cases = new AtomicInteger();
    AtomicInteger tries = new AtomicInteger();
    WizardDefinition<Form> definition =
        Form.linear()
            .step("A")
            .completeWith((data, ctx) -> "CASE-" + cases.incrementAndGet())
            .onComplete(
                (data, ctx) -> {
                  if (tries.incrementAndGet() == 1) {
                    throw new IllegalStateException("The mail server is down");
                  }
                })
            .build();
    Wizard<Form> wizard = Wizard.builder(definition, Form.EMPTY).onError(e -> {}).start();
    assertThat(next(wizard)).isInstanceOf(Outcome.Failed.class);
    assertThat(wizard.state().reference()).isEmpty();
    next(wizard);
    assertThat(
            Wizard.builder(definition, Form.EMPTY).restore(wizard.snapshot()).state().reference())
        .contains("CASE-1");
    wizard.actions().reset();
    assertThat(wizard.state().reference()).isEmpty();
  }
}
