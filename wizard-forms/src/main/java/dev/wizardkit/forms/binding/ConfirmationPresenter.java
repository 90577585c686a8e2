package dev.wizardkit.forms.binding;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.Review.Answer;
import dev.wizardkit.forms.binding.Review.StepAnswers;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import dev.wizardkit.forms.binding.internal.wording.Titles;
import dev.wizardkit.forms.internal.KeptAnswers;
import dev.wizardkit.forms.internal.KeptAnswers.Line;
import dev.wizardkit.forms.internal.LastPage;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes a confirmation, from the answers or from what a finished draft has kept of them. */
final class ConfirmationPresenter {
  private ConfirmationPresenter() {}

  static Confirmation of(
      Wizard<?> wizard, FormWording ofWizard, FormWording ofStep, Supplier<Review> review) {
    Step<?> last = wizard.state().currentStep();
    Guidance body = last.completes() ? Guidance.find(ofStep, Titles.keys(last), ".body") : null;
    boolean showsAnswers =
        Boolean.parseBoolean(ofWizard.find(List.of("completed"), ".showAnswers", "").strip());
    return new Confirmation(
        wizard.state().reference().filter(reference -> !reference.isBlank()).orElse(null),
        body != null ? body : Guidance.find(ofWizard, List.of("completed"), ".body"),
        showsAnswers ? copy(wizard, review) : null);
  }

  /** Always by way of lines, so that it reads the same after a reload. */
  private static @Nullable Review copy(Wizard<?> wizard, Supplier<Review> review) {
    KeptAnswers kept = LastPage.restored(wizard);
    List<Line> copy =
        kept != null
            ? kept.copy()
            : review.get().sections().stream().map(ConfirmationPresenter::line).toList();
    LastPage.Reading reading = LastPage.reading(wizard);
    if (reading != null) {
      reading.copy = copy;
    }
    return copy.isEmpty()
        ? null
        : new Review(copy.stream().map(ConfirmationPresenter::section).toList());
  }

  private static Line line(Review.Section section) {
    List<Line> steps =
        section.steps().stream()
            .map(step -> new Line(step.stepId(), step.title(), "", lines(step.answers())))
            .toList();
    return new Line("", Objects.toString(section.title(), ""), "", steps);
  }

  private static List<Line> lines(List<Answer> answers) {
    return answers.stream()
        .map(each -> new Line(each.path(), each.label(), each.text(), lines(each.children())))
        .toList();
  }

  private static Review.Section section(Line line) {
    List<StepAnswers> steps =
        line.lines().stream()
            .map(step -> new StepAnswers(step.name(), step.label(), false, answers(step)))
            .toList();
    return new Review.Section(line.label().isEmpty() ? null : line.label(), steps);
  }

  private static List<Answer> answers(Line holder) {
    return holder.lines().stream()
        .map(each -> new Answer(each.name(), each.label(), each.text(), List.of(), answers(each)))
        .toList();
  }
}
