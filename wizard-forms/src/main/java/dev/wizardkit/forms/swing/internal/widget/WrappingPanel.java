package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JPanel;

/** A panel that lays its children out for the width that it is given, in its reading direction. */
public abstract class WrappingPanel extends JPanel implements HeightForWidth {
  /** Takes a child's place within the insets, counted from the leading edge. */
  @FunctionalInterface
  interface Places {
    void put(Component child, int x, int y, int width, int height);
  }

  WrappingPanel() {
    super(null);
    setOpaque(false);
  }

  /** Gives each visible child its place, and returns the height used. */
  abstract int arrange(int width, Places places);

  @Override
  public int heightFor(int width) {
    Insets insets = getInsets();
    int inner = width - insets.left - insets.right;
    return insets.top + arrange(inner, (child, x, y, w, h) -> {}) + insets.bottom;
  }

  @Override
  public void doLayout() {
    Insets insets = getInsets();
    int inner = getWidth() - insets.left - insets.right;
    boolean leftToRight = getComponentOrientation().isLeftToRight();
    arrange(
        inner,
        (child, x, y, w, h) ->
            child.setBounds(insets.left + (leftToRight ? x : inner - x - w), insets.top + y, w, h));
  }

  @Override
  public Dimension getPreferredSize() {
    int usual = Theme.scaled(360);
    return new Dimension(usual, heightFor(getWidth() > 0 ? getWidth() : usual));
  }

  @Override
  protected void addImpl(Component child, Object constraints, int index) {
    if (!getComponentOrientation().isLeftToRight()) {
      child.applyComponentOrientation(getComponentOrientation());
    }
    super.addImpl(child, constraints, index);
  }

  /** Those that stay are not taken out, so that they keep the focus. */
  public final void setChildren(List<? extends Component> children) {
    if (Arrays.asList(getComponents()).equals(children)) {
      return;
    }
    Set<Component> wanted = new HashSet<>(children);
    for (int i = getComponentCount() - 1; i >= 0; i--) {
      if (!wanted.contains(getComponent(i))) {
        remove(i);
      }
    }
    for (int i = 0; i < children.size(); i++) {
      if (i == getComponentCount() || !getComponent(i).equals(children.get(i))) {
        add(children.get(i), i);
      }
    }
    revalidate();
    repaint();
  }

  final List<Component> visibleChildren() {
    return Arrays.stream(getComponents()).filter(Component::isVisible).toList();
  }
}
