package dev.wizardkit.forms.drafts;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.internal.format.StoredAccess;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a call of {@link WizardSessions} ended, and the draft as it was stored then. Look at {@link
 * #kind()} first: unless {@link #hasDraft()}, what describes the draft throws {@link
 * IllegalStateException}. Safe from any thread, and needs no closing.
 *
 * @param <T> the wizard's data
 */
public final class DraftResult<T> {
  /** How a call ended. The first six come with the draft. */
  public enum Kind {
    /** The draft is open. A command was run and its effect saved, whatever its outcome. */
    OK,
    /** The run is over, by this call or an earlier one; the wizard's status says how. */
    FINISHED,
    /** The revision was stale, and nothing changed. */
    CONFLICT,
    /** Another call is still in {@code onSubmit} or {@code onComplete}, and nothing changed. */
    BUSY,
    /** The actor may open the draft but not do this. */
    FORBIDDEN,
    /** The command's effect is past the size or nesting limit, and was not saved. */
    TOO_LARGE,
    /** The draft was left for too long. */
    EXPIRED,
    /** There is no such draft, or none that the actor may open. */
    NOT_FOUND,
    /** The draft cannot be read, and stays as it is. */
    UNREADABLE
  }

  private final Kind kind;
  private final String id;
  private final @Nullable HostedSession<T> session;
  private final @Nullable Outcome outcome;
  private final @Nullable RuntimeException problem;

  private DraftResult(
      Kind kind,
      String id,
      @Nullable HostedSession<T> session,
      @Nullable Outcome outcome,
      @Nullable RuntimeException problem) {
    this.kind = kind;
    this.id = id;
    this.session = session;
    this.outcome = outcome;
    this.problem = problem;
  }

  /** A finished run is reported as that, whatever the call wanted of it. */
  static <T> DraftResult<T> of(Kind kind, HostedSession<T> session, @Nullable Outcome outcome) {
    StoredDraft stored = session.stored();
    session.detach();
    boolean finished = stored.state() == StoredDraft.State.FINISHED;
    return new DraftResult<>(
        finished ? Kind.FINISHED : kind, stored.key().id(), session, outcome, null);
  }

  static <T> DraftResult<T> without(Kind kind, String id, @Nullable RuntimeException problem) {
    return new DraftResult<>(kind, id, null, null, problem);
  }

  /** The same draft, after a call that could not change it. */
  DraftResult<T> refused(Kind why, @Nullable RuntimeException cause) {
    return kind == Kind.OK ? new DraftResult<>(why, id, session, null, cause) : this;
  }

  /** How the call ended. */
  public Kind kind() {
    return kind;
  }

  /** The draft's id. */
  public String id() {
    return id;
  }

  /** The command's outcome; empty unless this call ran one and saved its effect. */
  public Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  /** What is wrong with an unreadable or too large draft. Its message quotes no answer. */
  public Optional<RuntimeException> problem() {
    return Optional.ofNullable(problem);
  }

  /** Whether the draft comes with this result. */
  public boolean hasDraft() {
    return session != null;
  }

  /**
   * The draft as a wizard to read slices from. It is a copy: edits and checks work on it but are
   * not saved, and its moves and hooks do not run. Only the call that finished a run still sees its
   * answers; later ones see the data type's empty value.
   */
  public Wizard<T> wizard() {
    return session().wizard();
  }

  /**
   * A copy like {@link #wizard()} that stands on another step, with no errors shown and no timer:
   * for a page that shows that step without moving the draft. It does not check that the steps
   * before it were passed. For the current step it is {@link #wizard()} itself.
   *
   * @throws IllegalArgumentException if the step is closed, or not on the route
   */
  public Wizard<T> wizardOn(String stepId) {
    return wizard().state().currentStepId().equals(stepId) ? wizard() : session().copyOn(stepId);
  }

  /** The revision to send with the next command. It may rise by more than one in a call. */
  public long revision() {
    return session().stored().revision();
  }

  /** The name of whoever started the run, or has taken it over. */
  public String owner() {
    return session().stored().owner();
  }

  /** When the run last changed. */
  public Instant updatedAt() {
    return session().stored().updatedAt();
  }

  /** When the draft expires if it is left alone. */
  public Instant expiresAt() {
    return session().stored().expiresAt();
  }

  /** Whether the policy lets the actor run commands now. */
  public boolean mayEdit() {
    return session().mayEdit();
  }

  /** Whether the policy lets the actor send this event now. */
  public boolean maySend(String event) {
    return session().maySend(event);
  }

  /** The upload with this id, if the data refers to it. */
  public Optional<Upload> upload(String uploadId) {
    return Optional.ofNullable(session().uploadsInData().get(uploadId));
  }

  /** The draft's files, to read. */
  public Uploads uploads() {
    return session().uploads();
  }

  @Override
  public String toString() {
    return "DraftResult[" + kind + ", " + id + (outcome == null ? "" : ", " + outcome) + "]";
  }

  StoredAccess access() {
    return session().revision().access();
  }

  private HostedSession<T> session() {
    if (session == null) {
      throw new IllegalStateException("There is no draft to show: it is " + kind, problem);
    }
    return session;
  }
}
