package dev.wizardkit.forms.swing.internal.session;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Scheduler;
import dev.wizardkit.core.Wizard;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Gives commands to the session from other threads, since validators and hooks run on the thread
 * that gives them. Edits keep their order. A move waits for all before it but holds up no later
 * edit, which can thus supersede it. Used on the event thread, where the outcomes arrive too.
 */
public final class BackgroundCommands {
  static final Executor BACKGROUND = task -> Scheduler.system().schedule(Duration.ZERO, task);

  private final Wizard<?> wizard;
  private CompletableFuture<?> lastEdit = completedFuture(null);
  private CompletableFuture<?> lastMove = completedFuture(null);
  private CompletableFuture<?> lastGiven = completedFuture(null);
  private Runnable onBusyChange = () -> {};
  private int slowTasks;
  private int moves;

  /** The step that the newest move is to leave; null once there has been an edit since. */
  private @Nullable String leaving;

  private volatile boolean closed;

  BackgroundCommands(Wizard<?> wizard) {
    this.wizard = wizard;
  }

  public void onBusyChange(Runnable listener) {
    onBusyChange = listener;
  }

  public boolean isBusy() {
    return moves > 0 || isWorking();
  }

  /** Whether a move from this step would only repeat the one that is under way. */
  public boolean isLeaving(String stepId) {
    return moves > 0 && stepId.equals(leaving);
  }

  /** Any thread may ask. */
  public boolean isClosed() {
    return closed;
  }

  public boolean isWorking() {
    return slowTasks > 0;
  }

  /**
   * An edit that a running hook refuses is made afterwards. One given during a move is dropped if
   * the step has been left by its turn, since it would change answers that were handed in.
   */
  public void edit(ShownStep step, Supplier<Outcome> edit, Consumer<Outcome> then) {
    leaving = null;
    Supplier<Outcome> first = moves > 0 ? () -> ifStillOn(step, edit) : edit;
    deliver(inTurn(() -> whenAccepted(step, first)), then);
  }

  /** As an edit, for work that takes long enough to show the busy state. */
  public void work(Supplier<Outcome> work, Consumer<Outcome> then) {
    busyUntil(inTurn(work), then);
  }

  private void busyUntil(CompletableFuture<Outcome> end, Consumer<Outcome> then) {
    slowTasks++;
    onBusyChange.run();
    deliver(
        end,
        outcome -> {
          slowTasks--;
          onBusyChange.run();
          then.accept(outcome);
        });
  }

  /** Dropped if the session has left the step that the user was looking at. */
  public void move(
      ShownStep step, Supplier<? extends CompletionStage<Outcome>> move, Consumer<Outcome> then) {
    moves++;
    leaving = step.id();
    onBusyChange.run();
    CompletableFuture<CompletionStage<Outcome>> given =
        CompletableFuture.allOf(lastEdit, lastMove)
            .thenApplyAsync(
                done ->
                    step.isCurrent() && step.isInPlace()
                        ? move.get()
                        : CompletableFuture.<Outcome>completedFuture(new Outcome.Superseded()),
                BACKGROUND);
    lastGiven = given.handle((outcome, thrown) -> true);
    CompletableFuture<Outcome> end =
        given.thenCompose(outcome -> outcome).exceptionally(this::failed);
    lastMove = end;
    deliver(
        end,
        outcome -> {
          moves--;
          onBusyChange.run();
          then.accept(outcome);
        });
  }

  /** Later edits wait until the newest move has been given, though not for its outcome. */
  public void holdEditsUntilGiven() {
    lastEdit = CompletableFuture.allOf(lastEdit, lastGiven);
  }

  /** Gets past a validator that blocks, and waits only for a hook that cannot be cut short. */
  public void cancel(Consumer<Outcome> then) {
    busyUntil(cancelAfter(completedFuture(null)), then);
  }

  private CompletableFuture<Outcome> cancelAfter(CompletableFuture<?> turn) {
    return turn.thenComposeAsync(done -> wizard.actions().cancel(), BACKGROUND)
        .thenCompose(
            outcome ->
                mustWait(outcome) ? cancelAfter(wizard.whenIdle()) : completedFuture(outcome));
  }

  private static boolean mustWait(Outcome outcome) {
    return outcome instanceof Outcome.Refused refused && refused.reason() == Outcome.Reason.BUSY;
  }

  /** Runs a last task once the edits are in. No more outcomes are delivered. */
  CompletableFuture<Void> close(Runnable last) {
    closed = true;
    onBusyChange = () -> {};
    return lastEdit.thenRunAsync(last, BACKGROUND);
  }

  private CompletableFuture<Outcome> inTurn(Supplier<Outcome> task) {
    CompletableFuture<Outcome> outcome =
        lastEdit.thenApplyAsync(done -> task.get(), BACKGROUND).exceptionally(this::failed);
    lastEdit = outcome;
    return outcome;
  }

  /** Blocks while a hook with effects runs, so it is not for the event thread. */
  public Outcome whenAccepted(ShownStep step, Supplier<Outcome> edit) {
    Outcome outcome = edit.get();
    while (mustWait(outcome)) {
      wizard.whenIdle().join();
      outcome = ifStillOn(step, edit);
    }
    return outcome;
  }

  private Outcome ifStillOn(ShownStep step, Supplier<Outcome> edit) {
    return step.isCurrent() ? edit.get() : new Outcome.Superseded();
  }

  private void deliver(CompletableFuture<Outcome> outcome, Consumer<Outcome> then) {
    var unused =
        outcome
            .exceptionally(this::failed)
            .thenAccept(
                result ->
                    SwingUtilities.invokeLater(
                        () -> {
                          if (!closed) {
                            then.accept(result);
                          }
                        }));
  }

  private Outcome failed(Throwable thrown) {
    Throwable cause =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    wizard.reportError(cause);
    return new Outcome.Failed(cause);
  }
}
