package dev.wizardkit.forms.binding;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answers to check before finishing, in the order of the route. It holds no secret. Immutable.
 */
public final class Review extends ComparedByParts {
  private final List<Section> sections;

  Review(List<Section> sections) {
    this.sections = List.copyOf(sections);
  }

  /** The runs of steps that belong together. */
  public List<Section> sections() {
    return sections;
  }

  @Override
  List<?> parts() {
    return sections;
  }

  /** Steps that follow one another in one section. */
  public static final class Section extends ComparedByParts {
    private final @Nullable String title;
    private final List<StepAnswers> steps;

    Section(@Nullable String title, List<StepAnswers> steps) {
      this.title = title;
      this.steps = List.copyOf(steps);
    }

    /** The translated title, or null for steps that are in no section. */
    public @Nullable String title() {
      return title;
    }

    /** Its steps that have fields. */
    public List<StepAnswers> steps() {
      return steps;
    }

    @Override
    List<?> parts() {
      return Arrays.asList(title, steps);
    }
  }

  /** The answers given on one step. */
  public static final class StepAnswers extends ComparedByParts {
    private final String stepId;
    private final String title;
    private final boolean changeable;
    private final List<Answer> answers;

    StepAnswers(String stepId, String title, boolean changeable, List<Answer> answers) {
      this.stepId = stepId;
      this.title = title;
      this.changeable = changeable;
      this.answers = List.copyOf(answers);
    }

    /** Where a Change link leads. */
    public String stepId() {
      return stepId;
    }

    /** The step's translated title, or its short title if it has one. */
    public String title() {
      return title;
    }

    /** False once a point of no return has closed the step or the wizard has ended. */
    public boolean changeable() {
      return changeable;
    }

    /** One for each field that is shown. */
    public List<Answer> answers() {
      return answers;
    }

    @Override
    List<?> parts() {
      return Arrays.asList(stepId, title, changeable, answers);
    }
  }

  /** One answer. */
  public static final class Answer extends ComparedByParts {
    private final String path;
    private final String label;
    private final String text;
    private final List<Upload> uploads;
    private final List<Answer> children;

    Answer(String path, String label, String text, List<Upload> uploads, List<Answer> children) {
      this.path = path;
      this.label = label;
      this.text = text;
      this.uploads = List.copyOf(uploads);
      this.children = List.copyOf(children);
    }

    /** The field's path. */
    public String path() {
      return path;
    }

    /** Its translated label. */
    public String label() {
      return label;
    }

    /**
     * The value for a reader: option labels, file names, a mask for a secret, "Not answered" for
     * none; empty if there are children.
     */
    public String text() {
      return text;
    }

    /** The files of a file field. */
    public List<Upload> uploads() {
      return uploads;
    }

    /** A group's answers or a list's rows. */
    public List<Answer> children() {
      return children;
    }

    @Override
    List<?> parts() {
      return Arrays.asList(path, label, text, uploads, children);
    }
  }
}
