package dev.wizardkit.core;

import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.WizardSnapshot.Timer;
import dev.wizardkit.core.internal.data.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A session's whole state. Immutable; the route derives from the rest, on first use. */
@SuppressWarnings("ReferenceEquality") // Parts that are the same instance need no new state.
final class State<T> {
  final Run<T> run;
  final T data;
  final Position<T> position;
  final Feedback feedback;
  final WizardStatus status;
  private final Mark<?>[] marks;

  /** Threads that race compute equal routes, and a route's fields are final. */
  private @Nullable Route<T> route;

  State(
      Run<T> run,
      T data,
      Mark<?>[] marks,
      Position<T> position,
      Feedback feedback,
      WizardStatus status,
      @Nullable Route<T> route) {
    this.run = run;
    this.data = data;
    this.marks = marks;
    this.position = position;
    this.feedback = feedback;
    this.status = status;
    this.route = route;
  }

  Graph<T> graph() {
    return run.definition.graph;
  }

  Settings<T> settings() {
    return run.settings;
  }

  Node<T> current() {
    return position.trail().step;
  }

  boolean isActive() {
    return status == WizardStatus.ACTIVE;
  }

  Route<T> route() {
    Route<T> known = route;
    if (known == null) {
      known = graph().routes.find(this);
      route = known;
    }
    return known;
  }

  /** The data for a callback: abandoned answers blank, and safe to hand out. */
  T answers() {
    return Values.copyData(route().answers);
  }

  WizardContext context(Node<T> step, boolean finishing) {
    return new WizardContext(this, step, finishing, true);
  }

  /** Whether no barrier, choice or skipped step has a say in the route. */
  boolean routesByPredicatesAlone() {
    for (Mark<?> mark : marks) {
      if (mark != Mark.none() && !mark.routesAs(Mark.none())) {
        return false;
      }
    }
    return position.barrier() == null;
  }

  @SuppressWarnings("unchecked") // Only marks for T are ever stored.
  Mark<T> mark(Node<T> step) {
    return (Mark<T>) marks[step.index];
  }

  Standing standing(Node<T> step) {
    return marks[step.index].standing();
  }

  /** Whether the step's answer to this field of its own counts. */
  boolean counts(Node<T> step, String field) {
    return route().contains(step) && standing(step).counts() && !route().hides(step, field);
  }

  boolean sharesMarksWith(State<?> other) {
    return marks == other.marks;
  }

  State<T> withData(T next) {
    return next == data ? this : new State<>(run, next, marks, position, feedback, status, null);
  }

  State<T> withMark(Node<T> step, Mark<T> mark) {
    Mark<T> old = mark(step);
    if (mark == old) {
      return this;
    }
    Mark<?>[] next = marks.clone();
    next[step.index] = mark;
    return new State<>(
        run, data, next, position, feedback, status, old.routesAs(mark) ? route : null);
  }

  State<T> withMarks(List<Node<T>> steps, Function<Node<T>, Mark<T>> marker) {
    Mark<?>[] next = marks.clone();
    steps.forEach(step -> next[step.index] = marker.apply(step));
    return new State<>(run, data, next, position, feedback, status, null);
  }

  State<T> withPosition(Position<T> next) {
    return new State<>(
        run,
        data,
        marks,
        next,
        feedback,
        status,
        next.barrier() == position.barrier() ? route : null);
  }

  State<T> withTimer(@Nullable Timer timer) {
    return timer == position.timer() ? this : withPosition(position.withTimer(timer));
  }

  State<T> withFeedback(Feedback next) {
    return next == feedback ? this : new State<>(run, data, marks, position, next, status, route);
  }

  State<T> withErrors(Map<String, List<String>> errors) {
    return errors.isEmpty() && feedback.errors().isEmpty()
        ? this
        : withFeedback(feedback.withErrors(errors));
  }

  /** Ends the run on the current step. */
  State<T> ended(WizardStatus how, Move.Cause cause) {
    VisitLog visits = position.visits().then(null, settings().clock.millis(), cause);
    Position<T> last = new Position<>(position.trail(), position.barrier(), visits, null);
    return new State<>(run, data, marks, last, feedback.withErrors(Map.of()), how, route);
  }
}
