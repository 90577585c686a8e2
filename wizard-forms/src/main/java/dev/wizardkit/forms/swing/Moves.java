package dev.wizardkit.forms.swing;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives the user's moves to the session, one at a time, with all that was entered before them. */
final class Moves<T> {
  private final PanelSession<T> session;
  private final Pages<T> pages;
  private final Runnable onStart;
  private final Consumer<Outcome> onOutcome;

  /** The review step from which the user came to change an answer. */
  private @Nullable String review;

  Moves(PanelSession<T> session, Pages<T> pages, Runnable onStart, Consumer<Outcome> onOutcome) {
    this.session = session;
    this.pages = pages;
    this.onStart = onStart;
    this.onOutcome = onOutcome;
  }

  /** Whether Next leads back to the review. */
  boolean returnsToReview() {
    List<String> route = session.wizard.navigation().route();
    return review != null && route.indexOf(review) > route.indexOf(pages.stepId());
  }

  /** A step was put on show. */
  void arrived() {
    if (!returnsToReview()) {
      review = null;
    }
  }

  void next() {
    String target = returnsToReview() ? review : null;
    perform(w -> target == null ? w.navigation().goNext() : w.navigation().goToStep(target));
  }

  void choose(String stepId) {
    perform(wizard -> wizard.navigation().goNext(stepId));
  }

  void send(String event) {
    perform(wizard -> wizard.actions().send(event));
  }

  void goTo(String stepId) {
    boolean back = session.wizard.navigation().stepHistory().contains(stepId);
    run(!back, wizard -> wizard.navigation().goToStep(stepId), onOutcome);
  }

  void change(String stepId) {
    review = pages.stepId();
    goTo(stepId);
  }

  void back() {
    run(false, wizard -> wizard.navigation().goPrevious(), onOutcome);
  }

  void skip() {
    run(false, wizard -> wizard.navigation().skip(), onOutcome);
  }

  void startAgain(Runnable then) {
    run(
        false,
        wizard -> {
          Outcome outcome = wizard.actions().reset();
          return wizard.whenIdle().thenApply(idle -> outcome);
        },
        outcome -> then.run());
  }

  void perform(Function<Wizard<T>, ? extends CompletionStage<Outcome>> command) {
    run(true, command, onOutcome);
  }

  private void run(
      boolean wholeForm,
      Function<Wizard<T>, ? extends CompletionStage<Outcome>> command,
      Consumer<Outcome> then) {
    if (pages.mode() == Mode.STARTING || pages.mode() == Mode.CLOSED) {
      return;
    }
    pages.page().ifPresent(page -> page.edits.flush());
    if (!session.commands.isLeaving(pages.stepId())
        && pages.page().map(page -> page.handIn(wholeForm)).orElse(true)) {
      onStart.run();
      session.commands.move(pages.stepId(), () -> command.apply(session.wizard), then);
    }
  }
}
