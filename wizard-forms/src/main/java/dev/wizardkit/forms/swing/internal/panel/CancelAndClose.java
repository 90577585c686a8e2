package dev.wizardkit.forms.swing.internal.panel;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.step.ContentSwitcher;
import dev.wizardkit.forms.swing.internal.step.PanelMode;
import dev.wizardkit.forms.swing.internal.widget.Question;
import java.util.List;

/** What Cancel, Escape and the window's close button do, so that no input is lost unasked. */
final class CancelAndClose {
  private final PanelSession<?> session;
  private final ContentSwitcher<?> content;
  private final StatusLine status;
  private final Runnable closePanel;
  private final boolean inDialog;
  private boolean hasInput;

  /** Once a save has failed, closing the window asks, so that there is a way out. */
  private boolean unsavable;

  private final Question question = new Question();

  CancelAndClose(
      PanelSession<?> session,
      ContentSwitcher<?> content,
      StatusLine status,
      Runnable closePanel,
      boolean inDialog) {
    this.session = session;
    this.content = content;
    this.status = status;
    this.closePanel = closePanel;
    this.inDialog = inDialog;
  }

  void setHasInput(boolean now) {
    hasInput = now;
  }

  /** A run that cannot be cancelled is only put away, and only by a dialog of its own. */
  void cancel() {
    if (!isOnStep() || session.wizard.navigation().canCancel()) {
      leave(false);
    } else if (inDialog) {
      closeWindow();
    }
  }

  private boolean isOnStep() {
    return content.mode() == PanelMode.STEP || content.mode() == PanelMode.BROKEN;
  }

  void closeWindow() {
    leave(session.autosave != null && !unsavable);
  }

  private void leave(boolean keepsUnasked) {
    if (question.isOpen()) {
      return;
    }
    if (!isOnStep()) {
      closePanel.run();
      return;
    }
    content.page().ifPresent(page -> page.handIn(false));
    boolean atStake =
        hasInput
            || (keepsUnasked && !session.wizard.navigation().isFirstStep())
            || session.commands.isWorking()
            || !session.wizard.state().rejectedInputs().isEmpty()
            || content.page().filter(page -> page.edits.hasPending()).isPresent();
    String otherwise = session.wizard.navigation().canCancel() ? "discard" : "closeAnyway";
    switch (!atStake ? otherwise : keepsUnasked ? "keep" : ask(otherwise)) {
      case "closeAnyway" -> closePanel.run();
      case "discard" -> session.commands.cancel(status::tellOf);
      case "keep" -> keep(requireNonNull(session.autosave));
      default -> {}
    }
  }

  /** The panel stays open if the draft cannot be saved. */
  private void keep(Autosave<?> autosave) {
    session.commands.work(
        () -> autosave.save() ? new Outcome.Stayed() : new Outcome.Superseded(),
        outcome -> {
          if (outcome instanceof Outcome.Stayed) {
            closePanel.run();
          } else {
            status.tell(session.words.get("notSaved"));
            unsavable = true;
          }
        });
  }

  private String ask(String otherwise) {
    PanelWording words = session.words;
    boolean saves = session.autosave != null;
    List<String> answers = saves ? List.of("keep", otherwise, "stay") : List.of(otherwise, "stay");
    String text =
        otherwise.equals("closeAnyway") ? "textNoCancel" : saves ? "textWithDraft" : "text";
    return question.ask(
        content.pane(),
        session.title(),
        words.get("leave." + text),
        answers,
        answer -> words.get("leave." + answer));
  }

  void withdrawQuestion() {
    question.withdraw();
  }
}
