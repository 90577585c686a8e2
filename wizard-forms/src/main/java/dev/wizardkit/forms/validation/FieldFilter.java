package dev.wizardkit.forms.validation;

import java.util.function.Predicate;

/**
 * The part of the data that one check is about. Each predicate takes a field's path.
 *
 * @param reaches whether the property's constraints run, and its {@code @Valid} is followed
 * @param counts whether an error on the field is reported
 * @param asks whether the user is asked for the field
 */
record FieldFilter(Predicate<String> reaches, Predicate<String> counts, Predicate<String> asks) {
  static final FieldFilter ALL = new FieldFilter(field -> true, field -> true, field -> false);
}
