package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.core.StepStatus;
import dev.wizardkit.forms.swing.internal.widget.HeightForWidth;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import javax.swing.JButton;

/** A step in the list: a mark for its status, and its title. Enabled if it can be gone to. */
final class StepListButton extends JButton implements HeightForWidth {
  private final int number;
  private final StepStatus status;
  private final WrappingLabel title;
  private int indent;

  StepListButton(String text, int number, StepStatus status) {
    this.number = number;
    this.status = status;
    this.title =
        new WrappingLabel(
            switch (status) {
              case CURRENT -> Style.STRONG;
              case UPCOMING, OFF_ROUTE -> Style.MUTED;
              default -> Style.PLAIN;
            },
            text);
    setLayout(null);
    add(title);
    setContentAreaFilled(false);
    setRolloverEnabled(true);
    setRequestFocusEnabled(false);
  }

  boolean isCurrent() {
    return status == StepStatus.CURRENT;
  }

  void indent(int pixels) {
    indent = pixels;
  }

  private static int markSize() {
    return Theme.scaled(20);
  }

  private int titleWidth(int width) {
    return width - getInsets().left - indent - markSize() - Theme.scaled(8);
  }

  @Override
  public Dimension getMaximumSize() {
    return new Dimension(Short.MAX_VALUE, Short.MAX_VALUE);
  }

  @Override
  public int heightFor(int width) {
    Insets insets = getInsets();
    return insets.top + Math.max(markSize(), title.heightFor(titleWidth(width))) + insets.bottom;
  }

  @Override
  public void doLayout() {
    int width = titleWidth(getWidth());
    int height = title.heightFor(width);
    int x = getComponentOrientation().isLeftToRight() ? getWidth() - width : 0;
    title.setBounds(x, (getHeight() - height) / 2, width, height);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    int arc = Theme.scaled(8);
    if (isEnabled() && (getModel().isRollover() || isFocusOwner())) {
      g.setColor(Theme.line());
      g.fillRoundRect(0, 0, getWidth(), getHeight(), arc, arc);
    }
    int size = markSize();
    int start = getInsets().left + indent;
    g.translate(
        getComponentOrientation().isLeftToRight() ? start : getWidth() - start - size,
        (getHeight() - size) / 2);
    if (number == 0) {
      g.translate(size * 0.15, size * 0.15);
      g.scale(0.7, 0.7);
    }
    paintMark(g, size);
    g.dispose();
  }

  /** The statuses differ in shape, and not in colour alone. */
  private void paintMark(Graphics2D g, int size) {
    Ellipse2D circle = new Ellipse2D.Float(1, 1, size - 2, size - 2);
    boolean accented = status == StepStatus.CURRENT || status == StepStatus.PASSED;
    g.setColor(accented ? Theme.accentLine() : Theme.muted());
    g.setStroke(
        new BasicStroke(
            size / (accented ? 12f : 20f), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(circle);
    if (status == StepStatus.PASSED) {
      Path2D tick = new Path2D.Float();
      tick.moveTo(size * 0.3, size * 0.52);
      tick.lineTo(size * 0.45, size * 0.66);
      tick.lineTo(size * 0.7, size * 0.36);
      g.draw(tick);
    } else if (status == StepStatus.SKIPPED) {
      g.drawLine(size / 3, size / 2, size - size / 3, size / 2);
    } else {
      if (status == StepStatus.CURRENT) {
        g.setColor(Theme.accent());
        g.fill(circle);
        g.setColor(Color.WHITE);
      }
      g.setFont(Theme.font().deriveFont(Font.PLAIN, size * 0.52f));
      FontMetrics metrics = g.getFontMetrics();
      String text = number == 0 ? "" : Integer.toString(number);
      g.drawString(
          text,
          (size - metrics.stringWidth(text)) / 2f,
          (size + metrics.getAscent() - metrics.getDescent()) / 2f);
    }
  }
}
