package dev.wizardkit.forms.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Random wizards that have all features at once, held against {@link Model} and a validator. */
class ReferenceModelTest {
  private static final int SEEDS = 400 * Integer.getInteger("wizardkit.rounds", 1);

  @Test
  void everyRunCanEndAndDeliversWhatTheModelAndTheValidatorAllow() {
    Long only = Long.getLong("wizardkit.seed");
    if (only != null) {
      new Trial(only).play();
      return;
    }
    Map<Situation, Integer> runs = new EnumMap<>(Situation.class);
    for (int seed = 0; seed < SEEDS; seed++) {
      new Trial(seed).play().forEach(situation -> runs.merge(situation, 1, Integer::sum));
    }
    for (Situation situation : Situation.values()) {
      assertThat(runs.getOrDefault(situation, 0))
          .as("runs that reach %s, of %s", situation, runs)
          .isGreaterThanOrEqualTo(SEEDS / 100);
    }
  }
}
