package dev.wizardkit.examples.drafts;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.examples.console.Keyboard;
import dev.wizardkit.examples.storage.Storage;
import dev.wizardkit.forms.admin.Report;
import dev.wizardkit.forms.admin.StoreAdmin;
import dev.wizardkit.forms.admin.WizardAdmin;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What the commands share. Each exits with 1 on a finding, and with 2 if it could not do its work.
 */
abstract class StoreCommand implements Callable<Integer> {
  @Option(
      names = "--store",
      paramLabel = "DIR|JDBC-URL",
      description = "Where the drafts are. Default: ${DEFAULT-VALUE}.")
  String store = Storage.DEFAULT_LOCATION;

  @Option(
      names = "--wizard",
      paramLabel = "NAME",
      description = "signup, claim, checkout or approval. Default: all.")
  @Nullable String wizard;

  @Option(
      names = "--tenant",
      paramLabel = "NAME",
      description = "The only tenant to work on. Default: ${DEFAULT-VALUE}.")
  String tenant = DraftKey.DEFAULT_TENANT;

  @Option(names = "--key-file", paramLabel = "FILE", description = Storage.KEY_FILE_HELP)
  @Nullable Path keyFile;

  @Spec @Nullable CommandSpec spec;

  private @Nullable ProgressLine progress;

  /** Whether it went without a finding. */
  abstract boolean run() throws IOException;

  @Override
  public final Integer call() {
    try {
      var unusedCheck = examples();
      return run() ? 0 : 1;
    } catch (StoreException | IllegalArgumentException e) {
      note(String.valueOf(e.getMessage()));
    } catch (NoSuchFileException e) {
      note("There is no such file or directory: " + e.getFile());
    } catch (FileAlreadyExistsException e) {
      note(e.getFile() + " exists already, and is not overwritten");
    } catch (AccessDeniedException e) {
      note("No permission to use " + e.getFile());
    } catch (IOException e) {
      note("Could not read or write a file: " + e.getMessage());
    }
    return 2;
  }

  final List<Example<?>> examples() {
    String name = wizard == null ? null : wizard.strip();
    List<Example<?>> chosen =
        Example.ALL.stream()
            .filter(example -> name == null || example.name().equalsIgnoreCase(name))
            .toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no wizard \"%s\". Wizards are: %s"
              .formatted(
                  wizard,
                  Example.ALL.stream().map(Example::name).collect(Collectors.joining(", "))));
    }
    return chosen;
  }

  final <T> WizardAdmin<T> admin(Example<T> example, Storage storage) {
    return example.admin(storage).inTenant(tenant).onProgress(progress());
  }

  final StoreAdmin admin(Storage storage, @Nullable String owner) {
    StoreAdmin admin =
        StoreAdmin.of(storage.drafts(), storage.files()).inTenant(tenant).onProgress(progress());
    if (wizard != null) {
      admin = admin.ofWizard(examples().get(0).name());
    }
    return owner == null ? admin : admin.ownedBy(owner);
  }

  /** Prints a line of the result. */
  final void say(Object line) {
    progress().clear();
    commandLine().getOut().println(line);
  }

  /** Prints a line beside the result. */
  final void note(Object line) {
    progress().clear();
    commandLine().getErr().println(line);
  }

  final boolean sayTotals(Report report) {
    say(report);
    return !report.hasFindings();
  }

  private ProgressLine progress() {
    if (progress == null) {
      progress = new ProgressLine(commandLine().getErr(), Keyboard.console() != null);
    }
    return progress;
  }

  private CommandLine commandLine() {
    return requireNonNull(spec).commandLine();
  }
}
