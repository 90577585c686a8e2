package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardSnapshot.Timer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A move by an event or a timer: the first transition whose guards hold is taken. */
final class TriggerTask<T> extends MoveTask<T> {
  private @Nullable String event;
  private @Nullable UnaryOperator<T> update;
  private @Nullable Timer timer;
  private Node.@Nullable Edge<T> taken;

  private TriggerTask(Session<T> session, Move.Cause cause) {
    super(session, cause);
  }

  static <T> CompletableFuture<Outcome> send(
      Session<T> session, String event, @Nullable UnaryOperator<T> update) {
    TriggerTask<T> task = new TriggerTask<>(session, Move.Cause.EVENT);
    task.event = requireNonNull(event, "event");
    task.update = update;
    return task.start();
  }

  static <T> CompletableFuture<Outcome> fire(Session<T> session, Timer timer) {
    TriggerTask<T> task = new TriggerTask<>(session, Move.Cause.TIMER);
    task.timer = timer;
    return task.start();
  }

  /** The current step's transitions for the event, in the order declared. */
  static <T> List<Node.Edge<T>> transitions(State<T> state, String event) {
    return state.current().events.stream()
        .filter(edge -> edge.transition().event().orElseThrow().equals(event))
        .toList();
  }

  static <T> boolean syncGuardHolds(State<T> state, Node.Edge<T> edge) {
    BiPredicate<T, WizardContext> guard = edge.transition().rules.guard;
    return guard == null || guard.test(state.answers(), state.context(state.current(), false));
  }

  @Override
  boolean mayValidate() {
    return timer == null;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An equal timer may belong to a later stay.
  void run() throws Exception {
    Node<T> step = work.current();
    if (timer == null) {
      List<Node.Edge<T>> candidates = transitions(work, requireNonNull(event));
      if (candidates.isEmpty()) {
        throw new Refusal(
            Outcome.Reason.UNKNOWN_EVENT,
            step + " has no event \"" + event + "\". Its events are: " + eventsOf(step));
      }
      if (update != null) {
        work = new Edit<>(work).update(update).guarded();
      }
      tryFirst(candidates);
    } else if (timer == work.position.timer() && work.route().contains(step)) {
      tryFirst(List.of(step.timers.get(timer.index())));
    } else {
      end(Outcomes.STAYED);
    }
  }

  private static String eventsOf(Node<?> step) {
    return step.events.stream()
        .map(edge -> edge.transition().event().orElseThrow())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private void tryFirst(List<Node.Edge<T>> candidates) throws Exception {
    for (int i = 0; i < candidates.size(); i++) {
      if (syncGuardHolds(work, candidates.get(i))) {
        askGuards(candidates.subList(i, candidates.size()), 0);
        return;
      }
    }
    throw new Refusal(
        Outcome.Reason.GUARD,
        work.current()
            + ": no guard of "
            + (event == null ? "the timer" : "\"" + event + "\"")
            + " holds");
  }

  private void askGuards(List<Node.Edge<T>> candidates, int index) throws Exception {
    Transition.Builder<T> rules = candidates.get(0).transition().rules;
    if (index == rules.asyncGuards.size()) {
      take(candidates.get(0));
      return;
    }
    await(
        rules.asyncGuards.get(index).apply(work.answers(), work.context(work.current(), false)),
        LoadingSlice.NAVIGATING,
        holds -> {
          if (holds) {
            askGuards(candidates, index + 1);
          } else {
            tryFirst(candidates.subList(1, candidates.size()));
          }
        });
  }

  private void take(Node.Edge<T> edge) throws Exception {
    taken = edge;
    for (UnaryOperator<T> change : edge.transition().rules.updates) {
      work = new Edit<>(work).merge(change.apply(work.answers())).trusted();
    }
    depart(edge.transition().isUnchecked() ? Departure.UNCHECKED : Departure.CHECKED);
  }

  @Override
  Leg<T> leg(@Nullable Node<T> instead) {
    Node.Edge<T> edge = requireNonNull(taken);
    if (instead != null && !mayGoTo(instead, edge.transition())) {
      throw Refusal.unreachable(instead + " is no target that this move could have had");
    }
    return Planner.trigger(work, instead != null ? instead : edge.target());
  }

  /** Any other target would let a middleware pass over steps, or over the checks of this one. */
  private boolean mayGoTo(Node<T> target, Transition<T> transition) {
    Node<T> step = work.current();
    return target.spec.aborts
        || Planner.isBehind(work, target)
        || Stream.concat(step.events.stream(), step.timers.stream())
            .anyMatch(
                edge ->
                    edge.target() == target
                        && (edge.transition().isUnchecked() || !transition.isUnchecked()));
  }

  @Override
  @Nullable String event() {
    return event;
  }

  @Override
  List<Middleware<T>> ownMiddleware() {
    return requireNonNull(taken).transition().rules.middleware;
  }

  /** A timer that is refused is spent, and the step's next one runs on. */
  @Override
  @SuppressWarnings("ReferenceEquality") // A timer that was reset meanwhile is not the one refused.
  void refused(Outcome.Refused refusal) {
    Timer spent = timer;
    end(
        refusal,
        live ->
            spent != null && live.position.timer() == spent
                ? live.withTimer(Countdown.following(live.current(), spent))
                : live);
  }

  @Override
  void ended(Outcome result) {
    if (timer != null
        && !hasMoved()
        && (result instanceof Outcome.Failed || result instanceof Outcome.Invalid)) {
      session.retryLater(timer);
    }
    super.ended(result);
  }
}
