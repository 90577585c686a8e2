package dev.wizardkit.forms.drafts;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Middleware;
import dev.wizardkit.core.Move;
import dev.wizardkit.core.Scheduler;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.drafts.internal.autosave.SaveSchedule;
import dev.wizardkit.forms.drafts.internal.session.MissedSteps;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.internal.StoreCalls;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one long-lived {@link Wizard} in a store, and resumes it at the next start. Its draft does
 * not expire, and loses its answers when the run ends. A failed load or save goes to the wizard's
 * {@code onError}; if the store failed, the save is tried again after 1, 2, 4 and up to 32 seconds.
 * Safe from any thread.
 *
 * @param <T> the wizard's data
 */
public final class Autosave<T> implements AutoCloseable {
  /** When a wizard is saved. The end of a run is always recorded at once. */
  public enum Mode {
    /** After each move, after a pause in editing, and on closing. */
    ON_CHANGE,
    /** After each move, and on closing. */
    ON_NAVIGATION,
    /** Only by {@link Autosave#save()}. */
    MANUAL
  }

  private final Mode mode;
  private final Duration debounce;
  private final Scheduler scheduler;
  private final Uploads uploads;
  private final AutosavedDraft<T> draft;
  private final SaveSchedule schedule;
  private final CompletableFuture<Boolean> resumed = new CompletableFuture<>();

  private volatile @Nullable Wizard<T> started;

  /** Set once the wizard has loaded, so that its blank start cannot replace the draft. */
  private volatile @Nullable Wizard<T> wizard;

  /** The state that needs no saving: the one that the wizard began with, or that was discarded. */
  private volatile @Nullable WizardSnapshot<T> settled;

  private volatile boolean saveOwed;

  private Autosave(Builder<T> builder) {
    DraftKey key =
        new DraftKey(DraftKey.DEFAULT_TENANT, builder.format.definition().id(), builder.id);
    this.mode = builder.mode;
    this.debounce = builder.debounce;
    this.scheduler = builder.scheduler;
    this.uploads = new Uploads(builder.files, key);
    this.draft = new AutosavedDraft<>(builder.format, builder.store, key, uploads);
    this.schedule = new SaveSchedule(scheduler, this::save);
  }

  /** Autosave with every default. */
  public static <T> Autosave<T> of(WizardDefinition<T> definition, DraftStore store) {
    return builder(definition, store).build();
  }

  /** Starts the set-up of autosave in the default format. */
  public static <T> Builder<T> builder(WizardDefinition<T> definition, DraftStore store) {
    return builder(DraftFormat.of(definition), store);
  }

  /**
   * Starts the set-up of autosave whose format has keys, migrations or a mapper.
   *
   * @throws IllegalStateException if the wizard has a secret, the store is durable and there is no
   *     key
   */
  public static <T> Builder<T> builder(DraftFormat<T> format, DraftStore store) {
    return new Builder<>(format.forStore(store), store);
  }

  /**
   * Starts the wizard with this plugin. It is {@code isRestoring()} while the draft loads, and
   * begins afresh if there is none or it cannot be read.
   *
   * @throws IllegalStateException if this autosave already has a wizard
   */
  public synchronized Wizard<T> start(Wizard.Builder<T> builder) {
    if (started != null) {
      throw new IllegalStateException("An Autosave serves one wizard; build another");
    }
    CompletableFuture<Optional<WizardSnapshot<T>>> loaded = new CompletableFuture<>();
    Middleware<T> guard =
        move -> {
          Optional.ofNullable(started).ifPresent(running -> MissedSteps.check(running, move));
          return Middleware.Decision.proceed();
        };
    Wizard<T> restoring =
        builder.service(Uploads.class, uploads).use(guard).use(new Plugin()).resume(loaded);
    started = restoring;
    var unused = loaded.completeAsync(draft::load, task -> scheduler.schedule(Duration.ZERO, task));
    return restoring;
  }

  /** Completes when the wizard is ready: true if it was resumed, false if it began afresh. */
  public CompletableFuture<Boolean> resumed() {
    return resumed.copy();
  }

  /** The run's files, if the builder was given a file store. */
  public Uploads uploads() {
    return uploads;
  }

  /**
   * Saves now, on the calling thread. It does nothing while the wizard is restoring.
   *
   * @return whether the wizard's state is in the store; if not, {@code onError} has been told why
   */
  public boolean save() {
    Wizard<T> current = wizard;
    if (current == null) {
      return false;
    }
    schedule.clear();
    saveOwed = false;
    settled = null;
    try {
      draft.save(current::snapshot);
      schedule.succeeded();
      return true;
    } catch (RuntimeException e) {
      saveOwed = true;
      if (e instanceof StoreException) {
        schedule.retry();
      }
      current.reportError(e);
      return false;
    }
  }

  /**
   * Deletes the stored draft, also one that is unreadable or was changed elsewhere. The wizard goes
   * on as it is, and is saved again after its next change.
   *
   * @throws StoreException if the store fails
   */
  public void discard() {
    Wizard<T> current = wizard;
    schedule.clear();
    saveOwed = false;
    settled = current == null ? null : current.snapshot();
    draft.discard(current == null ? null : current.state().data());
  }

  /**
   * Closes the wizard, and returns when what is owed has been saved. Closing the wizard itself
   * saves too, but on its executor, which a program that exits may not wait for.
   */
  @Override
  public void close() {
    Wizard<T> current = started;
    if (current != null) {
      current.close();
    }
    flush();
  }

  private void flush() {
    schedule.close();
    Wizard<T> current = wizard;
    if (current != null
        && (saveOwed || (mode != Mode.MANUAL && !current.snapshot().equals(settled)))) {
      save();
    }
    // Also waits for a save that is under way.
    draft.deleteUnsavedFiles();
    resumed.complete(false);
  }

  private final class Plugin implements WizardPlugin<T> {
    @Override
    public String name() {
      return "autosave";
    }

    @Override
    public void onStart(Wizard<T> fresh, String stepId) {
      if (wizard == null) {
        settled = fresh.snapshot();
      }
      wizard = fresh;
      resumed.complete(false);
    }

    @Override
    public void onRestore(Wizard<T> restored) {
      draft.adopt();
      wizard = restored;
      resumed.complete(true);
    }

    @Override
    public void onDataChange(Wizard<T> changed, T before, T after) {
      draft.noteUploadsIn(after);
    }

    @Override
    public void onChange(Wizard<T> changed) {
      if (mode != Mode.MANUAL) {
        saveOwed = true;
      }
      if (mode == Mode.ON_CHANGE) {
        schedule.afterQuiet(debounce);
      }
    }

    @Override
    public void onMove(Wizard<T> moved, Move<T> move) {
      if (mode != Mode.MANUAL) {
        schedule.now();
      }
    }

    /** At once, since a program may exit now, and must not resume a run that it has completed. */
    @Override
    public void onEnd(Wizard<T> ended, WizardStatus status, String stepId) {
      StoreCalls.run(ended, Autosave.this::save);
    }

    @Override
    public void onClose(Wizard<T> closed) {
      StoreCalls.run(closed, Autosave.this::flush);
    }
  }

  /**
   * Sets autosave up. Not safe between threads.
   *
   * @param <T> the wizard's data
   */
  public static final class Builder<T> {
    private final DraftFormat<T> format;
    private final DraftStore store;
    private String id = "autosave";
    private Mode mode = Mode.ON_CHANGE;
    private Duration debounce = Duration.ofMillis(500);
    private Scheduler scheduler = Scheduler.system();
    private @Nullable FileStore files;

    private Builder(DraftFormat<T> format, DraftStore store) {
      this.format = format;
      this.store = store;
    }

    /** The draft's id, to keep several runs of one wizard apart; {@code autosave} by default. */
    public Builder<T> id(String draftId) {
      id = requireNonNull(draftId, "draftId");
      return this;
    }

    /** When to save; {@link Mode#ON_CHANGE} by default. */
    public Builder<T> mode(Mode newMode) {
      mode = requireNonNull(newMode, "mode");
      return this;
    }

    /**
     * The pause in editing after which a change is saved: 500 ms. Without a pause, it is saved
     * after ten times as long.
     */
    public Builder<T> debounce(Duration pause) {
      if (pause.isNegative()) {
        throw new IllegalArgumentException("debounce cannot be negative: " + pause);
      }
      debounce = pause;
      return this;
    }

    /** Runs the load and the automatic saves; {@link Scheduler#system()} by default. */
    public Builder<T> scheduler(Scheduler newScheduler) {
      scheduler = requireNonNull(newScheduler, "scheduler");
      return this;
    }

    /** Where uploads go. There is no default. */
    public Builder<T> files(FileStore fileStore) {
      files = requireNonNull(fileStore, "fileStore");
      return this;
    }

    /** Autosave for one wizard. The builder can be used again. */
    public Autosave<T> build() {
      return new Autosave<>(this);
    }
  }
}
