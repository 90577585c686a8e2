package dev.wizardkit.forms.admin.internal.command;

import dev.wizardkit.forms.admin.internal.command.StoreOpener.Purpose;
import dev.wizardkit.forms.drafts.WizardSessions;
import picocli.CommandLine.Command;

@Command(
    name = "stats",
    description =
        "Shows for each step how many runs reached it and stopped there, and the median time.")
final class StatsCommand extends StoreCommand {
  @Override
  boolean run() {
    try (ChosenWizards wizards = open(Purpose.INSPECT)) {
      String gap = "";
      for (WizardSessions<?> sessions : wizards.sessions()) {
        say(gap + admin(sessions).stats());
        gap = System.lineSeparator();
      }
    }
    return true;
  }
}
