package dev.wizardkit.core.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardContext;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Brings the two forms of a predicate to one. */
public final class Conditions {
  public record WithoutContext<T>(Predicate<T> predicate) implements BiPredicate<T, WizardContext> {
    @Override
    public boolean test(T data, WizardContext context) {
      return predicate.test(data);
    }
  }

  private Conditions() {}

  public static <T> BiPredicate<T, WizardContext> of(Predicate<T> predicate) {
    requireNonNull(predicate, "predicate");
    return new WithoutContext<>(predicate);
  }

  public static <T> BiPredicate<T, WizardContext> both(
      @Nullable BiPredicate<T, WizardContext> first, BiPredicate<T, WizardContext> second) {
    requireNonNull(second, "predicate");
    return first == null ? second : first.and(second);
  }
}
