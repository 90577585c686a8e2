package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.MissingRowException;
import dev.wizardkit.core.internal.data.ValueRefusedException;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.FieldErrors;
import dev.wizardkit.core.internal.graph.Refusal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changes to the data, and all that follows from them. Pure, but for the user's validators. */
public final class Edit<T> {
  private final State<T> before;
  private final DataModel<T> model;
  private T data;

  /** Fields that were set by name: their rejected text goes, even if their value stays. */
  private Set<String> named = Set.of();

  private Map<String, RejectedInput> rejected;

  /** Whether whole lists or objects were given, in which rows may have changed places. */
  private boolean rowsMayMove;

  private @Nullable RowMapping<T> removal;
  private boolean leavesEntry;
  private Map<String, RejectedInput> newlyRejected = Map.of();

  /** Whether the data's own constructor or setter turned a value down. */
  private boolean refusedByData;

  public Edit(State<T> before) {
    this.before = before;
    this.model = before.model();
    this.data = before.data;
    this.rejected = before.feedback.rejected();
  }

  /**
   * Whether the run is active, and no errors, rejected text, barrier, entry or dependent field is
   * concerned by edits.
   */
  @SuppressWarnings("ReferenceEquality") // An equal one only costs the long way.
  public static boolean hasNoConsequences(State<?> state) {
    return state.isActive()
        && state.feedback == Feedback.NONE
        && state.position.barrier() == null
        && !state.graph().dependsOnLists()
        && state.graph().ownership.dependents.isEmpty();
  }

  public Edit<T> set(DataField<T> field, @Nullable Object value) {
    if (!rejected.isEmpty()) {
      named = Set.of(field.name());
    }
    rowsMayMove = mayHoldRows(value);
    try {
      data = field.set(data, value);
    } catch (ValueRefusedException e) {
      rejectRefused(field, value, e);
    }
    return this;
  }

  /** Sets all in one go if the data takes that, and otherwise as many as it takes. */
  public Edit<T> setAll(Map<DataField<T>, @Nullable Object> values) {
    named = values.keySet().stream().map(DataField::name).collect(Collectors.toSet());
    rowsMayMove = values.values().stream().anyMatch(Edit::mayHoldRows);
    try {
      data = model.setAll(data, values);
    } catch (ValueRefusedException e) {
      Map<DataField<T>, RuntimeException> refused = setMost(List.copyOf(values.keySet()), values);
      // A value that clashed with an old one may agree with the new.
      setMost(List.copyOf(refused.keySet()), values)
          .forEach((field, cause) -> rejectRefused(field, values.get(field), cause));
    }
    return this;
  }

  private static boolean mayHoldRows(@Nullable Object value) {
    return value instanceof Collection || value instanceof Record;
  }

  /** Halves the fields until it has found those that are refused, or whose row was. */
  private Map<DataField<T>, RuntimeException> setMost(
      List<DataField<T>> fields, Map<DataField<T>, @Nullable Object> values) {
    Map<DataField<T>, @Nullable Object> some = new LinkedHashMap<>();
    fields.forEach(field -> some.put(field, values.get(field)));
    Map<DataField<T>, RuntimeException> refused = new LinkedHashMap<>();
    try {
      data = model.setAll(data, some);
    } catch (ValueRefusedException | MissingRowException e) {
      if (fields.size() == 1) {
        refused.put(fields.get(0), e);
      } else {
        int half = fields.size() / 2;
        refused.putAll(setMost(fields.subList(0, half), values));
        refused.putAll(setMost(fields.subList(half, fields.size()), values));
      }
    }
    return refused;
  }

  private void rejectRefused(DataField<T> field, @Nullable Object value, RuntimeException refusal) {
    // Other exceptions speak to programmers, and any message may quote the value.
    String reason =
        refusal.getCause() instanceof IllegalArgumentException cause
                && !before.run.definition.isSecret(field.name())
            ? cause.getMessage()
            : null;
    String message =
        reason != null ? reason : EngineMessages.NOT_ACCEPTED.in(before.settings().locale());
    boolean printable = value != null && !before.run.definition.holdsSecret(field.name());
    reject(field.name(), new RejectedInput(printable ? String.valueOf(value) : "", message));
    refusedByData = true;
  }

  public Edit<T> reject(String field, RejectedInput input) {
    if (newlyRejected.isEmpty()) {
      newlyRejected = new LinkedHashMap<>();
    }
    newlyRejected.put(field, input);
    return this;
  }

  public Edit<T> update(UnaryOperator<T> update) {
    return replace(update.apply(Values.copyData(data)));
  }

  public Edit<T> replace(T next) {
    rowsMayMove = true;
    T accepted = model.accept(next);
    data = Values.same(accepted, data) ? data : accepted;
    return this;
  }

  /** Takes the fields that a callback changed in the answers that it was given. */
  public Edit<T> merge(T returned) {
    rowsMayMove = true;
    data = Values.merge(data, before.route().answers, model.accept(returned));
    return this;
  }

  public Edit<T> forgetRejected() {
    rejected = Map.of();
    return this;
  }

  /** Takes a row out, and lets the rejected text and the errors of later rows follow them. */
  public Edit<T> removeRow(DataField<T> list, int index) {
    List<@Nullable Object> rows = list.rows(data);
    if (index < 0 || index >= rows.size()) {
      throw new IllegalArgumentException(
          "\"%s\" has %d rows, and no row %d".formatted(list.name(), rows.size(), index));
    }
    rows.remove(index);
    data = list.set(data, rows);
    removal = new RowMapping<>(model, before.data, data, false).removed(list.name(), index);
    return this;
  }

  public Edit<T> addRow(DataField<T> list) {
    List<@Nullable Object> rows = list.rows(data);
    rows.add(list.emptyRow());
    data = list.set(data, rows);
    return this;
  }

  public boolean leavesEntry() {
    return leavesEntry;
  }

  public Outcome outcome() {
    if (!refusedByData) {
      return Outcomes.STAYED;
    }
    Map<String, List<String>> messages = new LinkedHashMap<>();
    newlyRejected.forEach((field, input) -> messages.put(field, List.of(input.message())));
    return new Outcome.Invalid(before.current().id(), messages);
  }

  /**
   * The state after an edit that a user or a middleware made, which must leave closed steps alone.
   */
  public State<T> guarded() {
    State<T> after = guardedBetweenMoves();
    if (leavesEntry) {
      throw Refusal.unreachable(before.current().entry + " cannot be removed by a move out of it");
    }
    return after;
  }

  /**
   * As {@link #guarded}, but it may remove the entry that the session is in, which leaves it on the
   * hub.
   */
  public State<T> guardedBetweenMoves() {
    State<T> after = trusted();
    ClosedFields.guard(before, after, newlyRejected.keySet());
    return after;
  }

  /** The state after an edit that the definition's own hook made. */
  public State<T> trusted() {
    RowMapping<T> rows =
        removal != null ? removal : new RowMapping<>(model, before.data, data, rowsMayMove);
    boolean renumbers =
        data != before.data && before.graph().dependsOnLists() && (rowsMayMove || removal != null);
    State<T> edited =
        withFeedbackFollowing(
            renumbers ? Renumbering.apply(before, data, rows) : before.withData(data), rows);
    State<T> after = Dependents.follow(before, edited, field -> field.equals(rows.follow(field)));
    // The entry may also go with a list that depends on the edited field.
    leavesEntry =
        before.current().entry != null
            && (rows.follow(before.current().entry.rowName()) == null
                || !after.current().id().equals(edited.current().id()));
    if (newlyRejected.isEmpty()) {
      return after;
    }
    Map<String, RejectedInput> all = new LinkedHashMap<>(after.feedback.rejected());
    all.putAll(newlyRejected);
    Feedback feedback = after.feedback.withRejected(all);
    return after.data == before.data && feedback.equals(before.feedback)
        ? before
        : after.withFeedback(feedback);
  }

  /** Errors and rejected text follow their rows, and text goes once its field has been set. */
  private State<T> withFeedbackFollowing(State<T> edited, RowMapping<T> rows) {
    if (before.feedback.equals(Feedback.NONE)) {
      return edited;
    }
    Map<String, RejectedInput> remaining = new LinkedHashMap<>();
    rejected.forEach(
        (field, input) -> {
          String name = rows.follow(field);
          if (name != null
              && !isNamed(field)
              && Values.same(model.field(field).get(before.data), model.field(name).get(data))) {
            remaining.put(name, input);
          }
        });
    Feedback feedback = before.feedback.withRejected(remaining);
    Map<String, List<String>> errors =
        FieldErrors.renamed(ValidationResult.of(feedback.errors()), rows::follow).errors();
    return edited.withFeedback(
        errors.equals(feedback.errors()) ? feedback : feedback.withErrors(errors));
  }

  private boolean isNamed(String field) {
    for (String name = field; name != null; name = FieldPath.parentOf(name)) {
      if (named.contains(name)) {
        return true;
      }
    }
    return false;
  }
}
