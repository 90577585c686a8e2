package dev.wizardkit.core.plugin;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.plugin.AnalyticsEvent.DroppedOff;
import dev.wizardkit.core.plugin.AnalyticsEvent.Ended;
import dev.wizardkit.core.plugin.AnalyticsEvent.Entered;
import dev.wizardkit.core.plugin.AnalyticsEvent.FieldError;
import dev.wizardkit.core.plugin.AnalyticsEvent.Left;
import dev.wizardkit.core.plugin.AnalyticsEvent.Started;
import dev.wizardkit.core.plugin.Forms.Login;
import dev.wizardkit.core.plugin.Funnel.StepTotals;
import dev.wizardkit.core.testing.Journey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class AnalyticsTest {
  private final List<AnalyticsEvent> events = new ArrayList<>();

  private static Journey<Login> start(AnalyticsPlugin<Login> plugin) {
    return Journey.start(
        Forms.login().build(), new Login("hunter2"), settings -> settings.use(plugin));
  }

  @Test
  void aRunThatIsRestoredForEveryCommandReportsEachThingOnce() {
    start(AnalyticsPlugin.to(events::add))
        .advance(ofSeconds(3))
        .restore()
        .advance(ofSeconds(2))
        .next()
        .restore()
        .next()
        .restore()
        .fill("password", "long enough")
        .next()
        .restore()
        .close();

    String run = events.get(0).runId();
    assertThat(events)
        .containsExactly(
            new Started("login", run, "intro"),
            new Entered("login", run, "intro"),
            new Left("login", run, "intro", Move.Cause.NEXT, ofSeconds(5)),
            new Entered("login", run, "password"),
            new FieldError("login", run, "password", "password"),
            new FieldError("login", run, "password", "rows[].tags[]"),
            new Left("login", run, "password", Move.Cause.NEXT, Duration.ZERO),
            new Ended("login", run, "done", WizardStatus.COMPLETED));
  }

  @Test
  void aResetDropsTheOldRunAndStartsAnother() {
    Wizard<Login> wizard = start(AnalyticsPlugin.to(events::add)).next().wizard();
    String old = events.get(0).runId();
    assertThat(old).isNotEqualTo(wizard.snapshot().runKey());
    events.clear();

    wizard.actions().reset();

    String run = events.get(1).runId();
    assertThat(run).isNotEqualTo(old);
    assertThat(events)
        .containsExactly(
            new DroppedOff("login", old, "password"),
            new Started("login", run, "intro"),
            new Entered("login", run, "intro"));
  }

  @Test
  void closingAnUnsavedSessionIsADropOffUnlessItHasEndedOrNeverBegan() {
    AnalyticsPlugin<Login> plugin = AnalyticsPlugin.forUnsavedSessions(events::add);
    start(plugin).next().close();
    start(plugin).cancel().close();
    start(plugin).next().fill("password", "long enough").next().close();
    Wizard.builder(Forms.login().build(), new Login(""))
        .use(plugin)
        .resume(new CompletableFuture<>())
        .close();

    assertThat(events)
        .filteredOn(DroppedOff.class::isInstance)
        .map(AnalyticsEvent::stepId)
        .containsExactly("password", "intro");
  }

  @Test
  void aFunnelAddsUpTimeErrorsAndDropOff() {
    Funnel funnel = new Funnel();
    AnalyticsPlugin<Login> plugin = AnalyticsPlugin.to(funnel);
    start(plugin).advance(ofSeconds(2)).next().next().next().cancel();
    start(plugin).advance(ofSeconds(4)).next().close();

    assertThat(funnel.steps("login"))
        .containsExactly(
            new StepTotals("intro", 2, 2, 0, ofSeconds(3), Map.of()),
            new StepTotals(
                "password", 2, 0, 1, Duration.ZERO, Map.of("password", 2L, "rows[].tags[]", 2L)))
        .map(StepTotals::unfinished)
        .containsExactly(0L, 1L);
    assertThat(funnel.steps("other")).isEmpty();
  }

  @Test
  void aSinkThatThrowsDoesNotStopTheUser() {
    AnalyticsPlugin<Login> plugin =
        AnalyticsPlugin.to(
            event -> {
              if (event instanceof Left) {
                throw new IllegalStateException("down");
              }
            });
    start(plugin).next().expectFailure(IllegalStateException.class).expectStep("password");
  }
}
