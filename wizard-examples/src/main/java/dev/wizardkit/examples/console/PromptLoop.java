package dev.wizardkit.examples.console;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.Confirmation;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Guidance;
import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.binding.StepForm;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks a running wizard's questions, one field at a time, from whichever step it is on. */
final class PromptLoop {
  private static final String BACK = "<";
  private static final String HELP = "?";
  private static final String SKIP = ">";

  private final Wizard<?> wizard;
  private final BoundWizard form;
  private final Terminal terminal;

  PromptLoop(Wizard<?> wizard, BoundWizard form, Terminal terminal) {
    this.wizard = wizard;
    this.form = form;
    this.terminal = terminal;
  }

  /** Goes on until the wizard ends or cannot move, and gives that last outcome. */
  Outcome run() throws IOException {
    terminal.say("Type " + BACK + " to go back. An empty line keeps the answer in [brackets].");
    while (true) {
      introduceStep();
      Outcome outcome = askStep();
      // Without a field to ask for again, an error would come back for ever.
      boolean canMend = outcome instanceof Outcome.Invalid && !questions().isEmpty();
      if (!(outcome instanceof Outcome.Moved || canMend)) {
        form.confirmation().ifPresent(this::confirm);
        return outcome;
      }
    }
  }

  private void introduceStep() {
    StepForm step = form.step();
    List<String> route = wizard.navigation().route();
    terminal.say("");
    terminal.say(
        "Step %d of %d: %s"
            .formatted(route.indexOf(step.stepId()) + 1, route.size(), step.heading()));
    say(step.body());
    if (wizard.navigation().canSkip()) {
      terminal.say("Type " + SKIP + " to skip this step.");
    }
    if (step.showsReview()) {
      show(form.review());
    }
    step.errors().forEach(error -> terminal.say("  ! " + error));
    step.allFields().forEach(this::showErrors);
  }

  private Outcome askStep() throws IOException {
    if (wizard.state().currentStep().isExit() && wizard.navigation().canGoPrevious()) {
      String line = terminal.ask("Go back", "Type " + BACK + " to go back, or nothing to stop: ");
      return (line.strip().equals(BACK)
              ? wizard.navigation().goPrevious()
              : wizard.navigation().goNext())
          .join();
    }
    int at = 0;
    while (at < questions().size()) {
      FormField field = questions().get(at);
      String line = ask(field);
      if (isSkip(line)) {
        return leave(true);
      } else if (!line.strip().equals(BACK)) {
        at += accepts(field, line) ? 1 : 0;
      } else if (at > 0) {
        at--;
      } else if (wizard.navigation().canGoPrevious()) {
        return wizard.navigation().goPrevious().join();
      } else {
        terminal.say("  ! There is nothing to go back to.");
      }
    }
    return leave(false);
  }

  /** Moves on, and first asks where to if the step has choices. */
  private Outcome leave(boolean skipping) throws IOException {
    NavigationSlice<?> navigation = wizard.navigation();
    List<String> targets = skipping ? navigation.skipTargets() : navigation.nextSteps();
    if (targets.size() < 2) {
      return (skipping ? navigation.skip() : navigation.goNext()).join();
    }
    for (int i = 0; i < targets.size(); i++) {
      terminal.say("  " + (i + 1) + ". " + form.stepTitle(targets.get(i)));
    }
    String line = terminal.ask("Go on to", skipping ? "Skip to: " : "Go on to: ").strip();
    for (int i = 0; i < targets.size(); i++) {
      String target = targets.get(i);
      if (line.equals(Integer.toString(i + 1)) || line.equalsIgnoreCase(form.stepTitle(target))) {
        return (skipping ? navigation.skip(target) : navigation.goNext(target)).join();
      }
    }
    if (line.equals(BACK) && !questions().isEmpty()) {
      return askStep();
    } else if (line.equals(BACK) && navigation.canGoPrevious()) {
      return navigation.goPrevious().join();
    } else if (!isSkip(line)) {
      terminal.say("  ! Type a number from 1 to " + targets.size() + ", or a title.");
    }
    return leave(skipping || isSkip(line));
  }

  private boolean isSkip(String line) {
    return line.strip().equals(SKIP) && wizard.navigation().canSkip();
  }

  private boolean accepts(FormField field, String line) {
    if (!line.isBlank()) {
      form.applyValues(
          form.step().stepId(), Map.of(field.path(), new FieldPrompt(field).valueOf(line)));
    }
    wizard.actions().validate().join();
    FormField checked = form.step().field(field.path()).orElse(field);
    showErrors(checked);
    return checked.errors().isEmpty();
  }

  private List<FormField> questions() {
    return form.step().allFields().stream()
        .filter(field -> field.kind() != FieldKind.GROUP && field.kind() != FieldKind.ROWS)
        .toList();
  }

  private void showErrors(FormField field) {
    field.errorTexts().forEach(error -> terminal.say("  ! " + error.inSummary()));
  }

  private void say(@Nullable Guidance guidance) {
    if (guidance != null) {
      guidance.text().lines().forEach(terminal::say);
    }
  }

  /** Shows the field's guidance, with that of each group that it opens, and its help on request. */
  private String ask(FormField field) throws IOException {
    List<FormField> all = form.step().allFields();
    int first = all.indexOf(field);
    while (first > 0 && all.get(first - 1).children().indexOf(all.get(first)) == 0) {
      first--;
    }
    List<FormField> opened = all.subList(first, all.indexOf(field) + 1);
    opened.forEach(each -> say(each.before()));
    FieldPrompt prompt = new FieldPrompt(field);
    prompt.notes().forEach(terminal::say);
    boolean hasHelp = opened.stream().anyMatch(each -> each.help() != null);
    if (hasHelp) {
      terminal.say("Type " + HELP + " for help.");
    }
    String line = terminal.ask(field.label(), prompt.text());
    while (hasHelp && line.strip().equals(HELP)) {
      opened.forEach(each -> say(each.help()));
      line = terminal.ask(field.label(), prompt.text());
    }
    return line;
  }

  private void confirm(Confirmation confirmation) {
    if (confirmation.reference() != null) {
      terminal.say("Your reference: " + confirmation.reference());
    }
    say(confirmation.body());
    Optional.ofNullable(confirmation.answers()).ifPresent(this::show);
  }

  private void show(Review review) {
    review.sections().stream()
        .flatMap(section -> section.steps().stream())
        .forEach(answered -> answered.answers().forEach(answer -> show(answer, "  ")));
  }

  private void show(Review.Answer answer, String indent) {
    terminal.say(indent + answer.label() + ": " + answer.text());
    answer.children().forEach(child -> show(child, indent + "  "));
  }
}
