package dev.wizardkit.forms.admin.internal.command;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.admin.Report;
import dev.wizardkit.forms.admin.StoreAdmin;
import dev.wizardkit.forms.admin.WizardAdmin;
import dev.wizardkit.forms.admin.internal.command.StoreOpener.Purpose;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.io.Console;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What the commands share. Each exits with 1 on a finding, and with 2 if it could not do its work.
 */
@Command(exitCodeOnExecutionException = 2)
abstract class StoreCommand implements Callable<Integer> {
  static final String WIZARD_OPTION = "--wizard";

  @Option(
      names = "--tenant",
      paramLabel = "NAME",
      description = "The only tenant to work on. Default: ${DEFAULT-VALUE}.")
  String tenant = DraftKey.DEFAULT_TENANT;

  @Spec @Nullable CommandSpec spec;

  /** The id that {@code --wizard} names, or null for all. */
  @Nullable String wizard;

  private @Nullable ToolSettings settings;
  private @Nullable ProgressLine progress;

  /** Whether it went without a finding. */
  abstract boolean run() throws IOException;

  @Override
  public final Integer call() {
    try {
      String typed = requireNonNull(spec).findOption(WIZARD_OPTION).getValue();
      wizard = typed == null ? null : wizardNamed(typed);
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

  final void use(ToolSettings chosen) {
    settings = chosen;
  }

  final ToolSettings settings() {
    return requireNonNull(settings);
  }

  final ChosenWizards open(Purpose purpose) {
    List<WizardSessions<?>> sessions =
        settings().opener().open(purpose).stream()
            .filter(each -> wizard == null || each.definition().id().equals(wizard))
            .toList();
    return new ChosenWizards(sessions, settings().opener());
  }

  final <T> WizardAdmin<T> admin(WizardSessions<T> sessions) {
    return WizardAdmin.of(sessions).inTenant(tenant).onProgress(progress());
  }

  final StoreAdmin admin(ChosenWizards wizards, @Nullable String owner) {
    StoreAdmin admin = wizards.storeAdmin().inTenant(tenant).onProgress(progress());
    if (wizard != null) {
      admin = admin.ofWizard(wizard);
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

  private String wizardNamed(String typed) {
    List<String> ids = settings().wizards();
    List<String> alike = ids.stream().filter(typed.strip()::equalsIgnoreCase).toList();
    if (alike.size() != 1 && !ids.contains(typed)) {
      throw new IllegalArgumentException(
          "There is no wizard \"%s\". Wizards are: %s".formatted(typed, String.join(", ", ids)));
    }
    return ids.contains(typed) ? typed : alike.get(0);
  }

  /** From Java 22 a pipe may have a console too. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isAtTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  private ProgressLine progress() {
    if (progress == null) {
      progress = new ProgressLine(commandLine().getErr(), isAtTerminal());
    }
    return progress;
  }

  private CommandLine commandLine() {
    return requireNonNull(spec).commandLine();
  }
}
