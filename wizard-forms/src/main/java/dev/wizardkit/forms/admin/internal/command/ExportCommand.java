package dev.wizardkit.forms.admin.internal.command;

import dev.wizardkit.forms.admin.Report;
import dev.wizardkit.forms.admin.StoreAdmin;
import dev.wizardkit.forms.admin.internal.command.StoreOpener.Purpose;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Writes drafts and their files as JSON Lines. Secrets stay encrypted.")
final class ExportCommand extends StoreCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A new file. Default: the standard output.")
  @Nullable Path file;

  @Option(names = "--owner", paramLabel = "NAME", description = "Only this owner's drafts.")
  @Nullable String owner;

  @Option(names = "--limit", paramLabel = "N", description = "At most so many drafts.")
  long limit = Long.MAX_VALUE;

  @Override
  boolean run() throws IOException {
    Report report;
    try (ChosenWizards wizards = open(Purpose.INSPECT)) {
      StoreAdmin admin = admin(wizards, owner);
      if (file == null) {
        report =
            admin.onProgress(wouldMixWithTheExport -> {}).export(System.out, limit, this::note);
        if (System.out.checkError()) {
          throw new IOException("the standard output is closed or full");
        }
      } else {
        report = exportTo(file, admin);
      }
    }
    note(report);
    return !report.hasFindings();
  }

  private Report exportTo(Path target, StoreAdmin admin) throws IOException {
    OutputStream out = ExportFile.create(target);
    try (out) {
      return admin.export(out, limit, this::note);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(target);
      throw e;
    }
  }
}
