package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.step.ContentSwitcher;
import dev.wizardkit.forms.swing.internal.step.PanelMode;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives the user's moves to the session, one at a time, with all that was entered before them. */
final class UserMoves<T> {
  private final PanelSession<T> session;
  private final ContentSwitcher<T> content;
  private final Runnable onStart;
  private final Consumer<Outcome> onOutcome;

  /** The review step from which the user came to change an answer. */
  private @Nullable String review;

  UserMoves(
      PanelSession<T> session,
      ContentSwitcher<T> content,
      Runnable onStart,
      Consumer<Outcome> onOutcome) {
    this.session = session;
    this.content = content;
    this.onStart = onStart;
    this.onOutcome = onOutcome;
  }

  /** Whether Next leads back to the review. */
  boolean returnsToReview() {
    List<String> route = session.wizard.navigation().route();
    return review != null && route.indexOf(review) > route.indexOf(content.stepId());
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
    review = content.stepId();
    goTo(stepId);
  }

  void back() {
    run(false, wizard -> wizard.navigation().goPrevious(), onOutcome);
  }

  void skip() {
    run(false, wizard -> wizard.navigation().skip(), onOutcome);
  }

  void skipTo(String stepId) {
    run(false, wizard -> wizard.navigation().skip(stepId), onOutcome);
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
    if (content.mode() == PanelMode.STARTING || content.mode() == PanelMode.CLOSED) {
      return;
    }
    content.page().ifPresent(page -> page.edits.flush());
    if (!session.commands.isLeaving(content.stepId())
        && content.page().map(page -> page.handIn(wholeForm)).orElse(true)) {
      onStart.run();
      session.commands.move(content.stepId(), () -> command.apply(session.wizard), then);
    }
  }
}
