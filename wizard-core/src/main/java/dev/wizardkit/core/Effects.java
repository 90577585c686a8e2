package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.Values;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The hooks of a move that act on the world. While one runs, nothing may supersede the move. */
final class Effects {
  private Effects() {}

  /** Runs {@code onSubmit}, and keeps its success even if the move then fails. */
  static <T> void submit(Task<T> task, boolean finishing, Task.Then<State<T>> then)
      throws Exception {
    Session<T> session = task.session;
    if (!session.lock(task, LoadingSlice.SUBMITTING)) {
      return;
    }
    Node<T> step = task.work.current();
    T given = task.work.data;
    submitFrom(
        0,
        task,
        finishing,
        submitted -> {
          T seen = submitted.route().answers;
          task.work = submitted.withMark(step, submitted.mark(step).withSubmitted(seen));
          // The working state may hold an event's update, which is not for keeping.
          State<T> live = session.state();
          State<T> changed =
              new Edit<>(live).replace(Values.merge(live.data, given, submitted.data)).trusted();
          State<T> kept = changed.withMark(step, changed.mark(step).withSubmitted(seen));
          session.keep(task, now -> kept.withTimer(now.position.timer()));
          if (session.unlock(task)) {
            then.run(task.work);
          }
        });
  }

  private static <T> void submitFrom(
      int index, Task<T> task, boolean finishing, Task.Then<State<T>> then) throws Exception {
    Node<T> step = task.work.current();
    if (index == step.spec.onSubmit.size()) {
      then.run(task.work);
    } else if (hostAllows(task, (host, snapshot) -> host.beforeSubmit(snapshot, step.id()))) {
      task.runHooks(
          step.spec.onSubmit.subList(index, index + 1),
          step,
          finishing,
          LoadingSlice.SUBMITTING,
          state -> submitFrom(index + 1, task, finishing, then));
    }
  }

  /** Runs {@code onComplete} on the state that the move will commit. */
  static <T> void complete(Task<T> task, State<T> last, Task.Then<State<T>> then) throws Exception {
    List<DataHook<T>> own = last.run.definition.onComplete;
    List<DataHook<T>> sessions = last.settings().onComplete;
    if (!task.session.lock(task, LoadingSlice.SUBMITTING)
        || !hostAllows(task, WizardHost::beforeComplete)) {
      return;
    }
    Run.Completed<T> earlier = last.run.completed;
    completeFrom(
        earlier != null && Values.equivalent(earlier.answers(), last.route().answers)
            ? earlier.hooks()
            : 0,
        sessions.isEmpty() ? own : Stream.concat(own.stream(), sessions.stream()).toList(),
        task,
        last,
        then);
  }

  private static <T> void completeFrom(
      int index, List<DataHook<T>> hooks, Task<T> task, State<T> last, Task.Then<State<T>> then)
      throws Exception {
    if (index == hooks.size()) {
      then.run(last);
    } else {
      task.await(
          hooks.get(index).run(last.answers(), last.context(last.current(), true)),
          LoadingSlice.SUBMITTING,
          ignored -> {
            if (index + 1 < hooks.size()) {
              last.run.completed = new Run.Completed<>(last.route().answers, index + 1);
              if (!hostAllows(task, WizardHost::beforeComplete)) {
                return;
              }
            }
            completeFrom(index + 1, hooks, task, last, then);
          });
    }
  }

  /**
   * What a host throws is its own decision, such as a claim that it lost, and no error to report.
   */
  private static <T> boolean hostAllows(
      Task<T> task, BiConsumer<WizardHost<T>, WizardSnapshot<T>> question) {
    WizardHost<T> host = task.work.settings().host;
    try {
      if (host != null) {
        question.accept(host, Snapshots.of(task.session.state()));
      }
      return true;
    } catch (RuntimeException e) {
      task.endUnreported(new Outcome.Failed(e));
      return false;
    }
  }

  /** Runs {@code onLeave}; false if the move was superseded first. */
  static <T> boolean leave(Task<T> task) throws Exception {
    State<T> state = task.work;
    Node<T> step = state.current();
    if (step.spec.onLeave.isEmpty() && state.settings().onStepLeave.isEmpty()) {
      return true;
    } else if (!task.session.lock(task, LoadingSlice.IDLE)) {
      return false;
    }
    for (WizardAction<T> action : step.spec.onLeave) {
      action.run(state.answers(), state.context(step, false));
    }
    for (WizardAction<T> action : state.settings().onStepLeave) {
      action.run(state.answers(), state.context(step, false));
    }
    return true;
  }
}
