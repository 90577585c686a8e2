package dev.wizardkit.core.guarantees;

import dev.wizardkit.core.guarantees.StepPlan.Event;
import dev.wizardkit.core.guarantees.StepPlan.Unless;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Draws a blueprint. Predicates read only earlier answers and the application's note. */
final class BlueprintDraw {
  private final Random random;
  private final List<StepPlan> steps = new ArrayList<>();

  private BlueprintDraw(Random random) {
    this.random = random;
  }

  static Blueprint from(Random random) {
    return new BlueprintDraw(random).draw();
  }

  private Blueprint draw() {
    int count = 2 + random.nextInt(5);
    int section = chance(35) ? random.nextInt(count) : -1;
    for (int i = 0; i < count; i++) {
      if (i == section) {
        steps.add(new StepPlan(Blueprint.SECTION_START, "home.a"));
        steps.add(new StepPlan(Blueprint.SECTION_END, "home.b"));
      } else {
        steps.add(new StepPlan("s" + i, Blueprint.FIELDS.get(i)));
      }
    }
    int forms = steps.size();
    if (chance(40)) {
      steps.add(new StepPlan(Blueprint.DONE));
    }
    boolean byEvents = chance(55);
    for (int i = 0; i < forms; i++) {
      drawRules(i);
      drawWaysOn(i, byEvents);
    }
    for (int i = 0; i < forms; i++) {
      drawLoops(i, byEvents);
    }
    openChoices();
    if (steps.stream().flatMap(StepPlan::targets).anyMatch(Blueprint.QUIT::equals)) {
      steps.add(new StepPlan(Blueprint.QUIT));
    }
    boolean prefilled = chance(20);
    Map<String, String> initial = new TreeMap<>();
    Blueprint.FIELDS.stream()
        .filter(field -> chance(prefilled ? 85 : 20))
        .forEach(field -> initial.put(field, Command.value(random.nextInt(100))));
    initial.values().removeIf(Objects::isNull);
    boolean linear = chance(50) && !steps.get(steps.size() - 1).id.equals(Blueprint.QUIT);
    return new Blueprint(steps, linear, prefilled, random.nextInt(3), initial);
  }

  private void drawRules(int index) {
    StepPlan step = steps.get(index);
    step.optional = chance(25);
    step.noReturn = chance(15);
    step.checksLater = chance(30);
    step.checksOnce = chance(15);
    if (step.id.equals(Blueprint.SECTION_START)) {
      step.sectionGate = chance(50) ? condition(index) : null;
    } else if (step.id.equals(Blueprint.SECTION_END)) {
      step.sectionGate = steps.get(index - 1).sectionGate;
      step.gate = chance(50) ? new Unless("home.a", "y") : null;
    } else {
      step.gate = chance(30) ? condition(index) : null;
      step.submits = chance(30);
      step.loads = chance(25);
      step.dependsOn = index > 0 && chance(25) ? steps.get(random.nextInt(index)).field() : null;
      if (chance(40)) {
        step.picky = steps.stream().noneMatch(other -> other.picky);
        step.fields.add(Blueprint.SHARED);
      }
      if (chance(30) && steps.stream().allMatch(other -> other.showsExtra == null)) {
        step.fields.add(Blueprint.EXTRA);
        step.showsExtra = condition(index + 1);
      }
    }
  }

  private void drawWaysOn(int index, boolean byEvents) {
    StepPlan step = steps.get(index);
    if (index + 1 == steps.size()) {
      return;
    }
    step.next = steps.get(index + 1).id;
    if (inSection(step)) {
      return;
    }
    if (chance(25)) {
      step.branch = condition(index + 1);
      step.branchTarget = later(index);
    } else if (chance(25)) {
      Stream.of(step.next, later(index)).distinct().forEach(step.choices::add);
      step.next = null;
    } else if (byEvents && chance(50)) {
      if (chance(50)) {
        step.events.add(new Event("go", later(index), condition(index + 1), chance(50)));
      }
      step.events.add(new Event("go", step.next, chance(20) ? condition(index + 1) : null, false));
      step.next = null;
      step.gate = null;
    }
    if (byEvents && chance(30)) {
      step.events.add(new Event("force", chance(25) ? Blueprint.QUIT : later(index), null, false));
    }
    if (byEvents && chance(35)) {
      step.timerTarget = chance(20) ? Blueprint.QUIT : chance(15) ? step.id : later(index);
      step.timerGuard = chance(25) ? condition(index + 1) : null;
    }
  }

  private void drawLoops(int index, boolean byEvents) {
    StepPlan step = steps.get(index);
    if (inSection(step) || step.targets().findAny().isEmpty()) {
      return;
    }
    int back = random.nextInt(index + 1);
    String target =
        isUnavoidable(back) && !inSection(steps.get(back)) ? steps.get(back).id : step.id;
    if (!step.choices.isEmpty() && chance(40)) {
      step.choices.add(target);
    }
    if (byEvents && chance(40)) {
      step.events.add(new Event(chance(50) ? "again" : "redo", target, null, chance(30)));
    }
  }

  private boolean isUnavoidable(int index) {
    List<String> upTo = steps.subList(0, index + 1).stream().map(step -> step.id).toList();
    return steps.subList(0, index).stream()
        .flatMap(StepPlan::targets)
        .allMatch(target -> upTo.contains(target) || target.equals(Blueprint.QUIT));
  }

  /** So that the oracle need not know which choices are on offer. */
  private void openChoices() {
    List<String> chosen = steps.stream().flatMap(step -> step.choices.stream()).toList();
    for (StepPlan step : steps) {
      if (chosen.contains(step.id)) {
        step.gate = null;
      }
      if (chosen.contains(Blueprint.SECTION_START)) {
        step.sectionGate = null;
      }
    }
  }

  private String later(int index) {
    String id = steps.get(index + 1 + random.nextInt(steps.size() - index - 1)).id;
    return id.equals(Blueprint.SECTION_END) ? Blueprint.SECTION_START : id;
  }

  private Unless condition(int stepsBefore) {
    int source = random.nextInt(stepsBefore + 1);
    return new Unless(
        source == stepsBefore ? Blueprint.NOTE : steps.get(source).field(), chance(50) ? "x" : "y");
  }

  private static boolean inSection(StepPlan step) {
    return step.id.startsWith("home.");
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
