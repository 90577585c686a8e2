package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static dev.wizardkit.forms.drafts.Orders.BOB;
import static dev.wizardkit.forms.drafts.Orders.next;
import static dev.wizardkit.forms.drafts.Orders.onCard;
import static dev.wizardkit.forms.drafts.Orders.onReview;
import static dev.wizardkit.forms.drafts.Orders.run;
import static dev.wizardkit.forms.drafts.Orders.set;
import static dev.wizardkit.forms.drafts.Orders.stored;
import static dev.wizardkit.forms.drafts.store.TestDrafts.revised;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SessionsTest {
  private final ManualClock clock = new ManualClock();
  private final FaultyStore store = new FaultyStore();
  private final List<String> calls = new ArrayList<>();
  private final WizardSessions<Order> sessions =
      WizardSessions.builder(
              Orders.wizard()
                  .configureStep(
                      "card",
                      s ->
                          s.onEnter((d, ctx) -> calls.add("enter card"))
                              .onSubmit((d, ctx) -> calls.add("submit card")))
                  .onComplete((d, ctx) -> calls.add("complete"))
                  .onCancel((d, ctx) -> calls.add("cancel"))
                  .build(),
              store)
          .clock(clock)
          .build();

  @Test
  void anyNodeGoesOnWhereAnotherStopped() {
    DraftResult<Order> draft = onCard(sessions);
    assertThat(draft.outcome()).contains(new Outcome.Moved("name", "card"));

    DraftResult<Order> found =
        WizardSessions.builder(sessions.definition(), store)
            .clock(clock)
            .build()
            .find(ADA, draft.id());
    assertThat(found.revision()).isEqualTo(draft.revision());
    assertThat(found.wizard().snapshot()).isEqualTo(draft.wizard().snapshot());
  }

  @Test
  void anOrdinaryStepIsOneLoadAndOneSave() {
    DraftResult<Order> draft = sessions.create(ADA);
    store.saves.set(0);
    run(sessions, draft, next("name", "Ada"));
    assertThat(store.loads).hasValue(1);
    assertThat(store.saves).hasValue(1);
  }

  @Test
  void aCommandThatChangesNothingKeepsTheRevision() {
    DraftResult<Order> draft = sessions.create(ADA);
    DraftResult<Order> after = run(sessions, draft, w -> w.navigation().goPrevious().join());
    assertThat(after.outcome().orElseThrow()).isInstanceOf(Outcome.Refused.class);
    assertThat(after.revision()).isEqualTo(draft.revision());
  }

  @Test
  void restoringRunsNoHookAgain() {
    DraftResult<Order> draft = onReview(sessions);
    sessions.find(ADA, draft.id());
    sessions.list(ADA);
    run(sessions, draft, Orders::next);
    assertThat(calls).containsExactly("enter card", "submit card", "complete");
  }

  @Test
  void errorsAndUnparsedTextSurviveAResume() {
    DraftResult<Order> draft =
        run(
            sessions,
            sessions.create(ADA),
            w -> {
              w.actions().rejectInput("receipts", "xx", "is not a file");
              return next(w);
            });
    Wizard<Order> resumed = sessions.find(ADA, draft.id()).wizard();
    assertThat(resumed.validation().errors()).containsOnlyKeys("name", "receipts");
    assertThat(resumed.state().rejectedInputs().get("receipts").text()).isEqualTo("xx");
  }

  @Test
  void aPostFromAnOlderPageIsAConflictThatChangesNothing() {
    DraftResult<Order> first = sessions.create(ADA);
    DraftResult<Order> second = run(sessions, first, next("name", "Ada"));

    DraftResult<Order> stale = run(sessions, first, next("name", "Eve"));
    assertThat(stale.kind()).isEqualTo(Kind.CONFLICT);
    assertThat(stale.outcome()).isEmpty();
    assertThat(stale.revision()).isEqualTo(second.revision());
    assertThat(stale.wizard().state().data().name()).isEqualTo("Ada");
  }

  @Test
  void theLoserOfARaceRunsNoOnEnter() {
    DraftResult<Order> draft = sessions.create(ADA);
    store.overtaker = () -> run(sessions, draft, set("name", "Other tab"));

    DraftResult<Order> loser = run(sessions, draft, next("name", "Ada"));
    assertThat(loser.kind()).isEqualTo(Kind.CONFLICT);
    assertThat(loser.wizard().state().data().name()).isEqualTo("Other tab");
    assertThat(calls).isEmpty();
  }

  @Test
  void aFailedSaveIsThrownAndRunsNothingThatWaitsForIt() {
    DraftResult<Order> draft = sessions.create(ADA);
    store.refusesSaves = true;
    assertThatThrownBy(() -> run(sessions, draft, next("name", "Ada")))
        .isInstanceOf(StoreException.class);
    assertThatThrownBy(() -> run(sessions, draft, w -> w.actions().cancel().join()))
        .isInstanceOf(StoreException.class);
    assertThat(calls).isEmpty();

    store.refusesSaves = false;
    assertThat(run(sessions, draft, next("name", "Ada")).kind()).isEqualTo(Kind.OK);
  }

  @Test
  void pluginsHearOfAMoveOnceItIsSavedAndTheirEditsAreSavedToo() {
    WizardPlugin<Order> plugin =
        new WizardPlugin<>() {
          @Override
          public void onMove(Wizard<Order> wizard, Move<Order> move) {
            calls.add("saves: " + store.saves);
            wizard.actions().updateField("card", "on file");
          }
        };
    WizardSessions<Order> observed =
        WizardSessions.builder(Orders.wizard().build(), store)
            .configure(w -> w.use(plugin))
            .build();
    DraftResult<Order> draft = onCard(observed);
    assertThat(calls).containsExactly("saves: 2");
    assertThat(observed.find(ADA, draft.id()).wizard().state().data().card()).isEqualTo("on file");
  }

  @Test
  void theWizardOfAResultIsACopy() {
    DraftResult<Order> draft = onCard(sessions);
    calls.clear();
    draft.wizard().actions().updateField("card", "1");
    assertThat(next(draft.wizard())).isInstanceOf(Outcome.Failed.class);
    assertThat(calls).isEmpty();
    assertThat(sessions.find(ADA, draft.id()).wizard().state().data().card()).isNull();
  }

  @Test
  void aCopyCanStandOnAnotherStepOfTheRoute() {
    DraftResult<Order> draft = onReview(sessions);
    calls.clear();
    Wizard<Order> first = draft.wizardOn("name");
    assertThat(first.navigation().isFirstStep()).isTrue();
    first.actions().updateField("name", "");
    assertThat(first.actions().validate().join()).isInstanceOf(Outcome.Invalid.class);
    assertThat(calls).isEmpty();

    DraftResult<Order> back = run(sessions, draft, w -> w.navigation().goBack(2).join());
    assertThat(back.wizardOn("review").navigation().stepHistory())
        .containsExactly("name", "card", "review");
    assertThatThrownBy(() -> back.wizardOn("nowhere")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void creatingUnderATakenIdChangesNothing() {
    Order blank = sessions.definition().emptyData();
    run(sessions, sessions.create(ADA, "token", blank), next("name", "Ada"));

    DraftResult<Order> again = sessions.create(ADA, "token", blank);
    assertThat(again.kind()).isEqualTo(Kind.CONFLICT);
    assertThat(again.wizard().state().data().name()).isEqualTo("Ada");
    assertThat(sessions.create(BOB, "token", blank).kind()).isEqualTo(Kind.NOT_FOUND);
  }

  @Test
  void aPreviewLeavesNoDraft() {
    assertThat(sessions.preview(ADA, new Order("A", null, null)).state().matches("name")).isTrue();
    assertThat(store.saves).hasValue(0);
  }

  @Test
  void createWaitsForTheFirstStepsLoad() {
    WizardDefinition<Order> loading =
        Orders.wizard()
            .configureStep(
                "name",
                s ->
                    s.loadAsync(
                        (d, ctx) ->
                            CompletableFuture.supplyAsync(() -> new Order("Loaded", null, null))))
            .build();
    WizardSessions<Order> own = WizardSessions.of(loading, store);
    assertThat(stored(own, own.create(ADA).id()).document()).contains("Loaded");
  }

  @Test
  void twoRunsOfOneOwnerKeepTheirOwnAnswers() {
    run(sessions, sessions.create(ADA), set("name", "First"));
    clock.advance(Duration.ofSeconds(1));
    run(sessions, sessions.create(ADA), set("name", "Second"));
    run(sessions, onReview(sessions), Orders::next);
    sessions.create(BOB);

    assertThat(sessions.list(ADA))
        .extracting(d -> d.wizard().state().data().name())
        .containsExactly("Second", "First");
  }

  @Test
  void anotherOwnerTenantOrWizardFindsNothing() {
    String id = onCard(sessions).id();
    WizardSessions<Order> other =
        WizardSessions.of(
            WizardDefinition.createLinearWizard("other", Order.class).step("a").build(), store);

    assertThat(
            List.of(
                sessions.find(BOB, id),
                sessions.find(ADA.inTenant("acme"), id),
                other.find(ADA, id),
                sessions.run(BOB, id, 2, set("name", "Bob")),
                sessions.find(ADA, ""),
                sessions.find(ADA, "\0"),
                sessions.find(ADA, "x".repeat(999))))
        .allMatch(result -> result.kind() == Kind.NOT_FOUND && !result.hasDraft());
    assertThat(sessions.delete(BOB, id)).isFalse();
    assertThat(sessions.delete(ADA, id)).isTrue();
    assertThat(sessions.find(ADA, id).kind()).isEqualTo(Kind.NOT_FOUND);
  }

  @Test
  void anExpiredDraftIsToldFromAnUnknownOneAlsoAfterASweep() {
    DraftResult<Order> draft = onCard(sessions);
    clock.advance(Duration.ofDays(30));
    assertThat(run(sessions, draft, Orders::next).kind()).isEqualTo(Kind.EXPIRED);
    assertThat(sessions.list(ADA)).isEmpty();

    assertThat(sessions.sweep()).hasToString("0 fired, 1 expired, 0 removed, 0 failed");
    assertThat(stored(sessions, draft.id()).document()).contains("visits").doesNotContain("Ada");
    assertThat(sessions.find(ADA, draft.id()).kind()).isEqualTo(Kind.EXPIRED);
    assertThat(sessions.find(BOB, draft.id()).kind()).isEqualTo(Kind.NOT_FOUND);

    clock.advance(Duration.ofDays(7));
    assertThat(sessions.sweep()).hasToString("0 fired, 0 expired, 1 removed, 0 failed");
    assertThat(sessions.find(ADA, draft.id()).kind()).isEqualTo(Kind.NOT_FOUND);
  }

  @Test
  void aFinishedRunIsRememberedForAWhileWithoutItsAnswers() {
    DraftResult<Order> draft = onReview(sessions);
    assertThat(run(sessions, draft, Orders::next).outcome()).contains(new Outcome.Completed());

    DraftResult<Order> again = run(sessions, draft, Orders::next);
    assertThat(again.kind()).isEqualTo(Kind.FINISHED);
    assertThat(again.wizard().state().isCompleted()).isTrue();
    assertThat(again.wizard().navigation().visits()).hasSize(3);
    assertThat(stored(sessions, draft.id()).document()).doesNotContain("Ada", "4111-");
    assertThat(calls).containsOnlyOnce("complete");

    clock.advance(Duration.ofDays(7));
    assertThat(sessions.find(ADA, draft.id()).kind()).isEqualTo(Kind.NOT_FOUND);
  }

  record Strict(String name) {
    Strict {
      Objects.requireNonNull(name);
    }
  }

  @Test
  void aFinishedRunOpensThoughItsPredicatesAndConstructorNeedValues() {
    WizardSessions<Strict> strict =
        WizardSessions.of(
            WizardDefinition.createLinearWizard("strict", Strict.class)
                .step("a", s -> s.fields("name"))
                .build(),
            store);
    DraftResult<Strict> one =
        run(
            strict,
            strict.create(ADA, new Strict("")),
            w -> w.navigation().goNext(d -> new Strict("Ada")).join());
    assertThat(strict.find(ADA, one.id()).wizard().state().data()).isEqualTo(new Strict(""));

    WizardSessions<Order> branching =
        WizardSessions.of(
            Orders.wizard()
                .configureStep("card", s -> s.enabledWhen(d -> !d.name().isEmpty()))
                .build(),
            store);
    DraftResult<Order> two =
        run(
            branching,
            branching.create(ADA, new Order("Ada", null, null)),
            w -> w.actions().cancel().join());
    Wizard<Order> over = branching.find(ADA, two.id()).wizard();
    assertThat(over.state().status()).isEqualTo(WizardStatus.CANCELLED);
    assertThat(over.navigation().canGoNext()).isFalse();
    assertThat(over.navigation().route()).startsWith("name");
  }

  @Test
  void anUnreadableDraftSaysWhyToItsOwnerAndStaysAsItIs() {
    DraftResult<Order> draft = onCard(sessions);
    StoredDraft damaged = revised(stored(sessions, draft.id()), "{\"format\":1,");
    store.save(damaged, draft.revision());

    DraftResult<Order> result = sessions.run(ADA, draft.id(), damaged.revision(), Orders::next);
    assertThat(result.kind()).isEqualTo(Kind.UNREADABLE);
    assertThat(result.problem().orElseThrow()).hasMessageContaining("not valid JSON");
    assertThat(sessions.find(BOB, draft.id()).kind()).isEqualTo(Kind.NOT_FOUND);
    assertThat(sessions.list(ADA)).extracting(DraftResult::kind).containsExactly(Kind.UNREADABLE);
    assertThat(stored(sessions, draft.id())).isEqualTo(damaged);
    assertThat(sessions.delete(ADA, draft.id())).isTrue();
  }

  @Test
  void anEditPastTheSizeLimitIsRefusedAndTheDraftKept() {
    DraftResult<Order> draft = onCard(sessions);
    DraftResult<Order> result = run(sessions, draft, next("card", "x".repeat(1 << 20)));
    assertThat(result.kind()).isEqualTo(Kind.TOO_LARGE);
    assertThat(result.problem().orElseThrow()).hasMessageContaining("limit of 1048576 bytes");
    assertThat(result.revision()).isEqualTo(draft.revision());
    assertThat(calls).doesNotContain("submit card");
  }

  @Test
  void eachCallRunsInItsActorsLocale() {
    String id = sessions.create(ADA).id();
    assertThat(sessions.find(ADA.withLocale(Locale.FRENCH), id).wizard().locale())
        .isEqualTo(Locale.FRENCH);
  }

  @Test
  void everyHookLearnsTheKeyOfItsDraft() {
    List<DraftKey> keys = new ArrayList<>();
    WizardDefinition<Order> definition =
        WizardDefinition.createLinearWizard("order", Order.class)
            .step(
                "name",
                s ->
                    s.loadAsync(
                            (data, ctx) -> {
                              keys.add(ctx.service(DraftKey.class));
                              return CompletableFuture.completedFuture(data);
                            })
                        .onSubmit((data, ctx) -> keys.add(ctx.service(DraftKey.class))))
            .onComplete((data, ctx) -> keys.add(ctx.service(DraftKey.class)))
            .build();
    WizardSessions<Order> keyed = WizardSessions.of(definition, DraftStore.inMemory());

    DraftResult<Order> draft = Orders.run(keyed, keyed.create(ADA), Orders::next);

    assertThat(keys).hasSize(3).containsOnly(new DraftKey("default", "order", draft.id()));
  }
}
