package dev.wizardkit.forms.binding;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.forms.binding.Review.StepAnswers;
import dev.wizardkit.forms.binding.internal.wording.PartNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Groups a review's steps under their headings. */
final class ReviewSections {
  private record Group(Step<?> first, List<StepAnswers> steps) {}

  private final List<Group> groups = new ArrayList<>();

  /** A section's steps after a repeat join those before it, so that its heading stands once. */
  void add(Step<?> step, StepAnswers answers) {
    Section section = step.section().orElse(null);
    int last = groups.size() - 1;
    while (last >= 0 && isInEntryOf(section, groups.get(last).first())) {
      last--;
    }
    if (last < 0 || !Objects.equals(section, groups.get(last).first().section().orElse(null))) {
      last = groups.size();
      groups.add(new Group(step, new ArrayList<>()));
    }
    groups.get(last).steps().add(answers);
  }

  Review review(PartNames names) {
    return new Review(
        groups.stream()
            .map(group -> new Review.Section(names.headingInReview(group.first()), group.steps()))
            .toList());
  }

  private static boolean isInEntryOf(@Nullable Section section, Step<?> step) {
    if (section == null) {
      return false;
    }
    List<Section> around = PartNames.sectionsAround(step);
    return around.stream().limit(Math.max(0, around.indexOf(section))).anyMatch(Section::isEntry);
  }
}
