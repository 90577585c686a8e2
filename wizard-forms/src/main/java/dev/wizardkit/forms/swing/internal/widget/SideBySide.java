package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Component;

/** Two children side by side. */
public final class SideBySide extends WrappingPanel {
  private enum Split {
    FIRST_FITS,
    SECOND_FITS,
    COLUMNS,
    CENTRED_COLUMNS
  }

  private static final int NARROWEST_VALUE = 240;

  private final Component first;
  private final Component second;
  private final Split split;
  private final int gap;

  private SideBySide(Component first, Component second, Split split, int gap) {
    this.first = first;
    this.second = second;
    this.split = split;
    this.gap = Theme.scaled(gap);
    add(first);
    add(second);
  }

  public static SideBySide leading(Component small, Component rest) {
    return new SideBySide(small, rest, Split.FIRST_FITS, 4);
  }

  public static SideBySide trailing(Component rest, Component small) {
    return new SideBySide(rest, small, Split.SECOND_FITS, 12);
  }

  public static SideBySide columns(Component label, Component value) {
    return new SideBySide(label, value, Split.COLUMNS, 12);
  }

  /** For a value with a button, which goes under its label where it would be squeezed. */
  public static SideBySide centredColumns(Component label, Component value) {
    return new SideBySide(label, value, Split.CENTRED_COLUMNS, 12);
  }

  @Override
  int arrange(int width, Places places) {
    int firstWidth =
        switch (split) {
          case FIRST_FITS -> first.getPreferredSize().width;
          case SECOND_FITS -> width - gap - second.getPreferredSize().width;
          case COLUMNS, CENTRED_COLUMNS -> width * 2 / 5;
        };
    int secondWidth = width - gap - firstWidth;
    if (split == Split.CENTRED_COLUMNS && secondWidth < Theme.scaled(NARROWEST_VALUE)) {
      return stack(width, places);
    }
    int firstHeight = first.isVisible() ? HeightForWidth.heightOf(first, firstWidth) : 0;
    int secondHeight = second.isVisible() ? HeightForWidth.heightOf(second, secondWidth) : 0;
    int height = Math.max(firstHeight, secondHeight);
    places.put(first, 0, top(height, firstHeight), firstWidth, firstHeight);
    places.put(second, firstWidth + gap, top(height, secondHeight), secondWidth, secondHeight);
    return height;
  }

  private int stack(int width, Places places) {
    int above = HeightForWidth.heightOf(first, width);
    int below = HeightForWidth.heightOf(second, width);
    places.put(first, 0, 0, width, above);
    places.put(second, 0, above, width, below);
    return above + below;
  }

  private int top(int height, int childHeight) {
    return split == Split.SECOND_FITS || split == Split.CENTRED_COLUMNS
        ? (height - childHeight) / 2
        : 0;
  }
}
