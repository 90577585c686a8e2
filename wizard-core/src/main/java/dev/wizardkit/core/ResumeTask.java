package dev.wizardkit.core;

import java.util.Optional;
import java.util.concurrent.CompletionStage;

/** Holds a new session still until it is known whether there is a snapshot to go on from. */
final class ResumeTask<T> extends Task<T> {
  private final CompletionStage<Optional<WizardSnapshot<T>>> stored;
  private boolean restored;

  ResumeTask(Session<T> session, CompletionStage<Optional<WizardSnapshot<T>>> stored) {
    super(session);
    this.stored = stored;
  }

  @Override
  boolean isExclusive() {
    return true;
  }

  @Override
  void run() throws Exception {
    session.lock(this, LoadingSlice.RESTORING);
    session.waiting(this, LoadingSlice.RESTORING);
    await(
        stored,
        LoadingSlice.RESTORING,
        snapshot -> {
          State<T> state =
              snapshot
                  .map(found -> Snapshots.restore(work.run.definition, work.settings(), found))
                  .orElse(work);
          restored = snapshot.isPresent();
          end(Outcomes.STAYED, live -> state);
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
