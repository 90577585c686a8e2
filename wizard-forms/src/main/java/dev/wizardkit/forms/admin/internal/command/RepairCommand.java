package dev.wizardkit.forms.admin.internal.command;

import dev.wizardkit.forms.admin.Change;
import dev.wizardkit.forms.admin.internal.command.StoreOpener.Purpose;
import dev.wizardkit.forms.drafts.WizardSessions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "repair",
    description = "Shows what can be mended without a guess; with --apply, mends it.")
final class RepairCommand extends StoreCommand {
  @Option(names = "--apply", description = "Writes the changes. Without it nothing is changed.")
  boolean apply;

  @Option(
      names = "--originals",
      paramLabel = "FILE",
      description = "A new file for an export of what is changed. Default: originals-TIME.jsonl.")
  @Nullable Path originals;

  @Mixin OrphanAge orphanAge = new OrphanAge();

  private boolean anyChange;

  @Override
  boolean run() throws IOException {
    try (ChosenWizards wizards = open(Purpose.INSPECT)) {
      if (!apply) {
        return dryRun(wizards);
      }
    }
    try (ChosenWizards wizards = open(Purpose.WRITE)) {
      return repair(wizards);
    }
  }

  private boolean dryRun(ChosenWizards wizards) {
    boolean clean = true;
    for (WizardSessions<?> sessions : wizards.sessions()) {
      clean &=
          sayTotals(
              admin(sessions).withOrphanAge(orphanAge.duration()).dryRun(this::show, this::say));
    }
    say(
        anyChange
            ? "This was a dry run, and nothing was changed. Add --apply to make these changes."
            : "There is nothing that a repair would change.");
    return clean;
  }

  private boolean repair(ChosenWizards wizards) throws IOException {
    String now =
        DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS")
            .withZone(ZoneOffset.UTC)
            .format(Instant.now());
    Path file = originals == null ? Path.of("originals-" + now + ".jsonl") : originals;
    boolean clean = true;
    try (OutputStream out = ExportFile.create(file)) {
      for (WizardSessions<?> sessions : wizards.sessions()) {
        clean &=
            sayTotals(
                admin(sessions)
                    .withOrphanAge(orphanAge.duration())
                    .repair(out, this::show, this::say));
      }
    }
    if (anyChange) {
      say("The originals are in " + file + ". To put them back, import it with --replace.");
    } else {
      Files.delete(file);
      say("Nothing was changed.");
    }
    return clean;
  }

  private void show(Change change) {
    anyChange = true;
    say(change);
  }
}
