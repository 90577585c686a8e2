package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Component;

/** A component whose height depends on its width, which Swing's layouts have no way to ask. */
public interface HeightForWidth {
  int heightFor(int width);

  static int heightOf(Component component, int width) {
    return component instanceof HeightForWidth wrapping
        ? wrapping.heightFor(width)
        : component.getPreferredSize().height;
  }
}
