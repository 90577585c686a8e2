package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.DataField;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What stays the same from a start or a reset to the end. */
final class Run<T> {
  final WizardDefinition<T> definition;
  final Settings<T> settings;
  final T initialData;
  final boolean prefilled;

  /**
   * How many of the completion hooks have succeeded on these answers, while a later one has not.
   */
  record Completed<T>(T answers, int hooks) {}

  volatile @Nullable Completed<T> completed;

  /** Drawn on first use: most runs never need it, and secure randomness is slow. */
  private @Nullable String key;

  Run(
      WizardDefinition<T> definition,
      Settings<T> settings,
      T initialData,
      boolean prefilled,
      @Nullable String key) {
    this.definition = definition;
    this.settings = settings;
    this.initialData = initialData;
    this.prefilled = prefilled;
    this.key = key;
  }

  synchronized String key() {
    if (key == null) {
      key = UUID.randomUUID().toString();
    }
    return key;
  }

  /** What to set the field to for it to read as blank. */
  @Nullable Object blank(DataField<T> field) {
    return prefilled ? DataField.noAnswer() : field.valueToRestore(initialData);
  }
}
