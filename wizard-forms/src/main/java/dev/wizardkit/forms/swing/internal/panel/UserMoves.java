package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.internal.ReturnToReview;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.session.ShownStep;
import dev.wizardkit.forms.swing.internal.step.ContentSwitcher;
import dev.wizardkit.forms.swing.internal.step.PanelMode;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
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

  /** The permanent id of the review from which the user came to change an answer. */
  private @Nullable String review;

  /** The step whose Change was pressed there. */
  private @Nullable ShownStep changed;

  /** The hub from which the user has since gone into a part, which leads back there first. */
  private @Nullable ShownStep viaHub;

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
    return viaHub == null && ReturnToReview.ahead(session.wizard, review) != null;
  }

  /** A step was put on show. */
  void arrived() {
    if (changed != null && content.step().map(ShownStep::permanentId).orElse("").equals(review)) {
      changed.idNow().ifPresent(id -> content.page().ifPresent(page -> page.revealAnswersOf(id)));
    }
    review = ReturnToReview.kept(session.wizard, review);
    if (viaHub != null && (viaHub.isCurrent() || !content.isInPart())) {
      viaHub = null;
    }
  }

  void next() {
    String wanted = viaHub == null ? review : null;
    // Only the answers that go with the move tell whether the review still lies ahead.
    perform(
        wizard ->
            Optional.ofNullable(ReturnToReview.ahead(wizard, wanted))
                .flatMap(wizard.navigation()::currentId)
                .map(wizard.navigation()::goToStep)
                .orElseGet(wizard.navigation()::goNext));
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
    review = content.step().map(ShownStep::permanentId).orElse(null);
    changed = new ShownStep(session.wizard, stepId);
    viaHub = null;
    goTo(stepId);
  }

  void openPart(String permanentId) {
    intoPart(
        navigation ->
            navigation
                .currentId(permanentId)
                .map(navigation::goToStep)
                .orElseGet(() -> CompletableFuture.completedFuture(new Outcome.Superseded())));
  }

  void addEntry() {
    String hubId = content.stepId();
    intoPart(navigation -> navigation.addEntry(hubId));
  }

  private void intoPart(Function<NavigationSlice<T>, CompletionStage<Outcome>> move) {
    viaHub = viaHub == null ? content.step().orElse(null) : viaHub;
    run(
        false,
        wizard -> move.apply(wizard.navigation()),
        outcome -> {
          if (!(outcome instanceof Outcome.Moved)) {
            arrived();
          }
          onOutcome.accept(outcome);
        });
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
    review = null;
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

  /** The application's command may remove an entry, so typing in one waits until it is given. */
  void performOwn(Function<Wizard<T>, ? extends CompletionStage<Outcome>> command) {
    perform(command);
    if (content.step().filter(ShownStep::isInEntry).isPresent()) {
      session.commands.holdEditsUntilGiven();
    }
  }

  private void run(
      boolean wholeForm,
      Function<Wizard<T>, ? extends CompletionStage<Outcome>> command,
      Consumer<Outcome> then) {
    ShownStep step = content.step().orElse(null);
    if (step == null || content.mode() == PanelMode.CLOSED) {
      return;
    }
    content.page().ifPresent(page -> page.edits.flush());
    if (!session.commands.isLeaving(content.stepId())
        && content.page().map(page -> page.handIn(wholeForm)).orElse(true)) {
      onStart.run();
      session.commands.move(step, () -> command.apply(session.wizard), then);
    }
  }
}
