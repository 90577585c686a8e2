package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.graph.Conditions;
import dev.wizardkit.core.internal.graph.RepeatSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A repeated section: a list whose entries each go through the steps of one definition. Immutable.
 */
public final class Repeat {
  private final RepeatSpec<?> spec;

  Repeat(RepeatSpec<?> spec) {
    this.spec = spec;
  }

  /** The path of the list. */
  public String field() {
    return spec.field();
  }

  /** The definition of one entry. */
  public WizardDefinition<?> definition() {
    return spec.definition();
  }

  /** Whether the user neither adds nor removes entries. */
  public boolean isFixed() {
    return spec.fixed();
  }

  @Override
  public String toString() {
    return "Repeat[" + field() + "]";
  }

  /**
   * Configures a repeated section. Its hub is a step, so {@code configureStep} adds checks across
   * entries, a description or ways out.
   *
   * @param <T> the outer wizard's data
   * @param <E> an entry's data
   */
  public static final class Builder<T, E> {
    @Nullable String title;
    Function<E, @Nullable String> label = entry -> null;
    @Nullable BiPredicate<T, WizardContext> enabledWhen;
    boolean fixed;
    final List<String> after = new ArrayList<>();

    Builder() {}

    /** Sets the hub's title. */
    public Builder<T, E> title(String title) {
      this.title = requireNonNull(title, "title");
      return this;
    }

    /**
     * What the hub calls an entry. Where it gives null or throws, as it may on an unfinished entry,
     * views number the entry.
     */
    public Builder<T, E> label(Function<E, @Nullable String> label) {
      this.label = requireNonNull(label, "label");
      return this;
    }

    /** Keeps the hub and its entries on the route only while the predicate holds. */
    public Builder<T, E> enabledWhen(Predicate<T> predicate) {
      return enabledWhen(Conditions.of(predicate));
    }

    /** As {@link #enabledWhen(Predicate)}, with the context. */
    public Builder<T, E> enabledWhen(BiPredicate<T, WizardContext> predicate) {
      enabledWhen = Conditions.both(enabledWhen, predicate);
      return this;
    }

    /**
     * The entries come from the data or an earlier answer, and the user neither adds nor removes
     * one.
     */
    public Builder<T, E> fixed() {
      fixed = true;
      return this;
    }

    /** In a task list, it cannot be started until these sections are done. */
    public Builder<T, E> after(String... sectionIds) {
      after.addAll(List.of(sectionIds));
      return this;
    }
  }
}
