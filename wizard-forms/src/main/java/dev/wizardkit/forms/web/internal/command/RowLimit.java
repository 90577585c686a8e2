package dev.wizardkit.forms.web.internal.command;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.web.internal.body.BodyLimits;
import dev.wizardkit.forms.web.internal.http.Problem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One posted value makes a whole row, so the body's own limits do not bound the work. */
public final class RowLimit {
  private static final int FIELDS_PER_VALUE = 10;

  /** So few rows are not worth describing the step for. */
  private static final int FEW_ROWS = 100;

  /** No field's path is longer. */
  private static final int MAX_PATH_LENGTH = 500;

  private final Set<String> rows = new HashSet<>();
  private final Map<String, Integer> fieldsPerRow = new HashMap<>();

  private RowLimit() {}

  /** Takes a form's texts or a JSON body's values, before they are bound. */
  public static void check(
      Map<String, ?> posted, BoundWizard form, String stepId, BodyLimits limits) {
    RowLimit count = new RowLimit();
    posted.forEach(count::addRows);
    if (count.rows.size() <= FEW_ROWS) {
      return;
    }
    form.step(stepId).fields().forEach(field -> count.measure(field.path(), field.description()));
    long fields =
        count.rows.stream().mapToLong(row -> count.fieldsPerRow.getOrDefault(shape(row), 0)).sum();
    long most = (long) FIELDS_PER_VALUE * limits.maxFields();
    if (fields > most) {
      throw Problem.tooLarge(Problem.Detail.of("rows", most));
    }
  }

  private void addRows(String path, @Nullable Object value) {
    if (path.length() > MAX_PATH_LENGTH) {
      return;
    }
    if (path.indexOf(']') >= 0) {
      rows.add(path.substring(0, path.indexOf(']') + 1));
      rows.add(path.substring(0, path.lastIndexOf(']') + 1));
    }
    if (value instanceof Map<?, ?> members) {
      members.forEach((name, member) -> addRows(path + "." + name, member));
    } else if (value instanceof List<?> elements && !isOneText(elements)) {
      for (int i = 0; i < elements.size(); i++) {
        addRows(FieldPath.row(path, i), elements.get(i));
      }
    }
  }

  /** Gives the number of fields in this one, without those of its rows. */
  private int measure(String path, FieldDescription field) {
    if (field.kind() == FieldKind.ROWS) {
      String row = FieldPath.row(path, 0);
      fieldsPerRow.put(shape(row), measure(row, field.children().get(0)));
      return 1;
    }
    return Math.max(
        1,
        field.children().stream()
            .mapToInt(child -> measure(FieldPath.child(path, child.name()), child))
            .sum());
  }

  /** As a form posts each field. */
  private static boolean isOneText(List<?> elements) {
    return elements.size() == 1 && elements.get(0) instanceof String;
  }

  private static String shape(String row) {
    return row.replaceAll("\\[\\d+]", "[]");
  }
}
