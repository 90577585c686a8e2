package dev.wizardkit.core.guarantees;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The oracle for the route and the answers, worked out from the blueprint. It starts from nothing
 * and lets in the answers of each step that counts, where the engine starts from all and blanks
 * some. It takes the session's word for the barrier, the skips and the choices, which {@link
 * ValidationTest} and {@link BackTest} hold against what the user did.
 */
final class Walk {
  final List<String> route = new ArrayList<>();
  final Map<String, String> answers = new TreeMap<>();
  boolean finishes;
  boolean showsExtra;

  private final Blueprint blueprint;
  private final Moment moment;

  /** The index of the last step that the walk has come to. */
  private int reached;

  Walk(Blueprint blueprint, Moment moment, Boolean extraFrozen) {
    this.blueprint = blueprint;
    this.moment = moment;
    for (String field : Blueprint.FIELDS) {
      answers.put(
          field,
          blueprint.owners(field).isEmpty() ? moment.data().get(field) : blueprint.blank(field));
    }
    moment.closed().forEach(id -> visit(blueprint.step(id), extraFrozen));
    String id = moment.start();
    while (id != null && !route.contains(id)) {
      StepPlan step = blueprint.step(id);
      reached = blueprint.index(id);
      if (step.isEnabled(answers)) {
        visit(step, null);
      }
      id = after(step);
      finishes = id == null && !step.waitsForEvent() && !step.id.equals(Blueprint.QUIT);
    }
    answers.values().removeIf(Objects::isNull);
  }

  static Walk after(Commit commit, Blueprint blueprint) {
    return new Walk(blueprint, commit.after(), commit.extraFrozen());
  }

  private void visit(StepPlan step, Boolean extraFrozen) {
    route.add(step.id);
    boolean counts = !moment.uncounted().contains(step.id);
    for (String field : step.fields) {
      if (field.equals(Blueprint.EXTRA)) {
        showsExtra = extraFrozen != null ? extraFrozen : step.showsExtra.holds(answers);
      }
      if (counts && shows(field)) {
        answers.put(field, moment.data().get(field));
      }
    }
  }

  private String after(StepPlan step) {
    if (step.branch != null && step.branch.holds(answers)) {
      return step.branchTarget;
    }
    return step.choices.isEmpty()
        ? step.next
        : moment.choices().getOrDefault(step.id, step.choices.get(0));
  }

  boolean shows(String field) {
    return showsExtra || !field.equals(Blueprint.EXTRA);
  }

  /** False for a field of a step that lies beyond where the route now stops. */
  boolean isDecided(String field) {
    return finishes
        || blueprint.owners(field).stream().allMatch(step -> blueprint.index(step.id) <= reached);
  }
}
