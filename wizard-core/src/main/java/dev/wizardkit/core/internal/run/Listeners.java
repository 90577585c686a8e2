package dev.wizardkit.core.internal.run;

import dev.wizardkit.core.internal.route.SliceComparison;
import dev.wizardkit.core.internal.state.Settings;
import dev.wizardkit.core.internal.state.State;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A session's listeners, by slice. Immutable, so that a commit is told to those who listened when
 * it was made.
 */
public final class Listeners<T> {
  public enum Slice {
    STATE,
    VALIDATION,
    NAVIGATION,
    LOADING,
    DATA
  }

  /** From what listeners saw last to what they see now. */
  public record Change<T>(State<T> before, State<T> after, int loadingBefore, int loading) {}

  static final class Listener<T> {
    final Slice slice;
    final Consumer<Change<T>> callback;
    volatile boolean closed;

    Listener(Slice slice, Consumer<Change<T>> callback) {
      this.slice = slice;
      this.callback = callback;
    }
  }

  private static final Slice[] SLICES = Slice.values();

  private final Map<Slice, List<Listener<T>>> bySlice;

  public Listeners() {
    this(new EnumMap<>(Slice.class));
  }

  private Listeners(Map<Slice, List<Listener<T>>> bySlice) {
    this.bySlice = bySlice;
  }

  boolean isEmpty() {
    return bySlice.isEmpty();
  }

  Listeners<T> with(Listener<T> listener) {
    return replacing(
        listener.slice, Settings.plus(bySlice.getOrDefault(listener.slice, List.of()), listener));
  }

  Listeners<T> without(Listener<T> listener) {
    return replacing(
        listener.slice,
        bySlice.getOrDefault(listener.slice, List.of()).stream()
            .filter(other -> other != listener)
            .toList());
  }

  private Listeners<T> replacing(Slice slice, List<Listener<T>> listeners) {
    Map<Slice, List<Listener<T>>> next = new EnumMap<>(Slice.class);
    next.putAll(bySlice);
    next.compute(slice, (key, old) -> listeners.isEmpty() ? null : listeners);
    return new Listeners<>(next);
  }

  /** Each slice is compared once, however many listen to it. */
  void deliver(Session<T> session, Change<T> change) {
    for (Slice slice : SLICES) {
      List<Listener<T>> listeners = bySlice.get(slice);
      try {
        if (listeners != null && affects(change, slice)) {
          listeners.forEach(listener -> call(session, listener, change));
        }
      } catch (Throwable e) {
        session.report(e);
      }
    }
  }

  private boolean affects(Change<T> change, Slice slice) {
    State<T> before = change.before;
    State<T> after = change.after;
    if (before == after && slice != Slice.LOADING) {
      return false;
    }
    return switch (slice) {
      case STATE -> !SliceComparison.sameState(before, after);
      case VALIDATION -> !before.feedback.errors().equals(after.feedback.errors());
      case NAVIGATION -> !SliceComparison.sameNavigation(before, after);
      case LOADING -> change.loadingBefore != change.loading;
      case DATA -> before.data != after.data;
    };
  }

  private void call(Session<T> session, Listener<T> listener, Change<T> change) {
    try {
      if (!listener.closed) {
        listener.callback.accept(change);
      }
    } catch (Throwable e) {
      session.report(e);
    }
  }
}
