package dev.wizardkit.forms.binding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answers to check before finishing, in the order of the route. It holds no secret. Immutable.
 *
 * @param sections the runs of steps that belong together
 */
public record Review(List<Section> sections) {

  /** Copies the list. */
  public Review {
    sections = List.copyOf(sections);
  }

  /**
   * Steps that follow one another in one section.
   *
   * @param title the translated title, or null for steps that are in no section
   * @param steps its steps that have fields
   */
  public record Section(@Nullable String title, List<StepAnswers> steps) {

    /** Copies the list. */
    public Section {
      steps = List.copyOf(steps);
    }
  }

  /**
   * The answers given on one step.
   *
   * @param stepId where a Change link leads
   * @param title the step's translated title
   * @param changeable false once a point of no return has closed the step or the wizard has ended
   * @param answers one for each field that is shown
   */
  public record StepAnswers(String stepId, String title, boolean changeable, List<Answer> answers) {

    /** Copies the list. */
    public StepAnswers {
      answers = List.copyOf(answers);
    }
  }

  /**
   * One answer.
   *
   * @param path the field's path
   * @param label its translated label
   * @param text the value for a reader: option labels, file names, a mask for a secret, "Not
   *     answered" for none; empty if there are children
   * @param uploads the files of a file field
   * @param children a group's answers or a list's rows
   */
  public record Answer(
      String path, String label, String text, List<Upload> uploads, List<Answer> children) {

    /** Copies the lists. */
    public Answer {
      uploads = List.copyOf(uploads);
      children = List.copyOf(children);
    }
  }
}
