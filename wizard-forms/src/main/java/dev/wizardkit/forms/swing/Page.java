package dev.wizardkit.forms.swing;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.internal.Paths;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * One stay on one step: its description, errors and review, and the form or the user's component.
 */
final class Page<T> {
  /** What a page asks of the panel around it. */
  interface Host<T> {
    void perform(Function<Wizard<T>, ? extends CompletionStage<Outcome>> command);

    /** Goes to an earlier step, from which Next leads back here. */
    void change(String stepId);

    void failed(Page<T> page, Throwable cause);
  }

  final PanelSession<T> session;
  final String stepId;
  final Edits edits;
  final Sheet sheet;

  private final Host<T> host;
  private final Note summary = new Note(Note.Style.ERROR, null);
  private final List<Runnable> parts = new ArrayList<>();
  private final List<Runnable> releases = new ArrayList<>();
  private final List<Predicate<String>> shownInline = new ArrayList<>();
  private final Map<String, FormField> fields = new LinkedHashMap<>();
  private @Nullable StepForm form;

  /** Why the step has no form, which matters only if its component asks for one. */
  private @Nullable IllegalStateException formless;

  private boolean closed;

  Page(PanelSession<T> session, String stepId, Host<T> host) {
    this.session = session;
    this.stepId = stepId;
    this.host = host;
    this.edits = new Edits(session, stepId, this::refresh);
    this.sheet = sheet(cause -> SwingUtilities.invokeLater(() -> host.failed(this, cause)));
  }

  static Sheet sheet(Consumer<RuntimeException> onFailure) {
    Sheet sheet = new Sheet(16, onFailure);
    Look.pad(sheet, 6, 24, 20);
    return sheet;
  }

  void build(Function<StepView<T>, ? extends JComponent> factory) {
    read();
    sheet.add(
        new Note(
            Note.Style.PLAIN,
            form != null
                ? form.description()
                : session.wizard.definition().step(stepId).description()));
    summary.setName("errors");
    sheet.add(summary);
    if (form != null && form.showsReview()) {
      ReviewView review = new ReviewView(session.words, host::change);
      parts.add(() -> review.update(session.form.review()));
      sheet.add(review);
    }
    sheet.add(
        requireNonNull(
            factory.apply(new StepView<>(this)), "The component of step " + stepId + " is null"));
    show();
  }

  StepForm.Animation transition() {
    return form == null ? StepForm.Animation.NONE : form.transition();
  }

  void refresh() {
    guarded(
        () -> {
          read();
          show();
        });
  }

  void guarded(Runnable work) {
    try {
      if (!closed) {
        work.run();
      }
    } catch (RuntimeException | LinkageError | AssertionError e) {
      host.failed(this, e);
    }
  }

  private void read() {
    fields.clear();
    try {
      form = session.form.step(stepId);
      form.allFields().forEach(field -> fields.put(field.path(), field));
      formless = null;
    } catch (IllegalStateException e) {
      if (form != null) {
        throw e;
      }
      formless = e;
    }
  }

  private void show() {
    List.copyOf(parts).forEach(Runnable::run);
    List<String> errors = new ArrayList<>();
    if (form == null) {
      session.wizard.validation().errors().values().forEach(errors::addAll);
    } else {
      errors.addAll(form.errors());
    }
    for (FormField field : fields.values()) {
      if (shownInline.stream().noneMatch(inline -> inline.test(field.path()))) {
        field.errors().forEach(error -> errors.add(field.label() + ": " + error));
      }
    }
    summary.display(String.join("\n", errors));
  }

  void requireForm() {
    if (formless != null) {
      throw formless;
    }
  }

  void requireField(String path) {
    Step<T> step = session.wizard.definition().step(stepId);
    if (!step.owns(path)) {
      throw new IllegalArgumentException(
          "Step \"%s\" has no field \"%s\". Its fields are: %s"
              .formatted(stepId, path, String.join(", ", step.fields())));
    }
    requireForm();
  }

  JComponent generatedForm() {
    return generated(() -> requireNonNull(form).fields(), path -> true);
  }

  JComponent generatedField(String field) {
    return generated(
        () -> Stream.ofNullable(fields.get(field)).toList(),
        path -> Paths.owner(Set.of(field), path) != null);
  }

  private JComponent generated(Supplier<List<FormField>> shown, Predicate<String> covers) {
    FieldList list = new FieldList(this);
    shownInline.add(covers);
    addPart(() -> list.update(shown.get()));
    return list;
  }

  JLabel errorsOf(String path) {
    Note label = new Note(Note.Style.ERROR, null);
    shownInline.add(path::equals);
    addPart(
        () -> {
          FormField field = fields.get(path);
          label.display(field == null ? null : String.join("\n", field.errors()));
        });
    return label;
  }

  /** Keeps a control of the user's in step with its field. */
  void adopt(JComponent control, Link link) {
    Components.standsFor(link.path(), control);
    FormField first = fields.get(link.path());
    if (first != null && control.getAccessibleContext().getAccessibleName() == null) {
      control.getAccessibleContext().setAccessibleName(first.label());
    }
    onClose(link::close);
    addPart(
        () -> {
          FormField field = fields.get(link.path());
          control.setVisible(field != null);
          if (field != null) {
            link.show(field);
            FieldView.describe(control, field, session.words);
          }
        });
  }

  /**
   * For a control that cannot show every value: the field takes what the user sees. Once each time,
   * so that a value which the data refuses is not sent for ever.
   */
  void overruleUnless(Predicate<FormField> isShown, Link link) {
    AtomicBoolean differed = new AtomicBoolean();
    addPart(
        () -> {
          FormField field = fields.get(link.path());
          if (field != null && !edits.isPending(link.path())) {
            boolean differs = !isShown.test(field);
            if (!differed.getAndSet(differs) && differs) {
              link.picked();
            }
          }
        });
  }

  private void addPart(Runnable update) {
    parts.add(update);
    update.run();
  }

  /** The label of the innermost row that holds the field. */
  @Nullable String rowLabelOf(String path) {
    String parent = Paths.parent(path);
    FormField row = fields.get(parent.substring(0, parent.lastIndexOf(']') + 1));
    return row == null ? null : row.label();
  }

  void edit(Supplier<Outcome> edit, Consumer<Outcome> then) {
    if (!closed) {
      edits.flush();
      session.commands.edit(stepId, edit, outcome -> edited(outcome, then));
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

  void perform(Function<Wizard<T>, ? extends CompletionStage<Outcome>> command) {
    if (!closed) {
      host.perform(command);
    }
  }

  /** Sends all that was entered. False if an editor holds text that it cannot give up. */
  boolean handIn(boolean wholeForm) {
    Optional<Component> stuck = Components.commitEditors(sheet);
    edits.flush();
    if (wholeForm && stuck.isPresent()) {
      UIManager.getLookAndFeel().provideErrorFeedback(stuck.get());
      Components.focus(stuck.get());
      return false;
    }
    if (wholeForm && form != null) {
      edits.postWholeForm();
    }
    return true;
  }

  boolean focus(String path) {
    sheet.scroller().validate();
    Optional<Component> control = Components.controlOf(sheet, path);
    control.ifPresent(Components::focus);
    control.ifPresent(Components::reveal);
    return control.isPresent();
  }

  /** Also brings the errors that have no control into view. */
  boolean focusFirstError() {
    boolean focused = false;
    for (FormField field : fields.values()) {
      focused = focused || (!field.errors().isEmpty() && focus(field.path()));
    }
    if (summary.isVisible()) {
      sheet.scrollRectToVisible(new Rectangle());
    }
    return focused;
  }

  void onClose(Runnable release) {
    releases.add(release);
  }

  void close() {
    if (closed) {
      return;
    }
    closed = true;
    edits.close();
    for (Runnable release : releases) {
      try {
        release.run();
      } catch (RuntimeException e) {
        session.wizard.reportError(e);
      }
    }
  }
}
