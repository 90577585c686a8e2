package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Component;
import java.util.Arrays;

/** Children one below the other, each as wide as it may be. */
public class Column extends WrappingPanel {
  private final int gap;

  public Column(int gap, Component... children) {
    this.gap = Theme.scaled(gap);
    Arrays.stream(children).forEach(this::add);
  }

  @Override
  int arrange(int width, Places places) {
    int y = 0;
    for (Component child : visibleChildren()) {
      int childWidth = Math.min(width, child.getMaximumSize().width);
      int height = HeightForWidth.heightOf(child, childWidth);
      places.put(child, 0, y, childWidth, height);
      y += height == 0 ? 0 : height + gap;
    }
    return Math.max(0, y - gap);
  }
}
