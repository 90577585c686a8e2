package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Limits;
import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import java.awt.Dialog;
import java.awt.event.KeyEvent;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Lets the user pick a date field's day from a calendar. */
final class DatePicker {
  private DatePicker() {}

  /** As a drop-down list's arrow, it is no stop for Tab: Alt+Down in a box opens the calendar. */
  static JButton button(
      FieldHost<?> page, String path, String label, List<? extends JComponent> boxes) {
    PanelWording words = page.session.words;
    Runnable open = () -> open(page, path, label, boxes.get(0));
    JButton button = PushButtons.create(path + ":calendar", words.get("calendar"), open);
    button.setFocusable(false);
    button.setToolTipText(words.get("calendar.key"));
    button.getAccessibleContext().setAccessibleName(button.getText() + ": " + label);
    KeyStroke key = KeyStroke.getKeyStroke(KeyEvent.VK_DOWN, KeyEvent.ALT_DOWN_MASK);
    boxes.forEach(
        box -> box.registerKeyboardAction(event -> open.run(), key, JComponent.WHEN_FOCUSED));
    return button;
  }

  private static void open(FieldHost<?> page, String path, String label, JComponent box) {
    FormField field = page.fields.get(path);
    if (field == null) {
      return;
    }
    LocalDate today =
        LocalDate.now(page.session.wizard.localClock().orElseGet(Clock::systemDefaultZone));
    Limits.Tense tense = field.description().limits().tense();
    JDialog dialog =
        new JDialog(
            SwingUtilities.getWindowAncestor(box), label, Dialog.ModalityType.DOCUMENT_MODAL);
    MonthGrid grid =
        new MonthGrid(
            field.value() instanceof LocalDate chosen ? chosen : today,
            today,
            day -> allows(tense, day.compareTo(today)),
            page.session.form.locale(),
            page.session.words,
            day -> {
              dialog.dispose();
              enter(page, path, day);
            });
    dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    dialog.add(grid);
    dialog.applyComponentOrientation(box.getComponentOrientation());
    dialog.setResizable(false);
    dialog.pack();
    dialog.setLocationRelativeTo(box);
    dialog.setVisible(true);
  }

  private static void enter(FieldHost<?> page, String path, LocalDate day) {
    // The application's own converter need not read ISO, and the older types take no LocalDate.
    Object value =
        page.session.wizard.definition().fieldType(path) == LocalDate.class ? day : day.toString();
    page.edit(
        () -> page.session.form.applyValues(page.stepId, Map.of(path, value)),
        outcome -> page.focus(path));
  }

  private static boolean allows(Limits.@Nullable Tense tense, int comparedWithToday) {
    return tense == null
        || switch (tense) {
          case PAST -> comparedWithToday < 0;
          case PAST_OR_PRESENT -> comparedWithToday <= 0;
          case FUTURE -> comparedWithToday > 0;
          case FUTURE_OR_PRESENT -> comparedWithToday >= 0;
        };
  }
}
