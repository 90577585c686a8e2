package dev.wizardkit.forms.internal;

import dev.wizardkit.core.Wizard;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;

/**
 * Where the library's plugins call their stores. That is on the session's executor, unless a view
 * whose executor must not block has named another.
 */
public final class StoreCalls {
  private static final Map<Wizard<?>, Executor> EXECUTORS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private StoreCalls() {}

  /** The executor keeps the calls in order, and must not hold on to the wizard. */
  public static void handTo(Executor executor, Wizard<?> wizard) {
    EXECUTORS.put(wizard, executor);
  }

  /** What the call throws goes to the wizard's {@code onError}. */
  public static void run(Wizard<?> wizard, Runnable call) {
    Executor executor = EXECUTORS.get(wizard);
    if (executor == null) {
      call.run();
      return;
    }
    executor.execute(
        () -> {
          try {
            call.run();
          } catch (Throwable e) {
            wizard.reportError(e);
          }
        });
  }
}
