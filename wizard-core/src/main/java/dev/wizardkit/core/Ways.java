package dev.wizardkit.core;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The declared ways out of a step or a section.
 *
 * @param ends whether Next finishes the wizard when no branch matches
 */
record Ways<T>(List<Transition<T>> transitions, boolean ends) {
  static <T> Ways<T> none() {
    return new Ways<>(List.of(), false);
  }

  Ways<T> plus(Transition<T> transition) {
    return new Ways<>(Stream.concat(transitions.stream(), Stream.of(transition)).toList(), ends);
  }

  /**
   * A later {@code next} replaces an earlier one, so that a reused configuration can be rerouted.
   */
  Ways<T> withNext(String target) {
    List<Transition<T>> others =
        transitions.stream().filter(t -> t.kind() != Transition.Kind.NEXT).toList();
    return new Ways<>(others, false).plus(Transition.plain(Transition.Kind.NEXT, target));
  }

  List<Transition<T>> of(Transition.Kind kind) {
    return transitions.stream().filter(t -> t.kind() == kind).toList();
  }

  boolean has(Transition.Kind kind) {
    return !of(kind).isEmpty();
  }

  /** Adds what goes without saying: the step declared next in a linear wizard, or the end. */
  Ways<T> completed(boolean linear, @Nullable String following) {
    if (has(Transition.Kind.NEXT) || has(Transition.Kind.CHOICE) || has(Transition.Kind.EVENT)) {
      return this;
    } else if (linear && following != null) {
      return withNext(following);
    }
    return new Ways<>(transitions, linear ? !has(Transition.Kind.BRANCH) : transitions.isEmpty());
  }

  /** Where these ways would end, goes on by the given ones. */
  Ways<T> continuedBy(Ways<T> onward) {
    return ends
        ? new Ways<>(
            Stream.concat(transitions.stream(), onward.transitions.stream()).toList(), onward.ends)
        : this;
  }

  <U> Ways<U> map(Function<Transition<T>, Transition<U>> mapper) {
    return new Ways<>(transitions.stream().map(mapper).toList(), ends);
  }
}
