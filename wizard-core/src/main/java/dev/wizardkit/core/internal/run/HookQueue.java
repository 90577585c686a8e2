package dev.wizardkit.core.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Runs the hooks that follow a commit without nesting them. A move made from {@code onEnter}
 * commits at once, so that its caller may join it, but its own hooks wait until that {@code
 * onEnter} has returned.
 */
final class HookQueue {
  private static final ThreadLocal<@Nullable HookQueue> RUNNING = new ThreadLocal<>();

  private final Session<?> session;

  /** What the hook that is running has caused. */
  private final Deque<Runnable> caused = new ArrayDeque<>(2);

  private HookQueue(Session<?> session) {
    this.session = session;
  }

  static void submit(Session<?> session, Runnable hook) {
    HookQueue running = RUNNING.get();
    if (running != null && running.session == session) {
      running.caused.add(hook);
      session.hasQueuedHooks = true;
    } else {
      HookQueue queue = new HookQueue(session);
      queue.caused.add(hook);
      queue.drain();
    }
  }

  /** Whether hooks of the session wait for the one that this thread is running. */
  static boolean hasWaiting(Session<?> session) {
    HookQueue running = session.hasQueuedHooks ? RUNNING.get() : null;
    return running != null && running.session == session && !running.caused.isEmpty();
  }

  /** Before a further move, or a step could be left before it was entered. */
  static void catchUp(Session<?> session) {
    if (hasWaiting(session)) {
      requireNonNull(RUNNING.get()).drain();
    }
  }

  /** Depth first, which is the order that nesting would give. */
  private void drain() {
    HookQueue outer = RUNNING.get();
    RUNNING.set(this);
    try {
      Deque<Runnable> due = new ArrayDeque<>(2);
      while (!caused.isEmpty() || !due.isEmpty()) {
        while (!caused.isEmpty()) {
          due.push(caused.removeLast());
        }
        due.pop().run();
      }
    } finally {
      RUNNING.set(outer);
    }
  }
}
