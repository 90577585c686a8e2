package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Component;
import java.awt.Dimension;
import java.util.List;

/** Buttons at the trailing edge, on as many lines as they need. */
public final class ButtonRow extends WrappingPanel {
  @Override
  int arrange(int width, Places places) {
    int gap = Theme.scaled(8);
    List<Component> rest = visibleChildren();
    int y = 0;
    while (!rest.isEmpty()) {
      int count = 0;
      int used = -gap;
      int height = 0;
      for (Component button : rest) {
        Dimension size = button.getPreferredSize();
        if (count > 0 && used + gap + size.width > width) {
          break;
        }
        count++;
        used += gap + size.width;
        height = Math.max(height, size.height);
      }
      int x = Math.max(0, width - used);
      for (Component button : rest.subList(0, count)) {
        int buttonWidth = Math.min(width, button.getPreferredSize().width);
        places.put(button, x, y, buttonWidth, height);
        x += buttonWidth + gap;
      }
      y += height + gap;
      rest = rest.subList(count, rest.size());
    }
    return Math.max(0, y - gap);
  }
}
