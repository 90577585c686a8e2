package dev.wizardkit.core.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Transition;
import dev.wizardkit.core.WizardContext;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiPredicate;

/** One way out of a step, with the callbacks that {@link Transition} does not show. */
public record TransitionSpec<T>(
    Transition.Kind kind,
    String target,
    Optional<String> event,
    Optional<Duration> delay,
    TransitionRules<T> rules) {
  public TransitionSpec {
    requireNonNull(target, "target");
  }

  public static <T> TransitionSpec<T> plain(Transition.Kind kind, String target) {
    return new TransitionSpec<>(
        kind, target, Optional.empty(), Optional.empty(), new TransitionRules<>());
  }

  public static <T> TransitionSpec<T> branch(
      BiPredicate<T, WizardContext> condition, String target) {
    TransitionSpec<T> branch = plain(Transition.Kind.BRANCH, target);
    branch.rules.guard = requireNonNull(condition, "predicate");
    return branch;
  }

  public TransitionSpec<T> retargeted(String stepId) {
    return new TransitionSpec<>(kind, stepId, event, delay, rules);
  }

  public boolean isUnchecked() {
    return rules.unchecked || kind == Transition.Kind.TIMER;
  }

  boolean isTakenByNext() {
    return kind != Transition.Kind.EVENT && kind != Transition.Kind.TIMER;
  }
}
