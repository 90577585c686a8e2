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
   * Where the browser is to go. It is asked after the answers so far have been checked and saved.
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

  /**
   * Finds out whether an earlier attempt makes a new one needless. It is asked before {@link
   * #destination}, for each of the step's last five attempts whose result has not moved the run:
   * the user never came back, came back late, or had to correct an earlier step first.
   *
   * <p>The answers are today's, and may differ from those of the way out. Give a result only if it
   * holds for them, as when the amount paid is still the price; otherwise refund what was paid. It
   * may be called more than once for an attempt. If it throws, the user is not sent out.
   *
   * @return nothing to send the user out again
   */
  Optional<Result<T>> recover(Attempt<T> attempt);

  /** How long an attempt stays open: an hour. */
  default Duration validFor() {
    return Duration.ofHours(1);
  }

  /**
   * One way out and back. After a newer attempt, a changed answer or any move, its result can only
   * be {@linkplain #recover recovered}.
   *
   * @param <T> the wizard's data
   */
  interface Attempt<T> {
    /** Names the attempt, in 32 hexadecimal digits. It is no secret. */
    String id();

    /** The run's answers, which are the same in {@link #destination} and {@link #verify}. */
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
