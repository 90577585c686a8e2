package dev.wizardkit.forms.admin.internal.command;

import dev.wizardkit.forms.admin.Report;
import dev.wizardkit.forms.admin.StoreAdmin.ImportOption;
import dev.wizardkit.forms.admin.internal.command.StoreOpener.Purpose;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = {
      "Adds the drafts of an export.",
      "Those with secrets open only with the key of the store that they came from."
    })
final class ImportCommand extends StoreCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The export. Default: the standard input.")
  @Nullable Path file;

  @Option(names = "--owner", paramLabel = "NAME", description = "Only this owner's drafts.")
  @Nullable String owner;

  @Option(
      names = "--replace",
      description = "Overwrites drafts that are there, and whatever was typed since.")
  boolean replace;

  @Option(names = "--from-any-tenant", description = "Takes another tenant's drafts into --tenant.")
  boolean anyTenant;

  @Override
  boolean run() throws IOException {
    Set<ImportOption> options = EnumSet.noneOf(ImportOption.class);
    if (replace) {
      options.add(ImportOption.REPLACE);
    }
    if (anyTenant) {
      options.add(ImportOption.FROM_ANY_TENANT);
    }
    // The standard input is the application's, and stays open.
    try (InputStream opened =
            file == null || file.toString().equals("-") ? null : Files.newInputStream(file);
        ChosenWizards wizards = open(Purpose.IMPORT)) {
      InputStream in = opened == null ? System.in : opened;
      Report report =
          admin(wizards, owner).importFrom(in, this::say, options.toArray(ImportOption[]::new));
      boolean clean = sayTotals(report);
      List<String> encrypted =
          wizards.sessions().stream()
              .filter(sessions -> !sessions.definition().secretFields().isEmpty())
              .map(sessions -> sessions.definition().id())
              .filter(name -> holdsDraftsOf(name, wizards))
              .toList();
      if (report.count(Report.Count.ADDED) > 0 && !encrypted.isEmpty()) {
        note(
            "Drafts of %s open only with the key of the store that they came from: %s."
                .formatted(String.join(" and ", encrypted), settings().opener().keyAdvice()));
      }
      return clean;
    }
  }

  private boolean holdsDraftsOf(String name, ChosenWizards wizards) {
    DraftQuery query = DraftQuery.all().inTenant(tenant).ofWizard(name);
    try (Stream<StoredDraft> drafts = wizards.store().scan(query, damaged -> {})) {
      return drafts.findAny().isPresent();
    }
  }
}
