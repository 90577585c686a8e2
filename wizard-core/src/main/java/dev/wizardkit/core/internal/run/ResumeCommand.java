package dev.wizardkit.core.internal.run;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.internal.state.Outcomes;
import dev.wizardkit.core.internal.state.Snapshots;
import dev.wizardkit.core.internal.state.State;
import java.util.Optional;
import java.util.concurrent.CompletionStage;

/** Holds a new session still until it is known whether there is a snapshot to go on from. */
public final class ResumeCommand<T> extends Command<T> {
  private final CompletionStage<Optional<WizardSnapshot<T>>> stored;
  private boolean restored;

  public ResumeCommand(Session<T> session, CompletionStage<Optional<WizardSnapshot<T>>> stored) {
    super(session);
    this.stored = stored;
  }

  @Override
  Phase run(Phase phase) throws Exception {
    session.lock(this, LoadingFlags.RESTORING);
    session.waiting(this, LoadingFlags.RESTORING);
    return await(
        stored,
        LoadingFlags.RESTORING,
        snapshot -> {
          State<T> state =
              snapshot
                  .map(
                      found ->
                          Snapshots.restore(
                              work.run.definition, work.run.router, work.settings(), found))
                  .orElse(work);
          restored = snapshot.isPresent();
          return end(Outcomes.STAYED, live -> state);
        });
  }

  @Override
  void ended(Outcome result) {
    if (restored) {
      Lifecycle.restored(session);
    } else if (!session.isClosed()) {
      Lifecycle.started(session, work);
    }
  }
}
