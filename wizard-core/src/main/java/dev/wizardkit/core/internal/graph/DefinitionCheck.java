package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.Transition;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds all that is wrong with a definition's steps, so that it can be reported together. */
public final class DefinitionCheck<T> {
  private static final Duration SHORTEST_TIMER = Duration.ofMillis(1);
  private static final Duration LONGEST_TIMER = Duration.ofDays(365_000);

  private final DataModel<T> model;
  private final List<String> problems;
  private final Map<String, StepSpec<T>> steps = new LinkedHashMap<>();
  private final List<StepSpec<T>> declared;

  public DefinitionCheck(List<StepSpec<T>> declared, DataModel<T> model, List<String> problems) {
    this.declared = declared;
    this.model = model;
    this.problems = problems;
    for (StepSpec<T> step : declared) {
      if (steps.putIfAbsent(step.id, step) != null) {
        problems.add(duplicate(step.id));
      }
    }
  }

  public static String duplicate(String id) {
    return "Duplicate id: step \"" + id + "\" is declared more than once";
  }

  public void run(String initial, Set<String> secrets) {
    for (StepSpec<T> step : declared) {
      checkFields(step);
      checkWays(step);
    }
    secrets.forEach(secret -> checkField("Secret", secret.replace("[]", "[0]")));
    if (steps.containsKey(initial)) {
      checkReachable(initial);
    } else {
      problems.add("The initial step is \"" + initial + "\". " + knownSteps());
    }
    HubCheck.find(steps, initial, problems);
    checkCycles();
    new DeadEndCheck<>(steps.values(), initial).find(problems);
  }

  private void checkFields(StepSpec<T> step) {
    if (step.id.isBlank()) {
      problems.add("A step's id is blank");
    }
    Stream.of(
            step.fields.stream(),
            step.ruledFields(),
            step.dependsOn.values().stream().flatMap(List::stream))
        .flatMap(names -> names)
        .forEach(field -> checkField(step.toString(), field));
    for (RowRules row : step.rows) {
      Stream.concat(
              row.rules().ruledFields(),
              row.rules().dependsOn.values().stream().flatMap(List::stream))
          .forEach(field -> checkField(step.toString(), row.list() + "[0]." + field));
    }
    step.dependsOn.forEach(
        (field, sources) -> {
          if (sources.stream().anyMatch(source -> FieldPath.overlap(source, field))) {
            problems.add(step + " makes \"" + field + "\" depend on itself");
          }
        });
  }

  private void checkField(String user, String field) {
    try {
      model.field(field);
    } catch (IllegalArgumentException e) {
      problems.add(user + ": " + e.getMessage());
    }
  }

  private void checkWays(StepSpec<T> step) {
    step.allTransitions()
        .map(TransitionSpec::target)
        .filter(target -> !steps.containsKey(target))
        .forEach(target -> problems.add(step + " leads to \"" + target + "\". " + knownSteps()));
    WaysOut<T> ways = step.ways;
    boolean hasFallback =
        ways.ends()
            || ways.has(Transition.Kind.NEXT)
            || ways.has(Transition.Kind.CHOICE)
            || ways.has(Transition.Kind.EVENT);
    if (ways.has(Transition.Kind.BRANCH) && !hasFallback) {
      problems.add(
          step + " has a branch without a fallback. Add next(id) for when no branch matches");
    }
    for (TransitionSpec<T> timer : ways.of(Transition.Kind.TIMER)) {
      Duration delay = timer.delay().orElseThrow();
      if (delay.compareTo(SHORTEST_TIMER) < 0 || delay.compareTo(LONGEST_TIMER) > 0) {
        problems.add(
            step + " has a timer of " + delay + ". It must be between 1 ms and 1,000 years");
      }
      if (timer.rules().button != null) {
        problems.add(step + " has a timer with a button. Only events have buttons");
      }
    }
    if (step.exit
        && (step.completes
            || step.aborts
            || step.optional
            || ways.transitions().stream().anyMatch(TransitionSpec::isTakenByNext))) {
      problems.add(step + " is an exit, so it cannot be skipped, left by Next, or end the wizard");
    }
    if (step.completes && step.aborts) {
      problems.add(step + " both completes and aborts");
    }
    if ((step.completes || step.aborts)
        && (!ways.transitions().isEmpty()
            || !step.onSubmit.isEmpty()
            || !step.asyncValidators.isEmpty())) {
      problems.add(
          step
              + " ends the wizard when it is entered, so it can have no way out, onSubmit or validateAsync");
    }
  }

  private void checkReachable(String initial) {
    Set<String> reached = new HashSet<>(Set.of(initial));
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      StepSpec<T> step = steps.get(open.pop());
      if (step != null) {
        Stream.concat(
                step.allTransitions().map(TransitionSpec::target),
                step.tasks.stream().map(PartSpec::start))
            .filter(reached::add)
            .forEach(open::push);
      }
    }
    for (StepSpec<T> step : steps.values()) {
      if (!reached.contains(step.id)) {
        problems.add(step + " is unreachable: no way leads to it from \"" + initial + "\"");
      }
    }
  }

  /**
   * Works backwards from the steps at which a run can end or wait; what is left over is trapped.
   */
  private void checkCycles() {
    Map<String, List<String>> predecessors = new HashMap<>();
    Set<String> free = new HashSet<>();
    for (StepSpec<T> step : steps.values()) {
      for (TransitionSpec<T> way : step.ways.transitions()) {
        predecessors.computeIfAbsent(way.target(), id -> new ArrayList<>()).add(step.id);
        if (!way.isTakenByNext() || !steps.containsKey(way.target())) {
          free.add(step.id);
        }
      }
      if (step.ways.ends() || step.aborts || step.exit) {
        free.add(step.id);
      }
    }
    Deque<String> open = new ArrayDeque<>(free);
    while (!open.isEmpty()) {
      predecessors.getOrDefault(open.pop(), List.of()).stream()
          .filter(free::add)
          .forEach(open::push);
    }
    List<String> trapped = steps.keySet().stream().filter(id -> !free.contains(id)).toList();
    if (!trapped.isEmpty()) {
      problems.add(
          "Next leads into a cycle that can never finish, from the steps: "
              + String.join(", ", trapped));
    }
  }

  private String knownSteps() {
    return "Steps are: " + String.join(", ", steps.keySet());
  }
}
