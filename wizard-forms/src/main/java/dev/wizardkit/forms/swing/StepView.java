package dev.wizardkit.forms.swing;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.swing.internal.input.ControlBinding;
import dev.wizardkit.forms.swing.internal.input.ControlBindings;
import dev.wizardkit.forms.swing.internal.step.StepContent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * What a step's own component is built with: two-way bindings for Swing's controls, generated
 * fields to mix in, and commands that stay off the event thread. It serves one stay on the step,
 * and releases its listeners when the step is left. Use it on the event thread only.
 *
 * <p>A field is named by its path, which in an entry of a repeated section may begin at the entry:
 * {@code vet} for {@code pets[1].vet}. One that the step does not own throws {@link
 * IllegalArgumentException}. A bound control is hidden while its field is. Errors that are not
 * shown by a generated field or {@link #errors} are listed above the component.
 *
 * @param <T> the wizard's data
 */
public final class StepView<T> {
  private final StepContent<T> page;

  StepView(StepContent<T> page) {
    this.page = page;
  }

  /** The session, for reading. Give commands through {@link #edit} and {@link #perform}. */
  public Wizard<T> wizard() {
    return page.session.wizard;
  }

  /**
   * The index of each entry that the step is in, outermost first: 0 and 2 for {@code
   * owners[0].pets[2].vet}. They hold for this view's life, since a step whose entry moves is built
   * anew.
   */
  public List<Integer> entryIndexes() {
    List<Integer> indexes = new ArrayList<>();
    page.step.entries().forEach(entry -> indexes.add(0, FieldPath.index(entry.id())));
    return List.copyOf(indexes);
  }

  /** The generated form of the whole step; on a hub, its list. */
  public JComponent form() {
    return page.generatedForm();
  }

  /** One generated field, with its label, hint and errors. */
  public JComponent field(String path) {
    return page.generatedField(owned(path));
  }

  /** A label that shows a field's errors, and takes no room while there are none. */
  public JLabel errors(String path) {
    return page.errorsOf(owned(path));
  }

  /** Binds a text control to a field of any type that can be typed. */
  public <C extends JTextComponent> C bind(C control, String path) {
    return link(control, ControlBindings.text(page.edits, owned(path), control));
  }

  /** Binds a check box or toggle button to a boolean. */
  public <C extends AbstractButton> C bind(C control, String path) {
    return link(control, ControlBindings.tick(page.edits, owned(path), control));
  }

  /** Binds one radio button of a group: it is selected when the field equals the value. */
  public <C extends AbstractButton> C bind(C control, String path, Object value) {
    requireNonNull(value, "value");
    return link(control, ControlBindings.option(page.edits, owned(path), control, value));
  }

  /** Binds a combo box whose items are values of the field. */
  public <C extends JComboBox<?>> C bind(C control, String path) {
    return link(control, ControlBindings.combo(page.edits, owned(path), control));
  }

  /** Binds a list of values: with single selection to one of them, otherwise to a collection. */
  public <C extends JList<?>> C bind(C control, String path) {
    return link(control, ControlBindings.list(page.edits, owned(path), control));
  }

  /** Binds a spinner of numbers or of the field's values. An empty field takes the spinner's. */
  public <C extends JSpinner> C bind(C control, String path) {
    ControlBinding link = ControlBindings.spinner(page.edits, owned(path), control);
    page.adopt(control, link);
    page.overruleUnless(FormField::answered, link);
    return control;
  }

  /** Binds a slider to a number. A field that is empty or out of its range takes the slider's. */
  public <C extends JSlider> C bind(C control, String path) {
    ControlBinding link = ControlBindings.slider(page.edits, owned(path), control);
    page.adopt(control, link);
    page.overruleUnless(
        field ->
            field.value() instanceof Number number
                ? number.intValue() == control.getValue()
                : field.answered(),
        link);
    return control;
  }

  /**
   * Calls the listener now, and whenever the value that the function takes from the data changes.
   */
  public <V extends @Nullable Object> void watch(
      Function<? super T, ? extends V> selector, Consumer<? super V> listener) {
    // The selector may index an entry, and is not asked once that has moved or gone.
    Function<T, List<V>> inPlace =
        data -> page.step.isInPlace() ? Collections.singletonList(selector.apply(data)) : List.of();
    Consumer<List<V>> guarded = value -> page.guarded(() -> value.forEach(listener));
    onLeave(wizard().watch(inPlace, guarded)::close);
    listener.accept(selector.apply(wizard().state().data()));
  }

  /** Changes the data on another thread, after what has been entered so far. */
  public void edit(UnaryOperator<T> update) {
    requireNonNull(update, "update");
    page.edit(() -> wizard().actions().updateData(update), outcome -> {});
  }

  /** As {@link WizardPanel#perform}. */
  public void perform(Function<Wizard<T>, ? extends CompletionStage<Outcome>> command) {
    page.perform(requireNonNull(command, "command"));
  }

  /** Runs when the component is taken away, to release what it holds. */
  public void onLeave(Runnable action) {
    page.onClose(requireNonNull(action, "action"));
  }

  private String owned(String path) {
    return page.requireField(path);
  }

  private <C extends JComponent> C link(C control, ControlBinding link) {
    page.adopt(control, link);
    return control;
  }
}
