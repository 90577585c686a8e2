package dev.wizardkit.core.internal.run;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.WizardAction;
import dev.wizardkit.core.WizardHost;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.internal.state.Outcomes;
import dev.wizardkit.core.internal.state.State;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * The hooks that follow a commit. They pair each enter with one leave, and their failures undo
 * nothing.
 */
public final class Lifecycle {
  private Lifecycle() {}

  public static <T> void started(Session<T> session, State<T> state) {
    if (!state.settings().plugins.isEmpty()) {
      session.tell(plugin -> plugin.onStart(session.wizard, state.current().id()));
    }
    enter(session, state);
    if (HookQueue.hasWaiting(session)) {
      HookQueue.submit(session, () -> afterFirstEnter(session, state));
    } else {
      afterFirstEnter(session, state);
    }
  }

  private static <T> void afterFirstEnter(Session<T> session, State<T> state) {
    if (state.current().spec.aborts) {
      // The steps before it are disabled, so no move leads there.
      session.atOnce(
          false,
          now ->
              endInPlace(session, now, WizardStatus.ABORTED, Move.Cause.NEXT)
                  ? Outcomes.STAYED
                  : null);
    } else if (!state.current().spec.load.isEmpty()
        && session.state().position.path() == state.position.path()) {
      CompletableFuture<Outcome> unused = new FirstLoadCommand<>(session).start();
    }
  }

  /** Ends the run on the current step, without a move; false if the session has moved on. */
  public static <T> boolean endInPlace(
      Session<T> session, State<T> before, WizardStatus how, Move.Cause cause) {
    State<T> after = before.ended(how, cause);
    return session.replace(
        before, after, before.moveTo(after, cause, null), () -> moved(session, before, after));
  }

  public static <T> void restored(Session<T> session) {
    session.tell(plugin -> plugin.onRestore(session.wizard));
  }

  /** After a move or a cancel. An ordinary move has run {@code onLeave} before its commit. */
  static <T> void moved(Session<T> session, State<T> from, State<T> to) {
    if (to.isActive()) {
      enter(session, to);
      return;
    }
    leave(session, from);
    if (to.current() != from.current()) {
      enter(session, to);
      leave(session, to);
    }
    if (to.status() == WizardStatus.ABORTED) {
      run(session, to, to.run.definition.onAbort());
    } else if (to.status() == WizardStatus.CANCELLED) {
      run(session, to, to.run.definition.onCancel());
    }
  }

  public static <T> void reset(Session<T> session, State<T> from, State<T> to) {
    if (from.isActive()) {
      leave(session, from);
    }
    started(session, to);
  }

  /** After an edit has removed the entry that the session was in. */
  public static <T> void displaced(Session<T> session, State<T> from, State<T> to) {
    leave(session, from);
    enter(session, to);
  }

  private static <T> void enter(Session<T> session, State<T> state) {
    run(session, state, state.settings().onStepEnter);
    run(session, state, state.current().spec.onEnter);
  }

  private static <T> void leave(Session<T> session, State<T> state) {
    run(session, state, state.current().spec.onLeave);
    run(session, state, state.settings().onStepLeave);
  }

  private static <T> void run(Session<T> session, State<T> state, List<WizardAction<T>> actions) {
    WizardHost<T> host = state.settings().host;
    for (int i = 0; i < actions.size(); i++) {
      WizardAction<T> action = actions.get(i);
      Runnable hook = () -> HookQueue.submit(session, () -> runIsolated(session, state, action));
      if (host == null) {
        hook.run();
      } else {
        host.afterSave(hook);
      }
    }
  }

  private static <T> void runIsolated(Session<T> session, State<T> state, WizardAction<T> action) {
    try {
      action.run(
          state.answers(),
          state.context(state.current(), state.status() == WizardStatus.COMPLETED));
    } catch (Throwable e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      session.report(e);
    }
  }
}
