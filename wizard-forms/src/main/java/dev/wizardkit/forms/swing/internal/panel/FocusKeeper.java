package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.forms.swing.internal.step.ContentSwitcher;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusEvent;
import java.beans.PropertyChangeListener;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Moves the focus for a panel, and scrolls to where the user moves it. */
final class FocusKeeper {
  private static final String OWNER = "permanentFocusOwner";

  private final JComponent panel;
  private final ContentSwitcher<?> content;
  private final ButtonBar<?> buttons;
  private final PropertyChangeListener scroller = event -> scrollTo(event.getNewValue());

  /** A page opens at its top, even if its first control comes after a long text or review. */
  private @Nullable Component unrevealed;

  FocusKeeper(JComponent panel, ContentSwitcher<?> content, ButtonBar<?> buttons) {
    this.panel = panel;
    this.content = content;
    this.buttons = buttons;
  }

  /** The focus manager outlives every window, so it is listened to only while the panel shows. */
  void setShowing(boolean showing) {
    KeyboardFocusManager manager = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    manager.removePropertyChangeListener(OWNER, scroller);
    if (showing) {
      manager.addPropertyChangeListener(OWNER, scroller);
    }
  }

  /** Whether the user is typing in another part of the application, and must be left there. */
  boolean isElsewhere() {
    return ControlTree.focusOwner() instanceof JTextComponent text
        && text.isShowing()
        && !ControlTree.holdsFocus(panel);
  }

  /** To the first error, or else to the first field or a hub's button, or else to Next. */
  void toPage() {
    panel.validate();
    if (content.page().filter(page -> page.focusFirstError() || page.focusInHub()).isEmpty()) {
      Component first =
          content
              .firstControl()
              .or(() -> buttons.primary().filter(JButton::isEnabled))
              .orElse(content.pane());
      unrevealed = first;
      ControlTree.focus(first);
    }
  }

  /** A button that is disabled would pass the focus on to Cancel, and Enter with it. */
  void offTheButtons() {
    if (ControlTree.holdsFocus(buttons)) {
      content.pane().requestFocusInWindow();
    }
  }

  private void scrollTo(@Nullable Object owner) {
    if (owner instanceof Component control && SwingUtilities.isDescendingFrom(control, panel)) {
      // A control that is clicked is in view, and must not move from under the pointer.
      boolean clicked =
          EventQueue.getCurrentEvent() instanceof FocusEvent event
              && event.getCause() == FocusEvent.Cause.MOUSE_EVENT;
      if (!control.equals(unrevealed) && !clicked) {
        ControlTree.reveal(control);
      }
      unrevealed = null;
    }
  }
}
