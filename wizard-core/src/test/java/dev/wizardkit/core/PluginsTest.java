package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.now;
import static dev.wizardkit.core.Commands.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PluginsTest {
  private final List<String> log = new ArrayList<>();

  private class Recorder implements WizardPlugin<Form> {
    private final String name;
    private final Set<String> needs;

    Recorder(String name, String... needs) {
      this.name = name;
      this.needs = Set.of(needs);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Set<String> dependsOn() {
      return needs;
    }

    @Override
    public void onStart(Wizard<Form> wizard, String stepId) {
      log.add(name + " starts on " + stepId);
    }

    @Override
    public void onMove(Wizard<Form> wizard, Move<Form> move) {
      log.add(move.toString());
    }

    @Override
    public void onDataChange(Wizard<Form> wizard, Form before, Form after) {
      log.add("a=" + after.a());
    }

    @Override
    public void onInvalid(Wizard<Form> wizard, Outcome.Invalid invalid) {
      log.add("invalid " + invalid.stepId());
    }

    @Override
    public void onError(Wizard<Form> wizard, Throwable error) {
      log.add("error");
    }

    @Override
    public void onEnd(Wizard<Form> wizard, WizardStatus status, String stepId) {
      log.add(status + " on " + stepId);
    }

    @Override
    public void onClose(Wizard<Form> wizard) {
      log.add("close");
    }
  }

  private static Wizard.Builder<Form> session() {
    return Wizard.builder(Form.abc().build(), Form.EMPTY).onError(e -> {});
  }

  @Test
  void aPluginSeesTheWholeRunBesideOneThatThrows() {
    WizardPlugin<Form> broken =
        new WizardPlugin<>() {
          @Override
          public void onStart(Wizard<Form> wizard, String stepId) {
            throw new IllegalStateException();
          }
        };
    try (Wizard<Form> wizard = session().use(broken).use(new Recorder("it")).start()) {
      next(wizard);
      set(wizard, "a", "a");
      next(wizard);
      now(wizard.actions().cancel());
    }
    assertThat(log)
        .containsExactly(
            "it starts on A",
            "error",
            "invalid A",
            "a=a",
            "Move[A -> B by NEXT]",
            "Move[B -> end by CANCEL]",
            "CANCELLED on B",
            "close");
  }

  @Test
  void dependenciesComeFirstAndMustAgree() {
    session().use(new Recorder("x", "y")).use(new Recorder("y")).start();
    assertThat(log).containsExactly("y starts on A", "x starts on A");
    assertThatThrownBy(session().use(new Recorder("x", "z"))::start)
        .hasMessage("Plugin \"x\" depends on \"z\". Plugins are: x");
    assertThatThrownBy(session().use(new Recorder("x", "y")).use(new Recorder("y", "x"))::start)
        .hasMessageContaining("cycle");
    assertThatThrownBy(session().use(new Recorder("x")).use(new Recorder("x"))::start)
        .hasMessageContaining("Two plugins");
  }
}
