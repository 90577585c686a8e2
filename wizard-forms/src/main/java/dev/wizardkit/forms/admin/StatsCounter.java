package dev.wizardkit.forms.admin;

import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.admin.internal.scope.AdminTarget;
import dev.wizardkit.forms.admin.internal.text.PlainJson;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import dev.wizardkit.forms.internal.DeclaredSteps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Adds drafts up to a {@link Stats}. It reads no answers, so damage to them does not matter. */
final class StatsCounter<T> {
  private static final class Tally {
    long reached;
    long stopped;
    final LongStream.Builder millis = LongStream.builder();
  }

  private final AdminTarget<T> target;
  private final Map<String, Tally> steps = new LinkedHashMap<>();
  private final DeclaredSteps declared;
  private long runs;
  private long completed;

  StatsCounter(AdminTarget<T> target) {
    this.target = target;
    this.declared = new DeclaredSteps(target.definition());
    declared.all().keySet().forEach(step -> steps.put(step, new Tally()));
  }

  void add(StoredDraft draft) {
    progressOf(draft).ifPresent(this::add);
  }

  private Optional<ObjectNode> progressOf(StoredDraft draft) {
    try {
      return PlainJson.parseObject(draft.document())
          .map(
              tree ->
                  target
                      .access()
                      .migrate(draft.key(), tree.without(List.of("answers", "sealedAnswers"))));
    } catch (UnreadableDraftException e) {
      return Optional.empty();
    }
  }

  private void add(ObjectNode tree) {
    List<String> path = PlainJson.texts(tree.path("path"));
    String current = path.isEmpty() ? "" : declared.idOf(path.get(path.size() - 1));
    Tally last = steps.get(current);
    if (last == null) {
      return;
    }
    runs++;
    if (tree.path("status").asString("").equals(WizardStatus.COMPLETED.name())) {
      completed++;
    } else {
      last.stopped++;
    }
    Set<String> visited =
        tree.path("marks").properties().stream()
            .filter(mark -> mark.getValue().path("visited").asBoolean(false))
            .map(mark -> declared.idOf(mark.getKey()))
            .collect(Collectors.toSet());
    Map<String, Long> time = new HashMap<>();
    for (JsonNode visit : tree.path("visits")) {
      if (visit.path("left").isIntegralNumber() && visit.path("entered").isIntegralNumber()) {
        long stay = visit.path("left").asLong(0) - visit.path("entered").asLong(0);
        time.merge(declared.idOf(visit.path("step").asString("")), Math.max(0, stay), Long::sum);
      }
    }
    steps.forEach(
        (step, tally) -> {
          Long spent = time.get(step);
          if (spent != null) {
            tally.millis.add(spent);
          }
          if (spent != null || step.equals(current) || visited.contains(step)) {
            tally.reached++;
          }
        });
  }

  Stats stats(long drafts) {
    List<Stats.Row> rows = new ArrayList<>();
    steps.forEach(
        (step, tally) ->
            rows.add(new Stats.Row(step, tally.reached, tally.stopped, median(tally.millis))));
    return new Stats(target.definition().id(), runs, completed, drafts - runs, rows);
  }

  private static @Nullable Duration median(LongStream.Builder millis) {
    long[] sorted = millis.build().sorted().toArray();
    int count = sorted.length;
    return count == 0 ? null : Duration.ofMillis((sorted[(count - 1) / 2] + sorted[count / 2]) / 2);
  }
}
