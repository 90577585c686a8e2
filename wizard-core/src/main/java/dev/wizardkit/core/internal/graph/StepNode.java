package dev.wizardkit.core.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A step with all that is prepared once for running it. Filled by {@link Graph}, then only read.
 */
public final class StepNode<T> {
  /**
   * A transition with its target at hand.
   *
   * @param drops the places of the steps that can no longer be reached once it is taken
   */
  public record Edge<T>(TransitionSpec<T> transition, StepNode<T> target, BitSet drops) {}

  /** The ways that Next can take. With choices, {@code next} is the default among them. */
  public record Exits<T>(
      List<Edge<T>> branches, List<Edge<T>> choices, @Nullable Edge<T> next, boolean ends) {}

  /** A predicate that can disable the step, with the claims of all the steps that it disables. */
  public record Gate<T>(
      BiPredicate<T, WizardContext> condition, Exits<T> bypass, List<FieldClaim<T>> claims) {}

  public final int index;

  /** The part of a hub that the step is directly in, and the innermost entry around it. */
  public final @Nullable PartNode<T> part;

  public final @Nullable PartNode<T> entry;

  /**
   * The steps of its part, or of the top level, and its place among them. Ways lead only to these.
   */
  public final List<StepNode<T>> level;

  public final int place;

  /** A hub's parts, in the order of the route. */
  public final List<PartNode<T>> parts = new ArrayList<>(0);

  /** Holds the rules for fields: the step's, and those for each of its rows. */
  public final StepSpec<T> rules;

  /**
   * The parts of its lists that the steps of entries ask for, and that are therefore not its own.
   */
  public final Set<String> leftToEntries = new HashSet<>(0);

  /** For a fixed repeat, the claims of the earlier steps whose answer its entries are. */
  public final List<FieldClaim<T>> entriesFrom = new ArrayList<>(0);

  public final StepSpec<T> spec;
  public final Step<T> step;
  public final List<FieldClaim<T>> fields = new ArrayList<>();

  /** What is blanked when the step is left out: its fields, then those of its sections. */
  public final List<FieldClaim<T>> claims = new ArrayList<>();

  public final List<FieldClaim<T>> conditionalFields = new ArrayList<>();
  public final List<DataField<T>> requiredFields = new ArrayList<>();
  public final List<Gate<T>> gates = new ArrayList<>();
  public final List<Edge<T>> events = new ArrayList<>();

  /** The validators that may have rules beyond their steps. A lambda has none. */
  public final List<StepValidator<? super T>> restValidators;

  /** Whether it is no exit, and offers no choice. */
  public final boolean hasOneWayOn;

  /** Shortest first. */
  public final List<Edge<T>> timers = new ArrayList<>();

  /** The places of this step and those after it, without going round a loop. */
  public final BitSet reach = new BitSet();

  public Exits<T> exits = new Exits<>(List.of(), List.of(), null, false);

  StepNode(
      int index,
      StepSpec<T> spec,
      StepSpec<T> rules,
      @Nullable PartNode<T> part,
      List<StepNode<T>> level) {
    this.rules = rules;
    this.part = part;
    this.entry = part == null || part.row != null ? part : part.hub.entry;
    this.level = level;
    this.place = level.size();
    this.index = index;
    this.spec = spec;
    this.hasOneWayOn = !spec.exit && !spec.ways.has(Transition.Kind.CHOICE);
    this.step = requireNonNull(spec.step);
    this.restValidators =
        spec.validators.stream().filter(validator -> !validator.getClass().isHidden()).toList();
  }

  public String id() {
    return spec.id;
  }

  public static <T> List<String> ids(List<StepNode<T>> steps) {
    return steps.stream().map(StepNode::id).toList();
  }

  /** This step, or the hub of the top level that it lies under. */
  public StepNode<T> outermost() {
    return part == null ? this : part.hub.outermost();
  }

  /** Whether the other is this step, or lies in one of its parts. */
  public boolean isAbove(StepNode<T> other) {
    return other == this || (other.part != null && isAbove(other.part.hub));
  }

  public boolean leavesToEntries(String field) {
    return !leftToEntries.isEmpty() && FieldPath.owner(leftToEntries, field) != null;
  }

  /** Whether the user corrects the field here. */
  public boolean asksFor(String field) {
    return spec.owns(field) && !leavesToEntries(field);
  }

  public boolean isFixedRepeat() {
    return spec.repeat != null && spec.repeat.fixed();
  }

  /** A repeat's claim on its list. */
  public FieldClaim<T> list() {
    String name = requireNonNull(spec.repeat).field();
    return fields.stream().filter(field -> field.name().equals(name)).findFirst().orElseThrow();
  }

  public boolean submits() {
    return !spec.onSubmit.isEmpty();
  }

  public boolean sameAnswers(T a, T b) {
    for (FieldClaim<T> field : fields) {
      if (!field.access.sameIn(a, b)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return spec.toString();
  }
}
