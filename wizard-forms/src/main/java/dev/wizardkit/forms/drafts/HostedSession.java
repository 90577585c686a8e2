package dev.wizardkit.forms.drafts;

import dev.wizardkit.core.Middleware;
import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardHost;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.internal.format.Document;
import dev.wizardkit.forms.drafts.internal.format.StoredAccess;
import dev.wizardkit.forms.drafts.internal.format.StoredAttempt;
import dev.wizardkit.forms.drafts.internal.session.MissedSteps;
import dev.wizardkit.forms.drafts.internal.session.StepPreview;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import dev.wizardkit.forms.internal.KeptAnswers;
import dev.wizardkit.forms.internal.LastPage;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A wizard that lives for one call: it claims the draft before a hook with an effect, saves after
 * the command, and only then lets the rest of the callbacks run. The command may go on in another
 * thread while the caller waits for it.
 */
final class HostedSession<T> implements WizardHost<T> {
  /** Bounds a callback that changes the wizard each time it hears of a change. */
  private static final int MAX_SAVES = 10;

  private final SessionSettings<T> settings;
  private final Actor actor;
  private final DraftKey key;
  private final Uploads uploads;
  private final LastPage lastPage;
  private final Queue<Runnable> deferred = new ConcurrentLinkedQueue<>();
  private final Wizard<T> wizard;
  private final @Nullable DecodedDraft<T> loaded;

  private volatile @Nullable DecodedDraft<T> revision;
  private volatile @Nullable RuntimeException claimFailure;
  private volatile @Nullable String permittedEvent;
  private volatile @Nullable List<StoredAttempt> attempts;
  private volatile boolean returning;
  private volatile boolean claimed;
  private volatile boolean forbidden;
  private volatile boolean discarded;
  private volatile boolean detached;

  /** Starts a run that has not been saved yet. */
  HostedSession(SessionSettings<T> settings, Actor actor, DraftKey key, T data) {
    this.settings = settings;
    this.actor = actor;
    this.key = key;
    this.uploads = new Uploads(settings.files(), key);
    this.loaded = null;
    this.lastPage = new LastPage(null);
    this.wizard = builder(data).start();
    wizard.whenIdle().join();
  }

  HostedSession(SessionSettings<T> settings, Actor actor, DecodedDraft<T> revision) {
    this.settings = settings;
    this.actor = actor;
    this.key = revision.stored().key();
    this.uploads = new Uploads(settings.files(), key);
    this.revision = revision;
    this.loaded = revision;
    this.lastPage =
        new LastPage(
            revision.snapshot().status() == WizardStatus.ACTIVE
                ? null
                : revision.coded().document().kept());
    Wizard.Builder<T> builder = builder(revision.snapshot().initialData());
    try {
      this.wizard = builder.restore(revision.snapshot());
    } catch (IllegalArgumentException e) {
      throw new UnreadableDraftException(key, String.valueOf(e.getMessage()));
    }
  }

  private Wizard.Builder<T> builder(T data) {
    Wizard.Builder<T> builder = Wizard.builder(settings.format().definition(), data);
    Middleware<T> guard = this::guardEvents;
    builder.use(guard);
    return settings
        .configured(builder, actor, uploads)
        .service(LastPage.class, lastPage)
        .host(this);
  }

  Wizard<T> wizard() {
    return wizard;
  }

  /** Another wizard of this host, which must be detached by now. */
  Wizard<T> copyOn(String stepId) {
    WizardSnapshot<T> elsewhere = StepPreview.to(stepId, wizard);
    return builder(elsewhere.initialData()).restore(elsewhere);
  }

  Uploads uploads() {
    return uploads;
  }

  Map<String, Upload> uploadsInData() {
    return settings.format().codec().uploadsIn(wizard.state().data());
  }

  DecodedDraft<T> revision() {
    return Objects.requireNonNull(revision);
  }

  StoredDraft stored() {
    return revision().stored();
  }

  boolean mayEdit() {
    return settings.access().mayEdit(revision().requestBy(actor));
  }

  boolean maySend(String event) {
    return settings.access().maySend(revision().requestBy(actor), event);
  }

  /** Notes an event that was checked against the draft as the call found it. */
  void permit(String event) {
    permittedEvent = event;
  }

  /** The command is the application's word on a detour, and may send any event. */
  void permitReturn() {
    returning = true;
  }

  /** Saves these attempts at detours with the command's effect, in place of the stored ones. */
  void keepAttempts(List<StoredAttempt> unsettled) {
    attempts = unsettled;
  }

  /** What the command has changed is not to be saved. */
  void discardChanges() {
    discarded = true;
  }

  boolean hasDiscardedChanges() {
    return discarded;
  }

  /** From now on nothing that the wizard does has an effect. */
  void detach() {
    detached = true;
    uploads.makeReadOnly();
    deferred.clear();
  }

  /**
   * Runs the command and saves its effect.
   *
   * @return null if it sent an event that the actor may not send
   * @throws DecodedDraft.LostRace if another call changed the draft first
   */
  @Nullable Outcome run(Supplier<Outcome> command) {
    Set<String> uploadsBefore = revision == null ? Set.of() : revision().coded().uploads();
    boolean storeFailed = false;
    try {
      return runAndSave(command);
    } catch (StoreException e) {
      storeFailed = true;
      throw e;
    } finally {
      // A failed save may have reached the store after all, and its files must then be there.
      if (!storeFailed && revision != null) {
        deleteFreedFiles(uploadsBefore);
      }
    }
  }

  private @Nullable Outcome runAndSave(Supplier<Outcome> command) {
    Outcome outcome;
    try {
      outcome = Objects.requireNonNull(command.get(), "The command returned no outcome");
    } catch (RuntimeException e) {
      if (claimed) {
        save();
      }
      throw e;
    }
    awaitIdle();
    // What a hook has done must be recorded, even for a command that went wrong after it.
    if (!(forbidden || discarded) || claimed) {
      save();
    }
    return forbidden ? null : outcome;
  }

  private void save() {
    for (int round = 0; round < MAX_SAVES; round++) {
      awaitIdle();
      WizardSnapshot<T> snapshot = wizard.snapshot();
      if (revision == null
          || claimed
          || hasUnsavedAttempts()
          || !snapshot.equals(revision().snapshot())) {
        write(snapshot, null);
      }
      if (deferred.isEmpty()) {
        return;
      }
      for (Runnable work = deferred.poll(); work != null; work = deferred.poll()) {
        work.run();
      }
    }
  }

  private boolean hasUnsavedAttempts() {
    return attempts != null && !revision().access().attempts().equals(attempts);
  }

  /** A callback may have started a move and not waited for it. */
  private void awaitIdle() {
    wizard.whenIdle().join();
    throwIfClaimFailed();
  }

  private void throwIfClaimFailed() {
    RuntimeException failure = claimFailure;
    if (failure != null) {
      throw failure;
    }
  }

  private void write(WizardSnapshot<T> snapshot, @Nullable Instant claimedUntil) {
    KeptAnswers kept =
        snapshot.status() == WizardStatus.ACTIVE
            ? KeptAnswers.NONE
            : lastPage.toKeep(wizard, Objects.requireNonNull(settings.lastPageReader().get()));
    try {
      write(snapshot, claimedUntil, kept);
    } catch (DraftTooLargeException e) {
      if (kept.equals(KeptAnswers.NONE)) {
        throw e;
      }
      // The run is over, and that must be saved even without its copy.
      wizard.reportError(e);
      write(snapshot, claimedUntil, KeptAnswers.NONE);
    }
  }

  private void write(WizardSnapshot<T> snapshot, @Nullable Instant claimedUntil, KeptAnswers kept) {
    boolean ended = snapshot.status() != WizardStatus.ACTIVE && !actor.isTimer();
    Document<T> document =
        new Document<>(
            snapshot,
            actor.locale(),
            claimedUntil,
            ended ? actor.name() : null,
            accessWith(snapshot, claimedUntil != null),
            kept);
    revision =
        revision == null
            ? DecodedDraft.first(settings, key, actor.name(), document)
            : revision().next(settings, document);
    claimed = claimedUntil != null;
    settings.recent().saved(stored(), revision().coded());
  }

  /**
   * A return token is for one stay on a step with one set of answers. The return itself keeps it
   * until it has moved the run, so that it can be repeated after a failure.
   */
  private StoredAccess accessWith(WizardSnapshot<T> snapshot, boolean claiming) {
    if (loaded == null || (snapshot.status() != WizardStatus.ACTIVE && !claiming)) {
      return StoredAccess.NONE;
    }
    WizardSnapshot<T> before = loaded.snapshot();
    boolean stayed =
        loaded.access().returnToken() != null && before.visits().equals(snapshot.visits());
    List<StoredAttempt> unsettled = attempts;
    StoredAccess access =
        unsettled == null ? loaded.access() : loaded.access().withAttempts(unsettled);
    return access.changed(
        returning
            ? stayed || claiming
            : stayed && Values.equivalent(before.data(), snapshot.data()));
  }

  private void deleteFreedFiles(Set<String> before) {
    if (stored().state() == StoredDraft.State.OPEN) {
      uploads.deleteUnless(before, revision().coded().uploads());
      uploads.deleteUnless(uploads.stored(), revision().coded().uploads());
    } else {
      uploads.deleteAll();
    }
  }

  @Override
  public void beforeSubmit(WizardSnapshot<T> snapshot, String stepId) {
    claim(snapshot);
  }

  @Override
  public void beforeComplete(WizardSnapshot<T> snapshot) {
    claim(snapshot);
  }

  @Override
  public void afterSave(Runnable work) {
    if (!detached) {
      deferred.add(work);
    }
  }

  private void claim(WizardSnapshot<T> snapshot) {
    if (detached) {
      throw readOnly();
    }
    throwIfClaimFailed();
    try {
      write(snapshot, DecodedDraft.plus(settings.clock().instant(), settings.claimLength()));
    } catch (RuntimeException e) {
      claimFailure = e;
      throw e;
    }
  }

  private Middleware.Decision<T> guardEvents(Move<T> move) {
    if (detached) {
      throw readOnly();
    }
    String event = move.event().orElse(null);
    if (event == null
        || returning
        || actor.isTimer()
        || event.equals(permittedEvent)
        || maySend(event)) {
      MissedSteps.check(wizard, move);
      return Middleware.Decision.proceed();
    }
    forbidden = true;
    return Middleware.Decision.refuse("The actor may not send \"" + event + "\"");
  }

  private static IllegalStateException readOnly() {
    return new IllegalStateException("This wizard is a copy; move it with WizardSessions.run");
  }
}
