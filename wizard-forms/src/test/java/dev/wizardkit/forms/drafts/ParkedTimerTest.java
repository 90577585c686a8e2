package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static dev.wizardkit.forms.drafts.Orders.run;
import static dev.wizardkit.forms.drafts.Orders.set;
import static dev.wizardkit.forms.drafts.Orders.stored;
import static dev.wizardkit.forms.drafts.store.TestDrafts.revised;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.Orders.Order;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ParkedTimerTest {
  private final ManualClock clock = new ManualClock();
  private final FaultyStore store = new FaultyStore();
  private final List<Actor> reminded = new ArrayList<>();
  private final WizardSessions<Order> sessions =
      WizardSessions.builder(
              WizardDefinition.createWizard("timed", Order.class)
                  .step("wait", s -> s.fields("name").after(Duration.ofDays(40), "late"))
                  .step("late", s -> s.onEnter((d, ctx) -> reminded.add(ctx.service(Actor.class))))
                  .build(),
              store)
          .clock(clock)
          .build();

  @Test
  void aDraftOutlivesItsExpiryUntilItsDeadline() {
    String id = sessions.create(ADA).id();
    clock.advance(Duration.ofDays(39));
    assertThat(sessions.sweep()).hasToString("0 fired, 0 expired, 0 removed, 0 failed");
    assertThat(sessions.find(ADA, id).wizard().timers().remaining()).contains(Duration.ofDays(1));
  }

  @Test
  void aDueTimerFiresOnLoadInTheOwnersLocale() {
    String id = sessions.create(ADA.withLocale(Locale.GERMANY)).id();
    clock.advance(Duration.ofDays(400));
    assertThat(sessions.find(ADA, id).wizard().state().currentStepId()).isEqualTo("late");
    sessions.find(ADA, id);
    assertThat(reminded)
        .singleElement()
        .matches(actor -> actor.isTimer() && actor.locale().equals(Locale.GERMANY));
  }

  @Test
  void aPostAfterTheDeadlineIsAConflict() {
    DraftResult<Order> draft = sessions.create(ADA);
    clock.advance(Duration.ofDays(40));
    DraftResult<Order> result = run(sessions, draft, set("name", "Just in time"));
    assertThat(result.kind()).isEqualTo(Kind.CONFLICT);
    assertThat(result.wizard().state().matches("late")).isTrue();
  }

  @Test
  void racingSweepsFireEachTimerOnceInEveryTenant() {
    sessions.create(ADA);
    sessions.create(ADA.inTenant("acme"));
    clock.advance(Duration.ofDays(40));
    List<Sweep> other = new ArrayList<>();
    store.overtaker = () -> other.add(sessions.sweep());

    assertThat(sessions.sweep()).hasToString("0 fired, 0 expired, 0 removed, 0 failed");
    assertThat(other).extracting(Sweep::fired, Sweep::failed).containsExactly(tuple(2L, 0L));
    assertThat(reminded).extracting(Actor::tenant).containsExactlyInAnyOrder("default", "acme");
  }

  @Test
  void aPausedTimerDoesNotFire() {
    String id = run(sessions, sessions.create(ADA), w -> w.timers().pause()).id();
    assertThat(stored(sessions, id).dueAt()).isNull();
    clock.advance(Duration.ofDays(29));
    assertThat(sessions.find(ADA, id).wizard().timers().remaining()).contains(Duration.ofDays(40));
  }

  @Test
  void aSweepGoesOnPastAnUnreadableDraft() {
    String damaged = sessions.create(ADA).id();
    store.save(revised(stored(sessions, damaged), "[]"), 1);
    sessions.create(ADA);
    clock.advance(Duration.ofDays(40));
    assertThat(sessions.sweep()).hasToString("1 fired, 0 expired, 0 removed, 1 failed");
  }
}
