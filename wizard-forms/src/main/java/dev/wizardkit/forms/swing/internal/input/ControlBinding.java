package dev.wizardkit.forms.swing.internal.input;

import dev.wizardkit.forms.binding.FormField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps one control and one field alike, without disturbing someone who is typing. */
public final class ControlBinding {
  private final PendingInput edits;
  private final String path;
  private final Supplier<? extends @Nullable Object> reader;
  private final Consumer<FormField> writer;
  private final List<Runnable> releases = new ArrayList<>();
  private @Nullable FormField latest;

  /** The session's side when the control last agreed with it. */
  private @Nullable Object agreed;

  /** Whether the next change in the session is this control's own, come back. */
  private boolean awaitsEcho;

  /** Until the control is left, "Ada " must not become "Ada", nor "1.50" become "1.5". */
  private boolean typing;

  /** The writer is called often, and must leave a control alone that is already right. */
  public ControlBinding(
      PendingInput edits,
      String path,
      Supplier<? extends @Nullable Object> reader,
      Consumer<FormField> writer) {
    this.edits = edits;
    this.path = path;
    this.reader = reader;
    this.writer = writer;
  }

  public String path() {
    return path;
  }

  /** Binding takes a blank secret as unchanged, but here the user has emptied it. */
  public @Nullable Object read() {
    Object value = reader.get();
    boolean secret = latest != null && latest.description().secret();
    return secret && value instanceof String text && text.isBlank() ? null : value;
  }

  void typed() {
    changed(true);
  }

  public void picked() {
    changed(false);
  }

  private void changed(boolean typed) {
    if (edits.isListening()) {
      typing = typed;
      awaitsEcho = true;
      edits.add(this, typed);
    }
  }

  void stopTyping() {
    typing = false;
  }

  void left() {
    stopTyping();
    if (latest != null) {
      show(latest);
    }
  }

  public void show(FormField field) {
    latest = field;
    if (edits.isPending(path)) {
      return;
    }
    boolean secret = field.description().secret();
    Object now = secret ? field.answered() : field.texts();
    boolean changedElsewhere = !awaitsEcho && !now.equals(agreed);
    agreed = now;
    awaitsEcho = false;
    if (secret ? changedElsewhere && !field.answered() : changedElsewhere || !typing) {
      edits.unheard(() -> writer.accept(field));
    }
  }

  /** Adds a listener to the control, until the link is closed. */
  public <L> ControlBinding listen(L listener, Consumer<L> add, Consumer<L> remove) {
    add.accept(listener);
    releases.add(() -> remove.accept(listener));
    return this;
  }

  public void close() {
    releases.forEach(Runnable::run);
    releases.clear();
  }
}
