package dev.wizardkit.forms.admin;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.internal.DeclaredSteps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** On which steps {@link WizardAdmin#seed} leaves its drafts. Immutable. */
public final class SeedStops {
  private static final SeedStops RANDOM = new SeedStops(Map.of(), 0);
  private static final SeedStops EVEN = new SeedStops(Map.of(), 1);

  private final Map<String, Double> named;
  private final double others;

  private SeedStops(Map<String, Double> named, double others) {
    this.named = named;
    this.others = others;
  }

  /** Each draft on a random step of its own way, so a step that few pass gets few. */
  public static SeedStops random() {
    return RANDOM;
  }

  /** As many drafts on each step that the generated answers reach, give or take one. */
  public static SeedStops even() {
    return EVEN;
  }

  /**
   * Drafts in proportion to the weights, and none on a step that has no weight.
   *
   * @param weights by step id; none negative, and at least one above zero
   */
  public static SeedStops weighted(Map<String, ? extends Number> weights) {
    Map<String, Double> named = new TreeMap<>();
    weights.forEach(
        (step, number) -> {
          double weight = requireNonNull(number, "weight").doubleValue();
          if (!Double.isFinite(weight) || weight < 0) {
            throw new IllegalArgumentException(
                "The weight of \"%s\" must be 0 or more, not %s".formatted(step, number));
          }
          named.put(step, weight);
        });
    if (named.values().stream().noneMatch(weight -> weight > 0)) {
      throw new IllegalArgumentException("At least one step needs a weight above 0");
    }
    return new SeedStops(named, 0);
  }

  boolean namesSteps() {
    return !named.isEmpty();
  }

  /** The weights above zero, in the order of the steps. None stands for random stops. */
  Map<String, Double> weights(WizardDefinition<?> definition) {
    List<String> open =
        new DeclaredSteps(definition)
            .all().entrySet().stream()
                .filter(step -> !step.getValue().completes() && !step.getValue().aborts())
                .map(Map.Entry::getKey)
                .toList();
    for (String step : named.keySet()) {
      if (!open.contains(step)) {
        throw new IllegalArgumentException(
            "A draft of \"%s\" cannot stop on \"%s\". It can on: %s"
                .formatted(definition.id(), step, String.join(", ", open)));
      }
    }
    Map<String, Double> weights = new LinkedHashMap<>();
    open.forEach(step -> weights.put(step, named.getOrDefault(step, others)));
    weights.values().removeIf(weight -> weight == 0);
    return weights;
  }
}
