package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.AsyncStepValidator;
import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardAction;
import dev.wizardkit.forms.swing.WizardPanel;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SlowWorkTest {
  @RegisterExtension final Desk desk = new Desk();
  @RegisterExtension final Gate gate = new Gate();

  private ValidationResult blockingCheck() {
    gate.block();
    return ValidationResult.valid();
  }

  private boolean isEnabled(String button) {
    return Desk.get(desk.find(button, JButton.class)::isEnabled);
  }

  @Test
  void listenersRunOnTheEventThreadAndValidatorsAndHooksDoNot() {
    Set<String> onEventThread = ConcurrentHashMap.newKeySet();
    Set<String> elsewhere = ConcurrentHashMap.newKeySet();
    Consumer<String> note =
        what -> (SwingUtilities.isEventDispatchThread() ? onEventThread : elsewhere).add(what);
    StepValidator<Person> check =
        (person, ctx) -> {
          note.accept("validate");
          return "Ada".equals(person.name())
              ? ValidationResult.valid()
              : ValidationResult.error("name", "is unknown");
        };
    var definition =
        Person.wizard(
                s ->
                    s.validate(check)
                        .onEnter((person, ctx) -> note.accept("enter"))
                        .onSubmit((person, ctx) -> note.accept("submit"))
                        .onLeave((person, ctx) -> note.accept("leave")))
            .onComplete((person, ctx) -> note.accept("complete"))
            .build();
    WizardPanel<Person> panel = desk.show(desk.builder(definition));
    panel.wizard().onState(state -> note.accept("state"));
    panel.wizard().onValidation(errors -> note.accept("errors"));
    panel.wizard().onNavigation(navigation -> note.accept("navigation"));

    desk.typeIn("name", "Ad\n");
    desk.awaitText("is unknown");
    desk.type("a");
    desk.awaitNoText("is unknown");
    desk.type("\n");
    desk.typeIn("city", "\n");

    assertThat(desk.resultOf(panel.result())).isPresent();
    assertThat(onEventThread).containsExactlyInAnyOrder("state", "errors", "navigation");
    assertThat(elsewhere)
        .containsExactlyInAnyOrder("enter", "validate", "submit", "leave", "complete");
  }

  @Test
  void theWatchNoticesSwingBeingUsedOffTheEventThread() {
    desk.show(desk.builder(Person.plain()));

    desk.find("title", JLabel.class).setText("From the wrong thread");

    assertThat(desk.watch.faults).isNotEmpty();
    desk.watch.faults.clear();
  }

  @Test
  void cancelGetsPastAValidatorThatBlocks() {
    var result =
        desk.open(
            desk.builder(Person.wizard(s -> s.validate((p, ctx) -> blockingCheck())).build()));
    desk.typeIn("name", "Ada");
    desk.click("next");
    desk.find("busy", JProgressBar.class);
    assertThat(isEnabled("next")).isFalse();

    desk.click("cancel");
    desk.answer("discard");

    assertThat(desk.resultOf(result)).isEmpty();
  }

  @Test
  void typingDuringACheckOvertakesIt() {
    List<CompletableFuture<ValidationResult>> checks = new CopyOnWriteArrayList<>();
    AsyncStepValidator<Person> remote =
        (person, ctx) -> {
          CompletableFuture<ValidationResult> check = new CompletableFuture<>();
          checks.add(check);
          return check;
        };
    WizardPanel<Person> panel =
        desk.show(desk.builder(Person.wizard(s -> s.validateAsync(remote)).build()));
    desk.typeIn("name", "x\n\n\n");
    desk.awaitText("Checking…");
    assertThat(checks).hasSize(1);

    desk.type("y");
    desk.await("the check to be dropped", checks.get(0)::isCancelled);
    desk.await("Next", desk.find("next", JButton.class)::isEnabled);
    desk.type("\n");
    desk.await("a second check", () -> checks.size() == 2);
    checks.get(1).complete(ValidationResult.valid());

    desk.awaitStep("Where");
    assertThat(panel.wizard().state().data().name()).isEqualTo("xy");
  }

  @Test
  void whatIsTypedDuringASubmitThatFailsIsKept() {
    AtomicBoolean down = new AtomicBoolean(true);
    WizardAction<Person> submit =
        (person, ctx) -> {
          gate.block();
          if (down.getAndSet(false)) {
            throw new IOException("down");
          }
        };
    WizardPanel<Person> panel =
        desk.show(desk.builder(Person.wizard(s -> s.onSubmit(submit)).build()));
    desk.typeIn("name", "Ad\n");
    desk.resultOf(gate.reached);
    desk.type("a");
    desk.await("the letter", () -> Desk.textOfField("name").equals("Ada"));

    gate.open();
    desk.awaitText("Something went wrong");
    desk.click("next");

    desk.awaitStep("Where");
    desk.awaitNoText("Something went wrong");
    assertThat(panel.wizard().state().data().name()).isEqualTo("Ada");
    assertThat(desk.takeErrors()).singleElement().isInstanceOf(IOException.class);
  }

  @Test
  void aCompletionThatIsUnderWayOnClosingStillGivesItsResult() {
    WizardPanel<Person> panel =
        desk.show(
            desk.builder(Person.wizard(s -> {}).onComplete((person, ctx) -> gate.block()).build()));
    desk.typeIn("name", "Ada\n");
    desk.typeIn("city", "\n");
    desk.resultOf(gate.reached);

    Desk.run(panel::close);
    gate.open();

    assertThat(desk.resultOf(panel.result())).map(Person::name).contains("Ada");
  }
}
