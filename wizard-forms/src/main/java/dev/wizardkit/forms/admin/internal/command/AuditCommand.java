package dev.wizardkit.forms.admin.internal.command;

import dev.wizardkit.forms.admin.Finding;
import dev.wizardkit.forms.admin.Report;
import dev.wizardkit.forms.admin.internal.command.StoreOpener.Purpose;
import dev.wizardkit.forms.drafts.WizardSessions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "audit",
    description = "Checks every draft, and changes nothing. Exits with 1 on a finding.")
final class AuditCommand extends StoreCommand {
  @Option(
      names = "--json",
      description = "Prints one JSON object, with the findings and the totals of each wizard.")
  boolean json;

  @Mixin OrphanAge orphanAge = new OrphanAge();

  private boolean anyFinding;

  @Override
  boolean run() {
    List<Report> totals = new ArrayList<>();
    try (ChosenWizards wizards = open(Purpose.INSPECT)) {
      if (json) {
        say("{\"findings\": [");
      }
      for (WizardSessions<?> sessions : wizards.sessions()) {
        totals.add(admin(sessions).withOrphanAge(orphanAge.duration()).audit(this::show));
      }
    }
    if (json) {
      say(
          totals.stream()
              .map(Report::toJson)
              .collect(Collectors.joining("\n,", "], \"totals\": [\n ", "\n]}")));
    } else {
      totals.forEach(this::say);
    }
    return !anyFinding;
  }

  private void show(Finding finding) {
    say(json ? (anyFinding ? "," : " ") + finding.toJson() : finding);
    anyFinding = true;
  }
}
