package dev.wizardkit.core.guarantees;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * A random wizard as plain data, from which both the definition and the oracles are made. Ways lead
 * to later steps, except for loops, which lead back to a step that no way goes round.
 *
 * @param middleware how many the session has
 */
record Blueprint(
    List<StepPlan> steps,
    boolean linear,
    boolean prefilled,
    int middleware,
    Map<String, String> initial) {
  /** Owned by one step at most, which shows it under a predicate and then requires it. */
  static final String EXTRA = "extra";

  /** Owned by any number of steps. */
  static final String SHARED = "shared";

  /** Owned by no step. */
  static final String NOTE = "note";

  static final List<String> FIELDS =
      List.of("a", "b", "c", "d", "e", "f", EXTRA, SHARED, NOTE, "home.a", "home.b");

  /** Refused by synchronous validators. */
  static final String BAD = "bad";

  /** Refused by asynchronous validators, and by picky steps in the shared field. */
  static final String TAKEN = "taken";

  static final String DONE = "done";
  static final String QUIT = "quit";
  static final String SECTION_START = "home.first";
  static final String SECTION_END = "home.second";
  static final Duration TIMER = Duration.ofSeconds(10);

  StepPlan step(String id) {
    return steps.stream().filter(step -> step.id.equals(id)).findFirst().orElseThrow();
  }

  int index(String id) {
    return steps.indexOf(step(id));
  }

  List<StepPlan> owners(String field) {
    return steps.stream().filter(step -> step.fields.contains(field)).toList();
  }

  String blank(String field) {
    return prefilled ? null : initial.get(field);
  }
}
