package dev.wizardkit.core.guarantees;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.statistics.Statistics;

/** What the properties have in common: their generators, and a check that these reach enough. */
@PropertyDefaults(
    tries = RandomJourneys.TRIES,
    afterFailure = AfterFailureMode.PREVIOUS_SEED,
    edgeCases = EdgeCasesMode.NONE)
@AddLifecycleHook(SeveralSeeds.class)
abstract class RandomJourneys {
  /** The first of {@link SeveralSeeds}. */
  static final String SEED = "20240607";

  static final int TRIES = 500;

  @Provide
  Arbitrary<Blueprint> blueprints() {
    return Arbitraries.randomValue(BlueprintDraw::from);
  }

  @Provide
  Arbitrary<List<Command>> commands() {
    return Arbitraries.randomValue(Command::from)
        .list()
        .ofMaxSize(120)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  private final Map<String, Boolean> situations = new HashMap<>();

  /** Notes whether a situation has come up. The property fails unless it does in five journeys. */
  final boolean covers(String situation, boolean happened) {
    situations.merge(situation, happened, Boolean::logicalOr);
    return happened;
  }

  @AfterTry
  final void countSituations() {
    situations.forEach(
        (situation, happened) ->
            Statistics.label(situation)
                .collect(happened)
                .coverage(checker -> checker.check(true).count(n -> n >= 5)));
    situations.clear();
  }
}
