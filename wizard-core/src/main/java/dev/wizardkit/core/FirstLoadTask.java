package dev.wizardkit.core;

/**
 * The first step's {@code loadAsync}. No move leads there, so it runs after the step is entered.
 */
final class FirstLoadTask<T> extends Task<T> {
  FirstLoadTask(Session<T> session) {
    super(session);
  }

  @Override
  boolean isExclusive() {
    return true;
  }

  @Override
  void run() throws Exception {
    Node<T> step = work.current();
    runHooks(
        step.spec.load,
        step,
        false,
        LoadingSlice.NAVIGATING,
        loaded -> end(Outcomes.STAYED, live -> loaded.withTimer(live.position.timer())));
  }
}
