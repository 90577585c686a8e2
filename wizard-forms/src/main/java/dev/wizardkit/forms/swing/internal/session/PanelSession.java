package dev.wizardkit.forms.swing.internal.session;

import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.internal.StoreCalls;
import dev.wizardkit.forms.swing.internal.widget.Mnemonics;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A panel's wizard, with what every part of the panel needs to show and command it. */
public final class PanelSession<T> {
  public final Wizard<T> wizard;
  public final Binder binder;
  public final BoundWizard form;
  public final PanelWording words;
  public final BackgroundCommands commands;
  public final Mnemonics mnemonics = new Mnemonics();
  public final @Nullable Autosave<T> autosave;
  public final @Nullable Uploads uploads;

  /** Completes when the first step can be shown: true if it is that of a resumed draft. */
  public final CompletableFuture<Boolean> ready;

  private final Relay<T> relay = new Relay<>();
  private final StoreQueue stores = new StoreQueue();
  private CompletableFuture<?> lastSave = CompletableFuture.completedFuture(null);

  public PanelSession(
      Wizard.Builder<T> builder,
      Binder binder,
      @Nullable Autosave<T> autosave,
      @Nullable FileStore files) {
    this.autosave = autosave;
    this.binder = binder;
    CompletableFuture<Boolean> started;
    builder.executor(SwingUtilities::invokeLater).use(relay);
    if (autosave != null) {
      uploads = autosave.uploads();
      wizard = autosave.start(builder);
      started = autosave.resumed().thenCompose(this::onceIdle);
    } else {
      uploads = files == null ? null : Uploads.attach(files, builder);
      // Resuming from nothing starts the run on another thread, with the first step's hooks.
      CompletableFuture<Optional<WizardSnapshot<T>>> nothing = new CompletableFuture<>();
      wizard = builder.resume(nothing);
      started = onceIdle(false);
      BackgroundCommands.BACKGROUND.execute(() -> nothing.complete(Optional.empty()));
    }
    StoreCalls.handTo(stores, wizard);
    form = binder.bind(wizard);
    words = new PanelWording(form);
    commands = new BackgroundCommands(wizard);
    ready = started.thenCompose(this::warmedUp);
  }

  /** The first form takes long to describe. If that fails, the page finds out and reports it. */
  private CompletableFuture<Boolean> warmedUp(boolean resumed) {
    return CompletableFuture.runAsync(form::step, BackgroundCommands.BACKGROUND)
        .handle((done, thrown) -> resumed);
  }

  private CompletableFuture<Boolean> onceIdle(boolean resumed) {
    return wizard.whenIdle().thenApply(idle -> resumed);
  }

  public String title() {
    String id = wizard.definition().id().replaceAll("[-_]", " ");
    return form.text("title", id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1));
  }

  /**
   * Shows what is read from the live session. That takes several looks, between which another
   * thread can remove an entry; it is then read again.
   */
  public void showSteadily(Runnable show) {
    StateSlice<T> before = wizard.state();
    try {
      show.run();
    } catch (IllegalArgumentException | NoSuchElementException e) {
      if (before.equals(wizard.state())) {
        throw e;
      }
      showSteadily(show);
    }
  }

  public Optional<T> result() {
    StateSlice<T> state = wizard.state();
    return state.isCompleted() ? Optional.of(state.answers()) : Optional.empty();
  }

  public void listen(Consumer<Throwable> onError, Runnable onClose) {
    relay.onError = onError;
    relay.onClose = onClose;
  }

  /** Completes when the stores are up to date with all that has happened. Any thread may ask. */
  public CompletableFuture<?> stored() {
    return stores.drained();
  }

  /** Completes after the last save, and once an {@code onComplete} that is running has ended. */
  public CompletableFuture<?> close() {
    listen(error -> {}, () -> {});
    CompletableFuture<?> closed =
        commands
            .close(autosave != null ? autosave::close : wizard::close)
            .exceptionally(
                thrown -> {
                  wizard.reportError(thrown);
                  return null;
                });
    if (autosave != null) {
      StoreQueue.holdExitFor(closed);
      lastSave = closed.thenCompose(done -> stored());
    }
    return closed.thenCompose(done -> wizard.whenIdle()).thenCompose(idle -> stored());
  }

  /** After {@link #close}, returns when the draft is saved, or has taken too long. */
  public void awaitLastSave() {
    StoreQueue.await(lastSave);
  }

  /** Passes on what only plugins hear. */
  private static final class Relay<T> implements WizardPlugin<T> {
    Consumer<Throwable> onError = error -> {};
    Runnable onClose = () -> {};

    @Override
    public void onError(Wizard<T> wizard, Throwable error) {
      onError.accept(error);
    }

    @Override
    public void onClose(Wizard<T> wizard) {
      onClose.run();
    }
  }
}
