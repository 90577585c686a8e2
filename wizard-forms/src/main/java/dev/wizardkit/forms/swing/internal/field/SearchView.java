package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.binding.FieldDescription.Option;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.swing.internal.input.ControlBinding;
import dev.wizardkit.forms.swing.internal.input.ControlBindings;
import dev.wizardkit.forms.swing.internal.widget.Line;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** A choice that is typed, with a list of the options that match. Binding reads a label too. */
final class SearchView extends FieldView {
  private static final int VISIBLE_OPTIONS = 8;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

  private final JTextField box = new SearchBox();
  private final JList<OptionItem> found = new JList<>();
  private final JPopupMenu popup = new JPopupMenu();
  private final List<OptionItem> items;
  private final ControlBinding link;

  /** Tells apart options with one label, for as long as the box holds that label. */
  private @Nullable Option picked;

  private boolean writing;

  SearchView(FieldHost<?> page, FormField field) {
    super(page, field, 4);
    items = OptionItem.allOf(field.description());
    link = new ControlBinding(page.edits, path, this::read, this::write);
    ControlBindings.watchTyping(link, named(box));
    box.getDocument().addDocumentListener(ControlBindings.onEdit(this::edited));
    box.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            popup.setVisible(false);
          }
        });
    found.setCellRenderer(Theme.withoutHtml(new DefaultListCellRenderer()));
    found.setFocusable(false);
    found.getAccessibleContext().setAccessibleName(field.label());
    found.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseReleased(MouseEvent event) {
            pick();
          }
        });
    JScrollPane scroller = new JScrollPane(found);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    popup.setFocusable(false);
    popup.add(scroller);
    JButton all =
        PushButtons.create(path + ":options", page.session.words.get("allOptions"), this::offerAll);
    all.setFocusable(false);
    setChildren(List.of(labelFor(box), hint(), new Line(List.of(box, all), box), errors));
  }

  private String read() {
    return picked != null && picked.label().equals(box.getText()) ? picked.value() : box.getText();
  }

  private void write(FormField field) {
    picked =
        items.stream()
            .map(OptionItem::option)
            .filter(option -> option.value().equals(field.text()))
            .findFirst()
            .orElse(null);
    String text = picked == null ? field.text() : picked.label();
    if (!text.equals(box.getText())) {
      writing = true;
      box.setText(text);
      writing = false;
    }
  }

  private void edited() {
    if (!writing && box.isFocusOwner()) {
      offer(box.getText());
    }
  }

  private void offerAll() {
    box.requestFocusInWindow();
    offer("");
  }

  private void offer(String text) {
    String typed = fold(text);
    List<String> words = List.of(typed.split("\\s+", -1));
    OptionItem[] matches =
        items.stream()
            .filter(item -> words.stream().allMatch(fold(item.toString())::contains))
            .sorted(Comparator.comparing(item -> !fold(item.toString()).startsWith(typed)))
            .toArray(OptionItem[]::new);
    found.setListData(matches);
    found.setVisibleRowCount(Math.min(matches.length, VISIBLE_OPTIONS));
    if (matches.length == 0 || !box.isShowing()) {
      popup.setVisible(false);
      return;
    }
    popup.setPreferredSize(null);
    popup.setPopupSize(box.getWidth(), popup.getPreferredSize().height);
    popup.show(box, 0, box.getHeight());
  }

  private static String fold(String text) {
    return ACCENTS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT)
        .strip();
  }

  private void step(int by) {
    if (!popup.isVisible()) {
      offer(picked != null && picked.label().equals(box.getText()) ? "" : box.getText());
    }
    int index =
        Math.max(0, Math.min(found.getSelectedIndex() + by, found.getModel().getSize() - 1));
    found.setSelectedIndex(index);
    found.ensureIndexIsVisible(index);
  }

  private void pick() {
    OptionItem item =
        found.getModel().getSize() == 1
            ? found.getModel().getElementAt(0)
            : found.getSelectedValue();
    if (item != null) {
      picked = item.option();
      box.setText(item.option().label());
    }
    popup.setVisible(false);
  }

  @Override
  void update(FormField field) {
    link.show(field);
    showErrors(field);
    describe(box, field, page.session.words);
  }

  /** While the list is shut, Enter and Escape are left to the wizard. */
  private final class SearchBox extends JTextField {
    @Override
    protected boolean processKeyBinding(
        KeyStroke key, KeyEvent event, int condition, boolean pressed) {
      int code = pressed && condition == WHEN_FOCUSED ? key.getKeyCode() : KeyEvent.VK_UNDEFINED;
      if (code == KeyEvent.VK_DOWN || code == KeyEvent.VK_UP) {
        step(code == KeyEvent.VK_DOWN ? 1 : -1);
      } else if (code == KeyEvent.VK_ENTER && popup.isVisible()) {
        pick();
      } else if (code == KeyEvent.VK_ESCAPE && popup.isVisible()) {
        popup.setVisible(false);
      } else {
        return super.processKeyBinding(key, event, condition, pressed);
      }
      return true;
    }
  }
}
