package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.admin.StoreAdmin;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.TestDrafts;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** No call that a user can cause removes a run that may not be cancelled. */
class NoCancelTest {
  private final ManualClock clock = new ManualClock();
  private final DraftStore store = DraftStore.inMemory();
  private final WizardSessions<Order> sessions =
      WizardSessions.builder(
              WizardDefinition.createLinearWizard("order", Order.class)
                  .step("name", s -> s.fields("name").after(Duration.ofHours(1), "waiting"))
                  .step("waiting", s -> s.noReturn().noCancel())
                  .build(),
              store)
          .clock(clock)
          .build();

  @Test
  void aRunIsDeletedBeforeTheStepButNotOnIt() {
    assertThat(sessions.delete(ADA, sessions.create(ADA).id())).isTrue();

    DraftResult<Order> waiting = waiting();
    assertThat(sessions.delete(ADA, waiting.id())).isFalse();
    assertThat(Orders.run(sessions, waiting, w -> w.actions().reset()).outcome())
        .containsInstanceOf(Outcome.Refused.class);
    assertThat(Orders.run(sessions, waiting, w -> w.actions().cancel().join()).outcome())
        .containsInstanceOf(Outcome.Refused.class);
    assertThat(
            sessions
                .create(ADA, waiting.id(), sessions.definition().emptyData())
                .wizard()
                .state()
                .currentStepId())
        .isEqualTo("waiting");
  }

  @Test
  void aTimerThatIsDueComesFirst() {
    String id = sessions.create(ADA).id();
    clock.advance(Duration.ofHours(2));
    assertThat(sessions.delete(ADA, id)).isFalse();
  }

  @Test
  void aNodeThatCannotReadTheRunDoesNotDeleteIt() {
    StoredDraft stored = Orders.stored(sessions, waiting().id());
    store.save(TestDrafts.revised(stored, "{\"format\":99}"), stored.revision());
    assertThat(sessions.delete(ADA, stored.key().id())).isFalse();
  }

  @Test
  void aRunThatIsOverIsDeleted() {
    assertThat(sessions.delete(ADA, Orders.run(sessions, waiting(), Orders::next).id())).isTrue();
    String id = waiting().id();
    clock.advance(Duration.ofDays(31));
    assertThat(sessions.delete(ADA, id)).isTrue();
  }

  @Test
  void anOperatorMayPurgeIt() {
    String id = waiting().id();
    StoreAdmin.of(store).ownedBy(ADA.name()).purgeAll(count -> true, finding -> {});
    assertThat(sessions.find(ADA, id).kind()).isEqualTo(DraftResult.Kind.NOT_FOUND);
  }

  private DraftResult<Order> waiting() {
    return Orders.run(sessions, sessions.create(ADA), Orders::next);
  }
}
