package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardSnapshot.Standing;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One move, whole or not at all: validate, {@code onSubmit}, choose the target and check the way
 * there, middleware, load, {@code onComplete} or {@code onLeave}, commit. Subclasses say where it
 * is headed.
 */
abstract class MoveTask<T> extends Task<T> {
  /** How the current step is left. */
  enum Departure {
    AS_IT_IS,
    CHECKED,
    SKIPPED,
    UNCHECKED
  }

  Move.Cause cause;
  private Departure departure = Departure.AS_IT_IS;

  /** Set when a middleware or a rejection has overruled the command's own target. */
  private @Nullable Node<T> detour;

  /** Set when errors have turned the move into a plain one towards their step. */
  boolean diverted;

  private ValidationResult errors = ValidationResult.valid();

  /**
   * The data with which the current step was last found valid, and whether that was for a finish.
   */
  private @Nullable T validated;

  private boolean validatedToFinish;
  private int middlewareRun;
  private List<Node<T>> loaded = List.of();

  /** The state that the move commits. */
  private @Nullable State<T> arrived;

  private @Nullable Move<T> move;

  MoveTask(Session<T> session, Move.Cause cause) {
    super(session);
    this.cause = cause;
  }

  /** The leg from the working state, to the command's own target or to the given one. */
  abstract Leg<T> leg(@Nullable Node<T> instead);

  @Nullable String event() {
    return null;
  }

  List<Middleware<T>> ownMiddleware() {
    return List.of();
  }

  @Override
  final boolean isExclusive() {
    return true;
  }

  @Override
  LoadingSlice flags(LoadingSlice activity) {
    return activity.plus(LoadingSlice.NAVIGATING);
  }

  /** Starts the move. A step that is no longer on the route is left as it is. */
  final void depart(Departure how) throws Exception {
    departure = work.route().contains(work.current()) ? how : Departure.AS_IT_IS;
    if (departure == Departure.CHECKED) {
      // Refuses early, before any check or hook has had an effect.
      validate(leg(detour).finishes());
    } else {
      plan();
    }
  }

  final void validate(boolean finishing) throws Exception {
    CompletableFuture<ValidationResult> check = Verifier.check(this, work.current(), finishing);
    validated = work.data;
    validatedToFinish = finishing;
    when(check, LoadingSlice.VALIDATING, this::submit);
  }

  private void submit(ValidationResult result) throws Exception {
    if (!result.isValid()) {
      endInvalid(result);
    } else if (Submissions.isDue(work, work.current())) {
      Effects.submit(this, validatedToFinish, state -> plan());
    } else {
      plan();
    }
  }

  void plan() throws Exception {
    markDeparture();
    Leg<T> leg = diverted ? Planner.redirect(work, requireNonNull(detour)) : leg(detour);
    if (leg.checked() == 0 || (leg.kind() == Leg.Kind.TRIGGER && leg.aborts())) {
      reach(leg);
      return;
    }
    boolean fresh = validated == work.data && (validatedToFinish || !leg.finishes());
    Verifier.walk(
        this,
        leg,
        fresh && !diverted ? work.current() : null,
        stop -> {
          if (stop.isEmpty()) {
            reach(leg);
          } else {
            stopAt(stop.get(), leg);
          }
        });
  }

  private void markDeparture() {
    Node<T> step = work.current();
    State<T> before = work;
    if (departure == Departure.UNCHECKED) {
      work = work.withMark(step, work.mark(step).left(Standing.UNCHECKED));
      if (!StepRules.holds(work, step)) {
        work = work.withMark(step, work.mark(step).left(Standing.VOID));
      }
    } else if (departure != Departure.AS_IT_IS) {
      work =
          work.withMark(
              step,
              work.mark(step)
                  .left(departure == Departure.CHECKED ? Standing.PASSED : Standing.SKIPPED));
    }
    work = Dependents.follow(before, work);
  }

  private void stopAt(Verifier.Stop<T> stop, Leg<T> leg) throws Exception {
    Node<T> step = stop.step();
    if (step == work.current() && stop.result().isValid()) {
      throw Refusal.unreachable(step + " changed during the move, and must be passed again");
    } else if (step == work.current()
        || leg.kind() == Leg.Kind.TRIGGER
        || work.route().isClosed(step)) {
      divert(step, stop.result());
    } else {
      errors = stop.result();
      intercept(new Leg<>(Leg.Kind.ALONG, step, work.route().position(step)));
    }
  }

  /** Gives up all that the move meant to do, and heads for a step that needs the user. */
  private void divert(Node<T> step, ValidationResult result) throws Exception {
    work = session.state();
    boolean reachable =
        step != work.current() && work.route().contains(step) && !work.route().isClosed(step);
    if (reachable && !diverted) {
      diverted = true;
      detour = step;
      // Going ahead passes this step, or one that was skipped before would be skipped again.
      boolean passes = departure == Departure.CHECKED && !Planner.isBehind(work, step);
      departure = passes ? Departure.CHECKED : Departure.AS_IT_IS;
      errors = result;
      plan();
    } else if (result.isValid()) {
      throw Refusal.unreachable(step + " must be passed first");
    } else {
      endInvalid(result);
    }
  }

  @Override
  final void rejected(RejectedException rejection) throws Exception {
    if (session.unlock(this)) {
      blame(ValidationResult.of(rejection.errors()));
    }
  }

  private void blame(ValidationResult result) throws Exception {
    State<T> live = session.state();
    Node<T> owner = Planner.ownerOf(live, result);
    ValidationResult ordered = StepRules.tidy(live, owner, result);
    divert(owner, ordered.isValid() ? result : ordered);
  }

  private void reach(Leg<T> leg) throws Exception {
    Node<T> target = leg.target();
    if (leg.kind() != Leg.Kind.TRIGGER && cause != Move.Cause.BACK) {
      Route<T> route = work.route();
      route.requireCertainAt(
          target == null || leg.kind() == Leg.Kind.LOOP
              ? route.size()
              : Planner.isBehind(work, target) ? -1 : route.position(target));
    }
    ValidationResult rest =
        leg.finishes()
            ? Verifier.rest(target == null ? work : Arrival.after(work, leg, cause))
            : ValidationResult.valid();
    if (!diverted) {
      errors = ValidationResult.valid();
    }
    if (rest.isValid()) {
      intercept(leg);
    } else {
      blame(rest);
    }
  }

  private void intercept(Leg<T> leg) throws Exception {
    List<Middleware<T>> shared = work.settings().middleware;
    List<Middleware<T>> own = diverted ? List.of() : ownMiddleware();
    int index = middlewareRun;
    if (index >= shared.size() + own.size()) {
      load(leg);
    } else if (!over) {
      middlewareRun++;
      Middleware<T> middleware =
          index < shared.size() ? shared.get(index) : own.get(index - shared.size());
      obey(
          middleware.intercept(Move.between(work, Arrival.after(work, leg, cause), cause, event())),
          leg);
    }
  }

  private void obey(Middleware.Decision<T> decision, Leg<T> leg) throws Exception {
    requireNonNull(decision, "A middleware gave null. Give Decision.proceed()");
    if (decision.later != null) {
      await(decision.later, LoadingSlice.NAVIGATING, later -> obey(later, leg));
    } else if (decision.refusal != null) {
      throw new Refusal(Outcome.Reason.MIDDLEWARE, decision.refusal);
    } else if (decision.target != null) {
      detour = work.graph().node(decision.target);
      errors = ValidationResult.valid();
      plan();
    } else if (decision.data != null) {
      State<T> before = work;
      work = new Edit<>(work).merge(decision.data).guarded();
      reconsider(before, leg);
    } else {
      intercept(leg);
    }
  }

  /** Goes back as far in the move as a change of the data requires. */
  private void reconsider(State<T> before, Leg<T> leg) throws Exception {
    Node<T> step = work.current();
    if (work.data == before.data) {
      intercept(leg);
    } else if (departure == Departure.CHECKED
        && (!step.sameAnswers(before.data, work.data) || Submissions.isDue(work, step))) {
      depart(departure);
    } else {
      departure = work.route().contains(step) ? departure : Departure.AS_IT_IS;
      plan();
    }
  }

  private void load(Leg<T> leg) throws Exception {
    Node<T> target = leg.target();
    if (target == null
        || target.spec.load.isEmpty()
        || loaded.contains(target)
        || Planner.goesBack(work, leg)) {
      arrive(leg);
      return;
    }
    loaded = Settings.plus(loaded, target);
    State<T> before = work;
    work = Arrival.after(before, leg, cause);

    runHooks(
        target.spec.load,
        target,
        leg.finishes(),
        LoadingSlice.NAVIGATING,
        there -> {
          work = new Edit<>(before).replace(there.data).trusted();
          if (Planner.staysSound(before, work, leg)) {
            arrive(leg);
          } else {
            reconsider(before, leg);
          }
        });
  }

  private void arrive(Leg<T> leg) throws Exception {
    State<T> next = Arrival.after(work, leg, cause).withErrors(errors.errors());
    ValidationResult stranding =
        next.isActive() && next.route().closed() > work.route().closed()
            ? ClosedFields.uncorrectable(next)
            : ValidationResult.valid();
    if (!stranding.isValid()) {
      blame(stranding);
    } else if (leg.finishes()) {
      Effects.complete(this, next, done -> commit(next, Outcomes.COMPLETED));
    } else if (leg.aborts()) {
      commit(next, new Outcome.Aborted(next.current().id()));
    } else if (Effects.leave(this)) {
      String to = next.current().id();
      commit(
          next,
          errors.isValid()
              ? new Outcome.Moved(work.current().id(), to)
              : new Outcome.Invalid(to, errors.errors()));
    }
  }

  private void commit(State<T> next, Outcome result) {
    arrived = next;
    move = work.settings().plugins.isEmpty() ? null : Move.between(work, next, cause, event());
    end(result);
  }

  @Override
  final State<T> committed(State<T> live) {
    State<T> next = arrived;
    if (next == null) {
      return live;
    }
    // A timer that goes on running may have been paused or reset meanwhile.
    boolean keepsTimer =
        next.isActive() && next.current() == work.current() && cause != Move.Cause.TIMER;
    return keepsTimer ? next.withTimer(live.position.timer()) : next;
  }

  final boolean hasMoved() {
    return arrived != null;
  }

  @Override
  final @Nullable Move<T> move() {
    return move;
  }

  @Override
  void ended(Outcome result) {
    if (arrived != null) {
      Lifecycle.moved(session, work, arrived);
    }
  }
}
