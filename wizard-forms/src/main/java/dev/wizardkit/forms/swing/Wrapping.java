package dev.wizardkit.forms.swing;

import java.awt.Component;

/** A component whose height depends on its width, which Swing's layouts have no way to ask. */
interface Wrapping {
  int heightFor(int width);

  static int heightOf(Component component, int width) {
    return component instanceof Wrapping wrapping
        ? wrapping.heightFor(width)
        : component.getPreferredSize().height;
  }
}
