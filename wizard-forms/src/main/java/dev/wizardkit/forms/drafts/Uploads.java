package dev.wizardkit.forms.drafts;

import static java.lang.System.Logger.Level.WARNING;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.internal.format.RandomIds;
import dev.wizardkit.forms.drafts.internal.upload.UploadNames;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.internal.MediaTypes;
import dev.wizardkit.forms.internal.StoreCalls;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The files of one run. A view stores a stream here and puts the {@link Upload} into the data;
 * callbacks read it through {@code ctx.service(Uploads.class)}. A file is deleted once the data no
 * longer refers to it, and when the run is over, so {@code onComplete} must copy what it wants to
 * keep. Safe from any thread.
 */
public final class Uploads {
  private static final System.Logger LOG = System.getLogger(Uploads.class.getName());

  private final @Nullable FileStore files;
  private final DraftKey draft;
  private final Set<String> stored = ConcurrentHashMap.newKeySet();
  private volatile boolean readOnly;

  Uploads(@Nullable FileStore files, DraftKey draft) {
    this.files = files;
    this.draft = draft;
  }

  DraftKey draft() {
    return draft;
  }

  /**
   * Gives a file store to a wizard that is not saved; closing the wizard deletes its files. With
   * {@link WizardSessions} or {@link Autosave}, give the store to their builder instead.
   */
  public static <T> Uploads attach(FileStore files, Wizard.Builder<T> wizard) {
    Uploads uploads =
        new Uploads(files, new DraftKey(DraftKey.DEFAULT_TENANT, "unsaved", RandomIds.next()));
    wizard.service(Uploads.class, uploads).use(new CleanUp<T>(uploads));
    return uploads;
  }

  /**
   * Streams a file into the store, and leaves the stream open.
   *
   * @param fileName as the user's device gave it; directories and control characters are dropped
   * @param contentType as the device gave it; {@code application/octet-stream} if it is not one
   * @throws UploadTooLargeException as soon as more than {@code maxBytes} have been read
   * @throws IOException if the stream fails
   * @throws StoreException if the store fails
   */
  public Upload store(
      @Nullable String fileName, @Nullable String contentType, InputStream content, long maxBytes)
      throws IOException {
    if (readOnly) {
      throw new IllegalStateException("A file can be stored only while a command runs");
    }
    String id = RandomIds.next();
    LimitedStream limited = new LimitedStream(content, maxBytes);
    fileStore().write(draft, id, limited);
    stored.add(id);
    return new Upload(
        id,
        UploadNames.onOneLine(Objects.toString(fileName, "")),
        MediaTypes.plain(Objects.toString(contentType, "")),
        limited.count());
  }

  /**
   * The content of one of this run's files, which the caller closes.
   *
   * @throws FileNotFoundException if it was deleted, or belongs to another run
   */
  public InputStream open(Upload upload) throws FileNotFoundException {
    return Optional.of(upload.id())
        .filter(DraftKey::isValidPart)
        .flatMap(id -> fileStore().read(draft, id))
        .orElseThrow(() -> new FileNotFoundException("Draft " + draft + " has no such file"));
  }

  /** Deletes a file that was just {@linkplain #store stored} and will not go into the data. */
  public void discard(Upload upload) {
    if (stored.contains(upload.id())) {
      deleteUnless(Set.of(upload.id()), Set.of());
    }
  }

  /** The ids of the files that were stored through this object and are still there. */
  Set<String> stored() {
    return Set.copyOf(stored);
  }

  void makeReadOnly() {
    readOnly = true;
  }

  void deleteUnless(Set<String> candidates, Set<String> kept) {
    for (String id : candidates) {
      if (!kept.contains(id) && DraftKey.isValidPart(id)) {
        stored.remove(id);
        tidy(store -> store.delete(draft, id));
      }
    }
  }

  void deleteAll() {
    stored.clear();
    tidy(store -> store.deleteAll(draft));
  }

  /** The change that freed the files is saved, so a failure here must not undo it. */
  private void tidy(Consumer<FileStore> deletion) {
    try {
      if (files != null) {
        deletion.accept(files);
      }
    } catch (StoreException e) {
      LOG.log(WARNING, "Draft " + draft + " leaves a file behind", e);
    }
  }

  private FileStore fileStore() {
    if (files == null) {
      throw new IllegalStateException(
          "Wizard \"" + draft.wizard() + "\" has no file store; give one to the builder's files()");
    }
    return files;
  }

  private record CleanUp<T>(Uploads uploads) implements WizardPlugin<T> {
    @Override
    public void onDataChange(Wizard<T> wizard, T before, T after) {
      if (!uploads.stored.isEmpty()) {
        Set<String> dropped = new HashSet<>(idsIn(before));
        dropped.removeAll(idsIn(wizard.state().data()));
        if (!dropped.isEmpty()) {
          StoreCalls.run(wizard, () -> uploads.deleteUnless(dropped, Set.of()));
        }
      }
    }

    private static Set<String> idsIn(@Nullable Object data) {
      return Values.findAll(data, Upload.class).stream()
          .map(Upload::id)
          .collect(Collectors.toSet());
    }

    @Override
    public void onEnd(Wizard<T> wizard, WizardStatus status, String stepId) {
      StoreCalls.run(wizard, uploads::deleteAll);
    }

    @Override
    public void onClose(Wizard<T> wizard) {
      StoreCalls.run(wizard, uploads::deleteAll);
    }
  }
}
