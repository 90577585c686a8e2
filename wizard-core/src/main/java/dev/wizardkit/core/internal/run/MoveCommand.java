package dev.wizardkit.core.internal.run;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Middleware;
import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.RejectedException;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.route.Destination;
import dev.wizardkit.core.internal.route.HubErrors;
import dev.wizardkit.core.internal.route.MovePlanner;
import dev.wizardkit.core.internal.route.PartProgress;
import dev.wizardkit.core.internal.route.RouteChecks;
import dev.wizardkit.core.internal.route.StateAfterMove;
import dev.wizardkit.core.internal.route.StepChecks;
import dev.wizardkit.core.internal.route.Submissions;
import dev.wizardkit.core.internal.state.ApiAccess;
import dev.wizardkit.core.internal.state.BlankRows;
import dev.wizardkit.core.internal.state.Edit;
import dev.wizardkit.core.internal.state.Outcomes;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.Settings;
import dev.wizardkit.core.internal.state.State;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One move, whole or not at all. Subclasses say how it begins and where it is headed. */
abstract class MoveCommand<T> extends Command<T> {
  /** How the current step is left. */
  enum Departure {
    AS_IT_IS,
    CHECKED,
    /** A hub with unfinished parts: its own field is checked, but it is not passed yet. */
    CHECKED_ONLY,
    SKIPPED,
    UNCHECKED
  }

  /**
   * What has overruled the command's own target.
   *
   * @param byErrors true if errors did, which makes the move a plain one; false for a middleware
   */
  private record Redirect(String stepId, boolean byErrors) {}

  final Move.Cause cause;

  private Departure departure = Departure.AS_IT_IS;
  private @Nullable Redirect redirect;

  /**
   * The data with which the current step was last found valid, and whether that was for a finish.
   */
  private @Nullable T validated;

  private boolean finishing;

  private Destination<T> destination = Destination.nowhere();

  /** Set while the destination, found before the checks, rests on this route alone. */
  private @Nullable Route<T> plannedOn;

  /** To show on arrival. */
  private ValidationResult errors = ValidationResult.valid();

  // Neither runs twice, however often the move goes back to an earlier phase.
  private int middlewareRun;
  private List<String> loaded = List.of();

  /** The state on the target: first for its loads, then to commit. */
  private State<T> arrival;

  private @Nullable Outcome committed;

  MoveCommand(Session<T> session, Move.Cause cause) {
    super(session);
    this.cause = cause;
    this.arrival = work;
  }

  /** Runs on down the list until a phase waits, ends the move or leads back. */
  @Override
  final Phase run(Phase phase) throws Exception {
    Phase next = phase;
    next = next == Phase.BEGIN && begins(next) ? begin() : next;
    next = next == Phase.GUARD && begins(next) ? guard() : next;
    next = next == Phase.VALIDATE && begins(next) ? validate() : next;
    next =
        next == Phase.SUBMIT && begins(next)
            ? MoveHooks.submit(this, requireNonNull(validated), finishing)
            : next;
    next = next == Phase.CHOOSE && begins(next) ? choose() : next;
    next = next == Phase.CHECK_ROUTE && begins(next) ? checkRoute() : next;
    next = next == Phase.MIDDLEWARE && begins(next) ? intercept() : next;
    next = next == Phase.LOAD && begins(next) ? load() : next;
    next = next == Phase.LEAVE && begins(next) ? leave() : next;
    next = next == Phase.COMPLETE && begins(next) ? MoveHooks.complete(this, arrival) : next;
    next = next == Phase.COMMIT && begins(next) ? commit() : next;
    next = next == Phase.ENTER ? announce(requireNonNull(committed)) : next;
    return next;
  }

  abstract Phase begin();

  Phase guard() throws Exception {
    return depart(Departure.CHECKED);
  }

  /** The destination from the working state: the command's own, or the given step. */
  abstract Destination<T> destination(@Nullable StepNode<T> instead);

  @Nullable String event() {
    return null;
  }

  List<Middleware<T>> ownMiddleware() {
    return List.of();
  }

  /** A step that is no longer on the route is left as it is. */
  final Phase depart(Departure how) {
    departure = work.route().contains(work.current()) ? how : Departure.AS_IT_IS;
    if (departure != Departure.CHECKED) {
      return Phase.CHOOSE;
    } else if (PartProgress.firstUnfinished(work, work.current()) != null) {
      departure = Departure.CHECKED_ONLY;
    }
    // Refuses early, before any check or hook has had an effect.
    destination = destination(redirected());
    finishing = destination.finishes();
    plannedOn = cause == Move.Cause.NEXT && !work.graph().hasHubs ? work.route() : null;
    return Phase.VALIDATE;
  }

  private Phase validate() throws Exception {
    CompletableFuture<ValidationResult> check = AsyncChecks.check(this, work.current(), finishing);
    validated = work.data;
    return AsyncChecks.isPassed(check)
        ? afterValidation(ValidationResult.valid())
        : when(check, LoadingFlags.VALIDATING, this::afterValidation);
  }

  private Phase afterValidation(ValidationResult result) {
    if (result.isValid()) {
      return departure != Departure.CHECKED_ONLY && work.current().submits()
          ? Phase.SUBMIT
          : Phase.CHOOSE;
    }
    State<T> tidied = StepChecks.withoutBlankRows(work, result);
    if (tidied == work) {
      return endInvalid(result);
    }
    T typed = work.data;
    work = tidied;
    // An event's update is not for keeping, and neither is what was made from it.
    session.keep(
        this, live -> live.data == typed ? StepChecks.withoutBlankRows(live, result) : live);
    return departure == Departure.CHECKED ? depart(departure) : Phase.VALIDATE;
  }

  Phase choose() throws Exception {
    work =
        switch (departure) {
          case AS_IT_IS, CHECKED_ONLY -> work;
          case CHECKED -> StateAfterMove.left(work, Standing.PASSED);
          case SKIPPED -> StateAfterMove.left(work, Standing.SKIPPED);
          case UNCHECKED -> StateAfterMove.leftUnchecked(work);
        };
    if (isDiverted()) {
      destination = MovePlanner.redirect(work, requireNonNull(redirected()));
    } else if (work.route() != plannedOn) {
      destination = destination(redirected());
    }
    plannedOn = null;
    return Phase.CHECK_ROUTE;
  }

  private Phase checkRoute() throws Exception {
    if (round < destination.checked()
        && !(destination.kind() == Destination.Kind.TRIGGER && destination.aborts())) {
      boolean justValidated =
          work.route().at(round) == work.current()
              && validated == work.data
              && (finishing || !destination.finishes())
              && !isDiverted();
      // A hub that is not passed yet leaves it to its unfinished part to stop the move.
      boolean leadsIntoPart =
          departure == Departure.CHECKED_ONLY && work.route().at(round) == work.current();
      return justValidated || leadsIntoPart
          ? Phase.AGAIN
          : AsyncChecks.checkOnTheWay(this, round, destination.finishes(), this::stopAt);
    }
    if (cause != Move.Cause.BACK) {
      MovePlanner.requireCertain(work, destination);
    }
    ValidationResult rest =
        destination.finishes()
            ? RouteChecks.rest(
                destination.target() == null ? work : StateAfterMove.of(work, destination, cause))
            : ValidationResult.valid();
    errors = isDiverted() ? errors : ValidationResult.valid();
    return rest.isValid() ? Phase.MIDDLEWARE : divertToOwner(rest);
  }

  /** The result is valid if the step merely has not been passed. */
  private Phase stopAt(StepNode<T> step, ValidationResult result) {
    if (step == work.current() && result.isValid()) {
      throw Refusal.unreachable(step + " changed during the move, and must be passed again");
    } else if (step == work.current()
        || destination.kind() == Destination.Kind.TRIGGER
        || work.route().isClosed(step)) {
      return divert(step, result);
    }
    errors = result;
    destination = new Destination<>(Destination.Kind.ALONG, step, work.route().position(step));
    return Phase.MIDDLEWARE;
  }

  private Phase intercept() throws Exception {
    List<Middleware<T>> shared = work.settings().middleware;
    List<Middleware<T>> own = isDiverted() ? List.of() : ownMiddleware();
    if (middlewareRun >= shared.size() + own.size()) {
      return Phase.LOAD;
    }
    int index = middlewareRun++;
    Middleware<T> middleware =
        index < shared.size() ? shared.get(index) : own.get(index - shared.size());
    return obey(
        middleware.intercept(
            work.moveTo(StateAfterMove.of(work, destination, cause), cause, event())));
  }

  private Phase obey(Middleware.Decision<T> decision) throws Exception {
    ApiAccess.Verdict<T> verdict =
        work.settings()
            .api
            .read(requireNonNull(decision, "A middleware gave null. Give Decision.proceed()"));
    if (verdict.later() != null) {
      return await(verdict.later(), LoadingFlags.NAVIGATING, this::obey);
    } else if (verdict.refusal() != null) {
      throw new Refusal(Outcome.Reason.MIDDLEWARE, verdict.refusal());
    } else if (verdict.target() != null) {
      redirect = new Redirect(verdict.target(), isDiverted());
      errors = ValidationResult.valid();
      return Phase.CHOOSE;
    }
    return verdict.data() == null
        ? Phase.MIDDLEWARE
        : reconsider(new Edit<>(work).merge(verdict.data()).guarded());
  }

  private Phase load() throws Exception {
    StepNode<T> target = destination.target();
    if (target == null || target.spec.load.isEmpty()) {
      return Phase.LEAVE;
    }
    if (round == 0) {
      if (loaded.contains(target.id()) || MovePlanner.goesBack(work, destination)) {
        return Phase.LEAVE;
      }
      loaded = Settings.plus(loaded, target.id());
      arrival = StateAfterMove.of(work, destination, cause);
    }
    if (round < target.spec.load.size()) {
      return runHook(
          target.spec.load.get(round),
          arrival,
          destination.finishes(),
          LoadingFlags.NAVIGATING,
          changed -> arrival = changed);
    }
    State<T> changed = new Edit<>(work).replace(arrival.data).trusted();
    if (!MovePlanner.staysSound(work, changed, destination)) {
      return reconsider(changed);
    }
    work = changed;
    return Phase.LEAVE;
  }

  private Phase leave() throws Exception {
    arrival =
        StateAfterMove.of(work, destination, cause)
            .withErrors(
                errors.isValid() ? HubErrors.takenTo(work, destination.target()) : errors.errors());
    if (!arrival.isActive()) {
      return destination.finishes() ? Phase.COMPLETE : Phase.COMMIT;
    }
    if (arrival.position.closed().size() <= work.position.closed().size()) {
      arrival = BlankRows.withoutEntriesLeft(arrival, work.current());
      return MoveHooks.leave(this);
    }
    ValidationResult uncorrectable = RouteChecks.uncorrectable(arrival);
    return uncorrectable.isValid() ? MoveHooks.leave(this) : divertToOwner(uncorrectable);
  }

  private Phase commit() {
    String to = arrival.current().id();
    Outcome result =
        destination.finishes()
            ? Outcomes.COMPLETED
            : destination.aborts()
                ? new Outcome.Aborted(to)
                : errors.isValid()
                    ? new Outcome.Moved(work.current().id(), to)
                    : new Outcome.Invalid(to, errors.errors());
    Move<T> move = work.settings().plugins.isEmpty() ? null : work.moveTo(arrival, cause, event());
    boolean keepsTimer =
        arrival.isActive() && arrival.current() == work.current() && cause != Move.Cause.TIMER;
    if (!session.arrive(this, arrival, keepsTimer, result, move)) {
      return Phase.STOP;
    }
    committed = result;
    return Phase.ENTER;
  }

  @Override
  void ended(Outcome result) {
    if (hasMoved()) {
      Lifecycle.moved(session, work, arrival);
    }
  }

  /** Takes changed data, and goes back as far in the move as the change requires. */
  private Phase reconsider(State<T> changed) {
    T before = work.data;
    work = changed;
    StepNode<T> step = work.current();
    if (work.data == before) {
      return Phase.MIDDLEWARE;
    } else if (departure == Departure.CHECKED
        && (!step.sameAnswers(before, work.data) || Submissions.isDue(work, step))) {
      return depart(departure);
    }
    if (departure == Departure.CHECKED_ONLY && PartProgress.firstUnfinished(work, step) == null) {
      return depart(Departure.CHECKED);
    }
    departure = work.route().contains(step) ? departure : Departure.AS_IT_IS;
    return Phase.CHOOSE;
  }

  @Override
  final Phase rejected(RejectedException rejection) {
    return session.unlock(this)
        ? divertToOwner(ValidationResult.of(rejection.errors()))
        : Phase.STOP;
  }

  final Phase divertToOwner(ValidationResult result) {
    State<T> live = session.state();
    StepNode<T> owner = MovePlanner.ownerOf(live, result);
    ValidationResult ordered = StepChecks.tidy(live, owner, result);
    return divert(owner, ordered.isValid() ? result : ordered);
  }

  /** Gives up all that the move meant to do, and heads for a step that needs the user. */
  final Phase divert(StepNode<T> needed, ValidationResult result) {
    work = session.state();
    StepNode<T> step = Objects.requireNonNullElse(work.graph().find(needed.id()), work.current());
    boolean reachable =
        step != work.current() && work.route().contains(step) && !work.route().isClosed(step);
    if (reachable && !isDiverted()) {
      redirect = new Redirect(step.id(), true);
      // Going ahead passes this step, or one that was skipped before would be skipped again.
      boolean passes = departure == Departure.CHECKED && !MovePlanner.isBehind(work, step);
      departure = passes ? Departure.CHECKED : Departure.AS_IT_IS;
      errors = result;
      return Phase.CHOOSE;
    } else if (result.isValid()) {
      throw Refusal.unreachable(step + " must be passed first");
    }
    return endInvalid(result);
  }

  private @Nullable StepNode<T> redirected() {
    return redirect == null ? null : work.graph().node(redirect.stepId);
  }

  final boolean isDiverted() {
    return redirect != null && redirect.byErrors;
  }

  final boolean hasMoved() {
    return committed != null;
  }

  @Override
  int flags(int activity) {
    return activity | LoadingFlags.NAVIGATING;
  }
}
