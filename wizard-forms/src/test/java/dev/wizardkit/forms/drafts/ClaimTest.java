package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static dev.wizardkit.forms.drafts.Orders.next;
import static dev.wizardkit.forms.drafts.Orders.onCard;
import static dev.wizardkit.forms.drafts.Orders.onReview;
import static dev.wizardkit.forms.drafts.Orders.run;
import static dev.wizardkit.forms.drafts.Orders.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ClaimTest {
  private final ManualClock clock = new ManualClock();
  private final FaultyStore store = new FaultyStore();
  private final List<String> keys = new CopyOnWriteArrayList<>();
  private volatile Runnable duringComplete = () -> {};
  private volatile Runnable duringSubmit = () -> {};
  private final AtomicInteger submissions = new AtomicInteger();
  private final List<Throwable> errors = new CopyOnWriteArrayList<>();
  private final WizardSessions.Builder<Order> builder =
      WizardSessions.builder(
              Orders.wizard()
                  .configureStep(
                      "card",
                      s ->
                          s.onSubmit(
                              (d, ctx) -> {
                                submissions.incrementAndGet();
                                duringSubmit.run();
                              }))
                  .onComplete(
                      (d, ctx) -> {
                        keys.add(ctx.completionKey());
                        duringComplete.run();
                      })
                  .build(),
              store)
          .configure(w -> w.onError(errors::add))
          .clock(clock);
  private final WizardSessions<Order> patient = builder.build();
  private final WizardSessions<Order> sessions = builder.waitForHooks(Duration.ZERO).build();

  @Test
  void aDoubleClickOnFinishEndsOnTheConfirmationTwice() {
    DraftResult<Order> draft = onReview(patient);
    List<CompletableFuture<DraftResult<Order>>> second = new ArrayList<>();
    duringComplete =
        () -> {
          int loads = store.loads.get();
          second.add(CompletableFuture.supplyAsync(() -> run(patient, draft, Orders::next)));
          while (store.loads.get() < loads + 2) {
            Thread.onSpinWait();
          }
        };

    assertThat(run(patient, draft, Orders::next).kind()).isEqualTo(Kind.FINISHED);
    assertThat(second.get(0).join().wizard().state().isCompleted()).isTrue();
    assertThat(keys).hasSize(1);
  }

  @Test
  void theLoserOfAClaimDoesNotCallTheHook() {
    DraftResult<Order> draft = onCard(sessions);
    store.overtaker = () -> run(sessions, draft, Orders::next);
    DraftResult<Order> loser = run(sessions, draft, Orders::next);
    assertThat(loser.kind()).isEqualTo(Kind.CONFLICT);
    assertThat(submissions).hasValue(1);

    store.overtaker = () -> run(sessions, loser, Orders::next);
    assertThat(run(sessions, loser, Orders::next).kind()).isEqualTo(Kind.FINISHED);
    assertThat(keys).hasSize(1);
    assertThat(errors).isEmpty();
  }

  @Test
  void nothingChangesADraftWhileAHookRunsWithinItsTimeLimit() {
    DraftResult<Order> draft = onCard(sessions);
    List<Object> seen = new ArrayList<>();
    duringSubmit =
        () -> {
          clock.advance(Duration.ofSeconds(31));
          DraftResult<Order> current = sessions.find(ADA, draft.id());
          seen.add(run(sessions, current, set("card", "other")).kind());
          seen.add(sessions.delete(ADA, draft.id()));
        };
    assertThat(run(sessions, draft, Orders::next).kind()).isEqualTo(Kind.OK);
    assertThat(seen).containsExactly(Kind.BUSY, false);
  }

  @Test
  void noHookRunsIfItsClaimCannotBeSaved() {
    DraftResult<Order> draft = onReview(sessions);
    store.refusesSaves = true;
    assertThatThrownBy(() -> run(sessions, draft, Orders::next)).isInstanceOf(StoreException.class);
    assertThat(keys).isEmpty();
  }

  @Test
  void afterACrashTheClaimLapsesAndTheRetryHasTheSameKey() {
    DraftResult<Order> draft = onReview(sessions);
    duringComplete = () -> store.refusesSaves = true;
    assertThatThrownBy(() -> run(sessions, draft, Orders::next)).isInstanceOf(StoreException.class);
    store.refusesSaves = false;
    duringComplete = () -> {};

    DraftResult<Order> found = sessions.find(ADA, draft.id());
    assertThat(run(sessions, found, Orders::next).kind()).isEqualTo(Kind.BUSY);
    clock.advance(Duration.ofSeconds(60));
    assertThat(run(sessions, found, Orders::next).kind()).isEqualTo(Kind.FINISHED);
    assertThat(keys).hasSize(2).containsOnly(keys.get(0));
  }

  @Test
  void aFailedHookGivesItsClaimBackAtOnce() {
    duringComplete =
        () -> {
          throw new IllegalStateException("The bank is down");
        };
    DraftResult<Order> failed = run(sessions, onReview(sessions), Orders::next);
    assertThat(failed.outcome().orElseThrow()).isInstanceOf(Outcome.Failed.class);
    assertThat(errors).hasSize(1);

    duringComplete = () -> {};
    assertThat(run(sessions, failed, Orders::next).outcome()).contains(new Outcome.Completed());
    assertThat(submissions).hasValue(1);
  }

  @Test
  void aMoveThatTheCommandDidNotWaitForIsStillRecorded() {
    CompletableFuture<Void> bank = new CompletableFuture<>();
    WizardSessions<Order> slow =
        WizardSessions.of(Orders.wizard().onCompleteAsync((d, ctx) -> bank).build(), store);
    Function<Wizard<Order>, Outcome> hasty =
        w -> {
          var unusedMove = w.navigation().goNext();
          var unusedAnswer = bank.completeAsync(() -> null);
          return new Outcome.Stayed();
        };
    assertThat(run(slow, onReview(slow), hasty).kind()).isEqualTo(Kind.FINISHED);
  }

  @Test
  void aClaimIsRenewedForEachOfSeveralSlowHooks() {
    List<Boolean> deleted = new ArrayList<>();
    WizardSessions<Order> rival =
        WizardSessions.builder(Orders.wizard().build(), store).clock(clock).build();
    DraftResult<Order> draft = onReview(rival);
    WizardDefinition.Builder<Order> slow = Orders.wizard();
    for (int hook = 0; hook < 4; hook++) {
      slow.onComplete(
          (d, ctx) -> {
            clock.advance(Duration.ofSeconds(29));
            deleted.add(rival.delete(Orders.ADA, draft.id()));
          });
    }
    run(WizardSessions.builder(slow.build(), store).clock(clock).build(), draft, Orders::next);
    assertThat(deleted).containsExactly(false, false, false, false);
  }

  @Test
  void aCompletionIsRecordedThoughTheCommandThenThrows() {
    DraftResult<Order> draft = onReview(sessions);
    Function<Wizard<Order>, Outcome> faulty =
        w -> {
          throw new IllegalStateException("A fault after " + next(w));
        };
    assertThatThrownBy(() -> run(sessions, draft, faulty)).hasMessageContaining("Completed");
    assertThat(sessions.find(ADA, draft.id()).kind()).isEqualTo(Kind.FINISHED);
  }
}
