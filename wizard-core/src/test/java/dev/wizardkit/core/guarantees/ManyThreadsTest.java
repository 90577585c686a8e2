package dev.wizardkit.core.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The guarantees while many threads use one session. */
class ManyThreadsTest {
  private static final int THREADS = 8;

  record Tally(int count, String first, String second) {}

  private final ExecutorService users = Executors.newFixedThreadPool(THREADS);
  private final ExecutorService services = Executors.newFixedThreadPool(2);

  @AfterEach
  void stopThreads() {
    users.shutdownNow();
    services.shutdownNow();
  }

  @Test
  void noEditIsLostAndListenersHearEachOnceInOrder() throws Exception {
    Wizard<Tally> wizard = Wizard.start(tally().step("only").build(), new Tally(0, "", ""));
    // Not thread-safe, as listeners are called one at a time.
    List<Integer> heard = new ArrayList<>();
    wizard.watch(Tally::count, heard::add);

    race(
        1,
        random -> {
          for (int i = 0; i < 2_000; i++) {
            wizard.actions().updateData(d -> new Tally(d.count + 1, d.first, d.second));
          }
        });

    assertThat(heard).isEqualTo(IntStream.rangeClosed(1, THREADS * 2_000).boxed().toList());
  }

  @Test
  void racingEditsAndMovesCompleteOnceAndOnlyWithValidAnswers() throws Exception {
    for (int round = 0; round < 200; round++) {
      Queue<Tally> completed = new ConcurrentLinkedQueue<>();
      Queue<CompletableFuture<Outcome>> moves = new ConcurrentLinkedQueue<>();
      Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
      AtomicInteger stays = new AtomicInteger();
      WizardDefinition<Tally> definition =
          tally()
              .step(
                  "first",
                  s -> s.fields("first").validateAsync((d, ctx) -> later(check("first", d.first))))
              .step(
                  "second",
                  s ->
                      s.fields("second")
                          .validate((d, ctx) -> check("second", d.second))
                          .onSubmitAsync((d, ctx) -> later(d)))
              .step("review", s -> s.loadAsync((d, ctx) -> later(d)))
              .onCompleteAsync((d, ctx) -> later(completed.add(d)))
              .build();
      Wizard<Tally> wizard =
          Wizard.builder(definition, new Tally(0, "good", "good"))
              .onStepEnter((d, ctx) -> stays.incrementAndGet())
              .onStepLeave((d, ctx) -> stays.decrementAndGet())
              .onError(errors::add)
              .start();

      race(
          round,
          random -> {
            for (int i = 0; i < 30; i++) {
              switch (random.nextInt(8)) {
                case 0 ->
                    wizard
                        .actions()
                        .updateField(
                            random.nextBoolean() ? "first" : "second",
                            random.nextInt(4) == 0 ? "bad" : "good");
                case 1 -> moves.add(wizard.navigation().goPrevious());
                case 2, 3 -> moves.add(wizard.actions().finish());
                case 4 -> outcomeOf(wizard.actions().validate());
                default -> {
                  CompletableFuture<Outcome> next = wizard.navigation().goNext();
                  moves.add(next);
                  outcomeOf(next);
                }
              }
            }
          });
      moves.forEach(ManyThreadsTest::outcomeOf);
      wizard.actions().updateFields(Map.of("first", "good", "second", "good"));
      for (int i = 0; i < 4; i++) {
        CompletableFuture<Outcome> finish = wizard.actions().finish();
        moves.add(finish);
        outcomeOf(finish);
      }

      assertThat(completed).containsExactly(new Tally(0, "good", "good"));
      assertThat(wizard.state().data()).isEqualTo(completed.peek());
      assertThat(moves).filteredOn(move -> move.join() instanceof Outcome.Completed).hasSize(1);
      assertThat(stays).hasValue(0);
      assertThat(errors).isEmpty();
    }
  }

  @Test
  void aListenerCanWaitForAnotherThreadThatUsesTheWizard() {
    Wizard<Tally> wizard =
        Wizard.start(tally().step("first").step("second").build(), new Tally(0, "", ""));
    List<Outcome> checks = new ArrayList<>();
    wizard.onState(
        state ->
            checks.add(
                outcomeOf(
                    CompletableFuture.supplyAsync(
                        () -> wizard.actions().validate().join(), users))));

    wizard.actions().updateField("count", 1);
    outcomeOf(wizard.navigation().goNext());
    wizard.actions().reset();

    assertThat(checks).hasSize(3).containsOnly(new Outcome.Stayed());
  }

  private static WizardDefinition.Builder<Tally> tally() {
    return WizardDefinition.createLinearWizard("tally", Tally.class);
  }

  private static ValidationResult check(String field, String value) {
    return value.equals("good")
        ? ValidationResult.valid()
        : ValidationResult.error(field, "is bad");
  }

  private <V> CompletableFuture<V> later(V value) {
    return CompletableFuture.supplyAsync(() -> value, services);
  }

  private static Outcome outcomeOf(CompletableFuture<Outcome> command) {
    return command.copy().orTimeout(20, TimeUnit.SECONDS).join();
  }

  private void race(int seed, Consumer<Random> user) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Object>> tasks = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      Random random = new Random((long) seed * THREADS + i);
      tasks.add(
          () -> {
            start.await();
            user.accept(random);
            return null;
          });
    }
    for (Future<Object> task : users.invokeAll(tasks, 60, TimeUnit.SECONDS)) {
      task.get();
    }
  }
}
