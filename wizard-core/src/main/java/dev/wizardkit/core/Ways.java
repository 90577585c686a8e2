package dev.wizardkit.core;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways out of a step or a section.
 *
 * @param implied what went without saying, and gives way to a Next, choice or event declared later
 * @param ends whether Next finishes the wizard when no branch matches
 */
record Ways<T>(List<Transition<T>> declared, List<Transition<T>> implied, boolean ends) {
  static <T> Ways<T> none() {
    return new Ways<>(List.of(), List.of(), false);
  }

  List<Transition<T>> transitions() {
    return implied.isEmpty() ? declared : concat(declared, implied);
  }

  /**
   * A later {@code next} replaces an earlier one, so that a reused configuration can be rerouted.
   */
  Ways<T> plus(Transition<T> way) {
    List<Transition<T>> all =
        concat(
            declared.stream()
                .filter(t -> t.kind() != Transition.Kind.NEXT || way.kind() != t.kind())
                .toList(),
            List.of(way));
    return settles(way) ? new Ways<>(all, List.of(), false) : new Ways<>(all, implied, ends);
  }

  Ways<T> withNext(String target) {
    return plus(Transition.plain(Transition.Kind.NEXT, target));
  }

  List<Transition<T>> of(Transition.Kind kind) {
    return transitions().stream().filter(t -> t.kind() == kind).toList();
  }

  boolean has(Transition.Kind kind) {
    return !of(kind).isEmpty();
  }

  /** Adds what goes without saying: the step declared next in a linear wizard, or the end. */
  Ways<T> completed(boolean linear, @Nullable String following) {
    if (declared.stream().anyMatch(Ways::settles)) {
      return this;
    } else if (linear && following != null) {
      return new Ways<>(
          declared, List.of(Transition.plain(Transition.Kind.NEXT, following)), false);
    }
    return new Ways<>(
        declared, List.of(), linear ? !has(Transition.Kind.BRANCH) : declared.isEmpty());
  }

  /** Where these ways would end, goes on by the given ones. */
  Ways<T> continuedBy(Ways<T> onward) {
    return ends ? new Ways<>(declared, concat(implied, onward.transitions()), onward.ends) : this;
  }

  <U> Ways<U> map(Function<Transition<T>, Transition<U>> mapper) {
    return new Ways<>(
        declared.stream().map(mapper).toList(), implied.stream().map(mapper).toList(), ends);
  }

  private static boolean settles(Transition<?> way) {
    return way.kind() != Transition.Kind.BRANCH && way.kind() != Transition.Kind.TIMER;
  }

  private static <E> List<E> concat(List<E> first, List<E> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
