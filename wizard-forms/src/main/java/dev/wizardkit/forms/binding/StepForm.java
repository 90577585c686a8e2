package dev.wizardkit.forms.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A step as a view shows it at one moment. Immutable. */
public final class StepForm extends ComparedByParts {
  private final String stepId;
  private final String title;
  private final @Nullable String description;
  private final @Nullable Guidance body;
  private final List<FormField> fields;
  private final List<FormField> allFields;
  private final List<String> errors;
  private final boolean showsReview;
  private final Motion transition;

  StepForm(
      String stepId,
      String title,
      @Nullable String description,
      @Nullable Guidance body,
      List<FormField> fields,
      List<String> errors,
      boolean showsReview,
      Motion transition) {
    this.stepId = stepId;
    this.title = title;
    this.description = description;
    this.body = body;
    this.fields = List.copyOf(fields);
    List<FormField> all = new ArrayList<>();
    collect(fields, all);
    this.allFields = all.size() == fields.size() ? this.fields : List.copyOf(all);
    this.errors = List.copyOf(errors);
    this.showsReview = showsReview;
    this.transition = transition;
  }

  /** The step's id. */
  public String stepId() {
    return stepId;
  }

  /** Its translated title. */
  public String title() {
    return title;
  }

  /**
   * What stands at the top of its page: the title or, where the step asks one question and the
   * application has set no other title, that question.
   */
  public String heading() {
    return fields.size() == 1 && fields.get(0).isHeading() ? fields.get(0).label() : title;
  }

  /** The guidance under the heading, from {@code step.ID.body}. */
  public @Nullable Guidance body() {
    return body;
  }

  /** Its translated description. */
  public @Nullable String description() {
    return description;
  }

  /** The fields shown now, in order. */
  public List<FormField> fields() {
    return fields;
  }

  /** The errors that belong to none of these fields. */
  public List<String> errors() {
    return errors;
  }

  /**
   * Whether the {@link Review} goes above the fields: as the step's {@code meta("review", ...)}
   * says, and by default on the step with the id {@code review}.
   */
  public boolean showsReview() {
    return showsReview;
  }

  /** The effect of {@link #motion}, with {@code FADE} standing for {@code SCALE} too. */
  public Animation transition() {
    Motion.Effect effect = transition.effect();
    if (effect == Motion.Effect.NONE) {
      return Animation.NONE;
    }
    return effect == Motion.Effect.SLIDE ? Animation.SLIDE : Animation.FADE;
  }

  /** How the step comes in, from its {@code meta("transition", ...)}. */
  public Motion motion() {
    return transition;
  }

  @Override
  List<?> parts() {
    return Arrays.asList(stepId, title, description, body, fields, errors, showsReview, transition);
  }

  /** Every field at any depth in reading order, each group or list before its children. */
  public List<FormField> allFields() {
    return allFields;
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
