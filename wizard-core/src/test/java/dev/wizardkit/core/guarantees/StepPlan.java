package dev.wizardkit.core.guarantees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** One step of a {@link Blueprint}. Filled in when the blueprint is drawn, then only read. */
final class StepPlan {
  /** Holds unless the field has this value. */
  record Unless(String field, String value) {
    boolean holds(Map<String, String> answers) {
      return !value.equals(answers.get(field));
    }
  }

  /** An event's transition. Those named "force" and "redo" are unchecked. */
  record Event(String name, String target, Unless guard, boolean asksLater) {
    static boolean isUnchecked(String name) {
      return name.equals("force") || name.equals("redo");
    }
  }

  final String id;

  /** The first is the step's alone, and required. */
  final List<String> fields = new ArrayList<>();

  final List<String> choices = new ArrayList<>();
  final List<Event> events = new ArrayList<>();
  Unless sectionGate;
  Unless gate;
  Unless branch;
  String branchTarget;
  String next;
  String timerTarget;
  Unless timerGuard;
  Unless showsExtra;
  String dependsOn;

  /** Whether it refuses a shared answer that other owners accept. */
  boolean picky;

  boolean optional;
  boolean noReturn;
  boolean checksLater;
  boolean checksOnce;
  boolean submits;
  boolean loads;

  StepPlan(String id, String... fields) {
    this.id = id;
    this.fields.addAll(List.of(fields));
  }

  String field() {
    return fields.get(0);
  }

  boolean isEnabled(Map<String, String> answers) {
    return (sectionGate == null || sectionGate.holds(answers))
        && (gate == null || gate.holds(answers));
  }

  boolean refuses(String field, String answer) {
    return Blueprint.BAD.equals(answer)
        || (picky && field.equals(Blueprint.SHARED) && Blueprint.TAKEN.equals(answer));
  }

  boolean isConditional() {
    return gate != null || sectionGate != null;
  }

  boolean waitsForEvent() {
    return next == null && choices.isEmpty() && !events.isEmpty();
  }

  Stream<String> targets() {
    return Stream.of(
            Stream.of(next, branchTarget, timerTarget),
            choices.stream(),
            events.stream().map(Event::target))
        .flatMap(ids -> ids)
        .filter(Objects::nonNull);
  }

  @Override
  public String toString() {
    Map<String, Object> traits = new LinkedHashMap<>();
    traits.put("sectionGate", sectionGate);
    traits.put("gate", gate);
    traits.put("branch to " + branchTarget, branch);
    traits.put("next", next);
    traits.put("choices", choices);
    traits.put("events", events);
    traits.put("timer", timerTarget);
    traits.put("timerGuard", timerGuard);
    traits.put("showsExtra", showsExtra);
    traits.put("dependsOn", dependsOn);
    traits.put("picky", picky);
    traits.put("optional", optional);
    traits.put("noReturn", noReturn);
    traits.put("checksLater", checksLater);
    traits.put("checksOnce", checksOnce);
    traits.put("submits", submits);
    traits.put("loads", loads);
    traits.values().removeAll(Arrays.asList(null, false, List.of()));
    return "\n" + id + fields + traits;
  }
}
