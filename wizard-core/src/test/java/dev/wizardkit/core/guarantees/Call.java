package dev.wizardkit.core.guarantees;

import dev.wizardkit.core.guarantees.Call.Role;
import java.time.Instant;
import java.util.Map;

/** One call of a callback, and the future that it gave if it has one. */
final class Call {
  enum Role {
    VALIDATE,
    VALIDATE_ASYNC,
    GUARD,
    TIMER_GUARD,
    SUBMIT,
    MIDDLEWARE,
    LOAD,
    LEAVE,
    ENTER,
    COMPLETE
  }

  final Role role;
  final String step;
  final Map<String, String> data;

  /** The step that the session was on. */
  final String current;

  final Instant time;

  /** The data that it has answered with, once it has succeeded. */
  Map<String, String> result;

  /** Set if its future was not done at once. */
  Runnable answer;

  boolean answered;
  boolean cancelled;

  Call(Role role, String step, Map<String, String> data, String current, Instant time) {
    this.role = role;
    this.step = step;
    this.data = data;
    this.current = current;
    this.time = time;
  }

  boolean isAwaited() {
    return answer != null && !answered && !cancelled;
  }

  boolean hasEffects() {
    return role == Role.SUBMIT || role == Role.COMPLETE;
  }

  @Override
  public String toString() {
    return role + " " + step + data;
  }
}
