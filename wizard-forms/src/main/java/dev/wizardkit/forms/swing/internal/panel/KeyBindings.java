package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.forms.swing.internal.step.ContentSwitcher;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** Enter, Escape and the paging keys, wherever the focus is within a panel. */
final class KeyBindings {
  private KeyBindings() {}

  static void install(
      JComponent panel, ContentSwitcher<?> content, ButtonBar<?> buttons, Runnable onEscape) {
    Runnable next = () -> buttons.primary().ifPresent(button -> button.doClick(0));
    bind(panel, KeyEvent.VK_ENTER, 0, () -> pressFocusedButtonOr(next));
    // For a text area, where Enter begins a new line.
    bind(panel, KeyEvent.VK_ENTER, InputEvent.CTRL_DOWN_MASK, next);
    bind(panel, KeyEvent.VK_ESCAPE, 0, onEscape);
    // A review or a confirmation is read with the focus on a button outside its scroll pane.
    bind(panel, KeyEvent.VK_PAGE_UP, 0, () -> content.scrollByPages(-1));
    bind(panel, KeyEvent.VK_PAGE_DOWN, 0, () -> content.scrollByPages(1));
  }

  private static void pressFocusedButtonOr(Runnable otherwise) {
    if (ControlTree.focusOwner() instanceof JButton focused) {
      focused.doClick(0);
    } else {
      otherwise.run();
    }
  }

  private static void bind(JComponent panel, int code, int modifiers, Runnable action) {
    KeyStroke key = KeyStroke.getKeyStroke(code, modifiers);
    panel.registerKeyboardAction(
        event -> action.run(), key, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
  }
}
