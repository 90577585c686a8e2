package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.DatePart;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.swing.internal.input.ControlBinding;
import dev.wizardkit.forms.swing.internal.input.ControlBindings;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import dev.wizardkit.forms.swing.internal.widget.Line;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** A date as a box each for day, month and year. */
final class DatePartsView extends FieldView {
  private final Map<String, JTextField> boxes = new LinkedHashMap<>();
  private final ControlBinding link;

  DatePartsView(FieldHost<?> page, FormField field) {
    super(page, field, 4);
    link = new ControlBinding(page.edits, path, this::read, this::write);
    List<JComponent> line = new ArrayList<>();
    for (DatePart part : field.dateParts()) {
      JTextField box = named(new JTextField(part.name().equals("day") ? 3 : 6));
      box.setName(FieldPath.child(path, part.name()));
      AccessibleContext context = box.getAccessibleContext();
      context.setAccessibleName(context.getAccessibleName() + ", " + part.label());
      ControlBindings.watchTyping(link, box);
      boxes.put(part.name(), box);
      JPanel labelled = new JPanel(new BorderLayout(0, 2));
      labelled.setOpaque(false);
      labelled.add(new WrappingLabel(Style.PLAIN, part.label()), BorderLayout.NORTH);
      labelled.add(box);
      line.add(labelled);
    }
    List<JTextField> all = List.copyOf(boxes.values());
    if (field.kind() == FieldKind.DATE) {
      line.add(DatePicker.button(page, path, field.label(), all));
    }
    setChildren(List.of(labelFor(all.get(0)), hint(), new Line(line, null), errors));
  }

  private Map<String, String> read() {
    Map<String, String> texts = new HashMap<>();
    boxes.forEach((name, box) -> texts.put(name, box.getText()));
    return texts;
  }

  private void write(FormField field) {
    for (DatePart part : field.dateParts()) {
      JTextField box = boxOf(part);
      if (!box.getText().equals(part.text())) {
        box.setText(part.text());
      }
    }
  }

  private JTextField boxOf(DatePart part) {
    return Objects.requireNonNull(boxes.get(part.name()));
  }

  @Override
  void update(FormField field) {
    link.show(field);
    showErrors(field);
    for (DatePart part : field.dateParts()) {
      JTextField box = boxOf(part);
      describe(box, field, page.session.words);
      // The focus goes to the first control that stands for the field, so to a wrong part.
      boolean sound = !field.errors().isEmpty() && !part.invalid();
      ControlTree.standsFor(sound ? box.getName() : path, box);
      if (sound) {
        box.putClientProperty("JComponent.outline", null);
      }
    }
  }
}
