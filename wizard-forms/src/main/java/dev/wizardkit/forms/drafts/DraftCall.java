package dev.wizardkit.forms.drafts;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One actor's call on one draft: finds it, decides what the actor may learn, and acts on it. */
final class DraftCall<T> {
  private static final long FIRST_PAUSE_MILLIS = 5;
  private static final long LONGEST_PAUSE_MILLIS = 250;

  /** Ends the call without a draft. */
  private static final class Unavailable extends RuntimeException {
    final Kind kind;

    Unavailable(Kind kind) {
      super(null, null, false, false);
      this.kind = kind;
    }
  }

  private final SessionSettings<T> settings;
  private final Actor actor;
  private final String id;
  private final @Nullable Predicate<DecodedDraft<T>> token;

  DraftCall(SessionSettings<T> settings, Actor actor, String id) {
    this(settings, actor, id, null);
  }

  /** With a token, the draft is found exactly if that admits to it, whoever the actor is. */
  DraftCall(
      SessionSettings<T> settings,
      Actor actor,
      String id,
      @Nullable Predicate<DecodedDraft<T>> token) {
    this.token = token;
    this.settings = settings;
    this.actor = actor;
    this.id = id;
  }

  DraftResult<T> open() {
    return attempt(() -> show(Kind.OK, load()));
  }

  DraftResult<T> open(StoredDraft found) {
    return attempt(() -> show(Kind.OK, settle(found)));
  }

  DraftResult<T> run(
      long expected,
      Predicate<HostedSession<T>> allowed,
      Function<HostedSession<T>, Outcome> command) {
    return change(
        found -> {
          HostedSession<T> session = new HostedSession<>(settings, actor, found);
          if (!found.isAsAt(expected)) {
            return DraftResult.of(Kind.CONFLICT, session, null);
          }
          return allowed.test(session)
              ? execute(session, command)
              : DraftResult.of(Kind.FORBIDDEN, session, null);
        });
  }

  /** Does the work on the open draft while no hook runs, and anew if another call came first. */
  DraftResult<T> change(Function<DecodedDraft<T>, DraftResult<T>> work) {
    return attempt(
        () -> {
          while (true) {
            DecodedDraft<T> found = loadUnclaimed();
            if (found.stored().state() != State.OPEN || found.isClaimedAt(now())) {
              return show(Kind.BUSY, found);
            }
            try {
              return work.apply(found);
            } catch (DecodedDraft.LostRace e) {
              // The next round sees what the other call has saved.
            }
          }
        });
  }

  DraftResult<T> execute(HostedSession<T> session, Function<HostedSession<T>, Outcome> command) {
    try {
      Outcome outcome = session.run(() -> command.apply(session));
      if (outcome == null) {
        return show(Kind.FORBIDDEN, session.revision());
      }
      HostedSession<T> shown =
          session.hasDiscardedChanges()
              ? new HostedSession<>(settings, actor, session.revision())
              : session;
      return DraftResult.of(Kind.OK, shown, outcome);
    } catch (DecodedDraft.LostRace e) {
      DecodedDraft<T> winner = loadUnclaimed();
      return show(winner.isClaimedAt(now()) ? Kind.BUSY : Kind.CONFLICT, winner);
    } catch (DraftTooLargeException e) {
      return show(Kind.OK, session.revision()).refused(Kind.TOO_LARGE, e);
    } finally {
      session.detach();
    }
  }

  boolean delete() {
    try {
      StoredDraft stored = fetch();
      if (!stored.owner().equals(actor.name())) {
        return false;
      }
      DecodedDraft<T> found = readOrNull(stored);
      if (found == null) {
        return !hasNoCancelStep() && (delete(stored.key(), stored.revision()) || delete());
      }
      if (found.isClaimedAt(now()) || !settings.access().mayEdit(found.requestBy(actor))) {
        return false;
      }
      if (hasNoCancelStep()) {
        // A timer that is due may lead to such a step.
        found = found.isDueAt(now()) ? Sweeper.fireTimer(settings, found) : found;
        if (isBarredFromCancelling(found)) {
          return false;
        }
      }
      return delete(stored.key(), found.stored().revision()) || delete();
    } catch (DecodedDraft.LostRace e) {
      return delete();
    } catch (Unavailable e) {
      return false;
    } catch (UnreadableDraftException e) {
      return isOwnerOf(e) && !hasNoCancelStep() && delete(e.key(), DraftStore.ANY_REVISION);
    }
  }

  private boolean delete(DraftKey key, long revision) {
    boolean deleted = settings.store().delete(key, revision);
    if (deleted) {
      settings.recent().forget(key);
      new Uploads(settings.files(), key).deleteAll();
    }
    return deleted;
  }

  /** If there is one, a draft that cannot be read may have come to it. */
  private boolean hasNoCancelStep() {
    return settings.format().definition().steps().stream().anyMatch(Step::isNoCancel);
  }

  private boolean isBarredFromCancelling(DecodedDraft<T> found) {
    return found.stored().state() == State.OPEN
        && !isExpired(found.stored())
        && !show(Kind.OK, found).wizard().navigation().canCancel();
  }

  private boolean isOwnerOf(UnreadableDraftException damage) {
    return damage.owner().equals(Optional.of(actor.name()));
  }

  private @Nullable DecodedDraft<T> readOrNull(StoredDraft stored) {
    try {
      return DecodedDraft.read(settings, stored);
    } catch (UnreadableDraftException e) {
      return null;
    }
  }

  private DraftResult<T> attempt(Supplier<DraftResult<T>> work) {
    try {
      return work.get();
    } catch (Unavailable e) {
      return DraftResult.without(e.kind, id, null);
    } catch (UnreadableDraftException e) {
      return DraftResult.without(Kind.UNREADABLE, id, e);
    }
  }

  DraftResult<T> show(Kind kind, DecodedDraft<T> found) {
    return DraftResult.of(kind, new HostedSession<>(settings, actor, found), null);
  }

  /** Waits for a hook that another call is in, so that a double click learns how it ended. */
  private DecodedDraft<T> loadUnclaimed() {
    DecodedDraft<T> found = load();
    long start = System.nanoTime();
    long pause = FIRST_PAUSE_MILLIS;
    while (found.isClaimedAt(now())
        && Duration.ofNanos(System.nanoTime() - start).compareTo(settings.patience()) < 0) {
      try {
        Thread.sleep(pause);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      }
      pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
      found = load();
    }
    return found;
  }

  private DecodedDraft<T> load() {
    return settle(fetch());
  }

  private StoredDraft fetch() {
    if (!DraftKey.isValidPart(id)) {
      throw new Unavailable(Kind.NOT_FOUND);
    }
    try {
      return settings
          .store()
          .load(new DraftKey(actor.tenant(), settings.wizardId(), id))
          .orElseThrow(() -> new Unavailable(Kind.NOT_FOUND));
    } catch (UnreadableDraftException e) {
      throw e.owner().map(this::mayKnowOf).orElse(true) ? e : new Unavailable(Kind.NOT_FOUND);
    }
  }

  /** The draft as it is now: with a timer that is due fired, and only if the actor may see it. */
  private DecodedDraft<T> settle(StoredDraft stored) {
    if (isExpired(stored) && stored.dueAt() == null) {
      throw expired(stored);
    }
    DecodedDraft<T> found;
    try {
      found = DecodedDraft.read(settings, stored);
    } catch (UnreadableDraftException e) {
      throw mayKnowOf(stored.owner()) ? e : new Unavailable(Kind.NOT_FOUND);
    }
    if (!mayOpen(found)) {
      throw new Unavailable(Kind.NOT_FOUND);
    }
    if (found.isDueAt(now())) {
      try {
        found = Sweeper.fireTimer(settings, found);
      } catch (DecodedDraft.LostRace e) {
        return load();
      }
    }
    if (isExpired(found.stored())) {
      throw expired(found.stored());
    }
    return found;
  }

  private boolean mayOpen(DecodedDraft<T> found) {
    return token != null
        ? token.test(found)
        : settings.access().mayOpen(found.requestBy(actor))
            || actor.name().equals(found.coded().document().finishedBy());
  }

  private boolean isExpired(StoredDraft stored) {
    return stored.state() == State.EXPIRED || !stored.expiresAt().isAfter(now());
  }

  private Unavailable expired(StoredDraft stored) {
    boolean forgotten = stored.state() == State.FINISHED;
    return new Unavailable(!forgotten && mayKnowOf(stored.owner()) ? Kind.EXPIRED : Kind.NOT_FOUND);
  }

  private boolean mayKnowOf(String owner) {
    return token == null
        && settings.access().mayOpen(new AccessPolicy.Request<>(actor, owner, null, null));
  }

  private Instant now() {
    return settings.clock().instant();
  }
}
