package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.text.ParseException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JList;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JToggleButton;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Finds controls in a page, moves the focus to them, and takes what they still hold back. */
public final class ControlTree {
  private static final String PATH = "wizardkit.path";

  private ControlTree() {}

  /** The component and all within it, in reading order. */
  static Stream<Component> within(Component root) {
    return root instanceof Container container
        ? Stream.concat(
            Stream.of(root), Arrays.stream(container.getComponents()).flatMap(ControlTree::within))
        : Stream.of(root);
  }

  /** Marks the control to which the focus goes for a field. */
  public static <C extends JComponent> C standsFor(String path, C control) {
    control.putClientProperty(PATH, path);
    if (control.getName() == null) {
      control.setName(path);
    }
    return control;
  }

  /** The field's own control or, failing that, the first of its parts'. */
  public static Optional<Component> controlOf(Component root, String path) {
    return controls(root, path::equals)
        .findFirst()
        .or(
            () ->
                controls(root, own -> own.startsWith(path + ".") || own.startsWith(path + "["))
                    .findFirst());
  }

  public static Optional<Component> named(Component root, String name) {
    return within(root).filter(each -> name.equals(each.getName())).findFirst();
  }

  public static Optional<Component> firstControl(Component root) {
    return within(root).filter(ControlTree::isControl).findFirst().map(ControlTree::editorOf);
  }

  private static Stream<Component> controls(Component root, Predicate<String> paths) {
    return within(root)
        .filter(
            each ->
                each instanceof JComponent control
                    && control.getClientProperty(PATH) instanceof String path
                    && paths.test(path)
                    && isControl(control))
        .map(ControlTree::editorOf);
  }

  private static boolean isControl(Component component) {
    boolean takesInput =
        (component instanceof JComponent control && control.getClientProperty(PATH) != null)
            || (component instanceof JTextComponent text && text.isEditable())
            || Stream.of(
                    JToggleButton.class, JComboBox.class, JList.class, JSlider.class, JTable.class)
                .anyMatch(type -> type.isInstance(component));
    return takesInput && component.isShowing() && component.isEnabled() && component.isFocusable();
  }

  private static Component editorOf(Component control) {
    return control instanceof JSpinner spinner
            && spinner.getEditor() instanceof JSpinner.DefaultEditor editor
        ? editor.getTextField()
        : control;
  }

  /** As by Tab, which in a group of radio buttons leads to the selected one. */
  public static void focus(Component control) {
    control.requestFocusInWindow(FocusEvent.Cause.TRAVERSAL_FORWARD);
  }

  public static @Nullable Component focusOwner() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
  }

  /** The field whose control within the root has the focus. */
  public static Optional<String> focusedPath(Component root) {
    return holdsFocus(root)
            && focusOwner() instanceof JComponent control
            && control.getClientProperty(PATH) instanceof String path
        ? Optional.of(path)
        : Optional.empty();
  }

  public static boolean holdsFocus(Component root) {
    Component owner = focusOwner();
    return owner != null && SwingUtilities.isDescendingFrom(owner, root);
  }

  /** Scrolls to the control, with room for its label and its error. */
  public static void reveal(Component control) {
    if (control.getParent() instanceof JComponent parent && !(parent instanceof JViewport)) {
      Rectangle bounds = control.getBounds();
      bounds.grow(0, Theme.scaled(44));
      parent.scrollRectToVisible(bounds);
    } else if (control.getParent() instanceof JViewport viewport) {
      reveal(viewport.getParent());
    }
  }

  /**
   * Ends editing in spinners, editable combo boxes and tables; gives one whose text is no value.
   */
  public static Optional<Component> commitEditors(Component root) {
    return within(root).toList().stream().filter(each -> !commit(each)).findFirst();
  }

  private static boolean commit(Component component) {
    if (component instanceof JFormattedTextField field && field.isFocusOwner()) {
      try {
        field.commitEdit();
      } catch (ParseException e) {
        return field.getText().isBlank();
      }
    } else if (component instanceof JComboBox<?> combo && combo.isEditable() && holdsFocus(combo)) {
      combo.setSelectedItem(combo.getEditor().getItem());
    } else if (component instanceof JTable table && table.isEditing()) {
      return table.getCellEditor().stopCellEditing();
    }
    return true;
  }
}
