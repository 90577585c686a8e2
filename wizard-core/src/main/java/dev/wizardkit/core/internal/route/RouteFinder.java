package dev.wizardkit.core.internal.route;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.FieldClaim;
import dev.wizardkit.core.internal.graph.PartNode;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.graph.StepSpec;
import dev.wizardkit.core.internal.state.Barrier;
import dev.wizardkit.core.internal.state.Route;
import dev.wizardkit.core.internal.state.RouteLayout;
import dev.wizardkit.core.internal.state.State;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one computation of the route. It walks forward, and blanks a step's answers as soon as the
 * step is left out, so that later predicates do not see them.
 */
final class RouteFinder<T> {
  private final State<T> state;
  private final RouteMemo.@Nullable Trace<T> trace;
  private final List<StepNode<T>> nodes;
  private final RouteLayout<T> layout;
  private final int[] positions;

  private T answers;

  /** A copy of the answers for predicates, shared until the answers change. */
  private @Nullable T lent;

  private RouteFinder(State<T> state, RouteMemo.@Nullable Trace<T> trace) {
    this.state = state;
    this.trace = trace;
    this.nodes = state.graph().nodes;
    this.layout = new RouteLayout<>(nodes.size());
    this.positions = layout.positions;
    this.answers = state.data;
  }

  static <T> Route<T> find(State<T> state, RouteMemo.@Nullable Trace<T> trace) {
    return new RouteFinder<>(state, trace).find();
  }

  private Route<T> find() {
    Barrier<T> barrier = state.position.barrier();
    if (barrier != null) {
      replay(barrier);
    }
    layout.closed = layout.steps.size();
    StepNode<T> initial = state.graph().initial;
    layout.finishes = walk(barrier == null ? initial : barrier.start());
    int size = layout.steps.size();
    StepSpec<T> last = size == 0 ? null : layout.steps.get(size - 1).outermost().spec;
    if (layout.finishes || (last != null && (last.aborts || last.exit))) {
      dropAll(initial.level);
    }
    return new Route<>(layout, answers);
  }

  private void replay(Barrier<T> barrier) {
    for (StepNode<T> step : barrier.closed()) {
      append(step);
      for (FieldClaim<T> field : step.conditionalFields) {
        if (state.mark(step).hiddenFields().contains(field.name())) {
          hide(field);
        }
      }
    }
    BitSet reach = barrier.start().reach;
    barrier.start().level.stream().filter(step -> !reach.get(step.place)).forEach(this::drop);
    // An entry that a hook has added to a closed list is trusted, like all that it writes there.
    barrier.closed().stream()
        .flatMap(hub -> hub.parts.stream())
        .filter(
            part ->
                part.row == null
                    || part.steps.stream()
                        .anyMatch(
                            step ->
                                positions[step.index] >= 0
                                    || state.mark(step).visited()
                                    || !state.mark(step).hiddenFields().isEmpty()))
        .forEach(part -> dropAll(part.steps));
    // Only now is it known which steps the closed route went round.
    barrier.closed().forEach(this::dropLostEntries);
  }

  /** Walks the top level or one part, and says whether it came to its end. */
  private boolean walk(StepNode<T> start) {
    StepNode<T> step = start;
    // A loop may pass over a disabled step twice; more often means that it has no enabled step.
    for (int repeats = 0; repeats <= positions.length; ) {
      int seen = positions[step.index];
      if (seen >= 0) {
        if (step.part == null) {
          layout.loopTarget = step;
        }
        return false;
      }
      StepNode.Exits<T> exits = bypass(step);
      if (exits != null) {
        repeats += seen == Route.DISABLED ? 1 : 0;
        positions[step.index] = Route.DISABLED;
        blank(step);
      } else {
        exits = step.exits;
        enter(step, seen);
        for (int i = 0;
            i < step.parts.size() && state.mark(step).counts() && !hasLostEntries(step);
            i++) {
          walk(state.graph().node(step.parts.get(i).spec.start()));
          dropAll(step.parts.get(i).steps);
        }
      }
      StepNode.Edge<T> edge = chooseByWhatCounts(step, exits);
      if (edge == null) {
        return exits.ends();
      }
      take(edge);
      step = edge.target();
    }
    return false;
  }

  private void take(StepNode.Edge<T> edge) {
    for (int i = edge.drops().nextSetBit(0); i >= 0; i = edge.drops().nextSetBit(i + 1)) {
      drop(edge.target().level.get(i));
    }
  }

  /** Takes the choice on trial, since its step must not be enabled by the answers of the others. */
  private boolean leadsToEnabledStep(StepNode.Edge<T> choice) {
    if (choice.target().gates.isEmpty()) {
      return true;
    }
    int[] positionsBefore = positions.clone();
    T answersBefore = answers;
    take(choice);
    boolean enabled = bypass(choice.target()) == null;
    System.arraycopy(positionsBefore, 0, positions, 0, positions.length);
    answers = answersBefore;
    lent = null;
    return enabled;
  }

  /** The ways by which a disabled step is passed over; null if it is enabled. */
  private StepNode.@Nullable Exits<T> bypass(StepNode<T> step) {
    for (int i = 0; i < step.gates.size(); i++) {
      StepNode.Gate<T> gate = step.gates.get(i);
      if (!allows(gate.condition(), step, gate.claims())) {
        return gate.bypass();
      }
    }
    return null;
  }

  private void enter(StepNode<T> step, int seen) {
    append(step);
    if (seen != Route.UNSEEN) {
      // Reached round a loop after it was given up: its answers count after all.
      answers = state.data;
      lent = null;
      nodes.stream().filter(this::isLeftOut).forEach(this::blank);
      nodes.stream()
          .flatMap(node -> node.conditionalFields.stream())
          .filter(field -> !isLive(field))
          .forEach(field -> blank(List.of(field)));
    }
    for (int i = 0; i < step.conditionalFields.size(); i++) {
      FieldClaim<T> field = step.conditionalFields.get(i);
      if (!allows(requireNonNull(step.rules.shownWhen.get(field.name())), step, List.of(field))) {
        hide(field);
      }
    }
  }

  private void append(StepNode<T> step) {
    positions[step.index] = layout.steps.size();
    layout.steps.add(step);
    if (!state.mark(step).counts()) {
      blank(step);
    } else {
      dropLostEntries(step);
    }
  }

  private void dropLostEntries(StepNode<T> step) {
    if (hasLostEntries(step)) {
      step.parts.forEach(part -> dropAll(part.steps));
      hide(step.list());
    }
  }

  /** Whether it is a fixed repeat whose entries are an earlier answer that is abandoned. */
  private boolean hasLostEntries(StepNode<T> hub) {
    if (hub.entriesFrom.isEmpty() || hub.entriesFrom.stream().anyMatch(this::isLive)) {
      return false;
    }
    Object blank = state.run.blank(hub.list());
    return blank == DataField.noAnswer() || Values.isEmpty(blank);
  }

  /**
   * A fixed repeat keeps nothing of an earlier answer alive, and its entries go with that answer.
   */
  private boolean isLeftToEarlierAnswer(FieldClaim<T> claim) {
    for (PartNode<T> entry = claim.owner.entry; entry != null; entry = entry.hub.entry) {
      if (hasLostEntries(entry.hub)) {
        return true;
      }
    }
    return !claim.owner.entriesFrom.isEmpty() && claim == claim.owner.list();
  }

  /** A step or a field is not turned off by the very answers that it asks for. */
  private boolean allows(
      BiPredicate<T, WizardContext> predicate, StepNode<T> step, List<FieldClaim<T>> own) {
    return holds(predicate, step, true)
        || askedWithout(own, false, () -> holds(predicate, step, true));
  }

  /** Nor does a branch go round a step because of that step's answers. */
  private StepNode.@Nullable Edge<T> chooseByWhatCounts(StepNode<T> step, StepNode.Exits<T> exits) {
    StepNode.Edge<T> edge = choose(step, exits);
    if (edge == null || exits.branches().isEmpty() || edge.drops().isEmpty()) {
      return edge;
    }
    List<FieldClaim<T>> dropped =
        edge.drops().stream()
            .mapToObj(step.level::get)
            .filter(node -> positions[node.index] == Route.UNSEEN)
            .flatMap(node -> node.claims.stream())
            .filter(claim -> !claim.ofSection || !isEntered(claim))
            .toList();
    return askedWithout(dropped, edge, () -> choose(step, exits));
  }

  private boolean isEntered(FieldClaim<T> section) {
    return section.overlaps.stream()
        .anyMatch(c -> c.holds(section) && positions[c.owner.index] >= 0);
  }

  /** Asks again with these fields blank, unless they are blank already or an earlier step's. */
  private <R extends @Nullable Object> R askedWithout(
      List<FieldClaim<T>> fields, R first, Supplier<R> question) {
    T all = answers;
    try {
      Predicate<FieldClaim<T>> earlier =
          claim -> positions[claim.owner.index] >= 0 && isLive(claim) && !fields.contains(claim);
      answers =
          Blanking.of(
              state, Blanking.of(state, all, fields, earlier), hiddenPartsOf(fields), earlier);
      if (answers == all) {
        return first;
      }
      lent = null;
      if (trace != null) {
        trace.unrepeatable = true;
      }
      boolean certain = layout.failure == null;
      R second = question.get();
      lent = null;
      if (certain && layout.failure != null) {
        // It cannot do without them.
        layout.failure = null;
        layout.failureAt = Integer.MAX_VALUE;
        return first;
      }
      return second;
    } catch (RuntimeException e) {
      return first;
    } finally {
      answers = all;
    }
  }

  private StepNode.@Nullable Edge<T> choose(StepNode<T> step, StepNode.Exits<T> exits) {
    for (int i = 0; i < exits.branches().size(); i++) {
      StepNode.Edge<T> branch = exits.branches().get(i);
      if (holds(requireNonNull(branch.transition().rules().guard), step, false)) {
        return branch;
      }
    }
    return exits.choices().isEmpty() ? exits.next() : pick(step, exits);
  }

  /** The user's choice, else the default, else the first that leads onward. */
  private StepNode.Edge<T> pick(StepNode<T> step, StepNode.Exits<T> exits) {
    List<StepNode.Edge<T>> enabled =
        exits.choices().stream().filter(this::leadsToEnabledStep).toList();
    layout.choices.put(step, enabled.stream().map(StepNode.Edge::target).toList());
    String chosen = state.mark(step).choice();
    return Stream.of(
            enabled.stream().filter(choice -> choice.target().id().equals(chosen)),
            Stream.ofNullable(exits.next()),
            enabled.stream().filter(choice -> positions[choice.target().index] < 0),
            enabled.stream(),
            exits.choices().stream())
        .flatMap(edges -> edges)
        .findFirst()
        .orElseThrow();
  }

  /** A predicate may throw on answers not given yet. That only fails a move that depends on it. */
  private boolean holds(BiPredicate<T, WizardContext> predicate, StepNode<T> step, boolean guess) {
    if (lent == null) {
      lent = Values.copyData(answers);
    }
    try {
      boolean holds = state.holds(predicate, lent, step);
      if (trace != null) {
        trace.asked(predicate, step, holds);
      }
      return holds;
    } catch (RuntimeException e) {
      fail(e);
      return guess;
    }
  }

  private void fail(RuntimeException cause) {
    if (layout.failure == null) {
      layout.failure = cause;
      layout.failureAt = layout.steps.size();
    }
  }

  private void dropAll(List<StepNode<T>> steps) {
    for (int i = 0; i < steps.size(); i++) {
      drop(steps.get(i));
    }
  }

  private void drop(StepNode<T> step) {
    if (positions[step.index] == Route.UNSEEN) {
      positions[step.index] = Route.DROPPED;
      blank(step);
    }
  }

  private void hide(FieldClaim<T> field) {
    layout.hidden.computeIfAbsent(field.owner, step -> new HashSet<>()).add(field.name());
    blank(List.of(field));
  }

  private void blank(StepNode<T> step) {
    for (int i = 0; i < step.parts.size(); i++) {
      dropAll(step.parts.get(i).steps);
    }
    blank(step.claims);
    blank(hiddenPartsOf(step.claims));
  }

  /** These claims may be the last to keep alive a part that another step hides. */
  private List<FieldClaim<T>> hiddenPartsOf(List<FieldClaim<T>> claims) {
    if (layout.hidden.isEmpty()) {
      return List.of();
    }
    return claims.stream()
        .flatMap(claim -> claim.overlaps.stream())
        .map(claim -> claim.owner)
        .filter(layout.hidden::containsKey)
        .distinct()
        .flatMap(step -> step.conditionalFields.stream())
        .filter(part -> !isLive(part) && !Collections.disjoint(part.overlaps, claims))
        .toList();
  }

  private void blank(List<FieldClaim<T>> fields) {
    if (trace != null) {
      fields.stream()
          .filter(field -> !Blanking.isHeldByAnother(field, this::isLive))
          .forEach(trace::blanked);
    }
    try {
      T blanked = Blanking.of(state, answers, fields, this::isLive);
      if (blanked != answers) {
        answers = blanked;
        lent = null;
      }
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  private boolean isLeftOut(StepNode<T> step) {
    int position = positions[step.index];
    // A skipped step further on keeps no shared answer alive, whether or not it is reached.
    return (position < 0 && position != Route.UNSEEN) || !state.mark(step).counts();
  }

  /** Whether the claim keeps its field's answer, as far as the walk has come. */
  private boolean isLive(FieldClaim<T> claim) {
    return !isLeftOut(claim.owner)
        && !isLeftToEarlierAnswer(claim)
        && !Route.hides(layout.hidden.getOrDefault(claim.owner, Set.of()), claim.name());
  }
}
