package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Component;
import java.awt.Dimension;
import java.util.List;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;

/** Children side by side on one bottom line, each as wide as it prefers. */
public final class Line extends WrappingPanel {
  private final int gap = Theme.scaled(8);
  private final @Nullable Component stretched;

  /** One child may take the room that is left, up to its maximum width. */
  public Line(List<? extends Component> children, @Nullable Component stretched) {
    this.stretched = stretched;
    children.forEach(this::add);
  }

  @Override
  int arrange(int width, Places places) {
    List<Component> children = visibleChildren();
    int room = width;
    int height = 0;
    for (Component child : children) {
      room -= child.equals(stretched) ? 0 : child.getPreferredSize().width + gap;
      height = Math.max(height, child.getPreferredSize().height);
    }
    int x = 0;
    for (Component child : children) {
      Dimension size = child.getPreferredSize();
      int own = child.equals(stretched) ? Math.min(room, child.getMaximumSize().width) : size.width;
      int top = child instanceof JLabel ? (height - size.height) / 2 : height - size.height;
      places.put(child, x, top, own, size.height);
      x += own + gap;
    }
    return height;
  }
}
