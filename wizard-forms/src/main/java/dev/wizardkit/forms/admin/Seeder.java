package dev.wizardkit.forms.admin;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Repeat;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.admin.Finding.Phase;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.admin.internal.scope.AdminTarget;
import dev.wizardkit.forms.admin.internal.scope.HookSuppressingHost;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import dev.wizardkit.forms.internal.DeclaredSteps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Makes drafts by walking the wizard, so that each is one that a user could have left. */
final class Seeder<T> {
  private static final int LONGEST_STAY_SECONDS = 120;

  /** How many sets of answers are tried to reach a step. */
  private static final int ATTEMPTS = 200;

  /** A hub is come back to after each part, so its wizard has more stops than steps. */
  private static final int STOPS_PER_STEP_WITH_HUBS = 10;

  private record Stop<T>(String step, WizardSnapshot<T> snapshot) {}

  /** A step's part of the drafts. */
  private static final class Share {
    final String step;
    final double weight;
    final int surveyAttempt;
    int drafts;

    Share(String step, double weight, int surveyAttempt) {
      this.step = step;
      this.weight = weight;
      this.surveyAttempt = surveyAttempt;
    }

    /** Serving the lowest first keeps the shares in proportion at every count. */
    double nextTurn() {
      return (drafts + 0.5) / weight;
    }
  }

  private final AdminTarget<T> target;
  private final Function<RandomGenerator, T> generator;
  private final Operation operation;
  private final DeclaredSteps steps;
  private final Set<String> reportedSteps = new HashSet<>();

  Seeder(AdminTarget<T> target, Function<RandomGenerator, T> generator, Operation operation) {
    this.target = target;
    this.generator = generator;
    this.operation = operation;
    this.steps = new DeclaredSteps(target.definition());
  }

  /** Leaves each draft on a random step of its way. */
  void seedAtRandom(int count) {
    for (int number = 1; number <= count; number++) {
      Random random = source(number, 0);
      add(
          number,
          draft -> {
            List<Stop<T>> way = walk(draft, random, null);
            return way.get(random.nextInt(way.size()));
          });
    }
  }

  /**
   * Shares the drafts among the steps. A draft's step follows from its number alone, so a second
   * run goes on where the first one ended.
   *
   * @param named whether the user named these steps, and so must hear of one that is not reached
   */
  void seedByWeight(int count, Map<String, Double> weights, boolean named) {
    Map<String, Integer> reachedBy = survey(weights.keySet());
    List<Share> shares = new ArrayList<>();
    weights.forEach(
        (step, weight) -> {
          Integer attempt = reachedBy.get(step);
          if (attempt != null) {
            shares.add(new Share(step, weight, attempt));
          } else if (named) {
            warn(key(1), step, "no generated answers lead here, so it gets no drafts");
          }
        });
    if (shares.isEmpty()) {
      throw new IllegalArgumentException("No generated answers lead to " + weights.keySet());
    }
    for (int number = 1; number <= count; number++) {
      Share share = Collections.min(shares, Comparator.comparingDouble(Share::nextTurn));
      share.drafts++;
      add(number, draft -> walkTo(draft, share));
    }
  }

  /** The steps that the generator's answers reach, each with an attempt that did. */
  private Map<String, Integer> survey(Set<String> wanted) {
    Map<String, Integer> reachedBy = new HashMap<>();
    for (int i = 0; i < ATTEMPTS && !reachedBy.keySet().containsAll(wanted); i++) {
      for (Stop<T> stop : walk(1, source(1, i), null)) {
        reachedBy.putIfAbsent(stop.step(), i);
      }
    }
    return reachedBy;
  }

  private Stop<T> walkTo(int number, Share share) {
    for (int i = 0; ; i++) {
      Random random = i < ATTEMPTS ? source(number, i) : source(1, share.surveyAttempt);
      List<Stop<T>> way = walk(number, random, share.step);
      Stop<T> last = way.get(way.size() - 1);
      if (last.step().equals(share.step) || i == ATTEMPTS) {
        return last;
      }
    }
  }

  private void add(int number, IntFunction<Stop<T>> stop) {
    operation.nextDraft();
    DraftKey key = key(number);
    boolean added =
        !exists(key)
            && target
                .access()
                .create(
                    key, owner(number), withRunKey(stop.apply(number).snapshot(), key.toString()));
    operation.add(added ? Count.ADDED : Count.SKIPPED);
  }

  private DraftKey key(int number) {
    return target.key(String.format(Locale.ROOT, "seed-%06d", number));
  }

  private static String owner(int number) {
    return "seed-user-" + number;
  }

  private static Random source(int number, int attempt) {
    // Random's sequence is specified, but its first values are alike for seeds that are close.
    return new Random((number + attempt * 1_000_003L) * 0x9E3779B97F4A7C15L);
  }

  private boolean exists(DraftKey key) {
    try {
      return target.store().load(key).isPresent();
    } catch (UnreadableDraftException e) {
      return true;
    }
  }

  /** The stops of one run with generated answers, as far as it gets or up to the goal. */
  private List<Stop<T>> walk(int number, Random random, @Nullable String goal) {
    DraftKey key = key(number);
    T answers = requireNonNull(generator.apply(random), "The generator gave null");
    WizardDefinition<T> definition = target.definition();
    int most =
        steps.all().size()
            * (definition.steps().stream().anyMatch(Step::isHub) ? STOPS_PER_STEP_WITH_HUBS : 1);
    ManualClock clock =
        new ManualClock(target.now().minusSeconds((long) LONGEST_STAY_SECONDS * most));
    T blank = target.access().emptyData().isMissingNode() ? answers : definition.emptyData();
    List<Stop<T>> stops = new ArrayList<>();
    try (Wizard<T> wizard =
        target
            .access()
            .wizard(key, owner(number), blank)
            .clock(clock)
            .host(new HookSuppressingHost<>(true))
            .start()) {
      wizard.whenIdle().join();
      do {
        stops.add(new Stop<>(steps.idOf(wizard.state().currentStepId()), wizard.snapshot()));
        clock.advance(
            Duration.ofSeconds(5 + random.nextInt(1 + random.nextInt(LONGEST_STAY_SECONDS - 5))));
      } while (stops.size() < most
          && !stops.get(stops.size() - 1).step().equals(goal)
          && moveOn(key, wizard, answers, random));
    }
    return stops;
  }

  /** Answers the step, and tries its ways to new steps in a random order. */
  private boolean moveOn(DraftKey key, Wizard<T> wizard, T answers, Random random) {
    Step<T> step = wizard.state().currentStep();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    Repeat repeat = step.repeat().orElse(null);
    int entries = wizard.navigation().parts(step.id()).size();
    if (repeat != null && !repeat.isFixed()) {
      if (entries < Values.elements(target.definition().read(answers, repeat.field())).size()
          && wizard.navigation().addEntry(step.id()).join() instanceof Outcome.Moved) {
        return true;
      }
    } else if (entries == 0) {
      step.fields().forEach(field -> values.put(field, target.definition().read(answers, field)));
      wizard.actions().updateFields(values);
    }

    NavigationSlice<T> navigation = wizard.navigation();
    List<Supplier<CompletableFuture<Outcome>>> ways = new ArrayList<>();
    for (String stepId : navigation.nextSteps()) {
      if (isNewStop(navigation, stepId)) {
        ways.add(() -> navigation.goNext(stepId));
      }
    }
    for (Transition<T> way : step.transitions()) {
      way.event()
          .filter(event -> navigation.can(event) && isNewStop(navigation, way.target()))
          .ifPresent(event -> ways.add(() -> wizard.actions().send(event)));
    }
    Collections.shuffle(ways, random);
    for (Supplier<CompletableFuture<Outcome>> way : ways) {
      Outcome outcome = way.get().join();
      if (outcome instanceof Outcome.Moved) {
        return true;
      }
      if (outcome instanceof Outcome.Invalid invalid) {
        warn(key, step.id(), "the generated answers are not valid at " + invalid.errors().keySet());
      } else if (outcome instanceof Outcome.Failed failed
          && !(failed.cause() instanceof HookSuppressingHost.HookRefused)) {
        warn(key, step.id(), "a callback threw a " + failed.cause().getClass().getName());
      }
    }
    return false;
  }

  private boolean isNewStop(NavigationSlice<T> navigation, String stepId) {
    Step<T> step = target.definition().step(stepId);
    return !step.completes()
        && !step.aborts()
        && (step.isHub() || !navigation.visitedSteps().contains(stepId));
  }

  private void warn(DraftKey key, String step, String cause) {
    if (reportedSteps.add(steps.idOf(step))) {
      operation.report(
          new Finding(Severity.WARNING, Phase.CONSISTENCY, key, "step " + step, cause, false));
    }
  }

  private static <T> WizardSnapshot<T> withRunKey(WizardSnapshot<T> s, String runKey) {
    return new WizardSnapshot<>(
        s.wizardId(),
        s.version(),
        s.status(),
        runKey,
        s.data(),
        s.initialData(),
        s.prefilled(),
        s.rejectedInputs(),
        s.errors(),
        s.path(),
        s.closedSteps(),
        s.marks(),
        s.visits(),
        s.timer());
  }
}
