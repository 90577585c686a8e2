package dev.wizardkit.core.internal.state;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.PartNode;
import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.graph.StepNode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Drops the rows and entries that were added and never answered. */
public final class BlankRows {
  /** Objects may refer back to their owner. */
  private static final int MAX_DEPTH = 5;

  private BlankRows() {}

  /**
   * Without the added rows that are blank and have errors, in the lists that the current step
   * shows, and without the optional objects that are.
   */
  public static <T> State<T> withoutInvalid(State<T> state, Set<String> invalidFields) {
    StepNode<T> step = state.current();
    Set<String> rows = new HashSet<>();
    for (String field : step.spec.isHub() ? Set.<String>of() : invalidFields) {
      for (String name = field;
          name != null && step.spec.owns(FieldPath.holderOf(name));
          name = FieldPath.parentOf(name)) {
        if (name.endsWith("]") && isBlank(state, name) && wasAdded(state, name)) {
          rows.add(name);
        }
      }
    }
    // A nested list's rows first, and each list from its end, so that the names stay right.
    List<String> ordered =
        rows.stream()
            .sorted(
                Comparator.<String>comparingLong(row -> row.chars().filter(c -> c == '[').count())
                    .thenComparingInt(FieldPath::index)
                    .reversed())
            .toList();
    State<T> after = state;
    try {
      for (String row : ordered) {
        after = removing(after, row).guarded();
      }
      T data = state.model().withoutBlankObjects(after.data, invalidFields);
      return data == after.data || !state.feedback.rejected().isEmpty()
          ? after
          : new Edit<>(after).replace(data).guarded();
    } catch (Refusal | IllegalArgumentException kept) {
      return state;
    }
  }

  /** Without the entries that the session has just left with no answer. */
  public static <T> State<T> withoutEntriesLeft(State<T> arrival, StepNode<T> from) {
    State<T> after = arrival;
    StepNode<T> left = from.entry == null ? null : after.graph().find(from.id());
    while (left != null && left.entry != null && isAbandoned(after, left.entry)) {
      PartNode<T> entry = left.entry;
      after = removing(after, entry.rowName()).trusted();
      left = after.graph().find(entry.hub.id());
    }
    return after;
  }

  private static <T> boolean wasAdded(State<T> state, String row) {
    DataField<T> field = state.field(row);
    return field.valueToRestore(state.run.initialData) == DataField.noAnswer()
        || !field.sameIn(state.run.initialData, state.data);
  }

  private static <T> boolean isAbandoned(State<T> state, PartNode<T> entry) {
    // A "no" or a zero reads like no answer, so there it is passing the step that tells.
    boolean saidNo =
        entry.steps.stream()
            .filter(step -> state.standing(step) == Standing.PASSED)
            .flatMap(step -> step.fields.stream())
            .anyMatch(field -> field.access.type() instanceof Class<?> type && type.isPrimitive());
    return !requireNonNull(entry.hub.spec.repeat).fixed()
        && !isInRowOf(entry, state.current())
        && !saidNo
        && isBlank(state, entry.rowName());
  }

  /** The step may be in the entry, or in a fixed repeat's entry for the same row. */
  private static <T> boolean isInRowOf(PartNode<T> entry, StepNode<T> step) {
    return step.entry != null && FieldPath.covers(entry.rowName(), step.entry.rowName());
  }

  private static <T> Edit<T> removing(State<T> state, String row) {
    return new Edit<>(state).removeRow(state.field(FieldPath.holderOf(row)), FieldPath.index(row));
  }

  /** Whether nothing was typed into the field, or into any part of it. */
  public static <T> boolean isBlank(State<T> state, String field) {
    if (state.feedback.rejected().keySet().stream()
        .anyMatch(text -> FieldPath.covers(field, text))) {
      return false;
    }
    DataModel<T> model = state.model();
    try {
      return hasNoValue(model, state.data, field, 0)
          || (field.endsWith("]")
              && Values.same(
                  model.field(field).get(state.data),
                  model.field(FieldPath.holderOf(field)).emptyRow()));
    } catch (IllegalArgumentException noSuchField) {
      return false;
    }
  }

  private static <T> boolean hasNoValue(DataModel<T> model, T data, String name, int depth) {
    DataField<T> field = model.field(name);
    Object value = field.get(data);
    if (value == null || Values.isEmpty(value) || field.readsAs(data, DataField.noAnswer())) {
      return true;
    }
    List<String> parts =
        value instanceof Map<?, ?> map
            ? map.keySet().stream().map(String::valueOf).toList()
            : Types.allNamesIn(value.getClass());
    return (value instanceof Map || !parts.isEmpty())
        && depth < MAX_DEPTH
        && parts.stream()
            .allMatch(
                partName -> hasNoValue(model, data, FieldPath.child(name, partName), depth + 1));
  }
}
