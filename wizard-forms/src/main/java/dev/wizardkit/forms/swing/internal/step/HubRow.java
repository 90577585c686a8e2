package dev.wizardkit.forms.swing.internal.step;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.forms.binding.Hub;
import dev.wizardkit.forms.swing.internal.session.PanelWording;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import dev.wizardkit.forms.swing.internal.widget.SideBySide;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import dev.wizardkit.forms.swing.internal.widget.ThinBorder;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.FlowLayout;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JPanel;

/** One entry or task of a hub: its label, status and errors, and its buttons. */
final class HubRow extends Column {
  private final WrappingLabel label = new WrappingLabel(Style.STRONG, null);

  /** What needs the user stands out from what does not. */
  private final WrappingLabel dueStatus = new WrappingLabel(Style.PLAIN, null);

  private final WrappingLabel restingStatus = new WrappingLabel(Style.MUTED, null);
  private final WrappingLabel errors = new WrappingLabel(Style.ERROR, null);
  private final JButton open;
  private final JButton remove;
  private Hub.Item item;

  HubRow(Hub.Item item, PanelWording words, Consumer<HubRow> onOpen, Consumer<HubRow> onRemove) {
    super(0);
    this.item = item;
    open = PushButtons.create("", "", () -> onOpen.accept(this));
    remove = PushButtons.create("", words.get("remove"), () -> onRemove.accept(this));
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, Theme.scaled(6), 0));
    buttons.setOpaque(false);
    buttons.add(open);
    buttons.add(remove);
    Column texts = new Column(2, label, dueStatus, restingStatus, errors);
    add(Theme.pad(SideBySide.trailing(texts, buttons), 8, 0, 8));
    setBorder(ThinBorder.above(0));
    display();
  }

  Hub.Item item() {
    return item;
  }

  JButton opener() {
    return open;
  }

  void update(Hub.Item now) {
    if (!now.equals(item)) {
      item = now;
      display();
    }
  }

  private void display() {
    boolean due =
        (item.status() != HubPart.Status.DONE || !item.errors().isEmpty())
            && item.openLabel() != null;
    label.display(item.label());
    dueStatus.display(due ? item.statusText() : null);
    restingStatus.display(due ? null : item.statusText());
    errors.display(String.join("\n", item.errors()));
    open.setText(Objects.toString(item.openLabel(), ""));
    describe(open, "open:", item.openLabel() != null);
    describe(remove, "remove:", item.removeQuestion() != null);
  }

  private void describe(JButton button, String prefix, boolean offered) {
    button.setName(prefix + item.id());
    button.setVisible(offered);
    button.getAccessibleContext().setAccessibleName(button.getText() + ": " + item.label());
    button
        .getAccessibleContext()
        .setAccessibleDescription((item.statusText() + "\n" + errors.getText()).strip());
  }
}
