package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Section;
import dev.wizardkit.core.StepStatus;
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
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The route with each step's status, grouped by sub-wizard. A step already seen is a link. */
final class StepList extends JPanel {
  private record Entry(
      String stepId, int number, StepStatus status, boolean reachable, @Nullable Section section) {}

  private final PanelSession<?> session;
  private final Consumer<String> goTo;
  private final ScrollingColumn sheet;
  private List<Entry> entries = List.of();

  StepList(PanelSession<?> session, Consumer<String> goTo) {
    super(new BorderLayout());
    this.session = session;
    this.goTo = goTo;
    sheet = Theme.pad(new ScrollingColumn(0, session.wizard::reportError), 0, 6, 12);
    Column heading = new Column(0, new WrappingLabel(Style.HEADING, session.title()));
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

  void update(NavigationSlice<?> navigation, boolean usable) {
    List<Entry> next = new ArrayList<>();
    for (String id : navigation.route()) {
      StepStatus status = navigation.stepStatus(id);
      boolean seen = status != StepStatus.UPCOMING && status != StepStatus.CURRENT;
      Section section = session.wizard.definition().step(id).section().orElse(null);
      next.add(
          new Entry(
              id, next.size() + 1, status, usable && seen && !navigation.isClosed(id), section));
    }
    if (!next.equals(entries)) {
      entries = next;
      rebuild();
    }
  }

  private void rebuild() {
    List<JComponent> rows = new ArrayList<>();
    List<Section> open = List.of();
    JComponent current = null;
    for (Entry entry : entries) {
      List<Section> sections = outermostFirst(entry.section());
      for (int depth = 0; depth < sections.size(); depth++) {
        if (!open.contains(sections.get(depth))) {
          WrappingLabel title =
              new WrappingLabel(Style.MUTED, session.form.sectionTitle(sections.get(depth)));
          Theme.pad(title, 6, 12 + 14 * depth, 2);
          rows.add(title);
        }
      }
      open = sections;
      JComponent row = row(entry, sections.size());
      current = entry.status() == StepStatus.CURRENT ? row : current;
      rows.add(row);
    }
    sheet.setChildren(rows);
    if (current != null) {
      sheet.scroller().validate();
      ControlTree.reveal(current);
    }
  }

  static List<Section> outermostFirst(@Nullable Section innermost) {
    List<Section> sections = new ArrayList<>();
    for (Section at = innermost; at != null; at = at.parent().orElse(null)) {
      sections.add(0, at);
    }
    return sections;
  }

  private JComponent row(Entry entry, int depth) {
    String title = session.form.stepTitle(entry.stepId());
    String status = session.words.get("status." + entry.status().name().toLowerCase(Locale.ROOT));
    StepListButton link = new StepListButton(title, entry.number(), entry.status());
    Theme.pad(link, 4, 12, 4);
    link.indent(Theme.scaled(14 * depth));
    link.setName("step:" + entry.stepId());
    link.getAccessibleContext().setAccessibleName(title + ", " + status);
    link.setEnabled(entry.reachable());
    link.addActionListener(event -> goTo.accept(entry.stepId()));
    return link;
  }
}
