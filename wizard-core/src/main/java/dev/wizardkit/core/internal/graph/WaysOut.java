package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.Transition;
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
public record WaysOut<T>(
    List<TransitionSpec<T>> declared, List<TransitionSpec<T>> implied, boolean ends) {
  public static <T> WaysOut<T> none() {
    return new WaysOut<>(List.of(), List.of(), false);
  }

  public static <T> WaysOut<T> end() {
    return new WaysOut<>(List.of(), List.of(), true);
  }

  public List<TransitionSpec<T>> transitions() {
    return implied.isEmpty() ? declared : concat(declared, implied);
  }

  /**
   * A later {@code next} replaces an earlier one, so that a reused configuration can be rerouted.
   */
  public WaysOut<T> plus(TransitionSpec<T> way) {
    List<TransitionSpec<T>> all =
        concat(
            declared.stream()
                .filter(t -> t.kind() != Transition.Kind.NEXT || way.kind() != t.kind())
                .toList(),
            List.of(way));
    return settles(way) ? new WaysOut<>(all, List.of(), false) : new WaysOut<>(all, implied, ends);
  }

  public WaysOut<T> withNext(String target) {
    return plus(TransitionSpec.plain(Transition.Kind.NEXT, target));
  }

  List<TransitionSpec<T>> of(Transition.Kind kind) {
    return transitions().stream().filter(t -> t.kind() == kind).toList();
  }

  boolean has(Transition.Kind kind) {
    return !of(kind).isEmpty();
  }

  /** Adds what goes without saying: the step declared next in a linear wizard, or the end. */
  public WaysOut<T> completed(boolean linear, @Nullable String following) {
    if (declared.stream().anyMatch(WaysOut::settles)) {
      return this;
    } else if (linear && following != null) {
      return new WaysOut<>(
          declared, List.of(TransitionSpec.plain(Transition.Kind.NEXT, following)), false);
    }
    return new WaysOut<>(
        declared, List.of(), linear ? !has(Transition.Kind.BRANCH) : declared.isEmpty());
  }

  /** Where these ways would end, goes on by the given ones. */
  public WaysOut<T> continuedBy(WaysOut<T> onward) {
    return ends
        ? new WaysOut<>(declared, concat(implied, onward.transitions()), onward.ends)
        : this;
  }

  public <U> WaysOut<U> map(Function<TransitionSpec<T>, TransitionSpec<U>> mapper) {
    return new WaysOut<>(
        declared.stream().map(mapper).toList(), implied.stream().map(mapper).toList(), ends);
  }

  private static boolean settles(TransitionSpec<?> way) {
    return way.kind() != Transition.Kind.BRANCH && way.kind() != Transition.Kind.TIMER;
  }

  private static <E> List<E> concat(List<E> first, List<E> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
