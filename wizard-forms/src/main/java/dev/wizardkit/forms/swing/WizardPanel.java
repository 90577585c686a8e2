package dev.wizardkit.forms.swing;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.internal.StartupWarnings;
import dev.wizardkit.forms.swing.internal.panel.PanelController;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.step.StepContent;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Window;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * One run of a wizard as a Swing component: the step list, the step's form, and the buttons.
 *
 * <pre>{@code
 * Optional<Signup> result = WizardPanel.builder(signup, signup.emptyData()).showDialog(frame);
 * }</pre>
 *
 * <p>The panel starts and owns its session. The session's listeners and plugins run on the event
 * thread, and the commands that the panel gives, with their validators and hooks, on others. Use
 * the panel on the event thread only.
 *
 * @param <T> the wizard's data
 */
public final class WizardPanel<T> extends JPanel implements AutoCloseable {
  final transient PanelController<T> controller;

  private WizardPanel(Builder<T> builder, boolean inDialog) {
    super(new BorderLayout());
    setPreferredSize(new Dimension(Theme.scaled(836), Theme.scaled(600)));
    setMinimumSize(new Dimension(Theme.scaled(560), Theme.scaled(340)));
    controller =
        new PanelController<>(
            this, builder.start(), Map.copyOf(builder.components), builder.animated, inDialog);
  }

  /** Sets up a panel or a dialog for a run that begins with this data. */
  public static <T> Builder<T> builder(WizardDefinition<T> definition, T data) {
    return new Builder<>(requireNonNull(definition, "definition"), requireNonNull(data, "data"));
  }

  /**
   * The session. It starts on another thread, and refuses commands until {@link Wizard#whenIdle()}
   * completes. A command given to it directly runs its validators and hooks on the calling thread;
   * see {@link #perform}.
   */
  public Wizard<T> wizard() {
    return controller.session.wizard;
  }

  /**
   * Completes on the event thread: with the answers when the wizard is completed, and empty if it
   * is cancelled, aborted or closed first.
   */
  public CompletableFuture<Optional<T>> result() {
    return controller.result.copy();
  }

  /**
   * Gives a command as the panel's buttons do: after all that was typed, off the event thread, with
   * the busy state, and with its errors shown. It is dropped if the step is already being left.
   */
  public void perform(Function<Wizard<T>, ? extends CompletionStage<Outcome>> command) {
    requireEventThread();
    controller.perform(requireNonNull(command, "command"));
  }

  /**
   * Closes the session and releases every listener and timer, without cancelling the run. With
   * autosave it returns once the draft is saved, or after five seconds; events are handled
   * meanwhile, as during a modal dialog. Disposing of the panel's window closes it too, without
   * waiting.
   */
  @Override
  public void close() {
    requireEventThread();
    controller.close();
    controller.session.awaitLastSave();
  }

  @Override
  public void removeNotify() {
    super.removeNotify();
    // Later, since a panel that is only being moved is removed too.
    SwingUtilities.invokeLater(
        () -> {
          Window window = SwingUtilities.getWindowAncestor(this);
          if (window != null && !window.isDisplayable()) {
            controller.close();
          }
        });
  }

  private static void requireEventThread() {
    if (!SwingUtilities.isEventDispatchThread()) {
      throw new IllegalStateException(
          "A WizardPanel belongs to the event thread; use SwingUtilities.invokeLater");
    }
  }

  /**
   * Sets up a panel or a dialog. It can be used again, given a new {@link Autosave}. Not safe from
   * several threads.
   *
   * @param <T> the wizard's data
   */
  public static final class Builder<T> {
    private final WizardDefinition<T> definition;
    private final T data;
    private final Map<String, Function<StepContent<T>, JComponent>> components = new HashMap<>();
    private Consumer<Wizard.Builder<T>> settings = session -> {};
    private Binder binder = Binder.standard();
    private @Nullable Autosave<T> autosave;
    private @Nullable FileStore files;
    private boolean animated = true;

    private Builder(WizardDefinition<T> definition, T data) {
      this.definition = definition;
      this.data = data;
    }

    /** The labels and converters; {@link Binder#standard()} by default. */
    public Builder<T> binder(Binder binder) {
      this.binder = requireNonNull(binder, "binder");
      return this;
    }

    /**
     * Configures the session: its locale, services, plugins and so on. Calls add up. The executor
     * is always the event thread.
     */
    public Builder<T> session(Consumer<Wizard.Builder<T>> settings) {
      this.settings = this.settings.andThen(requireNonNull(settings, "settings"));
      return this;
    }

    /**
     * Shows a component of the application's on a step, in place of the generated form. The factory
     * is called on the event thread each time that the step is entered. If it throws, the panel
     * offers to retry, and the exception goes to the session's {@code onError}.
     *
     * @param stepId for a step of every entry, without the index: {@code pets[].vet}
     * @throws IllegalArgumentException if there is no such step
     */
    public Builder<T> component(
        String stepId, Function<StepView<T>, ? extends JComponent> factory) {
      requireNonNull(factory, "factory");
      definition.step(stepId.replace("[]", "[0]"));
      components.put(stepId, page -> factory.apply(new StepView<>(page)));
      return this;
    }

    /**
     * Saves the run as it goes, and offers to resume a draft that is there. The panel starts and
     * closes the autosave, and stores uploads in its file store.
     */
    public Builder<T> autosave(Autosave<T> autosave) {
      this.autosave = requireNonNull(autosave, "autosave");
      return this;
    }

    /** Where uploads go in a run without autosave. A wizard with a file field needs one. */
    public Builder<T> files(FileStore files) {
      this.files = requireNonNull(files, "files");
      return this;
    }

    /** Whether steps fade and slide in as their metadata says; true by default. */
    public Builder<T> animated(boolean animated) {
      this.animated = animated;
      return this;
    }

    /**
     * Starts a run in a panel, which the caller closes.
     *
     * @throws IllegalStateException off the event thread, or if both {@link #autosave} and {@link
     *     #files} were given
     */
    public WizardPanel<T> build() {
      requireEventThread();
      return new WizardPanel<>(this, false);
    }

    /**
     * Runs the wizard in a modal dialog, and returns when that has closed. Any thread may call it.
     *
     * @param parent a component of the window that owns the dialog, or null
     * @return the answers; empty if the wizard was cancelled, aborted or kept for later
     * @throws java.awt.HeadlessException if there is no display
     */
    public Optional<T> showDialog(@Nullable Component parent) {
      return WizardDialog.show(parent, () -> new WizardPanel<>(this, true));
    }

    private PanelSession<T> start() {
      if (autosave != null && files != null) {
        throw new IllegalStateException(
            "With autosave, give the file store to Autosave's builder and not to the panel's");
      }
      StartupWarnings.of(() -> binder.check(definition));
      Wizard.Builder<T> session = Wizard.builder(definition, data);
      settings.accept(session);
      return new PanelSession<>(session, binder, autosave, files);
    }
  }
}
