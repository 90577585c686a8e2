package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldDescription.Option;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FieldStyle;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.swing.internal.input.ControlBinding;
import dev.wizardkit.forms.swing.internal.input.ControlBindings;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import dev.wizardkit.forms.swing.internal.widget.SideBySide;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.accessibility.AccessibleContext;
import javax.swing.ButtonGroup;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JRadioButton;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;

/** A field that is picked: one box, a box for each option, radio buttons or a drop-down list. */
final class OptionsView extends FieldView {
  private static final int MOST_RADIO_BUTTONS = 5;

  /** A button's own text cannot wrap, so a longer one goes into a label beside it. */
  private static final int LONGEST_BUTTON_TEXT = 60;

  private static final Option NONE = new Option("", " ");

  private final List<JComponent> controls = new ArrayList<>();
  private final Map<JComponent, String> hints = new HashMap<>();
  private final ControlBinding link;

  OptionsView(FieldHost<?> page, FormField field) {
    super(page, field, 4);
    FieldDescription about = field.description();
    List<Option> options = new ArrayList<>(about.options());
    // A radio button cannot be unpicked, so they are for answers that must be given.
    boolean radios =
        about.style() == FieldStyle.DEFAULT
            ? about.required() && !options.isEmpty() && options.size() <= MOST_RADIO_BUTTONS
            : about.style() == FieldStyle.RADIOS;
    if (radios && !about.required()) {
      options.add(new Option(NONE.value(), page.session.words.get("noAnswer")));
    }
    if (field.kind() == FieldKind.CHECKBOX) {
      link = checkbox();
    } else if (field.kind() == FieldKind.MULTI_CHOICE || radios) {
      link = buttons(options, about);
    } else {
      link = dropDown(about);
    }
    add(errors);
  }

  private ControlBinding checkbox() {
    JCheckBox box = named(new JCheckBox());
    add(withText(box, caption()));
    box.setMnemonic(mnemonic());
    add(hint());
    controls.add(box);
    return ControlBindings.tick(page.edits, path, box);
  }

  private ControlBinding buttons(List<Option> options, FieldDescription about) {
    boolean many = about.kind() == FieldKind.MULTI_CHOICE;
    Map<String, JToggleButton> buttons = new LinkedHashMap<>();
    ButtonGroup group = new ButtonGroup();
    Column list = new Column(2);
    ControlBinding buttonsLink =
        new ControlBinding(
            page.edits,
            path,
            () -> {
              List<String> picked = picked(buttons);
              return many ? picked : picked.stream().findFirst().orElse(null);
            },
            field -> {
              if (field.text().isEmpty() && picked(buttons).equals(List.of(NONE.value()))) {
                return;
              } else if (!many && !picked(buttons).equals(field.texts())) {
                group.clearSelection();
              }
              buttons.forEach((value, button) -> button.setSelected(field.texts().contains(value)));
            });
    for (Option option : options) {
      JToggleButton button = many ? new JCheckBox() : new JRadioButton();
      if (!many) {
        group.add(button);
      }
      button.getAccessibleContext().setAccessibleName(option.label());
      button.addItemListener(event -> buttonsLink.picked());
      buttons.put(option.value(), ControlTree.standsFor(path, button));
      button.addActionListener(
          event -> untickRivals(option.value(), buttons, about.exclusiveOptions()));
      list.add(withText(button, option.label()));
      String hint = about.hintOf(option);
      if (hint != null) {
        list.add(Theme.pad(new WrappingLabel(Style.MUTED, hint), 0, 22, 2));
        hints.put(button, hint);
      }
      controls.add(button);
    }
    list.getAccessibleContext().setAccessibleName(caption());
    setChildren(List.of(labelFor(controls.isEmpty() ? list : controls.get(0)), hint(), list));
    return buttonsLink;
  }

  private static void untickRivals(
      String value, Map<String, JToggleButton> buttons, Set<String> exclusive) {
    if (picked(buttons).contains(value)) {
      buttons.forEach(
          (other, button) -> {
            if (!other.equals(value) && (exclusive.contains(value) || exclusive.contains(other))) {
              button.setSelected(false);
            }
          });
    }
  }

  private static List<String> picked(Map<String, JToggleButton> buttons) {
    return buttons.entrySet().stream()
        .filter(entry -> entry.getValue().isSelected())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static JComponent withText(JToggleButton button, String text) {
    button.setOpaque(false);
    if (text.length() <= LONGEST_BUTTON_TEXT) {
      return Theme.labelled(button, text);
    }
    WrappingLabel label = Theme.pad(new WrappingLabel(Style.PLAIN, text), 2, 0, 2);
    label.setLabelFor(button);
    label.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            button.requestFocusInWindow();
            button.doClick(0);
          }
        });
    return SideBySide.leading(button, label);
  }

  private ControlBinding dropDown(FieldDescription about) {
    Map<String, OptionItem> items = new LinkedHashMap<>();
    items.put(NONE.value(), new OptionItem(NONE, null));
    OptionItem.allOf(about).forEach(item -> items.put(item.option().value(), item));
    JComboBox<OptionItem> combo = named(new DropDown());
    combo.setRenderer(Theme.withoutHtml(new DefaultListCellRenderer()));
    items.values().forEach(combo::addItem);
    controls.add(combo);
    setChildren(List.of(labelFor(combo), hint(), combo));
    return ControlBindings.combo(
        page.edits,
        path,
        combo,
        () -> combo.getSelectedItem() instanceof OptionItem item ? item.option().value() : null,
        field -> items.getOrDefault(field.text(), items.get(NONE.value())));
  }

  @Override
  void update(FormField field) {
    link.show(field);
    showErrors(field);
    controls.forEach(control -> describe(control, field, page.session.words));
    hints.forEach(
        (button, hint) -> {
          AccessibleContext context = button.getAccessibleContext();
          context.setAccessibleDescription(
              (hint + ". " + context.getAccessibleDescription()).strip());
        });
  }

  /** While it is shut, Enter is left to the wizard. */
  private static final class DropDown extends JComboBox<OptionItem> {
    @Override
    protected boolean processKeyBinding(
        KeyStroke key, KeyEvent event, int condition, boolean pressed) {
      return (isPopupVisible() || key.getKeyCode() != KeyEvent.VK_ENTER)
          && super.processKeyBinding(key, event, condition, pressed);
    }
  }
}
