package dev.wizardkit.forms.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;

/** All that one seed decides: a plan, the data to start with, and commands. */
final class Trial {
  private final long seed;
  private final Random random;
  private final Plan plan;
  private final boolean prefilled;
  private final Map<String, String> start = new TreeMap<>();
  private final List<Command> commands = new ArrayList<>();
  private Run run;

  Trial(long seed) {
    this.seed = seed;
    // Neighbouring seeds would start with much the same draws.
    random = new Random(new SplittableRandom(seed).nextLong());
    plan = PlanGenerator.draw(random);
    prefilled = random.nextInt(4) == 0;
    int percent = prefilled ? 75 : random.nextInt(4) == 0 ? 15 : 0;
    List<Place> places = Place.allOf(plan);
    List<String> leaves = new ArrayList<>();
    places.forEach(place -> leaves.addAll(place.leaves()));
    // What a run starts with is its blank, and gates are drawn for a blank of null.
    places.stream()
        .flatMap(place -> place.all(Rule.Kind.ENABLED_WHEN).stream())
        .forEach(gate -> leaves.removeIf(leaf -> !prefilled && leaf.equals(gate.source())));
    for (String leaf : leaves) {
      if (!leaf.contains("rows") && random.nextInt(100) < percent) {
        start.put(leaf, random.nextInt(4) == 0 ? "x" : Form.OK);
      }
    }
    if (prefilled && random.nextBoolean()) {
      start.putAll(Map.of("rows", "2", "rows[0].kind", "x", "rows[1].note", Form.BAD));
    }
  }

  /** Plays some commands at random, and from wherever they lead goes on to the end. */
  Set<Situation> play() {
    try {
      run = new Run(plan, start, prefilled);
      User user = new User(run, random);
      for (int n = random.nextInt(60); n > 0 && !run.hasEnded(); n--) {
        for (Command command : user.anything()) {
          commands.add(command);
          run.play(command);
        }
      }
      new User(run, new Random(seed)).finish();
      return run.situations;
    } catch (AssertionError | RuntimeException failure) {
      throw shortened(failure);
    }
  }

  private Throwable replay() {
    try {
      run = new Run(plan, start, prefilled);
      commands.forEach(run::play);
      new User(run, new Random(seed)).finish();
      return null;
    } catch (AssertionError | RuntimeException failure) {
      return failure;
    }
  }

  /** Drops the commands and rules without which the same check still fails. */
  private AssertionError shortened(Throwable failure) {
    String check = checkOf(failure);
    shorten(commands, check, command -> true);
    // Without its fields or groups, a step's other rules would no longer be satisfiable.
    Set<Rule.Kind> kept = Set.of(Rule.Kind.OWNS, Rule.Kind.GROUPS);
    plan.allItems().forEach(item -> shorten(item.rules(), check, r -> !kept.contains(r.kind())));
    Throwable last = replay();
    return new AssertionError(
        "Seed %d\n%s%s %s\n%s\n%s"
            .formatted(
                seed,
                plan,
                prefilled ? "prefilled with" : "started with",
                start,
                run == null ? "" : String.join("\n", run.log.stream().limit(100).toList()),
                last.getMessage()),
        last);
  }

  private <E> void shorten(List<E> parts, String check, Predicate<E> mayGo) {
    for (int i = parts.size() - 1; i >= 0; i--) {
      if (mayGo.test(parts.get(i))) {
        E part = parts.remove(i);
        if (!check.equals(checkOf(replay()))) {
          parts.add(i, part);
        }
      }
    }
  }

  /** The name in brackets with which an assertion's message starts, or the kind of exception. */
  private static String checkOf(Throwable failure) {
    return failure instanceof AssertionError
        ? failure.getMessage().split("]", 2)[0]
        : failure == null ? "" : failure.getClass().getName();
  }
}
