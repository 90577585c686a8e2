package dev.wizardkit.forms.binding;

import dev.wizardkit.core.StepStatus;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The route as a view lists it, with a count that agrees with the list. A sub-wizard is one item,
 * and so is a hub. So are the steps of a branch that the user has yet to choose, which are not
 * named. Immutable.
 */
public final class Outline extends ComparedByParts {
  private final List<Item> items;
  private final int position;
  private final boolean endKnown;
  private final int percent;
  private final @Nullable String placeInPart;

  Outline(
      List<Item> items, int position, boolean endKnown, int percent, @Nullable String placeInPart) {
    this.items = List.copyOf(items);
    this.position = position;
    this.endKnown = endKnown;
    this.percent = percent;
    this.placeInPart = placeInPart;
  }

  /** The list. Its size is the count's total. */
  public List<Item> items() {
    return items;
  }

  /** The current item's place in the list, from 1. */
  public int position() {
    return position;
  }

  /** False where the route stops here until an event is sent, so that a total would mislead. */
  public boolean isEndKnown() {
    return endKnown;
  }

  /** The share of the list, and of its tasks, that lies behind; 100 only when completed. */
  public int percent() {
    return percent;
  }

  /**
   * The place inside an entry, a task or a sub-wizard, such as "Address: page 2 of 3"; or null. It
   * has no total while an answer could change that, and inside a task list it adds how many tasks
   * are done.
   */
  public @Nullable String placeInPart() {
    return placeInPart;
  }

  @Override
  List<?> parts() {
    return Arrays.asList(items, position, endKnown, percent, placeInPart);
  }

  /** A step, a sub-wizard, a hub, or what is yet to be chosen. */
  public static final class Item extends ComparedByParts {
    private final @Nullable String id;
    private final String title;
    private final StepStatus status;
    private final @Nullable String target;
    private final List<Item> steps;

    Item(
        @Nullable String id,
        String title,
        StepStatus status,
        @Nullable String target,
        List<Item> steps) {
      this.id = id;
      this.title = title;
      this.status = status;
      this.target = target;
      this.steps = List.copyOf(steps);
    }

    /** The id of the step, the sub-wizard or the hub; null for what is yet to be chosen. */
    public @Nullable String id() {
      return id;
    }

    /** Its translated title. */
    public String title() {
      return title;
    }

    /** Where it stands. What holds the current step is current too. */
    public StepStatus status() {
      return status;
    }

    /** The step to give {@code goToStep} when it is clicked; null if it is no link. */
    public @Nullable String target() {
      return target;
    }

    /** A sub-wizard's steps, or those of the hub's part that the user is in; otherwise empty. */
    public List<Item> steps() {
      return steps;
    }

    @Override
    List<?> parts() {
      return Arrays.asList(id, title, status, target, steps);
    }
  }
}
