package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.Line;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.util.List;
import javax.swing.JButton;

/**
 * Turns the pages of a long list, and is hidden for a short one. Making the controls of a thousand
 * rows would hold up the event thread for seconds.
 */
public final class Pager extends Column {
  private static final int ROWS_PER_PAGE = 50;

  private final WrappingLabel range = new WrappingLabel(Style.MUTED, null);
  private final PanelWording words;
  private final Runnable onTurn;
  private final JButton earlier;
  private final JButton later;
  private int first;
  private int size;

  public Pager(String path, String label, PanelWording words, Runnable onTurn) {
    super(4);
    this.words = words;
    this.onTurn = onTurn;
    earlier = button(path, "earlierRows", label, -ROWS_PER_PAGE);
    later = button(path, "laterRows", label, ROWS_PER_PAGE);
    setChildren(List.of(range, new Line(List.of(earlier, later), null)));
  }

  public static boolean isNeededFor(List<?> rows) {
    return rows.size() > ROWS_PER_PAGE;
  }

  private JButton button(String path, String name, String label, int by) {
    JButton button =
        PushButtons.create(path + ":" + name, words.get(name), () -> turnTo(first + by));
    button.setMultiClickThreshhold(0);
    button.getAccessibleContext().setAccessibleName(button.getText() + ": " + label);
    return button;
  }

  void turnTo(int row) {
    int start = row - row % ROWS_PER_PAGE;
    if (start != first && row >= 0 && row < size) {
      first = start;
      onTurn.run();
    }
  }

  /** The index of the first row of the page. */
  int first() {
    return first;
  }

  /** The rows to show now. */
  public <R> List<R> pageOf(List<R> rows) {
    size = rows.size();
    first = Math.min(first, Math.max(0, size - 1) / ROWS_PER_PAGE * ROWS_PER_PAGE);
    int end = Math.min(size, first + ROWS_PER_PAGE);
    setVisible(isNeededFor(rows));
    range.display(words.get("rowRange", first + 1, end, size));
    earlier.setEnabled(first > 0);
    later.setEnabled(end < size);
    return rows.subList(first, end);
  }
}
