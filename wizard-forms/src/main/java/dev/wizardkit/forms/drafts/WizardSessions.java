package dev.wizardkit.forms.drafts;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.internal.format.RandomIds;
import dev.wizardkit.forms.drafts.internal.session.StartCounts;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccessProvider;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.internal.StartupWarnings;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The stored runs of one wizard. Each call loads the draft, acts and saves, so any node can serve
 * any request. Calls block, and throw {@link StoreException} if the store fails; everything else
 * that a user can cause is a {@link DraftResult}. Safe from any thread; holds no thread, and
 * nothing that another node would miss.
 *
 * <p>{@code onSubmit} and {@code onComplete} run under a claim on the draft, so concurrent calls
 * run them once. After a crash the claim lapses and they run again with the same key: at least
 * once.
 *
 * @param <T> the wizard's data
 */
public final class WizardSessions<T> {
  static {
    AdminAccessProvider.install(
        sessions -> new SessionsAdminAccess<>(((WizardSessions<?>) sessions).settings));
  }

  private final SessionSettings<T> settings;

  /** A sweep of files reads every draft that has one, which is too much for every minute. */
  private volatile Instant nextSweepOfFiles = Instant.MIN;

  private WizardSessions(SessionSettings<T> settings) {
    this.settings = settings;
  }

  /** Sessions with every default. */
  public static <T> WizardSessions<T> of(WizardDefinition<T> definition, DraftStore store) {
    return builder(definition, store).build();
  }

  /** Starts the set-up of sessions in the default format. */
  public static <T> Builder<T> builder(WizardDefinition<T> definition, DraftStore store) {
    return builder(DraftFormat.of(definition), store);
  }

  /**
   * Starts the set-up of sessions whose format has keys, migrations or a mapper.
   *
   * @throws IllegalStateException if the wizard has a secret, the store is durable and there is no
   *     key
   */
  public static <T> Builder<T> builder(DraftFormat<T> format, DraftStore store) {
    return new Builder<>(format.forStore(store), store);
  }

  /** Starts and saves a run with the data type's empty value. */
  public DraftResult<T> create(Actor owner) {
    return create(owner, definition().emptyData());
  }

  /**
   * Starts and saves a run, under an id of 128 random bits.
   *
   * @throws DraftTooLargeException if the data is past the format's limits
   */
  public DraftResult<T> create(Actor owner, T data) {
    return create(owner, RandomIds.next(), data);
  }

  /**
   * Starts and saves a run under an id of the caller's, so that a repeated request makes no second
   * run. If the id is taken nothing changes, and the result is that of {@link #find}, with {@link
   * Kind#CONFLICT} in place of {@link Kind#OK}.
   *
   * @param id a valid part of a {@link DraftKey}, which others must not be able to guess
   * @throws DraftTooLargeException if the data is past the format's limits
   */
  public DraftResult<T> create(Actor owner, String id, T data) {
    HostedSession<T> session = start(owner, id, data);
    try {
      session.run(Outcome.Stayed::new);
      return DraftResult.of(Kind.OK, session, null);
    } catch (DecodedDraft.LostRace taken) {
      return find(owner, id).refused(Kind.CONFLICT, null);
    }
  }

  /**
   * The wizard as {@link #create} would start it, without saving: for a first page that should
   * leave no draft behind. It is a copy, as {@link DraftResult#wizard()} is.
   */
  public Wizard<T> preview(Actor actor, T data) {
    HostedSession<T> session = start(actor, RandomIds.next(), data);
    session.detach();
    return session.wizard();
  }

  /** Finds a draft, and fires its timer if that is due. Any text may be given as the id. */
  public DraftResult<T> find(Actor actor, String id) {
    return new DraftCall<>(settings, actor, id).open();
  }

  /**
   * The actor's own unfinished runs, unreadable ones included, the latest change first. The list
   * holds 1 Mi characters of drafts. One beyond that is loaded, as by {@link #find}, each time it
   * is taken from the list, and may by then be finished or gone.
   */
  public List<DraftResult<T>> list(Actor owner) {
    return new DraftList<>(settings, owner);
  }

  /**
   * Runs a command on the draft, if it still has this revision and the actor may edit it, and saves
   * what the command did. While another call is in {@code onSubmit} or {@code onComplete}, it first
   * waits for that.
   *
   * @param command acts on the wizard and waits for its last move, as in {@code w ->
   *     w.navigation().goNext().join()}; if it throws, the exception is passed on
   */
  public DraftResult<T> run(
      Actor actor, String id, long revision, Function<Wizard<T>, Outcome> command) {
    return runWithUploads(actor, id, revision, (wizard, uploads) -> command.apply(wizard));
  }

  /**
   * As {@link #run}, for a command that stores files. Those that the saved data does not refer to
   * are deleted again.
   */
  public DraftResult<T> runWithUploads(
      Actor actor, String id, long revision, BiFunction<Wizard<T>, Uploads, Outcome> command) {
    return new DraftCall<>(settings, actor, id)
        .run(
            revision,
            HostedSession::mayEdit,
            session -> command.apply(session.wizard(), session.uploads()));
  }

  /** Sends an event, if the draft still has this revision and the actor may send it. */
  public DraftResult<T> send(Actor actor, String id, long revision, String event) {
    return send(actor, id, revision, event, (wizard, uploads) -> {});
  }

  /**
   * Edits and then sends an event. The right to send the event covers the edit, unless the event is
   * refused: the edit is then saved only for an actor who may edit.
   */
  public DraftResult<T> send(
      Actor actor, String id, long revision, String event, BiConsumer<Wizard<T>, Uploads> edit) {
    return new DraftCall<>(settings, actor, id)
        .run(
            revision,
            session -> session.maySend(event),
            session -> {
              session.permit(event);
              edit.accept(session.wizard(), session.uploads());
              Outcome outcome = session.wizard().actions().send(event).join();
              if (outcome instanceof Outcome.Refused && !session.mayEdit()) {
                session.discardChanges();
              }
              return outcome;
            });
  }

  /**
   * Deletes one of the owner's drafts and its files, without {@code onCancel}.
   *
   * @return false if the owner has no such draft or may not edit it, if a hook is running on it, or
   *     if it has come to a {@code noCancel()} step, or is unreadable and may have
   */
  public boolean delete(Actor owner, String id) {
    return new DraftCall<>(settings, owner, id).delete();
  }

  /**
   * Gives all of one owner's drafts to another in the same tenant, as when a visitor signs in. The
   * access policy is not asked. Their resume tokens end, and their revisions do not become stale. A
   * draft whose hook outlasts {@link Builder#waitForHooks} is left for the next call.
   *
   * @return how many changed hands
   * @throws IllegalArgumentException if the tenants differ
   */
  public int transfer(Actor from, Actor to) {
    if (!from.tenant().equals(to.tenant())) {
      throw new IllegalArgumentException("A draft cannot move to another tenant");
    }
    return from.name().equals(to.name()) ? 0 : new OwnerChange<>(settings, to.name()).ofAll(from);
  }

  /** Makes and revokes the tokens of resume links. */
  public ResumeTokens<T> resumeTokens() {
    return new ResumeTokens<>(settings);
  }

  /**
   * Fires due timers, clears expired drafts of their answers and files, and removes what is no
   * longer to be remembered, in every tenant. At most once an hour it also deletes the files that a
   * crash has left behind. Schedule it, on any number of nodes.
   */
  public Sweep sweep() {
    settings.recent().trim(clock().instant());
    Sweeper<T> sweeper = new Sweeper<>(settings);
    sweeper.sweepDrafts();
    Instant now = clock().instant();
    new StartCounts(settings.store(), now).sweep();
    if (!now.isBefore(nextSweepOfFiles)) {
      sweeper.sweepFiles();
      nextSweepOfFiles = now.plus(Sweeper.LEFTOVER_AGE);
    }
    return sweeper.totals();
  }

  /** The wizard's definition. */
  public WizardDefinition<T> definition() {
    return settings.format().definition();
  }

  SessionSettings<T> settings() {
    return settings;
  }

  /** The clock of timers, claims and expiry. */
  public Clock clock() {
    return settings.clock();
  }

  private HostedSession<T> start(Actor actor, String id, T data) {
    DraftKey key = new DraftKey(actor.tenant(), definition().id(), id);
    return new HostedSession<>(settings, actor, key, data);
  }

  /**
   * Sets sessions up. Not safe between threads.
   *
   * @param <T> the wizard's data
   */
  public static final class Builder<T> {
    private final DraftFormat<T> format;
    private final DraftStore store;
    private @Nullable FileStore files;
    private AccessPolicy<T> access = AccessPolicy.ownerOnly();
    private Consumer<Wizard.Builder<T>> configuration = wizard -> {};
    private Clock clock = Clock.systemUTC();
    private Duration expireAfter = Duration.ofDays(30);
    private Duration rememberFor = Duration.ofDays(7);
    private Duration timeout = Duration.ofSeconds(30);
    private @Nullable Duration patience;

    private Builder(DraftFormat<T> format, DraftStore store) {
      this.format = format;
      this.store = store;
    }

    /** Where uploads go. There is no default. */
    public Builder<T> files(FileStore fileStore) {
      files = requireNonNull(fileStore, "fileStore");
      return this;
    }

    /** Who may do what; by default only the owner may do anything. */
    public Builder<T> access(AccessPolicy<T> policy) {
      access = requireNonNull(policy, "policy");
      return this;
    }

    /**
     * Adds services, plugins, middleware or callbacks to the wizard of each call. Its locale, clock
     * and time limit are set by the sessions, and an executor is not used.
     */
    public Builder<T> configure(Consumer<Wizard.Builder<T>> more) {
      configuration = configuration.andThen(more);
      return this;
    }

    /** The clock of timers, claims and expiry; the system's by default. */
    public Builder<T> clock(Clock newClock) {
      clock = requireNonNull(newClock, "clock");
      return this;
    }

    /** How long a draft lasts after its last change, or after its timer's deadline: 30 days. */
    public Builder<T> expireAfter(Duration duration) {
      expireAfter = positive(duration, "expireAfter");
      return this;
    }

    /** How long a finished or expired run is remembered, without its answers: 7 days. */
    public Builder<T> rememberFor(Duration duration) {
      rememberFor = positive(duration, "rememberFor");
      return this;
    }

    /**
     * The time limit of asynchronous callbacks: 30 seconds. A claim lasts twice as long, and at
     * least 10 seconds longer; a synchronous hook must also end within it.
     */
    public Builder<T> timeout(Duration duration) {
      timeout = positive(duration, "timeout");
      return this;
    }

    /**
     * How long a command waits for a hook that another call is in, before it ends as {@link
     * Kind#BUSY}. By default as long as the time limit; zero does not wait.
     */
    public Builder<T> waitForHooks(Duration duration) {
      patience = duration.isZero() ? duration : positive(duration, "waitForHooks");
      return this;
    }

    /** The sessions. The builder can be used again. */
    public WizardSessions<T> build() {
      StartupWarnings.of(format::check);
      return new WizardSessions<>(
          new SessionSettings<>(
              format,
              store,
              files,
              access,
              configuration,
              clock,
              expireAfter,
              rememberFor,
              timeout,
              patience == null ? timeout : patience,
              new AtomicReference<>(wizard -> {}),
              format.newRecentDocuments()));
    }

    private static Duration positive(Duration duration, String name) {
      if (duration.isNegative() || duration.isZero()) {
        throw new IllegalArgumentException(name + " must be positive, not " + duration);
      }
      return duration;
    }
  }
}
