package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static dev.wizardkit.forms.drafts.Orders.next;
import static dev.wizardkit.forms.drafts.Orders.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.admin.WizardAdmin;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.store.DraftStore;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** One wizard stays in memory; its twin is saved and restored around every command. */
class RestorePropertiesTest {
  private static final int STEPS = 6;

  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void restoringAtEveryPointChangesNoLaterOutcome(@ForAll long seed) {
    List<String> liveCalls = new ArrayList<>();
    List<String> storedCalls = new ArrayList<>();
    ManualClock clock = new ManualClock();
    WizardSessions<Map<String, Object>> sessions =
        WizardSessions.builder(definition(seed, storedCalls), DraftStore.inMemory())
            .clock(clock)
            .build();
    DraftResult<Map<String, Object>> draft = sessions.create(ADA);
    Wizard<Map<String, Object>> live =
        Wizard.builder(definition(seed, liveCalls), Map.of())
            .clock(clock)
            .scheduler(clock)
            .restore(draft.wizard().snapshot());
    storedCalls.clear();

    Random random = new Random(seed);
    for (int turn = 0; turn < 40 && draft.kind() == Kind.OK; turn++) {
      if (random.nextInt(6) == 0) {
        clock.advance(Duration.ofMinutes(1));
        draft = sessions.find(ADA, draft.id());
      } else {
        Function<Wizard<Map<String, Object>>, Outcome> command = command(random);
        draft = run(sessions, draft, command);
        assertThat(draft.outcome()).contains(command.apply(live));
      }
      assertThat(draft.wizard().snapshot()).isEqualTo(live.snapshot());
      assertThat(draft.wizard().navigation().route()).isEqualTo(live.navigation().route());
      assertThat(storedCalls).containsExactlyInAnyOrderElementsOf(liveCalls);
    }
  }

  @Property(tries = 400, seed = "2", shrinking = ShrinkingMode.OFF)
  void anAuditFindsNoDamageInWhatTheEngineWrote(@ForAll long seed) {
    ManualClock clock = new ManualClock();
    WizardSessions<Map<String, Object>> sessions =
        WizardSessions.builder(definition(seed, new ArrayList<>()), DraftStore.inMemory())
            .clock(clock)
            .build();
    WizardAdmin<Map<String, Object>> admin = WizardAdmin.of(sessions);
    DraftResult<Map<String, Object>> draft = sessions.create(ADA);
    Random random = new Random(seed);
    for (int turn = 0; turn < 40 && draft.kind() == Kind.OK; turn++) {
      clock.advance(Duration.ofSeconds(20));
      draft = run(sessions, draft, command(random));
      draft = sessions.find(ADA, draft.id());
      // A user can blank the answer of a step that was passed.
      admin.audit(finding -> assertThat(finding.cause()).contains("is not valid now"));
    }
  }

  private static WizardDefinition<Map<String, Object>> definition(long seed, List<String> calls) {
    Random random = new Random(~seed);
    var builder = WizardDefinition.createLinearWizard("random");
    for (int i = 0; i < STEPS; i++) {
      int index = i;
      builder.step("s" + i, step -> configure(step, index, random, calls));
    }
    if (random.nextBoolean()) {
      builder.secret("f1");
    }
    return builder.onComplete((d, ctx) -> calls.add("complete " + ctx.completionKey())).build();
  }

  private static void configure(
      Step.Builder<Map<String, Object>> step, int index, Random random, List<String> calls) {
    String field = "f" + index;
    String earlier = "f" + random.nextInt(Math.max(1, index));
    step.fields(field, "g" + index).onEnter((d, ctx) -> calls.add("enter " + index));
    boolean inner = index > 0 && index < STEPS - 2;
    if (inner && random.nextInt(4) == 0) {
      step.choices("s" + (index + 1), "s" + (index + 2));
    } else if (index < STEPS - 1) {
      step.next("s" + (index + 1));
    }
    for (int feature = 0; feature < 10; feature++) {
      if (random.nextInt(4) != 0) {
        continue;
      }
      switch (feature) {
        case 0 -> step.required(field);
        case 1 -> step.optional();
        case 2 -> step.onSubmit((d, ctx) -> calls.add("submit " + ctx.submissionKey()));
        case 3 ->
            step.validateOnce()
                .validateAsync(
                    (d, ctx) -> {
                      calls.add("verify " + index);
                      return CompletableFuture.completedFuture(ValidationResult.valid());
                    });
        case 4 -> step.showWhen("g" + index, d -> d.get(field) != null);
        case 5 -> when(inner, () -> step.enabledWhen(d -> !"a".equals(d.get(earlier))));
        case 6 -> when(inner, step::noReturn);
        case 7 -> when(inner, () -> step.on("restart", "s0"));
        case 8 -> when(inner, () -> step.after(Duration.ofMinutes(2), "s" + (STEPS - 1)));
        default -> when(index > 0, () -> step.dependsOn(field, earlier));
      }
    }
  }

  private static void when(boolean condition, Runnable action) {
    if (condition) {
      action.run();
    }
  }

  private static Function<Wizard<Map<String, Object>>, Outcome> command(Random random) {
    String step = "s" + random.nextInt(STEPS);
    String field = "f" + random.nextInt(STEPS);
    Object value =
        Arrays.asList("a", "b", 1L, new BigDecimal("1.0"), LocalDate.EPOCH, null)
            .get(random.nextInt(6));
    boolean coin = random.nextBoolean();
    return switch (random.nextInt(16)) {
      case 0 -> w -> w.actions().updateField(field, value);
      case 1, 2, 3 -> w -> w.actions().updateField(w.state().currentStep().fields().get(0), value);
      case 4 ->
          w ->
              coin
                  ? w.actions().rejectInput(field, "xx", "is wrong")
                  : w.actions().validate().join();
      case 5 -> w -> w.navigation().goPrevious().join();
      case 6 -> w -> w.navigation().skip().join();
      case 7 -> w -> w.navigation().goToStep(step).join();
      case 8 -> w -> (coin ? w.actions().finish() : w.actions().submit()).join();
      case 9 -> w -> w.navigation().can("restart") ? w.actions().send("restart").join() : next(w);
      case 10 -> w -> coin ? w.timers().pause() : w.timers().resume();
      case 11, 12 ->
          w -> {
            List<String> ways = w.navigation().nextSteps();
            return ways.size() < 2 ? next(w) : w.navigation().goNext(ways.get(coin ? 0 : 1)).join();
          };
      default -> Orders::next;
    };
  }
}
