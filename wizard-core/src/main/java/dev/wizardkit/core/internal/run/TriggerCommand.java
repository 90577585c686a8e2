package dev.wizardkit.core.internal.run;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Middleware;
import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.WizardSnapshot.Timer;
import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.graph.TransitionRules;
import dev.wizardkit.core.internal.graph.TransitionSpec;
import dev.wizardkit.core.internal.route.Destination;
import dev.wizardkit.core.internal.route.MovePlanner;
import dev.wizardkit.core.internal.route.NavigationFacts;
import dev.wizardkit.core.internal.state.Countdown;
import dev.wizardkit.core.internal.state.Edit;
import dev.wizardkit.core.internal.state.Outcomes;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A move by an event or a timer: the first transition whose guards hold is taken. */
public final class TriggerCommand<T> extends MoveCommand<T> {
  private @Nullable String event;
  private @Nullable UnaryOperator<T> update;
  private @Nullable Timer timer;

  /** The transitions still in question. Once its guards have held, the first is the one taken. */
  private List<StepNode.Edge<T>> candidates = List.of();

  private TriggerCommand(Session<T> session, Move.Cause cause) {
    super(session, cause);
  }

  public static <T> CompletableFuture<Outcome> send(
      Session<T> session, String event, @Nullable UnaryOperator<T> update) {
    return byEvent(session, event, update).start();
  }

  /**
   * As {@link #send}; runs {@code taken} only if the event's own move is made, and not diverted.
   */
  public static <T> CompletableFuture<Outcome> send(
      Session<T> session, String event, UnaryOperator<T> update, Runnable taken) {
    TriggerCommand<T> command = byEvent(session, event, update);
    return command
        .start()
        .thenApply(
            outcome -> {
              if (command.hasMoved() && !command.isDiverted()) {
                taken.run();
              }
              return outcome;
            });
  }

  private static <T> TriggerCommand<T> byEvent(
      Session<T> session, String event, @Nullable UnaryOperator<T> update) {
    TriggerCommand<T> command = new TriggerCommand<>(session, Move.Cause.EVENT);
    command.event = requireNonNull(event, "event");
    command.update = update;
    return command;
  }

  public static <T> CompletableFuture<Outcome> fire(Session<T> session, Timer timer) {
    TriggerCommand<T> command = new TriggerCommand<>(session, Move.Cause.TIMER);
    command.timer = timer;
    return command.start();
  }

  @Override
  boolean mayValidate() {
    return timer == null;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An equal timer may belong to a later stay.
  Phase begin() {
    StepNode<T> step = work.current();
    if (timer != null) {
      if (timer != work.position.timer() || !work.route().contains(step)) {
        return end(Outcomes.STAYED);
      }
      candidates = List.of(step.timers.get(timer.index()));
      return Phase.GUARD;
    }
    candidates =
        step.events.stream()
            .filter(edge -> edge.transition().event().orElseThrow().equals(event))
            .toList();
    if (candidates.isEmpty()) {
      throw new Refusal(
          Outcome.Reason.UNKNOWN_EVENT,
          step + " has no event \"" + event + "\". Its events are: " + eventsOf(step));
    } else if (update != null) {
      work = new Edit<>(work).update(update).guarded();
    }
    return Phase.GUARD;
  }

  private static String eventsOf(StepNode<?> step) {
    return step.events.stream()
        .map(edge -> edge.transition().event().orElseThrow())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** Asks one async guard of the first candidate a round. */
  @Override
  Phase guard() throws Exception {
    if (candidates.isEmpty()) {
      throw new Refusal(
          Outcome.Reason.GUARD,
          work.current()
              + ": no guard of "
              + (event == null ? "the timer" : "\"" + event + "\"")
              + " holds");
    }
    TransitionSpec<T> transition = candidates.get(0).transition();
    TransitionRules<T> rules = transition.rules();
    if (round == 0 && !NavigationFacts.syncGuardHolds(work, candidates.get(0))) {
      return nextCandidate();
    } else if (round < rules.asyncGuards.size()) {
      return await(
          rules.asyncGuards.get(round).apply(work.answers(), work.context(work.current(), false)),
          LoadingFlags.NAVIGATING,
          holds -> holds ? Phase.AGAIN : nextCandidate());
    }
    for (UnaryOperator<T> change : rules.updates) {
      work = new Edit<>(work).merge(change.apply(work.answers())).trusted();
    }
    return depart(transition.isUnchecked() ? Departure.UNCHECKED : Departure.CHECKED);
  }

  private Phase nextCandidate() {
    candidates = candidates.subList(1, candidates.size());
    return Phase.GUARD;
  }

  @Override
  Destination<T> destination(@Nullable StepNode<T> instead) {
    StepNode.Edge<T> edge = candidates.get(0);
    if (instead != null && !mayGoTo(instead, edge.transition())) {
      throw Refusal.unreachable(instead + " is no target that this move could have had");
    }
    return MovePlanner.trigger(
        work, instead != null ? instead : work.graph().node(edge.target().id()));
  }

  /** Any other target would let a middleware pass over steps, or over the checks of this one. */
  private boolean mayGoTo(StepNode<T> target, TransitionSpec<T> transition) {
    StepNode<T> step = work.current();
    return target.spec.aborts
        || MovePlanner.isBehind(work, target)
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
    return candidates.get(0).transition().rules().middleware;
  }

  /** A timer that is refused is spent, and the step's next one runs on. */
  @Override
  @SuppressWarnings("ReferenceEquality") // A timer that was reset meanwhile is not the one refused.
  Phase refused(Outcome.Refused refusal) {
    Timer spent = timer;
    return end(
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
