package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;
import javax.swing.SwingConstants;

/**
 * A column in a scroll pane, which scrolls only up and down. What a child throws while it is
 * measured, laid out or painted goes to a handler.
 */
public final class ScrollingColumn extends Column implements Scrollable {
  private final JScrollPane scroller = new JScrollPane(this);
  private final Consumer<RuntimeException> onFailure;

  public ScrollingColumn(int gap, Consumer<RuntimeException> onFailure) {
    super(gap);
    this.onFailure = onFailure;
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setViewportBorder(BorderFactory.createEmptyBorder());
    scroller.setOpaque(false);
    scroller.getViewport().setOpaque(false);
    scroller.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
  }

  public static ScrollingColumn padded(Consumer<RuntimeException> onFailure) {
    return Theme.pad(new ScrollingColumn(16, onFailure), 6, 24, 20);
  }

  public JScrollPane scroller() {
    return scroller;
  }

  public void scrollByPages(int pages) {
    Rectangle view = getVisibleRect();
    view.translate(0, pages * getScrollableBlockIncrement(view, SwingConstants.VERTICAL, pages));
    view.y = Math.max(0, Math.min(view.y, getHeight() - view.height));
    scrollRectToVisible(view);
  }

  /** Always leaves room for the scroll bar, so that text does not wrap anew when it appears. */
  @Override
  int arrange(int width, Places places) {
    Insets insets = getInsets();
    int bar = scroller.getVerticalScrollBar().getPreferredSize().width;
    int room = scroller.getWidth() - bar - insets.left - insets.right;
    try {
      return super.arrange(room > 0 ? room : width, places);
    } catch (RuntimeException e) {
      onFailure.accept(e);
      return 0;
    }
  }

  @Override
  protected void validateTree() {
    try {
      super.validateTree();
    } catch (RuntimeException e) {
      onFailure.accept(e);
    }
  }

  @Override
  protected void paintChildren(Graphics g) {
    try {
      super.paintChildren(g);
    } catch (RuntimeException e) {
      onFailure.accept(e);
    }
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return Theme.scaled(20);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height * 9 / 10;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
