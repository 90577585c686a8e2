package dev.wizardkit.core.guarantees;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.guarantees.Call.Role;
import dev.wizardkit.core.guarantees.Command.Verb;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * A command as it was carried out, with all that happened until it returned.
 *
 * @param argument the field, step, event or number that it was given
 * @param outcome null if it has none yet, or never has one
 * @param awaited the calls that the session was waiting for beforehand
 * @param underWay the commands that had no outcome beforehand
 * @param resolved the outcomes that these got in this turn
 * @param answered the call that this turn answered, if any
 */
record Turn(
    Verb verb,
    String argument,
    Outcome outcome,
    Moment before,
    Moment after,
    List<Call> awaited,
    List<Verb> underWay,
    List<Outcome> resolved,
    Call answered,
    List<Call> calls,
    List<Call> successes,
    List<Commit> commits,
    Instant time) {

  boolean isRefused(Reason reason) {
    return outcome instanceof Outcome.Refused refused && refused.reason() == reason;
  }

  List<Outcome> outcomes() {
    return Stream.concat(Stream.ofNullable(outcome), resolved.stream()).toList();
  }

  List<Call> calls(Role role) {
    return calls.stream().filter(call -> call.role == role).toList();
  }

  /** Whether it is an edit, a reset or a cancel that has changed something. */
  boolean interrupts() {
    return Verb.INTERRUPTIONS.contains(verb)
        && commits.stream()
            .anyMatch(
                commit ->
                    commit.cause() != null
                        || !commit.before().data().equals(commit.after().data())
                        || !commit.before().rejected().equals(commit.after().rejected()));
  }

  /** What a user and the application can tell of it. */
  List<Object> visible() {
    return List.of(verb, outcomes().toString(), calls.toString(), after);
  }

  @Override
  public String toString() {
    return "%s %s on %s -> %s%n  calls %s%n  before %s%n  after %s"
        .formatted(verb, argument, before.current(), outcomes(), calls, before, after);
  }
}
