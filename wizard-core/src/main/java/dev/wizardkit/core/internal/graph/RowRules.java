package dev.wizardkit.core.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.function.UnaryOperator;

/**
 * Rules that apply to each row of a list.
 *
 * @param rules with field names and callbacks in terms of one row
 */
public record RowRules(String list, StepSpec<Object> rules) {
  /** Adds the rules of one row to a step, under their full paths. */
  <T> void addTo(StepSpec<T> step, int index, DataModel<T> model) {
    DataField<T> row = model.field(FieldPath.row(list, index));
    UnaryOperator<String> path = field -> FieldPath.child(row.name(), field);
    rules.required.forEach(field -> step.required.add(path.apply(field)));
    rules.dependsOn.forEach(
        (field, sources) ->
            step.dependsOn.put(path.apply(field), sources.stream().map(path).toList()));
    rules.shownWhen.forEach(
        (field, shown) ->
            step.shownWhen.merge(
                path.apply(field),
                (data, context) -> shown.test(valueOf(row, data, model), context),
                Conditions::both));
    rules.options.forEach(
        (field, options) ->
            step.options.put(
                path.apply(field),
                (data, context) -> options.apply(valueOf(row, data, model), context)));
  }

  private <T> Object valueOf(DataField<T> row, T data, DataModel<T> model) {
    Object value = row.get(data);
    return value != null
        ? value
        : requireNonNull(model.field(list).emptyRow(), "The list's rows have no fields");
  }
}
