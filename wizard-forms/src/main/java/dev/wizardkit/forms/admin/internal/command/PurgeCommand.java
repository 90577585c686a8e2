package dev.wizardkit.forms.admin.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.admin.Report;
import dev.wizardkit.forms.admin.StoreAdmin;
import dev.wizardkit.forms.admin.internal.command.StoreOpener.Purpose;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "purge", description = "Deletes drafts and their files, after asking.")
final class PurgeCommand extends StoreCommand {
  @Option(
      names = "--expired",
      description = "Only those that have expired. This is the default without --owner and --all.")
  boolean expired;

  @Option(names = "--owner", paramLabel = "NAME", description = "This owner's drafts.")
  @Nullable String owner;

  @Option(names = "--all", description = "Every draft of the --wizard.")
  boolean all;

  @Option(
      names = {"-y", "--yes"},
      description = "Does not ask.")
  boolean yes;

  private boolean declined;

  @Override
  boolean run() {
    if (all && (expired || (wizard == null && owner == null))) {
      throw new IllegalArgumentException("--all needs --wizard, and does not go with --expired");
    }
    try (ChosenWizards wizards = open(Purpose.INSPECT)) {
      StoreAdmin admin = admin(wizards, owner);
      Report report =
          onlyExpired()
              ? admin.purgeExpired(this::confirm, this::say)
              : admin.purgeAll(this::confirm, this::say);
      if (declined) {
        note("Nothing was deleted. Answer yes, or add --yes.");
      }
      return !declined && sayTotals(report);
    }
  }

  private boolean onlyExpired() {
    return expired || (!all && owner == null);
  }

  private boolean confirm(long count) {
    // Without drafts, a whole wizard may still have files to delete.
    if (yes || (count == 0 && !all)) {
      return true;
    }
    note(
        String.format(
            Locale.ROOT,
            "Delete %,d %s%s of %s%s in tenant %s, and their files? [y/N]",
            count,
            onlyExpired() ? "expired " : "",
            count == 1 ? "draft" : "drafts",
            wizard == null ? "every wizard" : wizard,
            owner == null ? "" : " owned by " + owner,
            tenant));
    try {
      String answer = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
      declined = answer == null || !answer.matches("(?i)[\\s\\h\\uFEFF]*y(es)?[\\s\\h]*");
    } catch (IOException noAnswer) {
      declined = true;
    }
    return !declined;
  }
}
