package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.RepeatSpec;
import dev.wizardkit.core.internal.graph.StepSpec;
import java.util.List;
import java.util.function.Predicate;

/**
 * Where an optional object may be left out: a step asks for it as a whole, and none requires it. A
 * step that lists its parts, as a sub-wizard's do, asks for those parts.
 */
record OptionalPaths<T>(List<StepSpec<T>> steps) implements Predicate<String> {
  @Override
  public boolean test(String path) {
    boolean askedAsAWhole = false;
    for (StepSpec<T> step : steps) {
      RepeatSpec<T> repeat = step.repeat;
      if (repeat != null && path.startsWith(repeat.field() + "[")) {
        String inEntry = path.substring(path.indexOf(']', repeat.field().length()) + "].".length());
        return repeat.definition().built.model().allowsLeavingOut(inEntry);
      } else if (requires(step, path)
          || (!step.owns(path)
              && step.fields.stream().anyMatch(field -> FieldPath.covers(path, field)))) {
        return false;
      }
      askedAsAWhole |= step.owns(path);
    }
    return askedAsAWhole;
  }

  private static boolean requires(StepSpec<?> step, String path) {
    String inAnyRow = FieldPath.withoutIndexes(path);
    return step.required.contains(path)
        || step.rows.stream()
            .anyMatch(
                rows ->
                    rows.rules().required.stream()
                        .anyMatch(
                            field ->
                                inAnyRow.equals(
                                    FieldPath.withoutIndexes(
                                        FieldPath.child(rows.list(), field)))));
  }
}
