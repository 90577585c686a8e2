package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.binding.ErrorText;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FieldStyle;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A generated field: label, control and errors. It lives as long as the field asks the same. */
public abstract class FieldView extends Column {
  final FieldHost<?> page;
  final String path;
  final WrappingLabel errors = new WrappingLabel(Style.ERROR, null);
  private final FormField asked;
  private @Nullable GuidedField guided;

  FieldView(FieldHost<?> page, FormField field, int gap) {
    super(gap);
    this.page = page;
    this.path = field.path();
    this.asked = field;
  }

  static FieldView of(FieldHost<?> page, FormField field) {
    FieldStyle style = field.description().style();
    return switch (field.kind()) {
      case GROUP -> new GroupView(page, field);
      case ROWS -> new RowsView(page, field);
      case FILE, FILES -> new FilesView(page, field);
      case CHECKBOX, CHOICE, MULTI_CHOICE ->
          style == FieldStyle.SEARCH ? new SearchView(page, field) : new OptionsView(page, field);
      default ->
          style == FieldStyle.PARTS ? new DatePartsView(page, field) : new TextView(page, field);
    };
  }

  abstract void update(FormField field);

  /** A group or a list stays when its parts change, since it looks after those itself. */
  final boolean fits(FormField field) {
    return hasParts(field)
        ? field.kind() == asked.kind()
            && field.label().equals(asked.label())
            && Objects.equals(field.description().hint(), asked.description().hint())
        : field.description().equals(asked.description());
  }

  private static boolean hasParts(FormField field) {
    return field.kind() == FieldKind.GROUP || field.kind() == FieldKind.ROWS;
  }

  final String caption() {
    return asked.description().required() ? asked.label() + "\u00a0*" : asked.label();
  }

  final int mnemonic() {
    return page.session.mnemonics.pick(page.stepId, path, asked.label());
  }

  final WrappingLabel labelFor(JComponent control) {
    WrappingLabel label = new WrappingLabel(Style.PLAIN, caption());
    label.setLabelFor(control);
    label.setVisible(!asked.isHeading());
    label.setDisplayedMnemonic(mnemonic());
    // Swing's label takes the focus until the key is released, and keeps it if the release is
    // quick.
    label
        .getActionMap()
        .put(
            "press",
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                ControlTree.focus(control);
              }
            });
    return label;
  }

  /** A question that is the heading has no label whose missing star would show it is optional. */
  final WrappingLabel hint() {
    String hint = asked.description().hint();
    if (asked.isHeading() && !asked.description().required() && !hasParts(asked)) {
      hint = (page.session.words.get("optional") + " " + Objects.toString(hint, "")).strip();
    }
    return new WrappingLabel(Style.MUTED, hint);
  }

  /** A row's field is named with its row, since "Amount" alone would not say which. */
  final <C extends JComponent> C named(C control) {
    String row = page.rowLabelOf(path);
    control
        .getAccessibleContext()
        .setAccessibleName(row == null ? asked.label() : row + ", " + asked.label());
    return ControlTree.standsFor(path, control);
  }

  final void showErrors(FormField field) {
    errors.display(errorLines(field));
  }

  public static String errorLines(FormField field) {
    return field.errorTexts().stream().map(ErrorText::atField).collect(Collectors.joining("\n"));
  }

  /** This view with the field's guidance around it, if it has any. */
  final JComponent withGuidance(FormField field) {
    if (!GuidedField.isNeededFor(field)) {
      return this;
    }
    if (guided == null) {
      guided = new GuidedField(this, field, page.session.words);
    }
    guided.update(field);
    return guided;
  }

  /** Tells a screen reader, and a look that draws outlines, what the labels around it say. */
  public static void describe(JComponent control, FormField field, PanelWording words) {
    List<String> parts = new ArrayList<>();
    field.errorTexts().forEach(error -> parts.add(error.atField()));
    Stream.of(field.description().prefix(), field.description().suffix())
        .filter(Objects::nonNull)
        .forEach(parts::add);
    if (field.description().textLimit() != null) {
      parts.add(field.description().textLimit().statement());
    }
    if (field.description().hint() != null) {
      parts.add(field.description().hint());
    }
    if (field.description().required()) {
      parts.add(words.get("required"));
    }
    control.getAccessibleContext().setAccessibleDescription(String.join(". ", parts));
    outline(control, field);
  }

  static void outline(JComponent control, FormField field) {
    control.putClientProperty("JComponent.outline", field.errors().isEmpty() ? null : "error");
  }
}
