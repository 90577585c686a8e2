package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.moved;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.now;
import static dev.wizardkit.core.Commands.set;
import static dev.wizardkit.core.Commands.step;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Moves made from hooks, and errors that are no exceptions. */
class ChainedMovesTest {
  private final List<Object> log = new ArrayList<>();
  private Wizard<Form> wizard;

  @Test
  void tenThousandMovesFromOnEnterNeedNoMoreStackThanOne() {
    AtomicInteger rounds = new AtomicInteger();
    Set<Long> depths = new HashSet<>();
    WizardDefinition<Form> loop =
        Form.linear()
            .step("A")
            .step(
                "B",
                s ->
                    s.on("again", "B")
                        .on("done", "C")
                        .onEnter(
                            (d, ctx) -> {
                              depths.add(StackWalker.getInstance().walk(frames -> frames.count()));
                              wizard
                                  .actions()
                                  .send(rounds.incrementAndGet() < 10_000 ? "again" : "done")
                                  .join();
                            }))
            .step("C")
            .build();
    wizard = Wizard.builder(loop, Form.EMPTY).onError(log::add).start();
    wizard.onState(state -> log.add(state.currentStepId()));

    assertThat(next(wizard)).isEqualTo(moved("A", "B"));
    assertThat(rounds).hasValue(10_000);
    assertThat(depths).hasSize(1);
    assertThat(log).containsExactly("B", "C");
    assertThat(next(wizard)).isEqualTo(new Outcome.Completed());
  }

  @Test
  void aStepIsEnteredBeforeAFurtherMoveOfTheSameHookLeavesIt() {
    WizardDefinition<Form> definition =
        Form.linear()
            .step("A")
            .step("B", s -> s.onEnter((d, ctx) -> next(wizard, 2)))
            .step("C")
            .step("D")
            .build();
    wizard =
        Wizard.builder(definition, Form.EMPTY)
            .onStepEnter((d, ctx) -> log.add("+" + ctx.step().id()))
            .onStepLeave((d, ctx) -> log.add("-" + ctx.step().id()))
            .start();
    next(wizard);
    assertThat(log).containsExactly("+A", "-A", "+B", "-B", "+C", "-C", "+D");
  }

  @Test
  void anErrorInAHookFailsTheMoveAndFreesTheSession() {
    AtomicBoolean broken = new AtomicBoolean(true);
    wizard =
        Wizard.builder(
                Form.linear()
                    .step("A", s -> s.onSubmit((d, ctx) -> overflowIf(broken.getAndSet(false))))
                    .step("B")
                    .build(),
                Form.EMPTY)
            .onError(log::add)
            .start();
    assertThat(next(wizard)).isInstanceOf(Outcome.Failed.class);
    assertThat(next(wizard)).isEqualTo(moved("A", "B"));
    assertThat(log).singleElement().isInstanceOf(StackOverflowError.class);
  }

  @Test
  void anErrorFromTheExecutorSilencesNoListener() {
    AtomicBoolean broken = new AtomicBoolean(true);
    wizard =
        Wizard.builder(Form.abc().build(), Form.FILLED)
            .executor(
                work -> {
                  overflowIf(broken.getAndSet(false));
                  work.run();
                })
            .onError(e -> {})
            .start();
    wizard.onState(state -> log.add(state.currentStepId()));
    next(wizard, 2);
    assertThat(log).containsExactly("B", "C");
  }

  @Test
  void anErrorFromTheSchedulerCostsNoOutcome() {
    CompletableFuture<ValidationResult> check = new CompletableFuture<>();
    wizard =
        Wizard.builder(
                Form.linear().step("A", s -> s.validateAsync((d, ctx) -> check)).step("B").build(),
                Form.EMPTY)
            .scheduler((delay, task) -> () -> overflowIf(true))
            .onError(log::add)
            .start();
    CompletableFuture<Outcome> move = wizard.navigation().goNext();
    check.complete(ValidationResult.valid());
    assertThat(now(move)).isEqualTo(moved("A", "B"));
    assertThat(set(wizard, "a", "free")).isEqualTo(new Outcome.Stayed());
    assertThat(step(wizard)).isEqualTo("B");
  }

  private static void overflowIf(boolean endless) {
    if (endless) {
      overflowIf(true);
    }
  }
}
