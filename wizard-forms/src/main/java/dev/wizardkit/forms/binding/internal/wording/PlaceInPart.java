package dev.wizardkit.forms.binding.internal.wording;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Transition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words where a step stands in its entry, task or sub-wizard. */
public record PlaceInPart(FormWording texts, Step<?> step) {
  /**
   * The total is left out while an answer could change it. Null for a part of one step.
   *
   * @param index the step's index among the part's steps on the route; -1 if it is not there
   */
  public @Nullable String in(String partId, String title, int index, int total) {
    boolean certain = isEndCertain(partId);
    if (index < 0 || (certain && total < 2)) {
      return null;
    }
    return texts.message(
        certain ? "wizardkit.outline.place" : "wizardkit.outline.placeOpen",
        title,
        Integer.toString(index + 1),
        Integer.toString(total));
  }

  private boolean isEndCertain(String partId) {
    for (Section part : PartNames.sectionsAround(step)) {
      if (part.id().equals(partId)) {
        return isStraightFrom(step.id().substring(partId.length() + 1), part.definition().steps());
      }
    }
    return true;
  }

  /** An exit adds no page to the way through. */
  private static boolean isStraightFrom(String stepId, List<? extends Step<?>> declared) {
    boolean reached = false;
    for (Step<?> each : declared) {
      if (reached && each.isConditional() && !each.isExit()) {
        return false;
      }
      reached |= each.id().equals(stepId);
      if (reached
          && each.transitions().stream().anyMatch(way -> way.kind() != Transition.Kind.NEXT)) {
        return false;
      }
    }
    return true;
  }
}
