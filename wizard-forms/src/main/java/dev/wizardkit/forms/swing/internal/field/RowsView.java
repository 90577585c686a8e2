package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import dev.wizardkit.forms.swing.internal.widget.SideBySide;
import dev.wizardkit.forms.swing.internal.widget.ThinBorder;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JButton;

/** A list whose rows the user adds and removes. */
final class RowsView extends FieldView {
  private final Column list = new Column(10);
  private final List<Row> rows = new ArrayList<>();
  private final JButton add;
  private final Pager pager;
  private int size;
  private int shownFrom;
  private boolean changing;

  RowsView(FieldHost<?> page, FormField field) {
    super(page, field, 8);
    add = ControlTree.standsFor(path, PushButtons.create(path, "", this::addRow));
    pager = new Pager(path, field.label(), page.session.words, page::refresh);
    page.pagers.put(path, pager);
    getAccessibleContext().setAccessibleName(field.label());
    setChildren(
        List.of(
            new WrappingLabel(Style.STRONG, field.isHeading() ? null : caption()),
            hint(),
            pager,
            list,
            errors,
            add));
  }

  @Override
  void update(FormField field) {
    List<FormField> children = pager.pageOf(field.children());
    // Rows move up into the controls that are there. A secret is not given to us, so it cannot.
    boolean anew =
        pager.first() != shownFrom
            || (field.children().size() < size && holdsSecret(field.description()));
    rows.subList(anew ? 0 : Math.min(children.size(), rows.size()), rows.size()).clear();
    shownFrom = pager.first();
    size = field.children().size();
    for (int index = 0; index < children.size(); index++) {
      if (index == rows.size()) {
        rows.add(new Row(shownFrom + index, children.get(index)));
      }
      rows.get(index).update(children.get(index), field.canRemoveRow());
    }
    list.setChildren(rows);
    PanelWording words = page.session.words;
    String text = words.get(children.isEmpty() ? "add" : "addAnother");
    if (!text.equals(add.getText())) {
      add.setText(text);
      add.setMnemonic(page.session.mnemonics.pick(page.stepId, path, text));
      add.getAccessibleContext().setAccessibleName(text + ": " + field.label());
    }
    add.setEnabled(field.canAddRow());
    showErrors(field);
    describe(add, field, words);
  }

  private static boolean holdsSecret(FieldDescription description) {
    return description.secret() || description.children().stream().anyMatch(RowsView::holdsSecret);
  }

  private void addRow() {
    change(
        () -> page.session.form.addRow(page.stepId, path),
        () -> size == 0 ? path : FieldPath.row(path, size - 1));
  }

  private void removeRow(int index) {
    change(() -> page.session.form.removeRow(page.stepId, path, index), () -> path);
  }

  /** One at a time, since the rows' numbers are about to change. */
  private void change(Supplier<Outcome> edit, Supplier<String> toFocus) {
    if (changing) {
      return;
    }
    changing = true;
    page.edit(
        edit,
        outcome -> {
          changing = false;
          if (outcome instanceof Outcome.Invalid invalid) {
            errors.display(
                invalid.errors().values().stream()
                    .flatMap(List::stream)
                    .collect(Collectors.joining("\n")));
          }
          page.focus(toFocus.get());
        });
  }

  private final class Row extends Column {
    private final FieldList fields = new FieldList(page);
    private final WrappingLabel rowErrors = new WrappingLabel(Style.ERROR, null);
    private final JButton remove;

    Row(int index, FormField row) {
      super(8);
      remove =
          PushButtons.create(
              row.path() + ":remove", page.session.words.get("remove"), () -> removeRow(index));
      remove.getAccessibleContext().setAccessibleName(remove.getText() + ": " + row.label());
      if (row.kind() == FieldKind.GROUP) {
        setBorder(ThinBorder.around(12));
        WrappingLabel heading = new WrappingLabel(Style.STRONG, row.label());
        setChildren(List.of(SideBySide.trailing(heading, remove), rowErrors, fields));
      } else {
        setChildren(List.of(fields, remove));
      }
    }

    void update(FormField row, boolean removable) {
      boolean isGroup = row.kind() == FieldKind.GROUP;
      fields.update(isGroup ? row.children() : List.of(row));
      rowErrors.display(isGroup ? errorLines(row) : null);
      remove.setEnabled(removable);
    }
  }
}
