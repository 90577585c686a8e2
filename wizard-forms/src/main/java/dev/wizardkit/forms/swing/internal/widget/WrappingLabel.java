package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.JLabel;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import org.jspecify.annotations.Nullable;

/** A label whose text wraps and is never read as HTML. Without text it takes no room. */
public final class WrappingLabel extends JLabel implements HeightForWidth {
  public enum Style {
    PLAIN,
    STRONG,
    MUTED,
    ERROR,
    HEADING,
    TITLE
  }

  /** Null only while the superclass is constructed. */
  private final @Nullable Style style;

  private List<String> lines = List.of();
  private List<Object> linesAreFor = List.of();

  public WrappingLabel(Style style, @Nullable String text) {
    this.style = style;
    Theme.withoutHtml(this).restyle();
    display(text);
  }

  public void display(@Nullable String text) {
    String shown = text == null ? "" : text;
    if (!shown.equals(getText())) {
      setText(shown);
    }
    setVisible(!shown.isEmpty());
  }

  @Override
  public void updateUI() {
    super.updateUI();
    restyle();
  }

  private void restyle() {
    if (style == null) {
      return;
    }
    Font font = Theme.font();
    setFont(
        switch (style) {
          case PLAIN, MUTED, ERROR -> font.deriveFont(Font.PLAIN);
          case STRONG -> font.deriveFont(Font.BOLD);
          case HEADING -> font.deriveFont(Font.BOLD, font.getSize2D() * 1.2f);
          case TITLE -> font.deriveFont(Font.BOLD, font.getSize2D() * 1.55f);
        });
    setForeground(
        switch (style) {
          case MUTED -> Theme.muted();
          case ERROR -> Theme.error();
          default -> Theme.foreground();
        });
  }

  @Override
  public Dimension getMaximumSize() {
    return new Dimension(Short.MAX_VALUE, Short.MAX_VALUE);
  }

  @Override
  public int heightFor(int width) {
    Insets insets = getInsets();
    return insets.top + lines(width).size() * getFontMetrics(getFont()).getHeight() + insets.bottom;
  }

  @Override
  protected void paintComponent(Graphics g) {
    List<String> shown = lines(getWidth());
    if (shown.size() <= 1) {
      super.paintComponent(g);
      return;
    }
    FontMetrics metrics = getFontMetrics(getFont());
    Insets insets = getInsets();
    g.setColor(getForeground());
    int y = insets.top + metrics.getAscent();
    for (String line : shown) {
      int x =
          getComponentOrientation().isLeftToRight()
              ? insets.left
              : getWidth() - insets.right - metrics.stringWidth(line);
      BasicGraphicsUtils.drawString(this, (Graphics2D) g, line, x, y);
      y += metrics.getHeight();
    }
  }

  private List<String> lines(int outerWidth) {
    Insets insets = getInsets();
    int width = Math.max(1, outerWidth - insets.left - insets.right);
    List<Object> key = List.of(getText(), getFont(), width);
    if (!key.equals(linesAreFor)) {
      lines = getText().lines().flatMap(paragraph -> wrap(paragraph, width).stream()).toList();
      linesAreFor = key;
    }
    return lines;
  }

  private List<String> wrap(String paragraph, int width) {
    FontMetrics metrics = getFontMetrics(getFont());
    if (metrics.stringWidth(paragraph) <= width) {
      return List.of(paragraph);
    }
    AttributedString text = new AttributedString(paragraph, Map.of(TextAttribute.FONT, getFont()));
    LineBreakMeasurer measurer =
        new LineBreakMeasurer(text.getIterator(), metrics.getFontRenderContext());
    List<String> wrapped = new ArrayList<>();
    while (measurer.getPosition() < paragraph.length()) {
      int end = measurer.nextOffset((float) width);
      wrapped.add(paragraph.substring(measurer.getPosition(), end).stripTrailing());
      measurer.setPosition(end);
    }
    return wrapped;
  }
}
