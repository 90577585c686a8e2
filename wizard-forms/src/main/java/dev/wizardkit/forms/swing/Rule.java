package dev.wizardkit.forms.swing;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Insets;
import javax.swing.border.AbstractBorder;

/** A thin line, in a colour that follows a change of the look and feel. */
final class Rule extends AbstractBorder {
  private final boolean allRound;
  private final int padding;

  private Rule(boolean allRound, int padding) {
    this.allRound = allRound;
    this.padding = Look.scaled(padding);
  }

  static Rule above(int padding) {
    return new Rule(false, padding);
  }

  static Rule around(int padding) {
    return new Rule(true, padding);
  }

  @Override
  public Insets getBorderInsets(Component component, Insets insets) {
    int others = allRound ? padding : 0;
    insets.set(padding + 1, others, others, others);
    return insets;
  }

  @Override
  public void paintBorder(Component component, Graphics g, int x, int y, int width, int height) {
    g.setColor(Look.line());
    if (allRound) {
      g.drawRect(x, y, width - 1, height - 1);
    } else {
      g.fillRect(x, y, width, 1);
    }
  }
}
