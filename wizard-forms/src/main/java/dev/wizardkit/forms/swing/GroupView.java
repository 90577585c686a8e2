package dev.wizardkit.forms.swing;

import dev.wizardkit.forms.binding.FormField;
import java.util.List;

/** The fields of a nested record, under its name. */
final class GroupView extends FieldView {
  private final FieldList fields;

  GroupView(Page<?> page, FormField field) {
    super(page, field, 8);
    fields = new FieldList(page);
    getAccessibleContext().setAccessibleName(field.label());
    setBorder(Rule.around(12));
    setChildren(List.of(new Note(Note.Style.STRONG, field.label()), hint(), errors, fields));
  }

  @Override
  void update(FormField field) {
    fields.update(field.children());
    showErrors(field);
  }
}
