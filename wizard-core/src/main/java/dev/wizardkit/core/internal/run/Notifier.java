package dev.wizardkit.core.internal.run;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Subscription;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.state.State;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Queues what listeners and plugins must hear, and delivers it in order, one call at a time, on the
 * executor.
 */
final class Notifier<T> {
  private final Session<T> session;
  private final List<WizardPlugin<T>> plugins;
  private final Executor executor;

  // Guarded by the session's lock.
  private Listeners<T> listeners = new Listeners<>();
  private State<T> published;
  private int publishedLoading;

  // Guarded by this.
  private final Queue<Runnable> queue = new ArrayDeque<>(2);
  private boolean delivering;
  private boolean closed;

  Notifier(Session<T> session, State<T> state, int loading) {
    this.session = session;
    this.plugins = state.settings().plugins;
    this.executor = state.settings().executor;
    this.published = state;
    this.publishedLoading = loading;
  }

  Subscription subscribe(Listeners.Slice slice, Consumer<Listeners.Change<T>> callback) {
    Listeners.Listener<T> listener = new Listeners.Listener<>(slice, callback);
    listeners = listeners.with(listener);
    return () -> {
      listener.closed = true;
      synchronized (session) {
        listeners = listeners.without(listener);
      }
    };
  }

  /** Called under the session's lock, which is what puts the queue in commit order. */
  void publish(
      State<T> state,
      int loading,
      @Nullable Move<T> move,
      Outcome.@Nullable Invalid invalid,
      boolean last) {
    Listeners.Change<T> change =
        new Listeners.Change<>(published, state, publishedLoading, loading);
    published = state;
    publishedLoading = loading;
    Listeners<T> audience = listeners;
    if (!audience.isEmpty()) {
      enqueue(() -> audience.deliver(session, change));
    }
    if (!plugins.isEmpty()) {
      enqueue(() -> tellPlugins(change, move, invalid));
    }
    if (last) {
      tell(plugin -> plugin.onClose(session.wizard));
      listeners = new Listeners<>();
      synchronized (this) {
        closed = true;
      }
    }
  }

  private void tellPlugins(
      Listeners.Change<T> change, @Nullable Move<T> move, Outcome.@Nullable Invalid invalid) {
    Wizard<T> wizard = session.wizard;
    State<T> before = change.before();
    State<T> after = change.after();
    // What a resumed session was before it loaded its snapshot is nobody's answer.
    if (before == after
        ? invalid == null
        : before.run != after.run && (change.loadingBefore() & LoadingFlags.RESTORING) != 0) {
      return;
    }
    if (!Values.same(before.data, after.data)) {
      callEach(
          plugin ->
              plugin.onDataChange(
                  wizard, Values.copyData(before.data), Values.copyData(after.data)));
    }
    if (move != null) {
      callEach(plugin -> plugin.onMove(wizard, move));
    }
    if (invalid != null) {
      callEach(plugin -> plugin.onInvalid(wizard, invalid));
    }
    if (before != after) {
      callEach(plugin -> plugin.onChange(wizard));
    }
    if (move != null && !after.isActive()) {
      callEach(plugin -> plugin.onEnd(wizard, after.status(), after.current().id()));
    }
  }

  void tell(Consumer<WizardPlugin<T>> call) {
    if (!plugins.isEmpty()) {
      enqueue(() -> callEach(call));
    }
  }

  void tellOfError(Throwable error) {
    for (WizardPlugin<T> plugin : plugins) {
      enqueue(
          () -> {
            try {
              plugin.onError(session.wizard, error);
            } catch (Throwable e) {
              // Not to the plugins, or this would never end.
              session.handle(e);
            }
          });
    }
  }

  private void callEach(Consumer<WizardPlugin<T>> call) {
    for (WizardPlugin<T> plugin : plugins) {
      session.isolated(() -> call.accept(plugin));
    }
  }

  private synchronized void enqueue(Runnable delivery) {
    if (!closed) {
      queue.add(delivery);
    }
  }

  void flush() {
    synchronized (this) {
      if (delivering || queue.isEmpty()) {
        return;
      }
      delivering = true;
    }
    try {
      executor.execute(this::deliverAll);
    } catch (Throwable e) {
      synchronized (this) {
        delivering = false;
      }
      session.handle(e);
    }
  }

  private void deliverAll() {
    for (Runnable delivery = next(); delivery != null; delivery = next()) {
      session.isolated(delivery);
    }
  }

  private synchronized @Nullable Runnable next() {
    Runnable delivery = queue.poll();
    delivering = delivery != null;
    return delivery;
  }
}
