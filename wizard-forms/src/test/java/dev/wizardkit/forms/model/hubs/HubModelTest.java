package dev.wizardkit.forms.model.hubs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Random wizards with hubs, held against {@link HubModel} and a validator. */
class HubModelTest {
  private static final int SEEDS = 150 * Integer.getInteger("wizardkit.rounds", 1);

  @Test
  void everyEntryKeepsWhatIsItsOwnAndEveryRunCanEnd() {
    Long only = Long.getLong("wizardkit.seed");
    if (only != null) {
      new HubTrial(only).play();
      return;
    }
    Map<String, Integer> runs = new TreeMap<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      new HubTrial(seed).play().forEach(situation -> runs.merge(situation, 1, Integer::sum));
    }
    assertThat(runs)
        .containsKeys(
            "removed before others",
            "removed from inside",
            "reordered",
            "nested entry added",
            "blank entry dropped",
            "blank row dropped",
            "jump across",
            "CANNOT_START_YET",
            "hub skipped",
            "event",
            "loop",
            "closed")
        .allSatisfy(
            (situation, count) ->
                assertThat(count).as(situation).isGreaterThanOrEqualTo(SEEDS / 150));
  }
}
