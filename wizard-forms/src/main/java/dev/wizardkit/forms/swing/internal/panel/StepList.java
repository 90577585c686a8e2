package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.forms.binding.Outline;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import dev.wizardkit.forms.swing.internal.widget.ScrollingColumn;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.JPanel;

/** The route's outline with each step's status. A step already seen is a link. */
final class StepList extends JPanel {
  private final PanelSession<?> session;
  private final Consumer<String> goTo;
  private final ScrollingColumn sheet;
  private final WrappingLabel title = new WrappingLabel(Style.HEADING, null);
  private List<Outline.Item> items = List.of();
  private boolean usable;

  StepList(PanelSession<?> session, Consumer<String> goTo) {
    super(new BorderLayout());
    this.session = session;
    this.goTo = goTo;
    sheet = Theme.pad(new ScrollingColumn(0, session.wizard::reportError), 0, 6, 12);
    Column heading = new Column(0, title);
    Theme.pad(heading, 18, 18, 12);
    add(heading, BorderLayout.NORTH);
    add(sheet.scroller());
    setName("steps");
    getAccessibleContext().setAccessibleName(session.words.get("steps"));
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(Theme.scaled(256), 0);
  }

  @Override
  protected void paintComponent(Graphics g) {
    g.setColor(Theme.shade());
    g.fillRect(0, 0, getWidth(), getHeight());
  }

  void update(Outline outline, boolean nowUsable) {
    title.display(session.title());
    if (outline.items().equals(items) && nowUsable == usable) {
      return;
    }
    items = outline.items();
    usable = nowUsable;
    List<StepListButton> rows = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      rows.add(row(items.get(i), i + 1));
      items.get(i).steps().forEach(step -> rows.add(row(step, 0)));
    }
    sheet.setChildren(rows);
    sheet.scroller().validate();
    rows.stream().filter(StepListButton::isCurrent).forEach(ControlTree::reveal);
  }

  /** Only what the count counts has a number. The steps within it are indented. */
  private StepListButton row(Outline.Item item, int number) {
    String status = session.words.get("status." + item.status().name().toLowerCase(Locale.ROOT));
    StepListButton link = new StepListButton(item.title(), number, item.status());
    Theme.pad(link, 4, 12, 4);
    link.indent(number == 0 ? Theme.scaled(22) : 0);
    link.setName("step:" + Objects.toString(item.id(), ""));
    link.getAccessibleContext().setAccessibleName(item.title() + ", " + status);
    String target = item.target();
    link.setEnabled(usable && target != null);
    if (target != null) {
      link.addActionListener(event -> goTo.accept(target));
    }
    return link;
  }
}
