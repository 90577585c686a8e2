package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Brings the two forms of a predicate to one. */
final class Conditions {
  private record WithoutContext<T>(Predicate<T> predicate)
      implements BiPredicate<T, WizardContext> {
    @Override
    public boolean test(T data, WizardContext context) {
      return predicate.test(data);
    }
  }

  private Conditions() {}

  static <T> BiPredicate<T, WizardContext> of(Predicate<T> predicate) {
    requireNonNull(predicate, "predicate");
    return new WithoutContext<>(predicate);
  }

  /** Asks a predicate of the route, and makes no context for one that takes none. */
  static <T> boolean holds(
      BiPredicate<T, WizardContext> predicate, T answers, State<T> state, Node<T> step) {
    return predicate instanceof WithoutContext<T> plain
        ? plain.predicate.test(answers)
        : predicate.test(answers, new WizardContext(state, step, false, false));
  }

  static <T> BiPredicate<T, WizardContext> both(
      @Nullable BiPredicate<T, WizardContext> first, BiPredicate<T, WizardContext> second) {
    requireNonNull(second, "predicate");
    return first == null ? second : first.and(second);
  }
}
