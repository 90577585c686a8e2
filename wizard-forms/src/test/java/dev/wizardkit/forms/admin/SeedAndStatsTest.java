package dev.wizardkit.forms.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class SeedAndStatsTest extends AdminFixture {

  @Test
  void seededDraftsAreSoundSpreadAndTheSameEveryTime() {
    AtomicLong progress = new AtomicLong();
    assertThat(
            admin
                .onProgress(progress::set)
                .seed(100, AdminFixture::answers, findings::add)
                .count(Count.ADDED))
        .isEqualTo(100);
    assertThat(progress).hasValue(100);
    assertThat(audit()).isEmpty();
    assertThat(admin.stats().rows()).allMatch(row -> row.stopped() >= 5);
    assertThat(calls).doesNotContain("enter", "complete");

    DraftStore other = DraftStore.inMemory();
    WizardAdmin.of(WizardSessions.builder(sessions.definition(), other).clock(clock).build())
        .seed(100, AdminFixture::answers, findings::add);
    assertThat(draftsIn(other)).isEqualTo(draftsIn(store));
  }

  @Test
  void seedingAgainAddsOnlyWhatIsMissing() {
    admin.seed(10, AdminFixture::answers, findings::add);
    List<StoredDraft> first = draftsIn(store);
    assertThat(admin.seed(10, AdminFixture::answers, findings::add).count(Count.ADDED)).isZero();
    assertThat(admin.seed(12, AdminFixture::answers, findings::add).count(Count.ADDED))
        .isEqualTo(2);
    assertThat(draftsIn(store)).hasSize(12).containsAll(first);
  }

  private List<Long> stopped() {
    return admin.stats().rows().stream().map(Stats.Row::stopped).toList();
  }

  @Test
  void evenStopsGiveAConditionalStepItsShareAlsoOverTwoRuns() {
    admin.seed(13, AdminFixture::answers, SeedStops.even(), findings::add);
    admin.seed(50, AdminFixture::answers, SeedStops.even(), findings::add);
    assertThat(stopped()).containsExactly(10L, 10L, 10L, 10L, 10L);
    assertThat(findings).isEmpty();
    assertThat(audit()).isEmpty();
  }

  @Test
  void weightedStopsKeepTheirProportion() {
    SeedStops stops = SeedStops.weighted(Map.of("company", 3, "review", 1, "pay", 0));
    admin.seed(40, AdminFixture::answers, stops, findings::add);
    assertThat(stopped()).containsExactly(0L, 0L, 30L, 0L, 10L);
  }

  @Test
  void aWeightedStepThatNoAnswersReachIsToldAndItsShareGoesToTheOthers() {
    Form free = new Form("Ada", null, Plan.FREE, null, 1, List.of(), List.of(), "4111");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> admin.seed(6, random -> free, SeedStops.weighted(Map.of("company", 1)), f -> {}))
        .withMessageContaining("company");
    admin.seed(
        6, random -> free, SeedStops.weighted(Map.of("company", 5, "pay", 1)), findings::add);
    assertThat(findings).singleElement().asString().contains("step company", "no drafts");
    assertThat(stopped()).containsExactly(0L, 0L, 0L, 6L, 0L);
  }

  @Test
  void aGeneratorWhoseAnswersAreInvalidIsToldOnce() {
    admin.seed(10, random -> sessions.definition().emptyData(), findings::add);
    assertThat(findings).singleElement().asString().contains("step person", "[name]");
  }

  @Test
  void statsCountWhereRunsStopAndHowLongTheyStay() {
    run(draft(ADA), w -> w.actions().cancel());
    String completed = draft(ADA);
    clock.advance(Duration.ofMinutes(3));
    run(completed, w -> w.navigation().goNext());
    run(completed, w -> w.navigation().goNext());
    setDocument(sessions.create(ADA).id(), "[]");
    assertThat(admin.stats().toString())
        .isEqualToNormalizingNewlines(
            """
        form: 2 runs, 1 completed, 1 unreadable
        step       reached    stopped    median  # went on, - stopped
        person           2          0       10s  ##############################
        plan             2          0       10s  ##############################
        company          2          0       10s  ##############################
        pay              2          1    1m 30s  ###############---------------
        review           1          0       0ms  ###############""");
  }

  @Test
  void anExpiredRunStillCountsWhereItStopped() {
    sessions.create(ADA);
    clock.advance(Duration.ofDays(31));
    sessions.sweep();
    assertThat(admin.stats().rows().get(0).stopped()).isOne();
    assertThat(audit()).isEmpty();
  }
}
