package dev.wizardkit.forms.swing.internal.input;

import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.FormField;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.ItemListener;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.event.ChangeListener;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.event.ListSelectionListener;
import javax.swing.text.Document;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** How each of Swing's controls is read, written and listened to. */
public final class ControlBindings {
  private ControlBindings() {}

  public static ControlBinding text(PendingInput edits, String path, JTextComponent control) {
    // A one-line control has spaces for line breaks. Back as it was shown, the text has them again.
    AtomicReference<String> shown = new AtomicReference<>("");
    ControlBinding link =
        new ControlBinding(
            edits,
            path,
            () -> {
              String text = control.getText();
              String whole = shown.get();
              return whole != null && text.equals(asHeldBy(control, whole)) ? whole : text;
            },
            field -> {
              shown.set(field.text());
              if (!control.getText().equals(asHeldBy(control, field.text()))) {
                control.setText(field.text());
              }
            });
    return watchTyping(link, control);
  }

  /** Tells the link when the control is typed in, and when it is left. */
  public static ControlBinding watchTyping(ControlBinding link, JTextComponent control) {
    DocumentListener typing = onEdit(link::typed);
    FocusListener leaving =
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              link.left();
            }
          }
        };
    Document document = control.getDocument();
    return link.listen(typing, document::addDocumentListener, document::removeDocumentListener)
        .listen(leaving, control::addFocusListener, control::removeFocusListener);
  }

  public static DocumentListener onEdit(Runnable action) {
    return new DocumentListener() {
      @Override
      public void insertUpdate(DocumentEvent event) {
        action.run();
      }

      @Override
      public void removeUpdate(DocumentEvent event) {
        action.run();
      }

      @Override
      public void changedUpdate(DocumentEvent event) {}
    };
  }

  private static boolean isItem(@Nullable Object value, @Nullable Object item) {
    return Objects.equals(value, item) || Values.equivalent(value, item);
  }

  private static String asHeldBy(JTextComponent control, String text) {
    return control instanceof JTextField ? text.replace('\n', ' ') : text;
  }

  public static ControlBinding tick(PendingInput edits, String path, AbstractButton box) {
    ControlBinding link =
        new ControlBinding(
            edits, path, box::isSelected, field -> box.setSelected(field.text().equals("true")));
    ItemListener listener = event -> link.picked();
    return link.listen(listener, box::addItemListener, box::removeItemListener);
  }

  public static ControlBinding option(
      PendingInput edits, String path, AbstractButton button, Object value) {
    ControlBinding link =
        new ControlBinding(
            edits,
            path,
            () -> value,
            field -> {
              boolean chosen = isItem(field.value(), value);
              ButtonGroup group = button.getModel().getGroup();
              if (!chosen && button.isSelected() && group != null) {
                group.clearSelection();
              }
              button.setSelected(chosen);
            });
    ItemListener listener =
        event -> {
          if (button.isSelected()) {
            link.picked();
          }
        };
    return link.listen(listener, button::addItemListener, button::removeItemListener);
  }

  public static ControlBinding combo(PendingInput edits, String path, JComboBox<?> combo) {
    return combo(edits, path, combo, combo::getSelectedItem, FormField::value);
  }

  public static ControlBinding combo(
      PendingInput edits,
      String path,
      JComboBox<?> combo,
      Supplier<@Nullable Object> reader,
      Function<FormField, @Nullable Object> itemOf) {
    ControlBinding link =
        new ControlBinding(
            edits,
            path,
            reader,
            field -> {
              Object value = itemOf.apply(field);
              // A combo box takes only what equals an item, and the data holds copies of beans.
              Object item =
                  IntStream.range(0, combo.getItemCount())
                      .<Object>mapToObj(combo::getItemAt)
                      .filter(each -> each != null && isItem(value, each))
                      .findFirst()
                      .orElse(value);
              if (!Objects.equals(item, combo.getSelectedItem())) {
                combo.setSelectedItem(item);
              }
            });
    ItemListener listener = event -> link.picked();
    return link.listen(listener, combo::addItemListener, combo::removeItemListener);
  }

  public static ControlBinding list(PendingInput edits, String path, JList<?> list) {
    ControlBinding link =
        new ControlBinding(
            edits,
            path,
            () ->
                list.getSelectionMode() == ListSelectionModel.SINGLE_SELECTION
                    ? list.getSelectedValue()
                    : list.getSelectedValuesList(),
            field -> {
              Collection<?> chosen =
                  field.value() instanceof Collection<?> many
                      ? many
                      : Collections.singleton(field.value());
              int[] indices =
                  IntStream.range(0, list.getModel().getSize())
                      .filter(
                          index ->
                              chosen.stream()
                                  .anyMatch(
                                      each -> isItem(each, list.getModel().getElementAt(index))))
                      .toArray();
              if (!Arrays.equals(indices, list.getSelectedIndices())) {
                list.setSelectedIndices(indices);
              }
            });
    ListSelectionListener listener = event -> link.picked();
    return link.listen(listener, list::addListSelectionListener, list::removeListSelectionListener);
  }

  public static ControlBinding slider(PendingInput edits, String path, JSlider slider) {
    return ranged(
        edits,
        path,
        slider::getValue,
        value -> slider.setValue(((Number) value).intValue()),
        slider::addChangeListener,
        slider::removeChangeListener);
  }

  public static ControlBinding spinner(PendingInput edits, String path, JSpinner spinner) {
    return ranged(
        edits,
        path,
        spinner::getValue,
        value -> spinner.setValue(like(spinner.getValue(), value)),
        spinner::addChangeListener,
        spinner::removeChangeListener);
  }

  /** These controls cannot be emptied. */
  private static ControlBinding ranged(
      PendingInput edits,
      String path,
      Supplier<Object> reader,
      Consumer<Object> writer,
      Consumer<ChangeListener> add,
      Consumer<ChangeListener> remove) {
    ControlBinding link =
        new ControlBinding(
            edits, path, reader, field -> Optional.ofNullable(field.value()).ifPresent(writer));
    ChangeListener listener = event -> link.picked();
    return link.listen(listener, add, remove);
  }

  /** A spinner's model compares its value with bounds of its own class. */
  private static Object like(Object sample, Object value) {
    if (!(value instanceof Number number)) {
      return value;
    } else if (sample instanceof Integer) {
      return number.intValue();
    } else if (sample instanceof Long) {
      return number.longValue();
    } else if (sample instanceof Double) {
      return number.doubleValue();
    }
    return value;
  }
}
