package dev.wizardkit.core;

import static dev.wizardkit.core.internal.graph.StepNode.ids;
import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.route.HubNavigation;
import dev.wizardkit.core.internal.route.MovePlanner;
import dev.wizardkit.core.internal.route.NavigationFacts;
import dev.wizardkit.core.internal.route.PartProgress;
import dev.wizardkit.core.internal.route.SliceComparison;
import dev.wizardkit.core.internal.run.NavigationCommand;
import dev.wizardkit.core.internal.run.Session;
import dev.wizardkit.core.internal.state.EntryKeys;
import dev.wizardkit.core.internal.state.State;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where a session is on its route, and the commands that move it. The values are immutable and
 * compared by value; the commands act on the live session. Their futures never complete
 * exceptionally.
 *
 * @param <T> the wizard's data
 */
public final class NavigationSlice<T> {
  private final Session<T> session;
  private final State<T> state;

  NavigationSlice(Session<T> session, State<T> state) {
    this.session = session;
    this.state = state;
  }

  /**
   * Whether {@code goNext} is on offer, as it is on the last step. It says nothing about validity.
   */
  public boolean canGoNext() {
    return MovePlanner.isLast(state)
        ? state.isActive()
        : !NavigationFacts.nextSteps(state).isEmpty();
  }

  /** Whether the path has an open step before this one. */
  public boolean canGoPrevious() {
    return state.isActive() && state.position.path().previousOn(state.route()) != null;
  }

  /** Whether {@code skip} is on offer. */
  public boolean canSkip() {
    return MovePlanner.maySkip(state) && canGoNext();
  }

  /**
   * Whether {@code cancel} is on offer: the run goes on, and has not come to a {@code noCancel()}
   * step.
   */
  public boolean canCancel() {
    return state.isActive() && MovePlanner.mayCancel(state);
  }

  /** Whether the current step has a transition for the event whose synchronous guards hold. */
  public boolean can(String event) {
    return NavigationFacts.events(state).contains(event);
  }

  /** Whether the path has no step before this one. */
  public boolean isFirstStep() {
    return state.position.closed().isEmpty()
        && state.position.path().previousOn(state.route()) == null;
  }

  /** Whether the route ends here in a finish. */
  public boolean isLastStep() {
    return MovePlanner.isLast(state);
  }

  /** The path: the part of the route walked so far, ending in the current step. */
  public List<String> stepHistory() {
    return ids(NavigationFacts.path(state));
  }

  /** Every step that this run has been on, once each. */
  public List<String> visitedSteps() {
    return NavigationFacts.visited(state);
  }

  /** The steps that are enabled, on the route or not, in the order declared. */
  public List<String> availableSteps() {

    return state.graph().nodes.stream()
        .filter(step -> !NavigationFacts.isDisabled(state, step))
        .map(StepNode::id)
        .toList();
  }

  /**
   * The steps that today's answers and choices lead through, up to the end or to an event not yet
   * sent.
   */
  public List<String> route() {
    return ids(state.route().steps());
  }

  /** Where {@code goNext} can lead: one step, the enabled choices, or none. */
  public List<String> nextSteps() {
    return ids(NavigationFacts.nextSteps(state));
  }

  /**
   * Where {@code skip} can lead; empty if it is not on offer. It differs from {@link #nextSteps()}
   * where a choice rests on the answers that would be skipped.
   */
  public List<String> skipTargets() {
    return canSkip() ? ids(NavigationFacts.nextSteps(MovePlanner.asSkipped(state))) : List.of();
  }

  /** The newest 1,000 stays, oldest first. */
  public List<Visit> visits() {
    return state.position.visits().visits();
  }

  /**
   * Where the step stands.
   *
   * @throws IllegalArgumentException if there is no such step
   */
  public StepStatus stepStatus(String stepId) {
    return NavigationFacts.status(state, state.graph().node(stepId));
  }

  /**
   * Whether the step lies behind a point of no return.
   *
   * @throws IllegalArgumentException if there is no such step
   */
  public boolean isClosed(String stepId) {
    return state.route().isClosed(state.graph().node(stepId));
  }

  /**
   * What a hub lists now: its entries, or its sections that are not turned off. Empty for any other
   * step.
   *
   * @throws IllegalArgumentException if there is no such step
   */
  public List<HubPart> parts(String hubId) {
    return PartProgress.listed(state, state.graph().node(hubId)).stream()
        .map(HubPart::new)
        .toList();
  }

  /**
   * The entry or the task that a step is directly in.
   *
   * @throws IllegalArgumentException if there is no such step
   */
  public Optional<HubPart> partOf(String stepId) {
    return Optional.ofNullable(state.graph().node(stepId).part)
        .map(part -> new HubPart(new PartProgress.Summary<>(state, part)));
  }

  /** Whether {@link #addEntry} is on offer. */
  public boolean canAddEntry(String hubId) {
    try {
      HubNavigation.requireRoom(state, state.graph().target(hubId));
      return state.isActive();
    } catch (Refusal refused) {
      return false;
    }
  }

  /**
   * An id that stays with a step or a part for the whole run. The index in {@code owners[1].name}
   * changes when an earlier entry is removed, so a page that may be left open must carry this
   * instead. Outside entries, and until one is removed, it is the id itself.
   *
   * @throws IllegalArgumentException if there is no such entry
   */
  public String permanentId(String id) {
    return EntryKeys.permanentId(state, id);
  }

  /** The id that a {@link #permanentId} stands for now; empty if its entry has been removed. */
  public Optional<String> currentId(String permanentId) {
    return Optional.ofNullable(EntryKeys.currentId(state, permanentId));
  }

  /** How far along the route the session is. */
  public Progress progress() {
    return NavigationFacts.progress(state);
  }

  /** Validates and submits the current step, and moves on. On the last step it finishes. */
  public CompletableFuture<Outcome> goNext() {
    return NavigationCommand.forward(session, Move.Cause.NEXT, null, null);
  }

  /** As {@link #goNext()}, after an edit that stands even if the move fails. */
  public CompletableFuture<Outcome> goNext(UnaryOperator<T> edit) {
    return NavigationCommand.forward(session, Move.Cause.NEXT, null, requireNonNull(edit, "edit"));
  }

  /** As {@link #goNext()}, to one of {@link #nextSteps()}. */
  public CompletableFuture<Outcome> goNext(String stepId) {
    return NavigationCommand.forward(
        session, Move.Cause.NEXT, requireNonNull(stepId, "stepId"), null);
  }

  /** As {@link #goNext(String)}, after an edit that stands even if the move fails. */
  public CompletableFuture<Outcome> goNext(String stepId, UnaryOperator<T> edit) {
    return NavigationCommand.forward(
        session, Move.Cause.NEXT, requireNonNull(stepId, "stepId"), requireNonNull(edit, "edit"));
  }

  /** Leaves an optional step unchecked. Its answers read as blank until it is passed. */
  public CompletableFuture<Outcome> skip() {
    return NavigationCommand.forward(session, Move.Cause.SKIP, null, null);
  }

  /** As {@link #skip()}, after an edit that stands even if the move fails. */
  public CompletableFuture<Outcome> skip(UnaryOperator<T> edit) {
    return NavigationCommand.forward(session, Move.Cause.SKIP, null, requireNonNull(edit, "edit"));
  }

  /** As {@link #skip()}, towards one of {@link #skipTargets()}. */
  public CompletableFuture<Outcome> skip(String stepId) {
    return NavigationCommand.forward(
        session, Move.Cause.SKIP, requireNonNull(stepId, "stepId"), null);
  }

  /** Goes one step back along the path, without validating or dropping anything. */
  public CompletableFuture<Outcome> goPrevious() {
    return goBack(1);
  }

  /**
   * Goes back along the path; refused if it is shorter, or closed.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public CompletableFuture<Outcome> goBack(int steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("Cannot go back " + steps + " steps");
    }
    return NavigationCommand.back(session, steps);
  }

  /**
   * Goes to a step on the route. Backward, this is going back. Forward, it leaves the current step
   * as {@code goNext} does, and stops at the first step that is neither skipped nor passed and
   * valid. A section's or an entry's id stands for its first step, and from a hub any part that may
   * be started can be entered. The id may come from an end user, so an unknown one is refused and
   * not thrown.
   */
  public CompletableFuture<Outcome> goToStep(String stepId) {
    return NavigationCommand.forward(
        session, Move.Cause.JUMP, requireNonNull(stepId, "stepId"), null);
  }

  /**
   * Adds an entry to a repeated section, and moves to its first step. Refused if the hub has not
   * been reached, is fixed, or has as many entries as its list may. The entry is dropped again if
   * it is left with no answer.
   */
  public CompletableFuture<Outcome> addEntry(String hubId) {
    return NavigationCommand.addEntry(session, requireNonNull(hubId, "hubId"));
  }

  @Override
  @SuppressWarnings("unchecked") // One graph has one data type.
  public boolean equals(@Nullable Object other) {
    return other instanceof NavigationSlice<?> slice
        && state.run.definition.graphs().equals(slice.state.run.definition.graphs())
        && SliceComparison.sameNavigation(state, (State<T>) slice.state);
  }

  @Override
  public int hashCode() {
    return Objects.hash(state.current().id(), state.status());
  }

  @Override
  public String toString() {
    return "NavigationSlice[path=" + stepHistory() + ", route=" + route() + "]";
  }
}
