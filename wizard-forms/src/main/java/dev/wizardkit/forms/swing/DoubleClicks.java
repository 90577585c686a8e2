package dev.wizardkit.forms.swing;

import java.awt.EventQueue;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JRootPane;

/** Keeps the second half of a double click from acting on what the first brought into view. */
final class DoubleClicks {
  private static final String FIRST_TARGET = "wizardkit.firstTarget";
  private static final long SHORTEST_REPEAT_MILLIS = 250;

  private DoubleClicks() {}

  /**
   * One button may be clicked again and again, as Next is to page through a wizard. One that took
   * its place or changed its text, such as Pay or Finish, needs a click of its own.
   */
  static void onPress(JButton button, Runnable action) {
    // Stands for the button, which the application's window must not keep from being collected.
    Object identity = new Object();
    button.setMultiClickThreshhold(SHORTEST_REPEAT_MILLIS);
    button.addActionListener(
        event -> {
          JRootPane root = button.getRootPane();
          if (root != null && EventQueue.getCurrentEvent() instanceof MouseEvent click) {
            List<Object> target = List.of(identity, button.getText());
            if (click.getClickCount() > 1 && !target.equals(root.getClientProperty(FIRST_TARGET))) {
              return;
            }
            root.putClientProperty(FIRST_TARGET, target);
          }
          action.run();
        });
  }
}
