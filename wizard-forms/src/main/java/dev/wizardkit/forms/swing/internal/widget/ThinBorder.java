package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Insets;
import javax.swing.border.AbstractBorder;

/** A thin line, in a colour that follows a change of the look and feel. */
public final class ThinBorder extends AbstractBorder {
  private final boolean allRound;
  private final int padding;

  private ThinBorder(boolean allRound, int padding) {
    this.allRound = allRound;
    this.padding = Theme.scaled(padding);
  }

  public static ThinBorder above(int padding) {
    return new ThinBorder(false, padding);
  }

  public static ThinBorder around(int padding) {
    return new ThinBorder(true, padding);
  }

  @Override
  public Insets getBorderInsets(Component component, Insets insets) {
    int others = allRound ? padding : 0;
    insets.set(padding + 1, others, others, others);
    return insets;
  }

  @Override
  public void paintBorder(Component component, Graphics g, int x, int y, int width, int height) {
    g.setColor(Theme.line());
    if (allRound) {
      g.drawRect(x, y, width - 1, height - 1);
    } else {
      g.fillRect(x, y, width, 1);
    }
  }
}
