package dev.wizardkit.examples.console;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.Hub;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lists a hub's entries or tasks by number, and opens, adds or removes one. */
final class HubMenu {
  private static final String ADD = "+";
  private static final String REMOVE = "-";

  private final Wizard<?> wizard;
  private final BoundWizard form;
  private final Terminal terminal;

  HubMenu(Wizard<?> wizard, BoundWizard form, Terminal terminal) {
    this.wizard = wizard;
    this.form = form;
    this.terminal = terminal;
  }

  /** Gives the outcome of what the user picked; nothing if that is to go on. */
  Optional<Outcome> ask(Hub hub) throws IOException {
    List<Hub.Item> items = hub.items();
    for (int i = 0; i < items.size(); i++) {
      terminal.say(
          "  %d. %s (%s)".formatted(i + 1, items.get(i).label(), items.get(i).statusText()));
    }
    Optional.ofNullable(hub.note()).ifPresent(note -> terminal.say("  " + note));
    while (true) {
      String line = terminal.ask(form.step().title(), prompt(hub)).strip();
      if (line.isEmpty()) {
        return Optional.empty();
      }
      Optional<Outcome> outcome = obey(hub, line);
      if (outcome.isPresent()) {
        return outcome;
      }
    }
  }

  private static String prompt(Hub hub) {
    List<String> ways = new ArrayList<>();
    if (hub.addLabel() != null) {
      ways.add(ADD + " for \"" + hub.addLabel() + "\"");
    }
    if (!hub.items().isEmpty()) {
      ways.add("a number to open it");
    }
    if (hub.items().stream().anyMatch(item -> item.removeQuestion() != null)) {
      ways.add(REMOVE + "number to remove it");
    }
    ways.add("nothing to go on");
    return "Type " + String.join(", ", ways) + ": ";
  }

  /** Empty, having said why, if the line asks for nothing that can be done. */
  private Optional<Outcome> obey(Hub hub, String line) throws IOException {
    if (line.equals(ADD)) {
      return hub.addLabel() == null
          ? refuse("Nothing can be added to this list.")
          : Optional.of(wizard.navigation().addEntry(form.step().stepId()).join());
    } else if (line.equals(PromptLoop.BACK)) {
      return wizard.navigation().canGoPrevious()
          ? Optional.of(wizard.navigation().goPrevious().join())
          : refuse("There is nothing to go back to.");
    }
    boolean removes = line.startsWith(REMOVE);
    Hub.Item item = Terminal.numbered(hub.items(), line.substring(removes ? 1 : 0)).orElse(null);
    if (item == null) {
      return refuse("The list has no such number.");
    } else if (removes) {
      return remove(item);
    }
    return item.openLabel() == null
        ? refuse(item.label() + ": " + item.statusText())
        : Optional.of(wizard.navigation().goToStep(item.id()).join());
  }

  private Optional<Outcome> remove(Hub.Item item) throws IOException {
    String question = item.removeQuestion();
    if (question == null) {
      return refuse(item.label() + " cannot be removed.");
    }
    return Optional.of(
        terminal.agrees(question) ? form.removeEntry(item.permanentId()) : new Outcome.Stayed());
  }

  private Optional<Outcome> refuse(String reason) {
    terminal.say("  ! " + reason);
    return Optional.empty();
  }
}
