package dev.wizardkit.forms.validation;

import java.util.function.Predicate;

/**
 * The part of the data that one check is about. Each predicate takes a field's path.
 *
 * @param reaches whether the property's constraints run, and its {@code @Valid} is followed
 * @param counts whether an error on the field is reported
 * @param asks whether the user is asked for the field
 */
record FieldFilter(
    ValidatorPaths paths,
    Predicate<String> reaches,
    Predicate<String> counts,
    Predicate<String> asks) {
  /** The same data with nothing left out. */
  FieldFilter all() {
    return new FieldFilter(paths, field -> true, field -> true, field -> false);
  }
}
