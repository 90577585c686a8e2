package dev.wizardkit.forms.swing.internal.step;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Motion;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.internal.BindingAccess;
import dev.wizardkit.forms.swing.internal.field.FieldHost;
import dev.wizardkit.forms.swing.internal.field.FieldList;
import dev.wizardkit.forms.swing.internal.field.FieldView;
import dev.wizardkit.forms.swing.internal.input.ControlBinding;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.session.ShownStep;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.ControlTree;
import dev.wizardkit.forms.swing.internal.widget.GuidancePane;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * One stay on one step: its description, errors and review, and the form or the user's component.
 */
public final class StepContent<T> extends FieldHost<T> {
  /** What a page asks of the panel around it. */
  public interface Host<T> {
    void perform(Function<Wizard<T>, ? extends CompletionStage<Outcome>> command);

    /** Goes to an earlier step, from which Next leads back here. */
    void change(String stepId);

    /** Goes from the hub on show into the part with this permanent id. */
    void openPart(String permanentId);

    void addEntry();

    void failed(StepContent<T> page, Throwable cause);
  }

  private final Host<T> host;
  private final WrappingLabel summary = new WrappingLabel(Style.ERROR, null);
  private final List<Runnable> parts = new ArrayList<>();
  private final List<Runnable> releases = new ArrayList<>();
  private final List<Predicate<String>> shownInline = new ArrayList<>();
  private @Nullable StepForm form;
  private @Nullable HubView<T> hub;

  /** The permanent id of the part that the step before was in. */
  private final @Nullable String cameFrom;

  /** Why the step has no form, which matters only if its component asks for one. */
  private @Nullable IllegalStateException formless;

  StepContent(PanelSession<T> session, ShownStep step, Host<T> host, @Nullable String cameFrom) {
    super(session, step);
    this.cameFrom = cameFrom;
    this.host = host;
  }

  @Override
  protected void failed(Throwable cause) {
    host.failed(this, cause);
  }

  void build(Function<StepContent<T>, JComponent> factory) {
    read();
    WrappingLabel description = new WrappingLabel(Style.PLAIN, null);
    GuidancePane body = new GuidancePane("body");
    parts.add(() -> description.display(texts().description()));
    parts.add(() -> body.display(texts().body()));
    sheet.add(description);
    sheet.add(body);
    summary.setName("errors");
    sheet.add(summary);
    if (form != null && form.showsReview()) {
      ReviewView review = new ReviewView(session.words, host::change);
      parts.add(() -> review.update(session.form.review()));
      sheet.add(review);
    }
    sheet.add(requireNonNull(factory.apply(this), "The component of step " + stepId + " is null"));
    show();
  }

  boolean shows(String path) {
    return fields.containsKey(path);
  }

  Motion motion() {
    return form == null ? Motion.NONE : form.motion();
  }

  @Override
  protected void refresh() {
    guarded(() -> session.showSteadily(this::showIfInPlace));
  }

  /** Otherwise the page is about to be replaced, and its paths are another entry's. */
  private void showIfInPlace() {
    if (step.isInPlace()) {
      read();
      show();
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
    List<String> errors = new ArrayList<>(texts().errors());
    for (FormField field : fields.values()) {
      if (shownInline.stream().noneMatch(inline -> inline.test(field.path()))) {
        field.errorTexts().forEach(error -> errors.add(error.inSummary()));
      }
    }
    summary.display(String.join("\n", errors));
  }

  private StepForm texts() {
    return form != null ? form : BindingAccess.get().withoutFields(session.form, stepId);
  }

  private void requireForm() {
    if (formless != null) {
      throw formless;
    }
  }

  /** The full path of one of the step's fields, which may be named from its entry on. */
  public String requireField(String name) {
    Step<T> declared = session.wizard.definition().step(stepId);
    String path = declared.owns(name) ? name : step.inEntry(name);
    if (!declared.owns(path)) {
      throw new IllegalArgumentException(
          "Step \"%s\" has no field \"%s\". Its fields are: %s"
              .formatted(stepId, name, String.join(", ", declared.fields())));
    }
    requireForm();
    return path;
  }

  public JComponent generatedForm() {
    requireForm();
    JComponent list = generated(() -> requireNonNull(form).fields(), path -> true);
    if (!session.wizard.definition().step(stepId).isHub()) {
      return list;
    }
    HubView<T> view = new HubView<>(this, host, cameFrom);
    hub = view;
    addPart(() -> session.form.hub(stepId).ifPresent(view::update));
    return new Column(14, view, list);
  }

  public JComponent generatedField(String field) {
    return generated(
        () -> Stream.ofNullable(fields.get(field)).toList(),
        path -> FieldPath.owner(Set.of(field), path) != null);
  }

  private JComponent generated(Supplier<List<FormField>> shown, Predicate<String> covers) {
    FieldList list = new FieldList(this);
    shownInline.add(covers);
    addPart(() -> list.update(shown.get()));
    return list;
  }

  public JLabel errorsOf(String path) {
    WrappingLabel label = new WrappingLabel(Style.ERROR, null);
    shownInline.add(path::equals);
    addPart(
        () -> {
          FormField field = fields.get(path);
          label.display(field == null ? null : FieldView.errorLines(field));
        });
    return label;
  }

  /** Keeps a control of the user's in step with its field. */
  public void adopt(JComponent control, ControlBinding link) {
    ControlTree.standsFor(link.path(), control);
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
  public void overruleUnless(Predicate<FormField> isShown, ControlBinding link) {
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

  public void perform(Function<Wizard<T>, ? extends CompletionStage<Outcome>> command) {
    if (!closed) {
      host.perform(command);
    }
  }

  /** Sends all that was entered. False if an editor holds text that it cannot give up. */
  public boolean handIn(boolean wholeForm) {
    Optional<Component> stuck = ControlTree.commitEditors(sheet);
    edits.flush();
    if (wholeForm && stuck.isPresent()) {
      UIManager.getLookAndFeel().provideErrorFeedback(stuck.get());
      ControlTree.focus(stuck.get());
      return false;
    }
    if (wholeForm && form != null) {
      edits.postWholeForm();
    }
    return true;
  }

  /** Also brings the errors that have no control into view. */
  public boolean focusFirstError() {
    boolean focused = false;
    // Turning to a row's page reads the fields again.
    for (FormField field : List.copyOf(fields.values())) {
      focused = focused || (!field.errors().isEmpty() && focus(field.path()));
    }
    if (summary.isVisible()) {
      sheet.scrollRectToVisible(new Rectangle());
    }
    return focused || (hub != null && hub.focusFirstError());
  }

  /** False if the step is no hub, has errors to read first, or suggests none of its buttons. */
  public boolean focusInHub() {
    return hub != null && !summary.isVisible() && hub.focusWhereToGoOn();
  }

  /** On a review, scrolls to what was answered on that step. */
  public void revealAnswersOf(String id) {
    sheet.scroller().validate();
    ControlTree.named(sheet, "change:" + id).ifPresent(ControlTree::reveal);
  }

  public void onClose(Runnable release) {
    releases.add(release);
  }

  public void close() {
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
