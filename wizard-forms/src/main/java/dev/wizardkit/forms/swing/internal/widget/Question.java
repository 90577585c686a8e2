package dev.wizardkit.forms.swing.internal.widget;

import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.Component;
import java.awt.Dialog;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;

/** A question in a modal window, which can be withdrawn when it no longer applies. */
public final class Question {
  private @Nullable JDialog open;

  public boolean isOpen() {
    return open != null;
  }

  /**
   * Gives the answer that was picked. The last is the harmless one: it has the focus, and stands
   * for Escape and for a question that is withdrawn.
   */
  public String ask(
      Component parent,
      String title,
      String text,
      List<String> answers,
      UnaryOperator<String> labels) {
    // In a label of our own, since the text may quote the user and must not be read as HTML.
    JOptionPane pane =
        new JOptionPane(
            new Column(0, new WrappingLabel(Style.PLAIN, text)), JOptionPane.QUESTION_MESSAGE);
    Mnemonics mnemonics = new Mnemonics();
    List<JButton> buttons = new ArrayList<>();
    for (String answer : answers) {
      JButton button =
          PushButtons.create(answer, labels.apply(answer), () -> pane.setValue(answer));
      button.setMnemonic(mnemonics.reserve(button.getText()));
      buttons.add(button);
    }
    pane.setOptions(buttons.toArray());
    pane.setInitialValue(buttons.get(buttons.size() - 1));
    JDialog dialog = pane.createDialog(parent, title);
    dialog.getAccessibleContext().setAccessibleDescription(text);
    dialog.setModalityType(Dialog.ModalityType.DOCUMENT_MODAL);
    open = dialog;
    dialog.setVisible(true);
    withdraw();
    return pane.getValue() instanceof String answer ? answer : answers.get(answers.size() - 1);
  }

  public void withdraw() {
    JDialog dialog = open;
    open = null;
    if (dialog != null) {
      dialog.dispose();
    }
  }
}
