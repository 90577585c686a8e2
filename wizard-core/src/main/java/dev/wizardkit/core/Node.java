package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.DataField;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A step with all that is prepared once for running it. Filled by {@link Graph}, then only read.
 */
final class Node<T> {
  /**
   * A transition with its target at hand.
   *
   * @param drops the steps that can no longer be reached once it is taken
   */
  record Edge<T>(Transition<T> transition, Node<T> target, BitSet drops) {}

  /** The ways that Next can take. With choices, {@code next} is the default among them. */
  record Exits<T>(
      List<Edge<T>> branches, List<Edge<T>> choices, @Nullable Edge<T> next, boolean ends) {}

  /** A predicate that can disable the step, with the claims of all the steps that it disables. */
  record Gate<T>(
      BiPredicate<T, WizardContext> condition, Exits<T> bypass, List<OwnedField<T>> claims) {}

  final int index;
  final StepSpec<T> spec;
  final Step<T> step;
  final List<OwnedField<T>> fields = new ArrayList<>();

  /** What is blanked when the step is left out: its fields, then those of its sections. */
  final List<OwnedField<T>> claims = new ArrayList<>();

  final List<OwnedField<T>> conditionalFields = new ArrayList<>();
  final List<DataField<T>> requiredFields = new ArrayList<>();
  final List<Gate<T>> gates = new ArrayList<>();
  final List<Edge<T>> events = new ArrayList<>();

  /** The validators that may have rules beyond their steps. A lambda has none. */
  final List<StepValidator<? super T>> restValidators;

  /** Shortest first. */
  final List<Edge<T>> timers = new ArrayList<>();

  /** This step and those after it, without going round a loop. */
  final BitSet reach = new BitSet();

  /** The leg to here that checks nothing on the way, which most moves are. */
  final Leg<T> directly = new Leg<>(Leg.Kind.ALONG, this, 0);

  Exits<T> exits = new Exits<>(List.of(), List.of(), null, false);

  Node(int index, StepSpec<T> spec) {
    this.index = index;
    this.spec = spec;
    this.step = new Step<>(spec);
    this.restValidators =
        spec.validators.stream().filter(validator -> !validator.getClass().isHidden()).toList();
  }

  String id() {
    return spec.id;
  }

  boolean submits() {
    return !spec.onSubmit.isEmpty();
  }

  boolean sameAnswers(T a, T b) {
    for (OwnedField<T> field : fields) {
      if (!field.access.sameIn(a, b)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return "Step \"" + spec.id + "\"";
  }
}
