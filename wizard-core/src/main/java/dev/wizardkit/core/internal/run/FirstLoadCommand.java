package dev.wizardkit.core.internal.run;

import dev.wizardkit.core.internal.graph.Hook;
import dev.wizardkit.core.internal.state.Outcomes;
import java.util.List;

/**
 * The first step's {@code loadAsync}. No move leads there, so it runs after the step is entered.
 */
final class FirstLoadCommand<T> extends Command<T> {
  FirstLoadCommand(Session<T> session) {
    super(session);
  }

  @Override
  Phase run(Phase phase) throws Exception {
    List<Hook<T, T>> hooks = work.current().spec.load;
    return round < hooks.size()
        ? runHook(hooks.get(round), work, false, LoadingFlags.NAVIGATING, changed -> work = changed)
        : end(Outcomes.STAYED, work::withTimerOf);
  }
}
