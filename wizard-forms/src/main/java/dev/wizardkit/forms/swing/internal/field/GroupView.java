package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.swing.internal.widget.ThinBorder;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.util.List;

/** The fields of a nested record, under its name. */
final class GroupView extends FieldView {
  private final FieldList fields;

  GroupView(FieldHost<?> page, FormField field) {
    super(page, field, 8);
    fields = new FieldList(page);
    getAccessibleContext().setAccessibleName(field.label());
    setBorder(ThinBorder.around(12));
    setChildren(
        List.of(
            new WrappingLabel(Style.STRONG, field.isHeading() ? null : field.label()),
            hint(),
            errors,
            fields));
  }

  @Override
  void update(FormField field) {
    fields.update(field.children());
    showErrors(field);
  }
}
