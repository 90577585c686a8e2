package dev.wizardkit.forms.admin;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.admin.Finding.Phase;
import dev.wizardkit.forms.admin.Finding.Severity;
import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Makes drafts by walking the wizard, so that each is one that a user could have left. */
final class Seeder<T> {
  private static final int LONGEST_STAY_SECONDS = 120;

  private final Site<T> site;
  private final Function<RandomGenerator, T> generator;
  private final Operation operation;
  private final Set<String> reportedSteps = new HashSet<>();

  Seeder(Site<T> site, Function<RandomGenerator, T> generator, Operation operation) {
    this.site = site;
    this.generator = generator;
    this.operation = operation;
  }

  void seed(int number) {
    operation.nextDraft();
    DraftKey key = site.key(String.format(Locale.ROOT, "seed-%06d", number));
    String owner = "seed-user-" + number;
    boolean added =
        !exists(key) && site.backstage().create(key, owner, snapshot(key, owner, number));
    operation.add(added ? Count.ADDED : Count.SKIPPED);
  }

  private boolean exists(DraftKey key) {
    try {
      return site.store().load(key).isPresent();
    } catch (UnreadableDraftException e) {
      return true;
    }
  }

  private WizardSnapshot<T> snapshot(DraftKey key, String owner, int number) {
    // Random's sequence is specified, but its first values are alike for seeds that are close.
    Random random = new Random(number * 0x9E3779B97F4A7C15L);
    T answers = requireNonNull(generator.apply(random), "The generator gave null");
    WizardDefinition<T> definition = site.definition();
    ManualClock clock =
        new ManualClock(
            site.now().minusSeconds((long) LONGEST_STAY_SECONDS * definition.steps().size()));
    T blank = site.backstage().emptyData().isMissingNode() ? answers : definition.emptyData();
    List<WizardSnapshot<T>> stops = new ArrayList<>();
    try (Wizard<T> wizard =
        site.backstage()
            .wizard(key, owner, blank)
            .clock(clock)
            .host(new QuietHost<>(true))
            .start()) {
      wizard.whenIdle().join();
      do {
        stops.add(wizard.snapshot());
        clock.advance(
            Duration.ofSeconds(5 + random.nextInt(1 + random.nextInt(LONGEST_STAY_SECONDS - 5))));
      } while (stops.size() < definition.steps().size() && moveOn(key, wizard, answers, random));
    }
    return withRunKey(stops.get(random.nextInt(stops.size())), key.toString());
  }

  /** Answers the step, and tries its ways to new steps in a random order. */
  private boolean moveOn(DraftKey key, Wizard<T> wizard, T answers, Random random) {
    Step<T> step = wizard.state().currentStep();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    step.fields().forEach(field -> values.put(field, site.definition().read(answers, field)));
    wizard.actions().updateFields(values);

    NavigationSlice<T> navigation = wizard.navigation();
    List<Supplier<CompletableFuture<Outcome>>> ways = new ArrayList<>();
    for (String target : navigation.nextSteps()) {
      if (isNewStop(navigation, target)) {
        ways.add(() -> navigation.goNext(target));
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
        warn(key, step, "the generated answers are not valid at " + invalid.errors().keySet());
      } else if (outcome instanceof Outcome.Failed failed
          && !(failed.cause() instanceof QuietHost.HookRefused)) {
        warn(key, step, "a callback threw a " + failed.cause().getClass().getName());
      }
    }
    return false;
  }

  private boolean isNewStop(NavigationSlice<T> navigation, String target) {
    Step<T> step = site.definition().step(target);
    return !step.completes() && !step.aborts() && !navigation.visitedSteps().contains(target);
  }

  private void warn(DraftKey key, Step<T> step, String cause) {
    if (reportedSteps.add(step.id())) {
      operation.report(
          new Finding(Severity.WARNING, Phase.CONSISTENCY, key, "step " + step.id(), cause, false));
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
