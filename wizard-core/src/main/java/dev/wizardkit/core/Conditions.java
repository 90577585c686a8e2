package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Brings the two forms of a predicate to one. */
final class Conditions {
  private Conditions() {}

  static <T> BiPredicate<T, WizardContext> of(Predicate<T> predicate) {
    requireNonNull(predicate, "predicate");
    return (data, context) -> predicate.test(data);
  }

  static <T> BiPredicate<T, WizardContext> both(
      @Nullable BiPredicate<T, WizardContext> first, BiPredicate<T, WizardContext> second) {
    requireNonNull(second, "predicate");
    return first == null ? second : first.and(second);
  }
}
