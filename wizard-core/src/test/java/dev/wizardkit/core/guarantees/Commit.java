package dev.wizardkit.core.guarantees;

import dev.wizardkit.core.Move.Cause;
import dev.wizardkit.core.WizardStatus;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/**
 * One change of a session's state.
 *
 * @param cause null unless it is a move
 * @param event null unless the cause is an event
 * @param extraFrozen if the step with the conditional field is closed, whether it was shown then
 */
record Commit(
    Moment before, Moment after, Cause cause, String event, Instant time, Boolean extraFrozen) {

  boolean isTriggered() {
    return cause == Cause.EVENT || cause == Cause.TIMER;
  }

  boolean completes() {
    return before.isActive() && after.status() == WizardStatus.COMPLETED;
  }

  List<String> newlyClosed() {
    return after.closed().stream().filter(step -> !before.closed().contains(step)).toList();
  }

  boolean changes(String field) {
    return !Objects.equals(before.data().get(field), after.data().get(field));
  }
}
