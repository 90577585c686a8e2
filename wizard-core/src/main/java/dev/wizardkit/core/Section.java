package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.graph.Conditions;
import dev.wizardkit.core.internal.graph.TransitionSpec;
import dev.wizardkit.core.internal.graph.WaysOut;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sub-wizard as it is included in another. Immutable and compared by identity. */
public final class Section {
  private final String id;
  private final String title;
  private final String field;
  private final WizardDefinition<?> definition;
  private final @Nullable Section parent;

  Section(
      String id,
      String title,
      String field,
      WizardDefinition<?> definition,
      @Nullable Section parent) {
    this.id = id;
    this.title = title;
    this.field = field;
    this.definition = definition;
    this.parent = parent;
  }

  /** The id with which those of its steps start. */
  public String id() {
    return id;
  }

  /** The title; by default the id under which it was included. */
  public String title() {
    return title;
  }

  /** The path of the field that holds its data. */
  public String field() {
    return field;
  }

  /** The definition that was included. */
  public WizardDefinition<?> definition() {
    return definition;
  }

  /**
   * Whether it is one entry of a repeated section. Its id is then the hub's with the index, as in
   * {@code pets[0]}.
   */
  public boolean isEntry() {
    return id.endsWith("]") && field.endsWith("]");
  }

  /** The section that this one is part of. */
  public Optional<Section> parent() {
    return Optional.ofNullable(parent);
  }

  @Override
  public String toString() {
    return "Section[" + id + "]";
  }

  /**
   * Places a sub-wizard on the route, as if it were one step.
   *
   * @param <T> the outer wizard's data
   */
  public static final class Builder<T> {
    String title;
    @Nullable BiPredicate<T, WizardContext> enabledWhen;
    WaysOut<T> ways = WaysOut.none();
    final List<String> after = new ArrayList<>();

    Builder(String id) {
      title = id;
    }

    /** Sets the title. */
    public Builder<T> title(String title) {
      this.title = requireNonNull(title, "title");
      return this;
    }

    /** Keeps the sub-wizard on the route only while the predicate holds. */
    public Builder<T> enabledWhen(Predicate<T> predicate) {
      return enabledWhen(Conditions.of(predicate));
    }

    /** As {@link #enabledWhen(Predicate)}, with the context. */
    public Builder<T> enabledWhen(BiPredicate<T, WizardContext> predicate) {
      enabledWhen = Conditions.both(enabledWhen, predicate);
      return this;
    }

    /** In a task list, it cannot be started until these sections are done. */
    public Builder<T> after(String... sectionIds) {
      after.addAll(List.of(sectionIds));
      return this;
    }

    /** Where the sub-wizard's last steps lead when no branch matches. */
    public Builder<T> next(String stepId) {
      ways = ways.withNext(stepId);
      return this;
    }

    /** Where the sub-wizard's last steps lead when the predicate holds. */
    public Builder<T> branch(Predicate<T> predicate, String stepId) {
      return branch(Conditions.of(predicate), stepId);
    }

    /** As {@link #branch(Predicate, String)}, with the context. */
    public Builder<T> branch(BiPredicate<T, WizardContext> predicate, String stepId) {
      ways = ways.plus(TransitionSpec.branch(predicate, stepId));
      return this;
    }
  }
}
