package dev.wizardkit.forms.swing;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.forms.drafts.Autosave;
import java.awt.Dialog;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;

/** What Cancel, Escape and the window's close button do, so that no input is lost unasked. */
final class Leaving {
  private final PanelSession<?> session;
  private final Pages<?> pages;
  private final StatusLine status;
  private final Runnable closePanel;
  private boolean hasInput;

  /** Once a save has failed, closing the window asks, so that there is a way out. */
  private boolean unsavable;

  private @Nullable JDialog question;

  Leaving(PanelSession<?> session, Pages<?> pages, StatusLine status, Runnable closePanel) {
    this.session = session;
    this.pages = pages;
    this.status = status;
    this.closePanel = closePanel;
  }

  void setHasInput(boolean now) {
    hasInput = now;
  }

  void cancel() {
    leave(false);
  }

  void closeWindow() {
    leave(session.autosave != null && !unsavable);
  }

  private void leave(boolean keepsUnasked) {
    if (question != null) {
      return;
    }
    if (pages.mode() != Mode.STEP && pages.mode() != Mode.BROKEN) {
      closePanel.run();
      return;
    }
    pages.page().ifPresent(page -> page.handIn(false));
    boolean atStake =
        hasInput
            || (keepsUnasked && !session.wizard.navigation().isFirstStep())
            || session.commands.isWorking()
            || !session.wizard.state().rejectedInputs().isEmpty()
            || pages.page().filter(page -> page.edits.hasPending()).isPresent();
    switch (!atStake ? "discard" : keepsUnasked ? "keep" : ask()) {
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

  private String ask() {
    Words words = session.words;
    List<String> answers =
        session.autosave == null ? List.of("discard", "stay") : List.of("keep", "discard", "stay");
    JOptionPane pane =
        new JOptionPane(
            words.get(session.autosave == null ? "leave.text" : "leave.textWithDraft"),
            JOptionPane.QUESTION_MESSAGE);
    Mnemonics mnemonics = new Mnemonics();
    List<JButton> buttons = new ArrayList<>();
    for (String answer : answers) {
      JButton button = Look.button(words.get("leave." + answer), () -> pane.setValue(answer));
      button.setName(answer);
      button.setMnemonic(mnemonics.reserve(button.getText()));
      buttons.add(button);
    }
    pane.setOptions(buttons.toArray());
    pane.setInitialValue(buttons.get(buttons.size() - 1));
    JDialog dialog = pane.createDialog(pages.stage(), session.title());
    dialog.setModalityType(Dialog.ModalityType.DOCUMENT_MODAL);
    question = dialog;
    dialog.setVisible(true);
    withdrawQuestion();
    return pane.getValue() instanceof String answer ? answer : "stay";
  }

  void withdrawQuestion() {
    JDialog dialog = question;
    question = null;
    if (dialog != null) {
      dialog.dispose();
    }
  }
}
