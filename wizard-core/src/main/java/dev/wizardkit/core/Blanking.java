package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes fields read as blank, except as far as a step that still counts owns them too. */
final class Blanking {
  private Blanking() {}

  static <T> T of(Run<T> run, T answers, List<OwnedField<T>> fields, RouteFinder<T> walk) {
    Map<DataField<T>, @Nullable Object> writes = null;
    for (int i = 0; i < fields.size(); i++) {
      OwnedField<T> field = fields.get(i);
      Object blank = run.blank(field.access);
      if (field.access.readsAs(answers, blank) || isHeldByAnother(field, walk)) {
        continue;
      }
      writes = writes == null ? new LinkedHashMap<>() : writes;
      writes.put(field.access, blank);
      for (OwnedField<T> part : field.overlaps) {
        if (part.owner != field.owner && walk.isLive(part)) {
          writes.put(part.access, part.access.valueToRestore(answers));
        }
      }
    }
    T blanked = writes == null ? answers : run.definition.model.setAll(answers, writes);
    for (int i = 0; i < fields.size(); i++) {
      blanked = withoutHollowParents(run, blanked, fields.get(i).name(), walk);
    }
    return blanked;
  }

  /** Whether {@link #of} would leave these answers as they are, however far the walk has come. */
  static <T> boolean isNeedless(Run<T> run, T answers, List<OwnedField<T>> fields) {
    for (int i = 0; i < fields.size(); i++) {
      DataField<T> field = fields.get(i).access;
      String parent = FieldPath.parentOf(field.name());
      if (!field.readsAs(answers, run.blank(field))
          || (parent != null && run.definition.model.field(parent).isHollowIn(answers))) {
        return false;
      }
    }
    return true;
  }

  private static <T> boolean isHeldByAnother(OwnedField<T> field, RouteFinder<T> walk) {
    for (OwnedField<T> claim : field.overlaps) {
      if (claim.owner != field.owner
          && FieldPath.covers(claim.name(), field.name())
          && walk.isLive(claim)) {
        return true;
      }
    }
    return false;
  }

  /** An address that the run began without is null again once no step wants any of its fields. */
  private static <T> T withoutHollowParents(
      Run<T> run, T answers, String field, RouteFinder<T> walk) {
    for (String name = FieldPath.parentOf(field);
        name != null && !name.endsWith("]");
        name = FieldPath.parentOf(name)) {
      DataField<T> parent = run.definition.model.field(name);
      boolean beganWithout = run.prefilled || parent.get(run.initialData) == null;
      if (!beganWithout
          || !parent.isHollowIn(answers)
          || run.definition.graph.ownership.claimsOn(name).stream().anyMatch(walk::isLive)) {
        break;
      }
      answers = parent.set(answers, DataField.noAnswer());
    }
    return answers;
  }
}
