package dev.wizardkit.examples.drafts;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.storage.Storage;
import dev.wizardkit.forms.admin.internal.command.StoreOpener;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Opens the store and the key that its two options name. */
final class StoreOptions implements StoreOpener {
  @Option(
      names = "--store",
      paramLabel = "DIR|JDBC-URL",
      description = "Where the drafts are. Default: ${DEFAULT-VALUE}.")
  String store = Storage.DEFAULT_LOCATION;

  @Option(names = "--key-file", paramLabel = "FILE", description = Storage.KEY_FILE_HELP)
  @Nullable Path keyFile;

  private final List<WizardDefinition<?>> wizards;
  private @Nullable Storage opened;

  StoreOptions(List<WizardDefinition<?>> wizards) {
    this.wizards = wizards;
  }

  @Override
  public List<WizardSessions<?>> open(Purpose purpose) {
    Storage storage =
        switch (purpose) {
          case INSPECT -> Storage.inspect(store, keyFile);
          case WRITE -> Storage.open(store, keyFile);
          case IMPORT -> Storage.openWithoutKey(store);
        };
    opened = storage;
    return wizards.stream().<WizardSessions<?>>map(wizard -> sessions(wizard, storage)).toList();
  }

  @Override
  public void close() {
    if (opened != null) {
      opened.close();
    }
  }

  @Override
  public String keyAdvice() {
    return "copy its key file, or give it as --key-file";
  }

  private static <T> WizardSessions<T> sessions(WizardDefinition<T> wizard, Storage storage) {
    DraftFormat<T> format = DraftFormat.builder(wizard).keys(storage.key()).build();
    return WizardSessions.builder(format, storage.drafts()).files(storage.files()).build();
  }
}
