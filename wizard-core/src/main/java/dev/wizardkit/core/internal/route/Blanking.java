package dev.wizardkit.core.internal.route;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.FieldClaim;
import dev.wizardkit.core.internal.state.Run;
import dev.wizardkit.core.internal.state.State;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes fields read as blank, except as far as a step that still counts owns them too. */
final class Blanking {
  private Blanking() {}

  static <T> T of(
      State<T> state, T answers, List<FieldClaim<T>> fields, Predicate<FieldClaim<T>> isLive) {
    Run<T> run = state.run;
    Map<DataField<T>, @Nullable Object> writes = null;
    for (int i = 0; i < fields.size(); i++) {
      FieldClaim<T> field = fields.get(i);
      Object blank = run.blank(field);
      if (field.access.readsAs(answers, blank) || isHeldByAnother(field, isLive)) {
        continue;
      }
      writes = writes == null ? new LinkedHashMap<>() : writes;
      // A part that is written after its whole would bring its parents back.
      writes.keySet().removeIf(part -> FieldPath.covers(field.name(), part.name()));
      writes.put(field.access, blank);
      for (FieldClaim<T> part : field.overlaps) {
        if (part.owner != field.owner
            && isLive.test(part)
            && !((part.ofSection || part.leavesTo(field))
                && FieldPath.covers(part.name(), field.name()))) {
          keep(part, field, answers, run, writes);
        }
      }
    }
    T blanked = writes == null ? answers : run.definition.model().setAll(answers, writes);
    for (int i = 0; i < fields.size(); i++) {
      blanked = withoutKeptRows(state, blanked, fields.get(i), isLive);
      blanked = withoutHollowParents(state, blanked, fields.get(i), isLive);
    }
    return blanked;
  }

  /** The rows that an abandoned list kept for the sake of this part go with it. */
  private static <T> T withoutKeptRows(
      State<T> state, T answers, FieldClaim<T> part, Predicate<FieldClaim<T>> isLive) {
    if (part.name().indexOf('[') < 0) {
      return answers;
    }
    List<FieldClaim<T>> abandoned =
        part.overlaps.stream()
            .filter(claim -> claim.holds(part) && !part.holds(claim) && !isLive.test(claim))
            .toList();
    return of(state, answers, abandoned, isLive);
  }

  /** Writes a live part back into a blanked field, after empty rows for those before its own. */
  private static <T> void keep(
      FieldClaim<T> part,
      FieldClaim<T> blanked,
      T answers,
      Run<T> run,
      Map<DataField<T>, @Nullable Object> writes) {
    Object value = part.access.valueToRestore(answers);
    if (value == DataField.noAnswer()) {
      return;
    }
    writes.put(part.access, value);
    DataModel<T> model = run.definition.model();
    for (String name = part.name(); name.length() > blanked.name().length(); ) {
      String parent = requireNonNull(FieldPath.parentOf(name));
      for (int row = 0; name.endsWith("]") && !name.equals(parent + "[" + row + "]"); row++) {
        DataField<T> earlier = model.field(parent + "[" + row + "]");
        if (run.blank(earlier) == DataField.noAnswer()) {
          writes.putIfAbsent(earlier, model.field(parent).emptyRow());
        }
      }
      name = parent;
    }
  }

  /** Whether {@link #of} would leave these answers as they are, however far the walk has come. */
  static <T> boolean isNeedless(Run<T> run, T answers, List<FieldClaim<T>> fields) {
    for (int i = 0; i < fields.size(); i++) {
      DataField<T> field = fields.get(i).access;
      String parent = FieldPath.parentOf(field.name());
      if (!field.readsAs(answers, run.blank(fields.get(i)))
          || (parent != null && run.definition.model().field(parent).isHollowIn(answers))) {
        return false;
      }
    }
    return true;
  }

  static <T> boolean isHeldByAnother(FieldClaim<T> field, Predicate<FieldClaim<T>> isLive) {
    for (FieldClaim<T> claim : field.overlaps) {
      if (claim.owner != field.owner
          && claim.holds(field)
          && isLive.test(claim)
          && !hides(claim, field, isLive)) {
        return true;
      }
    }
    return false;
  }

  private static <T> boolean hides(
      FieldClaim<T> whole, FieldClaim<T> part, Predicate<FieldClaim<T>> isLive) {
    return whole.owner.conditionalFields.stream()
        .anyMatch(own -> own.holds(part) && !isLive.test(own));
  }

  /** An address that the run began without is null again once no step wants any of its fields. */
  private static <T> T withoutHollowParents(
      State<T> state, T answers, FieldClaim<T> field, Predicate<FieldClaim<T>> isLive) {
    Run<T> run = state.run;
    for (String name = FieldPath.parentOf(field.name());
        name != null && !name.endsWith("]");
        name = FieldPath.parentOf(name)) {
      DataField<T> parent = run.definition.model().field(name);
      boolean beganWithout =
          run.prefilled || field.isOfRow() || parent.get(run.initialData) == null;
      if (!beganWithout
          || !parent.isHollowIn(answers)
          || state.graph().ownership.claimsOn(name).stream()
              .anyMatch(claim -> !claim.leavesTo(field) && isLive.test(claim))) {
        break;
      }
      answers = parent.set(answers, DataField.noAnswer());
    }
    return answers;
  }
}
