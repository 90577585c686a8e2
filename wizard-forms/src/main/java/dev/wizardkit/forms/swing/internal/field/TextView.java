package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.TextLimit;
import dev.wizardkit.forms.swing.internal.input.ControlBinding;
import dev.wizardkit.forms.swing.internal.input.ControlBindings;
import dev.wizardkit.forms.swing.internal.widget.Line;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPasswordField;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** A field that is typed. Numbers and dates are too, since binding reads them as people write. */
final class TextView extends FieldView {
  private final JTextComponent control;
  private final JComponent box;
  private final WrappingLabel kept = new WrappingLabel(Style.MUTED, null);
  private final ControlBinding link;

  TextView(FieldHost<?> page, FormField field) {
    super(page, field, 4);
    if (field.description().secret()) {
      control = new JPasswordField();
      box = control;
    } else if (field.kind() == FieldKind.MULTILINE) {
      control = area();
      box = scrolling(control);
    } else {
      control = new JTextField();
      box = control;
    }
    switch (field.kind()) {
      case INTEGER, DECIMAL, DATE, TIME, MONTH ->
          box.setMaximumSize(new Dimension(Theme.scaled(200), Short.MAX_VALUE));
      default -> {}
    }
    link = ControlBindings.text(page.edits, path, named(control));
    setChildren(List.of(labelFor(control), hint(), withNeighbours(field), kept, errors));
    TextLimit limit = field.description().textLimit();
    if (limit != null) {
      add(new TextCounter(control, limit), getComponentZOrder(kept));
    }
  }

  /** The box, between its units or beside its calendar. */
  private JComponent withNeighbours(FormField field) {
    FieldDescription about = field.description();
    boolean picked = field.kind() == FieldKind.DATE && !about.secret();
    JComponent after =
        picked
            ? DatePicker.button(page, path, field.label(), List.of(control))
            : unit(about.suffix());
    return picked || about.prefix() != null || about.suffix() != null
        ? new Line(List.of(unit(about.prefix()), box, after), box)
        : box;
  }

  private static WrappingLabel unit(@Nullable String text) {
    return new WrappingLabel(Style.PLAIN, text);
  }

  /** Tab leaves it, as it does every other control. */
  private static JTextArea area() {
    JTextArea area = new JTextArea(4, 0);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    return area;
  }

  /** Unless its text needs scrolling, the wheel goes on scrolling the step. */
  private JScrollPane scrolling(JTextComponent area) {
    JScrollPane pane = new JScrollPane(area);
    pane.addMouseWheelListener(
        event -> {
          if (!pane.getVerticalScrollBar().isVisible()) {
            JScrollPane step = page.sheet.scroller();
            step.dispatchEvent(SwingUtilities.convertMouseEvent(pane, event, step));
          }
        });
    return pane;
  }

  @Override
  void update(FormField field) {
    link.show(field);
    boolean isWithheld =
        field.description().secret()
            && field.answered()
            && control.getDocument().getLength() == 0
            && !page.edits.isPending(path);
    kept.display(isWithheld ? page.session.words.get("secretKept") : null);
    showErrors(field);
    describe(control, field, page.session.words);
    outline(box, field);
  }
}
