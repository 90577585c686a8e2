package dev.wizardkit.core.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.internal.data.DataField;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A step with all that is prepared once for running it. Filled by {@link Graph}, then only read.
 */
public final class StepNode<T> {
  /**
   * A transition with its target at hand.
   *
   * @param drops the steps that can no longer be reached once it is taken
   */
  public record Edge<T>(TransitionSpec<T> transition, StepNode<T> target, BitSet drops) {}

  /** The ways that Next can take. With choices, {@code next} is the default among them. */
  public record Exits<T>(
      List<Edge<T>> branches, List<Edge<T>> choices, @Nullable Edge<T> next, boolean ends) {}

  /** A predicate that can disable the step, with the claims of all the steps that it disables. */
  public record Gate<T>(
      BiPredicate<T, WizardContext> condition, Exits<T> bypass, List<FieldClaim<T>> claims) {}

  public final int index;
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

  /** Shortest first. */
  public final List<Edge<T>> timers = new ArrayList<>();

  /** This step and those after it, without going round a loop. */
  public final BitSet reach = new BitSet();

  public Exits<T> exits = new Exits<>(List.of(), List.of(), null, false);

  public StepNode(int index, StepSpec<T> spec) {
    this.index = index;
    this.spec = spec;
    this.step = requireNonNull(spec.step);
    this.restValidators =
        spec.validators.stream().filter(validator -> !validator.getClass().isHidden()).toList();
  }

  public String id() {
    return spec.id;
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
    return "Step \"" + spec.id + "\"";
  }
}
