package dev.wizardkit.core.internal.run;

import dev.wizardkit.core.WizardAction;
import dev.wizardkit.core.WizardHost;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.Hook;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.route.Submissions;
import dev.wizardkit.core.internal.state.Edit;
import dev.wizardkit.core.internal.state.RememberedAnswers;
import dev.wizardkit.core.internal.state.Run;
import dev.wizardkit.core.internal.state.Snapshots;
import dev.wizardkit.core.internal.state.State;
import java.util.List;
import java.util.function.BiConsumer;

/** The phases of a move that act on the world. While one runs, nothing may supersede the move. */
final class MoveHooks {
  private MoveHooks() {}

  /** Runs one {@code onSubmit} a round. {@code given} is the data before the first. */
  static <T> Phase submit(Command<T> move, T given, boolean finishing) throws Exception {
    StepNode<T> step = move.work.current();
    if (move.round == 0 && !Submissions.isDue(move.work, step)) {
      return Phase.CHOOSE;
    } else if (move.round == step.spec.onSubmit.size()) {
      keepSubmission(move, given);
      return move.session.unlock(move) ? Phase.CHOOSE : Phase.STOP;
    }
    return (move.session.lock(move, LoadingFlags.SUBMITTING)
            && hostAllows(move, (host, snapshot) -> host.beforeSubmit(snapshot, step.id())))
        ? move.runHook(
            step.spec.onSubmit.get(move.round),
            move.work,
            finishing,
            LoadingFlags.SUBMITTING,
            changed -> move.work = changed)
        : Phase.STOP;
  }

  /** Keeps the success even if the move then fails. */
  private static <T> void keepSubmission(Command<T> move, T given) {
    T seen = RememberedAnswers.of(move.work, move.work.current());
    move.work = withSubmitted(move.work, seen);
    // The working state may hold an event's update, which is not for keeping.
    State<T> live = move.session.state();
    State<T> kept =
        withSubmitted(
            new Edit<>(live).replace(Values.merge(live.data, given, move.work.data)).trusted(),
            seen);
    move.session.keep(move, kept::withTimerOf);
  }

  private static <T> State<T> withSubmitted(State<T> state, T seen) {
    return state.withMark(state.current(), state.mark(state.current()).withSubmitted(seen));
  }

  static <T> Phase leave(Command<T> move) throws Exception {
    State<T> state = move.work;
    StepNode<T> step = state.current();
    if (step.spec.onLeave.isEmpty() && state.settings().onStepLeave.isEmpty()) {
      return Phase.COMMIT;
    } else if (!move.session.lock(move, LoadingFlags.IDLE)) {
      return Phase.STOP;
    }
    for (WizardAction<T> action : step.spec.onLeave) {
      action.run(state.answers(), state.context(step, false));
    }
    for (WizardAction<T> action : state.settings().onStepLeave) {
      action.run(state.answers(), state.context(step, false));
    }
    return Phase.COMMIT;
  }

  /**
   * Runs one {@code onComplete} a round, on the state that the move will commit. Those that have
   * succeeded on these answers are not repeated.
   */
  static <T> Phase complete(Command<T> move, State<T> last) throws Exception {
    List<Hook<T, String>> own = last.run.definition.onComplete();
    List<Hook<T, String>> sessions = last.settings().onComplete;
    T answers = last.route().answers;
    Run.Completed<T> earlier = last.run.completed;
    int done =
        earlier != null && Values.equivalent(earlier.answers(), answers) ? earlier.hooks() : 0;
    int all = own.size() + sessions.size();
    if (!move.session.lock(move, LoadingFlags.SUBMITTING)
        || !hostAllows(move, WizardHost::beforeComplete)) {
      return Phase.STOP;
    } else if (done == all) {
      return Phase.COMMIT;
    }
    Hook<T, String> hook = done < own.size() ? own.get(done) : sessions.get(done - own.size());
    return move.await(
        hook.run(last.answers(), last.context(last.current(), true)),
        LoadingFlags.SUBMITTING,
        reference -> {
          last.run.completed =
              new Run.Completed<>(
                  answers,
                  done + 1,
                  reference == null && earlier != null && done > 0
                      ? earlier.reference()
                      : reference);
          return done + 1 == all ? Phase.COMMIT : Phase.AGAIN;
        });
  }

  /**
   * What a host throws is its own decision, such as a claim that it lost, and no error to report.
   */
  private static <T> boolean hostAllows(
      Command<T> move, BiConsumer<WizardHost<T>, WizardSnapshot<T>> question) {
    WizardHost<T> host = move.work.settings().host;
    try {
      if (host != null) {
        question.accept(host, Snapshots.of(move.session.state()));
      }
      return true;
    } catch (RuntimeException e) {
      move.fail(e, false);
      return false;
    }
  }
}
