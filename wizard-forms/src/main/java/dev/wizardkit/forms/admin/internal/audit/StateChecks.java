package dev.wizardkit.forms.admin.internal.audit;

import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.internal.scope.AdminTarget;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;

/** Whether a draft's claim is in order, and what it is found by agrees with its document. */
final class StateChecks<T> {
  private final AdminTarget<T> target;

  StateChecks(AdminTarget<T> target) {
    this.target = target;
  }

  void check(DraftAudit draft, WizardSnapshot<T> snapshot) {
    checkState(draft, snapshot.status());
    if (!draft.isBlocked()) {
      checkClaim(draft);
      checkTimer(draft, snapshot);
    }
  }

  /** Only a document without answers proves that its run is over. */
  private static void checkState(DraftAudit draft, WizardStatus status) {
    if ((draft.state == State.OPEN) == (status == WizardStatus.ACTIVE)) {
      return;
    }
    String cause = "it is " + status + ", but the store has the draft as " + draft.state;
    if (draft.state == State.OPEN && !draft.tree.hasNonNull("answers")) {
      draft.state = State.FINISHED;
      draft.mended(Severity.ERROR, "/status", cause, "store it as FINISHED");
    } else {
      draft.blockedBy("/status", cause);
    }
  }

  private void checkClaim(DraftAudit draft) {
    if (!draft.tree.hasNonNull("claimedUntil")) {
      return;
    }
    Instant until = Instant.parse(draft.tree.path("claimedUntil").asString());
    Duration left = Duration.between(target.now(), until);
    boolean lapsed = left.isNegative() || left.isZero();
    // Twice the length allows for nodes whose clock or time limit differs.
    if (!lapsed && left.dividedBy(2).compareTo(target.access().claimLength()) <= 0) {
      draft.claimed = true;
      return;
    }
    draft.tree.remove("claimedUntil");
    draft.mended(
        lapsed ? Severity.WARNING : Severity.ERROR,
        "/claimedUntil",
        lapsed
            ? "a node stopped in onSubmit or onComplete, which may have had its effect; the claim lapsed at "
                + until
            : "a claim blocks it until " + until + ", longer than any hook may take",
        "release the claim");
  }

  private static void checkTimer(DraftAudit draft, WizardSnapshot<?> snapshot) {
    WizardSnapshot.Timer timer = snapshot.timer();
    Instant deadline =
        timer == null || snapshot.status() != WizardStatus.ACTIVE ? null : timer.deadline();
    Instant due = deadline == null ? null : deadline.truncatedTo(ChronoUnit.MILLIS);
    // An autosaved wizard fires its own timers, and a store has no times past the year 9999.
    boolean swept = !isNever(draft.stored.expiresAt());
    if (swept && !Objects.equals(due, draft.dueAt)) {
      draft.dueAt = due;
      draft.mended(
          Severity.ERROR,
          "/timer",
          "the store has another deadline than the draft",
          due == null ? "clear the store's deadline" : "give the store the deadline " + due);
    }
  }

  private static boolean isNever(Instant time) {
    return time.atOffset(ZoneOffset.UTC).getYear() == 9999;
  }
}
