package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JRootPane;

/** Makes buttons on which a double click does not act on what its first half brought into view. */
public final class PushButtons {
  private static final String FIRST_TARGET = "wizardkit.firstTarget";
  private static final long SHORTEST_REPEAT_MILLIS = 250;

  private PushButtons() {}

  /**
   * One button may be clicked again and again, as Next is to page through a wizard. One that took
   * its place or changed its text, such as Pay or Finish, needs a click of its own.
   */
  public static JButton create(String name, String text, Runnable action) {
    JButton button = Theme.labelled(new JButton(), text);
    button.setName(name);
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
    return button;
  }

  /** Whether a button within the component is held down, or a press has yet to be handled. */
  public static boolean isPressUnderWay(Component root) {
    EventQueue events = Toolkit.getDefaultToolkit().getSystemEventQueue();
    return events.peekEvent(MouseEvent.MOUSE_PRESSED) != null
        || ControlTree.within(root)
            .anyMatch(each -> each instanceof JButton button && button.getModel().isPressed());
  }
}
