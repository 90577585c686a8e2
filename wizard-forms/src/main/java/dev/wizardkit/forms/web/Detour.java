package dev.wizardkit.forms.web;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A step's way out to another site, such as a payment or an identity check, and back. The step gets
 * a button that leads there, and is left by the event that {@link #verify} names. Must be safe from
 * any thread.
 *
 * @param <T> the wizard's data
 */
public interface Detour<T> {
  /**
   * Where the browser is to go. It is asked after the step's answers have been checked and saved.
   *
   * @param returnUrl the absolute address to come back to, by GET or by a form's POST; it has no
   *     query
   */
  URI destination(Attempt<T> attempt, String returnUrl);

  /**
   * Finds out what happened at the other site. The user can forge the parameters, so check their
   * signature or ask that site, and check that the result is that of {@link Attempt#id()}. It may
   * be called more than once for an attempt. If it throws, the user can try the return again.
   *
   * @param parameters those of the return's query and form
   * @return nothing if no result can be verified, which leaves the attempt open
   */
  Optional<Result<T>> verify(Attempt<T> attempt, Map<String, String> parameters);

  /** How long an attempt stays open: an hour. */
  default Duration validFor() {
    return Duration.ofHours(1);
  }

  /**
   * One way out and back. A newer attempt, a changed answer or any move ends it.
   *
   * @param <T> the wizard's data
   */
  interface Attempt<T> {
    /** Names the attempt, in 32 hexadecimal digits. It is no secret. */
    String id();

    /** The run's answers, which are the same on the way out and back. */
    T answers();
  }

  /**
   * A verified result. Immutable.
   *
   * @param <T> the wizard's data
   */
  final class Result<T> {
    private final String event;
    private final UnaryOperator<T> update;

    private Result(String event, UnaryOperator<T> update) {
      this.event = requireNonNull(event, "event");
      this.update = requireNonNull(update, "update");
    }

    /** Sends the event, and changes no data. */
    public static <T> Result<T> of(String event) {
      return of(event, UnaryOperator.identity());
    }

    /** Sends the event with a change of the data, which stands only if the event moves the run. */
    public static <T> Result<T> of(String event, UnaryOperator<T> update) {
      return new Result<>(event, update);
    }

    /** The event to send. */
    public String event() {
      return event;
    }

    /** The change of the data. */
    public UnaryOperator<T> update() {
      return update;
    }
  }
}
