package dev.wizardkit.examples.console;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.Confirmation;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Guidance;
import dev.wizardkit.forms.binding.Hub;
import dev.wizardkit.forms.binding.Outline;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.drafts.Uploads;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks a running wizard's questions, one field at a time, from whichever step it is on. */
final class PromptLoop {
  static final String BACK = "<";
  private static final String HELP = "?";
  private static final String SKIP = ">";

  private final Wizard<?> wizard;
  private final BoundWizard form;
  private final Terminal terminal;
  private final RowPrompts rows;
  private final HubMenu hubs;
  private final ReviewMenu reviews;
  private final @Nullable FilePrompt files;

  /** For a wizard without file fields. */
  PromptLoop(Wizard<?> wizard, BoundWizard form, Terminal terminal) {
    this(wizard, form, terminal, null);
  }

  PromptLoop(Wizard<?> wizard, BoundWizard form, Terminal terminal, @Nullable Uploads uploads) {
    this.files = uploads == null ? null : new FilePrompt(form, uploads, terminal);
    this.wizard = wizard;
    this.form = form;
    this.terminal = terminal;
    this.rows = new RowPrompts(form, terminal);
    this.hubs = new HubMenu(wizard, form, terminal);
    this.reviews = new ReviewMenu(wizard, form, terminal);
  }

  /** Goes on until the wizard ends or cannot move, and gives that last outcome. */
  Outcome run() throws IOException {
    terminal.say("Type " + BACK + " to go back. An empty line keeps the answer in [brackets].");
    while (true) {
      introduceStep();
      Optional<Outcome> picked = askMenu();
      Outcome outcome = picked.isPresent() ? picked.get() : askStep();
      if (picked.isPresent() && outcome instanceof Outcome.Refused refused) {
        terminal.say("  ! " + refused.message());
        continue;
      }
      // Without anything to ask for again, an error would come back for ever.
      boolean canMend =
          outcome instanceof Outcome.Invalid
              && (!questions().isEmpty()
                  || rows.canAdd()
                  || form.hub().isPresent()
                  || reviews.isOffered());
      boolean listsAgain = picked.isPresent() && outcome instanceof Outcome.Stayed;
      if (!(outcome instanceof Outcome.Moved || canMend || listsAgain)) {
        form.confirmation().ifPresent(this::confirm);
        return outcome;
      }
    }
  }

  /** Empty if the step has no menu, or the user goes on from it. */
  private Optional<Outcome> askMenu() throws IOException {
    Optional<Hub> hub = form.hub();
    if (hub.isPresent()) {
      String hubId = form.step().stepId();
      Optional<Outcome> picked = hubs.ask(hub.get());
      picked.filter(Outcome.Moved.class::isInstance).ifPresent(moved -> reviews.noteHub(hubId));
      return picked;
    }
    return reviews.isOffered() ? reviews.ask() : Optional.empty();
  }

  private void introduceStep() {
    StepForm step = form.step();
    Outline outline = form.outline();
    terminal.say("");
    terminal.say(
        "Step %d%s: %s%s"
            .formatted(
                outline.position(),
                outline.isEndKnown() ? " of " + outline.items().size() : "",
                form.caption(step.stepId()).map(whose -> whose + " – ").orElse(""),
                step.heading()));
    say(step.body());
    if (wizard.navigation().canSkip()) {
      terminal.say("Type " + SKIP + " to skip this step.");
    }
    if (step.showsReview()) {
      reviews.show(form.review());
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
    return askFrom(0);
  }

  private Outcome askFrom(int first) throws IOException {
    int at = first;
    while (at < questions().size()) {
      List<FormField> asked = questions();
      FormField field = asked.get(at);
      String line = ask(field);
      Optional<String> removed = rows.remove(field, line);
      if (removed.isPresent()) {
        at = firstIn(removed.get(), asked);
      } else if (isSkip(line)) {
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
    Optional<String> added = rows.offerToAdd();
    return added.isPresent() ? askFrom(firstIn(added.get(), questions())) : leave(false);
  }

  private static int firstIn(String row, List<FormField> questions) {
    return (int) questions.stream().takeWhile(field -> !field.path().startsWith(row)).count();
  }

  /** Moves on, and first asks where to if the step has choices. */
  private Outcome leave(boolean skipping) throws IOException {
    NavigationSlice<?> navigation = wizard.navigation();
    List<String> targets = skipping ? navigation.skipTargets() : navigation.nextSteps();
    if (targets.size() < 2) {
      return skipping ? navigation.skip().join() : reviews.goOn();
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
    if (!line.isBlank() && files != null && FilePrompt.isFor(field)) {
      if (!files.take(field, line)) {
        return false;
      }
    } else if (!line.isBlank()) {
      form.applyValues(
          form.step().stepId(), Map.of(field.path(), new FieldPrompt(field).valueOf(line)));
    }
    wizard.actions().validate().join();
    FormField checked = form.step().field(field.path()).orElse(field);
    showErrors(checked);
    // A list of files is asked for until a line is empty.
    return checked.errors().isEmpty() && (field.kind() != FieldKind.FILES || line.isBlank());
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
    Optional.ofNullable(confirmation.answers()).ifPresent(reviews::show);
  }
}
