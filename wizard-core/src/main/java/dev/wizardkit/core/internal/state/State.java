package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.WizardSnapshot.Timer;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.Conditions;
import dev.wizardkit.core.internal.graph.Graph;
import dev.wizardkit.core.internal.graph.StepNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A session's whole state. Immutable; the route derives from the rest, on first use. */
@SuppressWarnings("ReferenceEquality") // Parts that are the same instance need no new state.
public final class State<T> {
  public final Run<T> run;
  private final Graph<T> graph;
  public final T data;
  public final Position<T> position;
  public final Feedback feedback;
  private final StepMark<?>[] marks;

  /** Threads that race compute equal routes, and a route's fields are final. */
  private @Nullable Route<T> route;

  public State(
      Run<T> run,
      Graph<T> graph,
      T data,
      StepMark<?>[] marks,
      Position<T> position,
      Feedback feedback,
      @Nullable Route<T> route) {
    this.run = run;
    this.graph = graph;
    this.data = data;
    this.marks = marks;
    this.position = position;
    this.feedback = feedback;
    this.route = route;
  }

  public static StepMark<?>[] noMarks(Graph<?> graph) {
    StepMark<?>[] marks = new StepMark<?>[graph.nodes.size()];
    Arrays.fill(marks, StepMark.NONE);
    return marks;
  }

  public Graph<T> graph() {
    return graph;
  }

  public Settings<T> settings() {
    return run.settings;
  }

  public DataModel<T> model() {
    return run.definition.model();
  }

  public DataField<T> field(String name) {
    return model().field(name);
  }

  public StepNode<T> current() {
    return position.path().step;
  }

  public WizardStatus status() {
    return position.status();
  }

  public boolean isActive() {
    return status() == WizardStatus.ACTIVE;
  }

  public Route<T> route() {
    Route<T> known = route;
    if (known == null) {
      known = run.router.find(this);
      route = known;
    }
    return known;
  }

  /** The data for a callback: abandoned answers blank, and safe to hand out. */
  public T answers() {
    return Values.copyData(route().answers);
  }

  public WizardContext context(StepNode<T> step, boolean finishing) {
    return context(step, finishing ? ApiAccess.Purpose.FINISH : ApiAccess.Purpose.STEP);
  }

  public WizardContext context(StepNode<T> step, ApiAccess.Purpose purpose) {
    return settings().api.context(this, step, purpose);
  }

  /** Asks a predicate of the route, and makes no context for one that takes none. */
  public boolean holds(BiPredicate<T, WizardContext> predicate, T answers, StepNode<T> step) {
    return predicate instanceof Conditions.WithoutContext<T> plain
        ? plain.predicate().test(answers)
        : predicate.test(answers, context(step, ApiAccess.Purpose.PREDICATE));
  }

  /** The move from here as middleware and plugins see it. */
  public Move<T> moveTo(State<T> after, Move.Cause cause, @Nullable String event) {
    return settings().api.move(this, after, cause, event);
  }

  /** Whether no barrier, choice or skipped step has a say in the route. */
  public boolean routesByPredicatesAlone() {
    for (int i = 0; !run.hasOnlyPlainMarks && i < marks.length; i++) {
      if (marks[i] != StepMark.NONE && !marks[i].routesAs(StepMark.NONE)) {
        return false;
      }
    }
    return position.barrier() == null && graph == run.definition.graph();
  }

  @SuppressWarnings("unchecked") // Only marks for T are ever stored.
  public StepMark<T> mark(StepNode<T> step) {
    return (StepMark<T>) marks[step.index];
  }

  public Standing standing(StepNode<T> step) {
    return marks[step.index].standing();
  }

  /** Whether the step's answer to this field of its own counts. */
  public boolean counts(StepNode<T> step, String field) {
    return route().contains(step)
        && mark(step).counts()
        && !route().hides(step, field)
        && !step.leavesToEntries(field);
  }

  public boolean sharesMarksWith(State<?> other) {
    return marks == other.marks;
  }

  public State<T> withData(T next) {
    if (!graph.fits(next)) {
      return Renumbering.apply(this, next, new RowMapping<>(model(), data, next, false));
    }
    return next == data ? this : new State<>(run, graph, next, marks, position, feedback, null);
  }

  public State<T> withMark(StepNode<T> step, StepMark<T> mark) {
    StepMark<T> old = mark(step);
    if (mark == old) {
      return this;
    }
    StepMark<?>[] next = marks.clone();
    next[step.index] = mark;
    if (old.routesAs(mark)) {
      return new State<>(run, graph, data, next, position, feedback, route);
    }
    run.hasOnlyPlainMarks = false;
    return new State<>(run, graph, data, next, position, feedback, null);
  }

  public State<T> withMarks(List<StepNode<T>> steps, Function<StepNode<T>, StepMark<T>> marker) {
    StepMark<?>[] next = marks.clone();
    steps.forEach(step -> next[step.index] = marker.apply(step));
    run.hasOnlyPlainMarks = false;
    return new State<>(run, graph, data, next, position, feedback, null);
  }

  public State<T> withPosition(Position<T> next) {
    return new State<>(
        run,
        graph,
        data,
        marks,
        next,
        feedback,
        next.barrier() == position.barrier() ? route : null);
  }

  public State<T> withTimer(@Nullable Timer timer) {
    return timer == position.timer() ? this : withPosition(position.withTimer(timer));
  }

  /** The live timer may have been paused or reset while this state was prepared. */
  public State<T> withTimerOf(State<T> live) {
    return withTimer(live.position.timer());
  }

  State<T> withFeedback(Feedback next) {
    return next == feedback ? this : new State<>(run, graph, data, marks, position, next, route);
  }

  public State<T> withErrors(Map<String, List<String>> errors) {
    return errors.isEmpty() && feedback.errors().isEmpty()
        ? this
        : withFeedback(feedback.withErrors(errors));
  }

  /** What {@code onComplete} gave, once the run is completed. */
  public @Nullable String reference() {
    Run.Completed<T> completed = run.completed;
    return status() == WizardStatus.COMPLETED && completed != null ? completed.reference() : null;
  }

  /** Ends the run on the current step. */
  public State<T> ended(WizardStatus how, Move.Cause cause) {
    VisitLog visits = position.visits().then(null, settings().clock.millis(), cause);
    Position<T> last = new Position<>(position.path(), position.barrier(), visits, null, how);
    return new State<>(run, graph, data, marks, last, feedback.withErrors(Map.of()), route);
  }
}
