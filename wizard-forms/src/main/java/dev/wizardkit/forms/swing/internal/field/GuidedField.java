package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.GuidancePane;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;

/** A field with its guidance above it, and a button under it that shows and hides its help. */
final class GuidedField extends Column {
  private final GuidancePane before;
  private final GuidancePane help;
  private final JButton toggle;
  private final String caption;
  private FormField field;
  private boolean open;

  GuidedField(JComponent view, FormField field, PanelWording words) {
    super(6);
    this.field = field;
    caption = words.get("help");
    before = new GuidancePane("before:" + field.path());
    help = new GuidancePane("helpText:" + field.path());
    toggle = PushButtons.create("help:" + field.path(), caption, this::toggle);
    setChildren(List.of(before, view, toggle, help));
  }

  static boolean isNeededFor(FormField field) {
    return field.before() != null || field.help() != null;
  }

  void update(FormField now) {
    field = now;
    before.display(now.before());
    help.display(open ? now.help() : null);
    toggle.setVisible(now.help() != null);
    toggle.setText((open ? "− " : "+ ") + caption);
    toggle.getAccessibleContext().setAccessibleName(caption + ": " + now.label());
  }

  private void toggle() {
    open = !open;
    update(field);
  }
}
