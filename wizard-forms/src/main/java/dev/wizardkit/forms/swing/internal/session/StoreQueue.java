package dev.wizardkit.forms.swing.internal.session;

import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;

/**
 * Takes the plugins' calls to stores off the event thread, in order. A program that exits waits for
 * them.
 */
final class StoreQueue implements Executor {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  private volatile CompletableFuture<?> last = CompletableFuture.completedFuture(null);

  @Override
  public synchronized void execute(Runnable call) {
    last = last.thenRunAsync(call, BackgroundCommands.BACKGROUND);
    holdExitFor(last);
  }

  /** Completes when the plugins have heard all that has happened, and their calls have ended. */
  CompletableFuture<?> drained() {
    return CompletableFuture.runAsync(() -> {}, SwingUtilities::invokeLater)
        .thenCompose(told -> last);
  }

  /** The work runs on daemon threads, which an exit would cut short. */
  static void holdExitFor(CompletableFuture<?> work) {
    Thread hook = new Thread(() -> limited(work).join(), "wizardkit-exit");
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      return;
    }
    // This throws once the exit has begun, when it no longer matters.
    var unused = work.whenComplete((done, thrown) -> Runtime.getRuntime().removeShutdownHook(hook));
  }

  /** Waits on the event thread, which goes on handling events as it does for a modal dialog. */
  static void await(CompletableFuture<?> work) {
    if (work.isDone()) {
      return;
    }
    CompletableFuture<?> limited = limited(work);
    SecondaryLoop loop = Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
    var unused = limited.thenRunAsync(loop::exit, SwingUtilities::invokeLater);
    loop.enter();
    // The loop also ends when AWT shuts down for want of a window.
    limited.join();
  }

  private static CompletableFuture<?> limited(CompletableFuture<?> work) {
    return work.copy().completeOnTimeout(null, LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
  }
}
