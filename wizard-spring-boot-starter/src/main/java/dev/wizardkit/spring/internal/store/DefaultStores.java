package dev.wizardkit.spring.internal.store;

import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.JdbcSchema;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.spring.internal.settings.InvalidSettingException;
import dev.wizardkit.spring.internal.settings.WizardKitProperties;
import dev.wizardkit.spring.internal.settings.WizardKitProperties.StoreType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.FileSystemUtils;

/** Makes the stores that the properties and the application's data source call for. */
final class DefaultStores implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(DraftStore.class.getName());
  private static final String DIRECTORY = "wizardkit.store.directory";

  private final WizardKitProperties properties;
  private final ObjectProvider<DataSource> dataSources;
  private boolean schemaIsCreated;
  private @Nullable Path temporary;

  DefaultStores(WizardKitProperties properties, ObjectProvider<DataSource> dataSources) {
    this.properties = properties;
    this.dataSources = dataSources;
  }

  DraftStore drafts() {
    return switch (type()) {
      case JDBC -> inDatabase(DraftStore::jdbc, StoreProbe::check);
      case DIRECTORY -> DraftStore.directory(writable(DIRECTORY, properties.store().directory()));
      case MEMORY -> {
        if (properties.store().type() == null) {
          LOG.log(
              System.Logger.Level.WARNING,
              "Drafts are kept in memory, and are lost when the application stops. Add a DataSource"
                  + " or set wizardkit.store.directory; wizardkit.store.type=memory ends this warning.");
        }
        yield DraftStore.inMemory();
      }
    };
  }

  FileStore files(DraftStore drafts) {
    if (properties.files().directory() != null) {
      return FileStore.directory(
          writable("wizardkit.files.directory", properties.files().directory()));
    }
    return switch (drafts.isDurable() ? type() : StoreType.MEMORY) {
      case JDBC -> inDatabase(FileStore::jdbc, StoreProbe::check);
      case DIRECTORY -> FileStore.directory(writable(DIRECTORY, properties.store().directory()));
      case MEMORY -> {
        if (drafts.isDurable()) {
          LOG.log(
              System.Logger.Level.WARNING,
              "Uploaded files are lost when the application stops, though their drafts are not."
                  + " Set wizardkit.files.directory, or declare a FileStore bean.");
        }
        yield FileStore.directory(temporaryDirectory());
      }
    };
  }

  private StoreType type() {
    StoreType chosen = properties.store().type();
    if (chosen != null) {
      return chosen;
    }
    if (properties.store().directory() != null) {
      return StoreType.DIRECTORY;
    }
    return dataSources.stream().findAny().isPresent() ? StoreType.JDBC : StoreType.MEMORY;
  }

  private <S> S inDatabase(Function<DataSource, S> open, Consumer<S> probe) {
    DataSource database = dataSources.getIfUnique();
    if (database == null) {
      throw new InvalidSettingException(
          "wizardkit.store.type is jdbc, but the application has no DataSource, or several and no primary one.",
          "Mark one as @Primary, declare DraftStore and FileStore beans, or change wizardkit.store.type.");
    }
    boolean create = properties.store().createSchema();
    try {
      if (create && !schemaIsCreated) {
        JdbcSchema.create(database);
        schemaIsCreated = true;
      }
      S store = open.apply(database);
      probe.accept(store);
      return store;
    } catch (StoreException e) {
      throw new InvalidSettingException(
          "The tables for drafts cannot be used, with wizardkit.store.create-schema=%s: %s"
              .formatted(create, NestedExceptionUtils.getMostSpecificCause(e).getMessage()),
          "Check the connection, and that the database has the tables of JdbcSchema or lets them be"
              + " created. wizardkit.store.type keeps drafts elsewhere.",
          e);
    }
  }

  private static Path writable(String property, @Nullable String name) {
    if (name == null || name.isBlank()) {
      throw InvalidSettingException.of(property, "must name a directory");
    }
    try {
      Path directory = Path.of(name.strip());
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      if (!Files.isWritable(directory)) {
        throw InvalidSettingException.of(property, "is " + name + ", which cannot be written to");
      }
      return directory;
    } catch (IOException | InvalidPathException e) {
      throw InvalidSettingException.of(
          property, "is " + name + ", which cannot be made a directory: " + e);
    }
  }

  private Path temporaryDirectory() {
    try {
      temporary = Files.createTempDirectory("wizardkit-files");
      return temporary;
    } catch (IOException e) {
      throw InvalidSettingException.of(
          "wizardkit.files.directory", "is not set, and no temporary directory can be made: " + e);
    }
  }

  @Override
  public void close() throws IOException {
    FileSystemUtils.deleteRecursively(temporary);
  }
}
