package dev.wizardkit.forms.drafts;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says what an actor may do with a draft of the actor's own tenant. By default the owner may do
 * everything and nobody else anything. Must be safe from any thread.
 *
 * @param <T> the wizard's data
 */
public interface AccessPolicy<T> {
  /** The default policy. */
  static <T> AccessPolicy<T> ownerOnly() {
    return new AccessPolicy<>() {};
  }

  /**
   * Whether the actor may see the draft and read its files. To anyone else it is not found. Whoever
   * finished a run may see that it is finished.
   */
  default boolean mayOpen(Request<T> request) {
    return request.isOwner();
  }

  /** Whether an actor who may open the draft may also run commands: edit, move, finish, cancel. */
  default boolean mayEdit(Request<T> request) {
    return request.isOwner();
  }

  /**
   * Whether an actor who may open the draft may send this event, with the edit that goes with it.
   */
  default boolean maySend(Request<T> request, String event) {
    return request.isOwner();
  }

  /**
   * An actor and the draft as it is stored, before the actor's command. Immutable.
   *
   * @param <T> the wizard's data
   */
  final class Request<T> {
    private final Actor actor;
    private final String owner;
    private final @Nullable String stepId;
    private final @Nullable T data;

    Request(Actor actor, String owner, @Nullable String stepId, @Nullable T data) {
      this.actor = actor;
      this.owner = owner;
      this.stepId = stepId;
      this.data = data;
    }

    /** Who asks. */
    public Actor actor() {
      return actor;
    }

    /** The name of whoever started the run, or has taken it over. */
    public String owner() {
      return owner;
    }

    /** Whether the actor is the run's owner. */
    public boolean isOwner() {
      return owner.equals(actor.name());
    }

    /** Whether the run is on this step, or ended on it. */
    public boolean isOn(String step) {
      return step.equals(stepId);
    }

    /** The answers; empty if the draft is finished, expired or unreadable. */
    public Optional<T> data() {
      return Optional.ofNullable(data);
    }
  }
}
