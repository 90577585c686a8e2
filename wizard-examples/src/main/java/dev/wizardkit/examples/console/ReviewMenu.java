package dev.wizardkit.examples.console;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.Review;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Prints answers. In a wizard with hubs, where going back step by step is no way to an entry, it
 * groups and numbers them, takes the number of those to change, and leads back to the review.
 */
final class ReviewMenu {
  private final Wizard<?> wizard;
  private final BoundWizard form;
  private final Terminal terminal;
  private final boolean hasHubs;

  /** The review from which the user came to change an answer. */
  private @Nullable String review;

  /** The hub from which the user has since gone into a part, which leads back there first. */
  private @Nullable String viaHub;

  ReviewMenu(Wizard<?> wizard, BoundWizard form, Terminal terminal) {
    this.wizard = wizard;
    this.form = form;
    this.terminal = terminal;
    this.hasHubs = wizard.definition().steps().stream().anyMatch(Step::isHub);
  }

  /** Whether the current step lets the user pick answers to change. */
  boolean isOffered() {
    return hasHubs && form.step().showsReview();
  }

  void show(Review answers) {
    List<Review.StepAnswers> numbered = changeable(answers);
    for (Review.Section section : answers.sections()) {
      if (hasHubs) {
        terminal.say("");
        Optional.ofNullable(section.title()).ifPresent(title -> terminal.say("  " + title));
      }
      for (Review.StepAnswers step : section.steps()) {
        int number = hasHubs ? numbered.indexOf(step) + 1 : 0;
        String lead = number == 0 ? "  " : "  %3d. ".formatted(number);
        for (Review.Answer answer : step.answers()) {
          show(answer, lead);
          lead = " ".repeat(lead.length());
        }
      }
    }
  }

  private void show(Review.Answer answer, String lead) {
    terminal.say(lead + answer.label() + ": " + answer.text());
    answer.children().forEach(child -> show(child, " ".repeat(lead.length() + 2)));
  }

  private static List<Review.StepAnswers> changeable(Review answers) {
    return answers.sections().stream()
        .flatMap(section -> section.steps().stream())
        .filter(Review.StepAnswers::changeable)
        .toList();
  }

  /** Gives the outcome of the move to what the user picked; nothing if that is to go on. */
  Optional<Outcome> ask() throws IOException {
    review = null;
    viaHub = null;
    while (true) {
      String line =
          terminal
              .ask(form.step().title(), "Type a number to change it, nothing to go on: ")
              .strip();
      Optional<Review.StepAnswers> picked = Terminal.numbered(changeable(form.review()), line);
      if (line.isEmpty()) {
        return Optional.empty();
      } else if (line.equals(PromptLoop.BACK) && wizard.navigation().canGoPrevious()) {
        return Optional.of(wizard.navigation().goPrevious().join());
      } else if (picked.isPresent()) {
        review = form.step().stepId();
        return Optional.of(wizard.navigation().goToStep(picked.get().stepId()).join());
      }
      terminal.say("  ! The list has no such number.");
    }
  }

  void noteHub(String hubId) {
    viaHub = viaHub == null ? hubId : viaHub;
  }

  /** Heads for the review if the user came from there; that stops where an answer is needed. */
  Outcome goOn() {
    NavigationSlice<?> navigation = wizard.navigation();
    String here = form.step().stepId();
    if (here.equals(viaHub) || navigation.partOf(here).isEmpty()) {
      viaHub = null;
    }
    List<String> route = navigation.route();
    return review != null && viaHub == null && route.indexOf(review) > route.indexOf(here)
        ? navigation.goToStep(review).join()
        : navigation.goNext().join();
  }
}
