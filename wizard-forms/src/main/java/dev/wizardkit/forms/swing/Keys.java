package dev.wizardkit.forms.swing;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** Enter, Escape and the paging keys, wherever the focus is within a panel. */
final class Keys {
  private Keys() {}

  static void install(JComponent panel, Pages<?> pages, ButtonBar<?> buttons, Runnable onEscape) {
    Runnable next = () -> buttons.primary().ifPresent(button -> button.doClick(0));
    bind(
        panel,
        KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0),
        () -> {
          if (Components.focusOwner() instanceof JButton focused) {
            focused.doClick(0);
          } else {
            next.run();
          }
        });
    // For a text area, where Enter begins a new line.
    bind(panel, KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, InputEvent.CTRL_DOWN_MASK), next);
    bind(panel, KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0), onEscape);
    // A review is read with the focus on Next, outside its scroll pane.
    Map.of(KeyEvent.VK_PAGE_UP, -1, KeyEvent.VK_PAGE_DOWN, 1)
        .forEach(
            (key, by) ->
                bind(
                    panel,
                    KeyStroke.getKeyStroke(key, 0),
                    () -> pages.page().ifPresent(page -> page.sheet.scrollByPages(by))));
  }

  private static void bind(JComponent panel, KeyStroke key, Runnable action) {
    panel.registerKeyboardAction(
        event -> action.run(), key, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
  }
}
