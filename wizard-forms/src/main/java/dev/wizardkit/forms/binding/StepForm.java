package dev.wizardkit.forms.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A step as a view shows it at one moment. Immutable.
 *
 * @param stepId the step's id
 * @param title its translated title
 * @param description its translated description
 * @param fields the fields shown now, in order
 * @param errors the errors that belong to none of these fields
 * @param showsReview whether the {@link Review} goes above the fields: as the step's {@code
 *     meta("review", ...)} says, and by default on the step with the id {@code review}
 * @param transition how the step comes in, from its {@code meta("transition", ...)}
 */
public record StepForm(
    String stepId,
    String title,
    @Nullable String description,
    List<FormField> fields,
    List<String> errors,
    boolean showsReview,
    Animation transition) {

  /** Copies the lists. */
  public StepForm {
    fields = List.copyOf(fields);
    errors = List.copyOf(errors);
  }

  /** Every field at any depth in reading order, each group or list before its children. */
  public List<FormField> allFields() {
    List<FormField> all = new ArrayList<>();
    collect(fields, all);
    return List.copyOf(all);
  }

  /** Searches for the field with this path at any depth. */
  public Optional<FormField> field(String path) {
    return allFields().stream().filter(field -> field.path().equals(path)).findFirst();
  }

  private static void collect(List<FormField> fields, List<FormField> all) {
    for (FormField field : fields) {
      all.add(field);
      collect(field.children(), all);
    }
  }

  /**
   * The values of a step's {@code meta("transition", ...)}, which may also be given by name in any
   * case.
   */
  public enum Animation {
    /** At once; the default. */
    NONE,
    FADE,
    SLIDE
  }
}
