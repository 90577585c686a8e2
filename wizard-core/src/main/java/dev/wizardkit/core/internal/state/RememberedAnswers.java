package dev.wizardkit.core.internal.state;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.graph.StepNode;

/**
 * The answers that a step's mark keeps. A step in an entry keeps that entry alone, as the first of
 * its list, so that a draft does not grow with the square of its entries and nothing changes when
 * an entry moves.
 */
public final class RememberedAnswers {
  private RememberedAnswers() {}

  public static <T> T of(State<T> state, StepNode<T> step) {
    T answers = state.route().answers;
    if (step.entry == null) {
      return answers;
    }
    DataModel<T> model = state.model();
    DataField<T> row = requireNonNull(step.entry.row);
    Object entry = row.get(answers);
    T base;
    try {
      base = model.empty();
    } catch (IllegalStateException needsAnswers) {
      base = state.run.initialData;
    }
    return asFirst(row, model).set(base, entry);
  }

  /** Today's answers, with the step's entry as it was remembered. */
  public static <T> T recall(State<T> state, StepNode<T> step, T remembered) {
    if (step.entry == null) {
      return remembered;
    }
    DataField<T> row = requireNonNull(step.entry.row);
    return row.set(state.route().answers, asFirst(row, state.model()).get(remembered));
  }

  private static <T> DataField<T> asFirst(DataField<T> row, DataModel<T> model) {
    return model.field(row.name().replaceAll("\\[\\d+]", "[0]"));
  }
}
