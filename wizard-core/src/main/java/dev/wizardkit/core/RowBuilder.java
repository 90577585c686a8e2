package dev.wizardkit.core;

import java.util.Collection;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Configures the rules of each row of a list that is shown on one page. They are those of {@link
 * Step.Builder}, with the fields and the data of one row.
 *
 * @param <E> a row's data
 */
public final class RowBuilder<E> {
  private final Step.Builder<E> row;

  RowBuilder(Step.Builder<E> row) {
    this.row = row;
  }

  /** Shows the row's field only while the predicate holds for that row. */
  public RowBuilder<E> showWhen(String field, Predicate<E> predicate) {
    row.showWhen(field, predicate);
    return this;
  }

  /** As {@link #showWhen(String, Predicate)}. */
  public RowBuilder<E> showWhen(Field<E, ?> field, Predicate<E> predicate) {
    return showWhen(field.name(), predicate);
  }

  /** Limits the row's field to options computed from that row. */
  public RowBuilder<E> options(String field, Function<E, ? extends Collection<?>> options) {
    row.options(field, options);
    return this;
  }

  /** As {@link #options(String, Function)}. */
  public RowBuilder<E> options(Field<E, ?> field, Function<E, ? extends Collection<?>> options) {
    return options(field.name(), options);
  }

  /** As {@link #options(String, Function)}, with the context. */
  public RowBuilder<E> options(
      String field, BiFunction<E, WizardContext, ? extends Collection<?>> options) {
    row.options(field, options);
    return this;
  }

  /** As {@link #options(String, BiFunction)}. */
  public RowBuilder<E> options(
      Field<E, ?> field, BiFunction<E, WizardContext, ? extends Collection<?>> options) {
    return options(field.name(), options);
  }

  /** Refuses null, blank text and empty collections in these fields of each row. */
  public RowBuilder<E> required(String... fields) {
    row.required(fields);
    return this;
  }

  /** As {@link #required(String...)}. */
  @SafeVarargs
  @SuppressWarnings("varargs") // Only their names are read.
  public final RowBuilder<E> required(Field<E, ?> field, Field<E, ?>... more) {
    return required(Step.Builder.names(field, more));
  }

  /** Empties the row's field when a source in the same row changes. */
  public RowBuilder<E> dependsOn(String field, String... sources) {
    row.dependsOn(field, sources);
    return this;
  }

  /** As {@link #dependsOn(String, String...)}. */
  @SafeVarargs
  @SuppressWarnings("varargs") // Only their names are read.
  public final RowBuilder<E> dependsOn(Field<E, ?> field, Field<E, ?> source, Field<E, ?>... more) {
    return dependsOn(field.name(), Step.Builder.names(source, more));
  }
}
