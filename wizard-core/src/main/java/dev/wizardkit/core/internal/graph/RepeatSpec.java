package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.WizardDefinition;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What makes a step the hub of a repeated section.
 *
 * @param field the list
 * @param label of the entry at an index, from the answers
 * @param entrySteps the steps of the entry at an index
 */
public record RepeatSpec<T>(
    String field,
    boolean fixed,
    WizardDefinition<?> definition,
    BiFunction<T, Integer, @Nullable String> label,
    IntFunction<List<StepSpec<T>>> entrySteps) {
  public static final int MAX_ENTRIES = 1_000;
  public static final int MAX_DEPTH = 5;

  public Refusal full(int max) {
    return Refusal.unreachable("\"" + field + "\" can have at most " + max + " entries");
  }

  /**
   * Completes each entry's steps on first use, and keeps them for all sessions while memory allows.
   */
  public RepeatSpec<T> finishedBy(Consumer<StepSpec<T>> finish) {
    Map<Integer, SoftReference<List<StepSpec<T>>>> known = new ConcurrentHashMap<>();
    return new RepeatSpec<>(
        field,
        fixed,
        definition,
        label,
        index -> {
          SoftReference<List<StepSpec<T>>> kept = known.get(index);
          List<StepSpec<T>> steps = kept == null ? null : kept.get();
          if (steps == null) {
            steps = entrySteps.apply(index);
            steps.forEach(finish);
            known.put(index, new SoftReference<>(steps));
          }
          return steps;
        });
  }
}
