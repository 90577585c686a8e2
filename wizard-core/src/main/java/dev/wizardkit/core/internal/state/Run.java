package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.graph.Definition;
import dev.wizardkit.core.internal.graph.FieldClaim;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What stays the same from a start or a reset to the end. */
public final class Run<T> {
  public final Definition<T> definition;
  public final Router<T> router;
  public final Settings<T> settings;
  public final T initialData;
  public final boolean prefilled;

  /**
   * How many of the completion hooks have succeeded on these answers, and the last reference that
   * they gave.
   */
  public record Completed<T>(T answers, int hooks, @Nullable String reference) {}

  public volatile @Nullable Completed<T> completed;

  /**
   * Spares an edit the look at every mark. Cleared before any state has one with a say in the
   * route.
   */
  public boolean hasOnlyPlainMarks;

  /** Drawn on first use: most runs never need it, and secure randomness is slow. */
  private @Nullable String key;

  public Run(
      Definition<T> definition,
      Router<T> router,
      Settings<T> settings,
      T initialData,
      boolean prefilled,
      @Nullable String key) {
    this.definition = definition;
    this.router = router;
    this.settings = settings;
    this.initialData = initialData;
    this.prefilled = prefilled;
    this.key = key;
  }

  public synchronized String key() {
    if (key == null) {
      key = UUID.randomUUID().toString();
    }
    return key;
  }

  /** What to set the claim's field to for it to read as blank. */
  public @Nullable Object blank(FieldClaim<T> claim) {
    return claim.isOfRow() ? DataField.noAnswer() : blank(claim.access);
  }

  public @Nullable Object blank(DataField<T> field) {
    return prefilled ? DataField.noAnswer() : field.valueToRestore(initialData);
  }
}
