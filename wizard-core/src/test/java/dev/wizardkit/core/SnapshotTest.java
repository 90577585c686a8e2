package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.assertRefused;
import static dev.wizardkit.core.Commands.back;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.set;
import static dev.wizardkit.core.Commands.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Outcome.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  private final List<String> hooks = new ArrayList<>();
  private final WizardDefinition<Form> definition =
      Form.abc()
          .configureStep(
              "B",
              s ->
                  s.noReturn()
                      .onSubmit((d, c) -> hooks.add("submit"))
                      .onEnter((d, c) -> hooks.add("enter")))
          .build();

  private WizardSnapshot<Form> midway() {
    Wizard<Form> wizard = Wizard.start(definition, Form.FILLED.withNote("hunter2"));
    next(wizard, 2);
    back(wizard);
    wizard.actions().rejectInput("c", "hunter2", "hunter2 is no date");
    assertThat(
            List.of(
                    wizard,
                    wizard.state(),
                    wizard.snapshot(),
                    wizard.snapshot().marks(),
                    wizard.state().rejectedInputs())
                .toString())
        .doesNotContain("hunter2");
    hooks.clear();
    return wizard.snapshot();
  }

  @Test
  void aRestoredSessionReplaysNoHookAndKeepsItsBarrier() {
    WizardSnapshot<Form> snapshot = midway();
    Wizard<Form> wizard = Wizard.builder(definition, Form.EMPTY).restore(snapshot);
    assertThat(wizard.snapshot()).isEqualTo(snapshot);
    assertRefused(back(wizard), Reason.CLOSED);
    assertThat(next(wizard, 2)).isInstanceOf(Outcome.Invalid.class);
    assertThat(hooks).isEmpty();
  }

  @Test
  void aSnapshotOfAnotherDefinitionIsRefusedWithTheCause() {
    assertThatThrownBy(
            () -> Wizard.builder(Form.abc().version(2).build(), Form.EMPTY).restore(midway()))
        .hasMessageContaining("version 1")
        .hasMessageContaining("version 2");
    assertThatThrownBy(
            () -> Wizard.builder(Form.linear().step("A").build(), Form.EMPTY).restore(midway()))
        .hasMessage("There is no step \"B\". Steps are: A");
  }

  @Test
  void aResumingSessionHoldsStillUntilItsSnapshotComes() {
    CompletableFuture<Optional<WizardSnapshot<Form>>> stored = new CompletableFuture<>();
    Wizard<Form> wizard = Wizard.builder(definition, Form.EMPTY).resume(stored);
    assertThat(wizard.loading().isRestoring()).isTrue();
    assertThat(wizard.whenIdle()).isNotDone();
    assertRefused(set(wizard, "a", "x"), Reason.BUSY);
    stored.complete(Optional.of(midway()));
    assertThat(step(wizard)).isEqualTo("B");
    assertThat(wizard.loading().isRestoring()).isFalse();
  }
}
