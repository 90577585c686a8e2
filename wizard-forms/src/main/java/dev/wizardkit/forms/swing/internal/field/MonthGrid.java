package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.LayoutFocusTraversalPolicy;
import javax.swing.SwingConstants;

/** The days of one month. Arrows move by day and week, the paging keys by month and year. */
final class MonthGrid extends JPanel {
  private static final int CELLS = 6 * 7;

  private final List<JToggleButton> cells = new ArrayList<>();
  private final WrappingLabel title = new WrappingLabel(Style.STRONG, null);
  private final LocalDate today;
  private final Predicate<LocalDate> allowed;
  private final Locale locale;
  private final DayOfWeek firstDay;
  private LocalDate current;

  MonthGrid(
      LocalDate start,
      LocalDate today,
      Predicate<LocalDate> allowed,
      Locale locale,
      PanelWording words,
      Consumer<LocalDate> onPick) {
    super(new BorderLayout(0, Theme.scaled(8)));
    this.today = today;
    this.allowed = allowed;
    this.locale = locale;
    // Without a country the JDK starts every week on Sunday.
    this.firstDay =
        (locale.getCountry().isEmpty() ? WeekFields.ISO : WeekFields.of(locale))
            .getFirstDayOfWeek();
    this.current = start;
    Theme.pad(this, 12, 12, 12);
    add(days(onPick));
    add(header(words), BorderLayout.NORTH);
    moveTo(
        Stream.of(start, today, today.minusDays(1), today.plusDays(1))
            .filter(allowed)
            .findFirst()
            .orElse(start));
  }

  private JPanel header(PanelWording words) {
    JPanel back = new JPanel(new GridLayout(1, 0, 2, 0));
    back.add(turner("«", words.get("calendar.previousYear"), -12, "shift PAGE_UP"));
    back.add(turner("‹", words.get("calendar.previousMonth"), -1, "PAGE_UP"));
    JPanel on = new JPanel(new GridLayout(1, 0, 2, 0));
    on.add(turner("›", words.get("calendar.nextMonth"), 1, "PAGE_DOWN"));
    on.add(turner("»", words.get("calendar.nextYear"), 12, "shift PAGE_DOWN"));
    title.setHorizontalAlignment(SwingConstants.CENTER);
    JPanel header = new JPanel(new BorderLayout());
    header.add(back, BorderLayout.LINE_START);
    header.add(title);
    header.add(on, BorderLayout.LINE_END);
    return header;
  }

  private JButton turner(String sign, String name, int months, String key) {
    JButton button = new JButton(sign);
    button.setFocusable(false);
    button.setMargin(new Insets(2, 8, 2, 8));
    button.setToolTipText(name);
    button.getAccessibleContext().setAccessibleName(name);
    button.addActionListener(event -> moveTo(current.plusMonths(months)));
    bind(key, () -> moveTo(current.plusMonths(months)));
    return button;
  }

  private JPanel days(Consumer<LocalDate> onPick) {
    JPanel days = new JPanel(new GridLayout(0, 7, 2, 2));
    // Tab stops on the current day alone. Making the others unfocusable would race a quick next
    // key.
    days.setFocusTraversalPolicyProvider(true);
    days.setFocusTraversalPolicy(
        new LayoutFocusTraversalPolicy() {
          @Override
          protected boolean accept(Component component) {
            return component instanceof JToggleButton cell
                && cell.isSelected()
                && super.accept(cell);
          }
        });
    for (int column = 0; column < 7; column++) {
      JLabel name =
          new WrappingLabel(
              Style.MUTED,
              firstDay.plus(column).getDisplayName(TextStyle.SHORT_STANDALONE, locale));
      name.setHorizontalAlignment(SwingConstants.CENTER);
      days.add(name);
    }
    Consumer<LocalDate> pick =
        day -> {
          moveTo(allowed.test(day) ? day : current);
          if (allowed.test(day)) {
            onPick.accept(day);
          }
        };
    for (int index = 0; index < CELLS; index++) {
      int offset = index;
      JToggleButton cell = new JToggleButton();
      cell.setMargin(new Insets(0, 0, 0, 0));
      cell.setPreferredSize(new Dimension(Theme.scaled(44), Theme.scaled(30)));
      cell.addActionListener(event -> pick.accept(firstShown().plusDays(offset)));
      cells.add(cell);
      days.add(cell);
    }
    bind(
        "LEFT", () -> moveTo(current.plusDays(getComponentOrientation().isLeftToRight() ? -1 : 1)));
    bind(
        "RIGHT",
        () -> moveTo(current.plusDays(getComponentOrientation().isLeftToRight() ? 1 : -1)));
    bind("UP", () -> moveTo(current.minusWeeks(1)));
    bind("DOWN", () -> moveTo(current.plusWeeks(1)));
    bind("ENTER", () -> pick.accept(current));
    return days;
  }

  private void bind(String key, Runnable action) {
    KeyStroke stroke = KeyStroke.getKeyStroke(key);
    cells.forEach(cell -> cell.registerKeyboardAction(event -> action.run(), stroke, WHEN_FOCUSED));
  }

  private LocalDate firstShown() {
    return current.withDayOfMonth(1).with(TemporalAdjusters.previousOrSame(firstDay));
  }

  /** The current day stays enabled even if it cannot be picked, since it holds the focus. */
  private void moveTo(LocalDate target) {
    current = target;
    title.display(DateTimeFormatter.ofPattern("LLLL uuuu", locale).format(current));
    DateTimeFormatter inFull =
        DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL).withLocale(locale);
    LocalDate day = firstShown();
    for (JToggleButton cell : cells) {
      boolean isCurrent = day.equals(current);
      cell.setName(day.toString());
      cell.setText(Integer.toString(day.getDayOfMonth()));
      cell.setFont(Theme.font().deriveFont(day.equals(today) ? Font.BOLD : Font.PLAIN));
      cell.getAccessibleContext().setAccessibleName(inFull.format(day));
      cell.setVisible(day.getMonth() == current.getMonth());
      cell.setEnabled(isCurrent || allowed.test(day));
      cell.setSelected(isCurrent);

      day = day.plusDays(1);
    }
    cells.stream().filter(JToggleButton::isSelected).forEach(Component::requestFocusInWindow);
  }
}
