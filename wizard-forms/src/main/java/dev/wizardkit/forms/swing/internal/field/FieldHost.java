package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.swing.internal.input.PendingInput;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.session.ShownStep;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import dev.wizardkit.forms.swing.internal.widget.ScrollingColumn;
import java.awt.Component;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * The step on show, as far as its fields need it: they edit through it, and it places the focus.
 */
public abstract class FieldHost<T> {
  public final PanelSession<T> session;
  public final ShownStep step;
  public final String stepId;
  public final PendingInput edits;
  public final ScrollingColumn sheet =
      ScrollingColumn.padded(cause -> SwingUtilities.invokeLater(() -> failed(cause)));
  protected final Map<String, FormField> fields = new LinkedHashMap<>();
  final Map<String, Pager> pagers = new HashMap<>();
  protected boolean closed;

  protected FieldHost(PanelSession<T> session, ShownStep step) {
    this.session = session;
    this.step = step;
    this.stepId = step.id();
    this.edits = new PendingInput(session, step, this::refresh);
  }

  protected abstract void refresh();

  protected abstract void failed(Throwable cause);

  public void guarded(Runnable work) {
    try {
      if (!closed) {
        work.run();
      }
    } catch (RuntimeException | LinkageError | AssertionError e) {
      failed(e);
    }
  }

  /** The label of the innermost row that holds the field. */
  @Nullable String rowLabelOf(String path) {
    String parent = FieldPath.holderOf(path);
    FormField row = fields.get(parent.substring(0, parent.lastIndexOf(']') + 1));
    return row == null ? null : row.label();
  }

  public void edit(Supplier<Outcome> edit, Consumer<Outcome> then) {
    if (!closed) {
      edits.flush();
      session.commands.edit(
          step,
          () -> step.isInPlace() ? edit.get() : new Outcome.Superseded(),
          outcome -> edited(outcome, then));
    }
  }

  void work(Supplier<Outcome> work, Consumer<Outcome> then) {
    if (!closed) {
      edits.flush();
      session.commands.work(work, outcome -> edited(outcome, then));
    }
  }

  private void edited(Outcome outcome, Consumer<Outcome> then) {
    refresh();
    guarded(() -> then.accept(outcome));
  }

  /** Turns each list that holds the field to the page of its row, outermost first. */
  private void turnPagesTo(String path) {
    if (path.indexOf('[') >= 0) {
      String holder = FieldPath.holderOf(path);
      turnPagesTo(holder);
      Pager pager = pagers.get(holder);
      if (pager != null) {
        pager.turnTo(FieldPath.index(path));
      }
    }
  }

  public boolean focus(String path) {
    turnPagesTo(path);
    sheet.scroller().validate();
    Optional<Component> control = ControlTree.controlOf(sheet, path);
    control.ifPresent(ControlTree::focus);
    control.ifPresent(ControlTree::reveal);
    return control.isPresent();
  }
}
