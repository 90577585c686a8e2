package dev.wizardkit.forms.swing.internal.step;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.Repeat;
import dev.wizardkit.forms.binding.Hub;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import dev.wizardkit.forms.swing.internal.widget.Question;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;

/** A hub's entries or tasks, with its note and its Add button. */
final class HubView<T> extends Column {
  private final StepContent<T> page;
  private final StepContent.Host<T> host;
  private final PanelSession<T> session;
  private final Column list = new Column(0);
  private final WrappingLabel note = new WrappingLabel(Style.PLAIN, null);
  private final JButton add;
  private final Question question = new Question();

  /** The permanent id of the part that the user has come back from. */
  private final @Nullable String cameFrom;

  private List<HubRow> rows = List.of();

  /** Whether the parts are given, as tasks and fixed entries are, and only need working through. */
  private boolean worksInTurn;

  /** The question has the focus while the user decides, and gives it back only later. */
  private @Nullable HubRow removing;

  HubView(StepContent<T> page, StepContent.Host<T> host, @Nullable String cameFrom) {
    super(12);
    this.page = page;
    this.host = host;
    this.session = page.session;
    this.cameFrom = cameFrom;
    add =
        ControlTree.standsFor(
            "add:" + page.stepId, PushButtons.create("add:" + page.stepId, "", host::addEntry));
    note.setName("hubNote");
    setChildren(List.of(list, note, add));
    page.onClose(question::withdraw);
  }

  void update(Hub hub) {
    worksInTurn =
        session.wizard.definition().step(page.stepId).repeat().map(Repeat::isFixed).orElse(true);
    Map<String, HubRow> before = new HashMap<>();
    rows.forEach(row -> before.put(row.item().permanentId(), row));
    List<HubRow> next = hub.items().stream().map(item -> row(before, item)).toList();
    int focusLostAt =
        before.values().stream()
            .filter(gone -> gone.equals(removing) || ControlTree.holdsFocus(gone))
            .mapToInt(rows::indexOf)
            .findFirst()
            .orElse(-1);
    rows = next;
    list.setChildren(rows);
    note.display(hub.note());
    showAdd(hub.addLabel());
    if (focusLostAt >= 0) {
      focus(rows.isEmpty() ? add : rows.get(Math.min(focusLostAt, rows.size() - 1)).opener());
    }
  }

  /** Takes the item's row out of those that were there, so that it keeps the focus. */
  private HubRow row(Map<String, HubRow> before, Hub.Item item) {
    HubRow row = before.remove(item.permanentId());
    if (row == null) {
      return new HubRow(item, session.words, this::open, this::askToRemove);
    }
    row.update(item);
    return row;
  }

  private void showAdd(@Nullable String label) {
    add.setVisible(label != null);
    if (label != null && !label.equals(add.getText())) {
      add.setText(label);
      add.setMnemonic(session.mnemonics.pick(page.stepId, add.getName(), label));
    }
  }

  private void open(HubRow row) {
    host.openPart(row.item().permanentId());
  }

  private void askToRemove(HubRow row) {
    String text = row.item().removeQuestion();
    if (text == null || question.isOpen()) {
      return;
    }
    List<String> answers = List.of("removeEntry", "keepEntry");
    if (question
        .ask(this, session.title(), text, answers, session.words::get)
        .equals("removeEntry")) {
      removing = row;
      String id = row.item().permanentId();
      page.perform(wizard -> completedFuture(session.form.removeEntry(id)));
    }
  }

  /** False if no entry has one. */
  boolean focusFirstError() {
    return first(item -> !item.errors().isEmpty()).map(this::focus).orElse(false);
  }

  /** On the next task, or on the entry that the user has come back from; Add after the last. */
  boolean focusWhereToGoOn() {
    if (worksInTurn) {
      return first(item -> item.status() != HubPart.Status.DONE).map(this::focus).orElse(false);
    }
    boolean fromLast =
        !rows.isEmpty() && rows.get(rows.size() - 1).item().permanentId().equals(cameFrom);
    if (fromLast) {
      return add.isVisible() && focus(add);
    }
    return first(item -> item.permanentId().equals(cameFrom)).map(this::focus).orElse(false);
  }

  private Optional<JButton> first(Predicate<Hub.Item> wanted) {
    return rows.stream()
        .filter(row -> row.item().openLabel() != null && wanted.test(row.item()))
        .findFirst()
        .map(HubRow::opener);
  }

  private boolean focus(JButton button) {
    page.sheet.scroller().validate();
    ControlTree.focus(button);
    ControlTree.reveal(button);
    return true;
  }
}
