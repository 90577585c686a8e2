package dev.wizardkit.examples.desktop;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.catalog.Example;
import dev.wizardkit.examples.storage.ScratchDirectory;
import dev.wizardkit.examples.storage.Storage;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.swing.WizardPanel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs an example wizard in a dialog. It exits with 1 if the wizard was not completed. */
@Command(name = "desktop", description = "Runs an example wizard in a Swing dialog.")
public final class DesktopCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      converter = Example.Names.class,
      completionCandidates = Example.Names.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: signup.")
  Example<?> example = Example.ALL.get(0);

  @Option(names = "--dark", description = "Uses the dark theme.")
  boolean dark;

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "The language of labels, dates and numbers, such as de. Default: the system's.")
  String languageTag = Locale.getDefault().toLanguageTag();

  @Option(
      names = "--store",
      paramLabel = "DIR|JDBC-URL",
      description = "Saves the answers there, and offers to resume them next time.")
  @Nullable String store;

  @Option(names = "--key-file", paramLabel = "FILE", description = Storage.KEY_FILE_HELP)
  @Nullable Path keyFile;

  @Option(names = "--start-over", description = "Deletes the saved answers first.")
  boolean startOver;

  /** Called by the command line. */
  public DesktopCommand() {}

  @Override
  public Integer call() {
    if (!Screen.exists()) {
      System.err.println(
          "There is no display to open a window on; try the console or web command.");
      return 1;
    }
    Screen.useTheme(dark);
    try {
      return show(example).isPresent() ? 0 : 1;
    } catch (IOException | StoreException e) {
      System.err.println(e.getMessage());
      return 1;
    }
  }

  private <T> Optional<T> show(Example<T> shown) throws IOException {
    WizardDefinition<T> definition = shown.definition();
    Locale locale = Locale.forLanguageTag(languageTag.replace('_', '-'));
    WizardPanel.Builder<T> dialog =
        WizardPanel.builder(definition, definition.emptyData())
            .binder(shown.binder())
            .session(
                s -> s.locale(locale).onError(error -> System.err.println(error.getMessage())));
    if (store == null) {
      try (ScratchDirectory scratch = new ScratchDirectory()) {
        return dialog.files(FileStore.directory(scratch.path())).showDialog(null);
      }
    }
    try (Storage storage = Storage.open(store, keyFile)) {
      DraftFormat<T> format = DraftFormat.builder(definition).keys(storage.key()).build();
      Autosave<T> autosave =
          Autosave.builder(format, storage.drafts()).files(storage.files()).build();
      if (startOver) {
        autosave.discard();
      }
      return dialog.autosave(autosave).showDialog(null);
    }
  }
}
