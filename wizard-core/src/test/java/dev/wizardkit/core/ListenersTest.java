package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.back;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.set;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListenersTest {
  private final List<String> heard = new ArrayList<>();
  private final WizardDefinition<Form> definition =
      Form.abc().configureStep("B", s -> s.enabledWhen(Form::business)).build();

  @Test
  void eachSliceIsHeardOnlyWhenItChanges() {
    Wizard<Form> wizard = Wizard.start(definition, Form.EMPTY);
    wizard.onState(s -> heard.add("state"));
    wizard.onValidation(v -> heard.add("validation"));
    wizard.onNavigation(n -> heard.add("navigation"));
    wizard.onLoading(l -> heard.add("loading"));
    wizard.watch(Form::a, a -> heard.add("a=" + a));
    next(wizard);
    next(wizard);
    set(wizard, "note", "x");
    set(wizard, "note", "x");
    set(wizard, "business", true);
    set(wizard, "a", "a");
    assertThat(heard)
        .containsExactly(
            "validation", "state", "state", "navigation", "state", "validation", "a=a");
  }

  @Test
  void aListenerMayCallTheWizardAndOrderIsKept() {
    Wizard<Form> wizard = Wizard.start(definition, Form.FILLED);
    wizard.onState(
        s -> {
          if (s.matches("C")) {
            back(wizard);
          }
        });
    wizard.onState(s -> heard.add(s.currentStepId()));
    next(wizard);
    assertThat(heard).containsExactly("C", "A");
  }

  @Test
  void listenersRunOnTheExecutorUntilTheyAreClosed() {
    Deque<Runnable> queue = new ArrayDeque<>();
    Wizard<Form> wizard = Wizard.builder(definition, Form.EMPTY).executor(queue::add).start();
    Subscription first = wizard.watch(Form::a, a -> heard.add("first " + a));
    set(wizard, "a", "1");
    wizard.watch(Form::a, a -> heard.add("second " + a));
    set(wizard, "a", "2");
    assertThat(heard).isEmpty();
    queue.remove().run();
    set(wizard, "a", "3");
    first.close();
    queue.remove().run();
    assertThat(heard).containsExactly("first 1", "first 2", "second 2", "second 3");
  }
}
