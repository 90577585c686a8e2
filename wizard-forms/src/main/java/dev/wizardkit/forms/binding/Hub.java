package dev.wizardkit.forms.binding;

import dev.wizardkit.core.HubPart;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a hub lists at one moment: a repeated section's entries, or tasks. Its texts are translated.
 * Immutable.
 */
public final class Hub extends ComparedByParts {
  private final boolean taskList;
  private final List<Item> items;
  private final @Nullable String addLabel;
  private final @Nullable String note;

  Hub(boolean taskList, List<Item> items, @Nullable String addLabel, @Nullable String note) {
    this.taskList = taskList;
    this.items = List.copyOf(items);
    this.addLabel = addLabel;
    this.note = note;
  }

  /** Whether it lists tasks, and not entries. */
  public boolean isTaskList() {
    return taskList;
  }

  /** Its parts, in order. */
  public List<Item> items() {
    return items;
  }

  /** The label of the button for {@code navigation().addEntry}; null if that is not on offer. */
  public @Nullable String addLabel() {
    return addLabel;
  }

  /** A sentence about the list: that it is empty or full, or how many tasks are done. */
  public @Nullable String note() {
    return note;
  }

  @Override
  List<?> parts() {
    return Arrays.asList(taskList, items, addLabel, note);
  }

  /** An entry or a task. */
  public static final class Item extends ComparedByParts {
    private final HubPart part;
    private final String permanentId;
    private final String label;
    private final String statusText;
    private final @Nullable String openLabel;
    private final @Nullable String removeQuestion;
    private final List<String> errors;

    Item(
        HubPart part,
        String permanentId,
        String label,
        String statusText,
        @Nullable String openLabel,
        @Nullable String removeQuestion,
        List<String> errors) {
      this.part = part;
      this.permanentId = permanentId;
      this.label = label;
      this.statusText = statusText;
      this.openLabel = openLabel;
      this.removeQuestion = removeQuestion;
      this.errors = List.copyOf(errors);
    }

    /** Its id now, which {@code goToStep} takes. */
    public String id() {
      return part.id();
    }

    /** The id that stays with it when others are removed; see {@link BoundWizard#removeEntry}. */
    public String permanentId() {
      return permanentId;
    }

    /** A task's title, or an entry's label. An entry without one is numbered: "Pet 2". */
    public String label() {
      return label;
    }

    /** How far it has come. */
    public HubPart.Status status() {
      return part.status();
    }

    /** The status in words; "Needs a change" while it has {@link #errors}. */
    public String statusText() {
      return statusText;
    }

    /** "Start", "Continue" or "Change"; null if it cannot be opened. */
    public @Nullable String openLabel() {
      return openLabel;
    }

    /** What to ask before removing it; null if it cannot be removed. */
    public @Nullable String removeQuestion() {
      return removeQuestion;
    }

    /**
     * The hub's errors that concern this entry. {@link StepForm#errors()} has them too, after the
     * entry's label.
     */
    public List<String> errors() {
      return errors;
    }

    @Override
    List<?> parts() {
      return Arrays.asList(
          id(), status(), permanentId, label, statusText, openLabel, removeQuestion, errors);
    }
  }
}
