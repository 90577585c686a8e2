package dev.wizardkit.forms.model;

import dev.wizardkit.forms.model.Command.Verb;
import dev.wizardkit.forms.model.Rule.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;

/** Thinks of commands: any at all, or those that bring the run to its end. */
final class User {
  private static final List<String> VALUES =
      Arrays.asList(Form.OK, Form.OK, "x", "x", "y", Form.BAD, null);

  private final Run run;
  private final Random random;

  User(Run run, Random random) {
    this.run = run;
    this.random = random;
  }

  List<Command> anything() {
    int roll = random.nextInt(100);
    if (roll < 30) {
      return List.of(edit(run.current()));
    } else if (roll < 42) {
      return List.of(edit(pick(run.model.places)));
    } else if (roll < 72) {
      return correctAndGoOn(false);
    } else if (roll < 77) {
      List<String> route = run.route.ids();
      return List.of(new Command(Verb.GO_TO, pick(route)));
    } else if (roll < 79) {
      return List.of(new Command(Verb.SEND, "again"));
    }
    List<Verb> rest =
        List.of(Verb.SKIP, Verb.SKIP, Verb.BACK, Verb.BACK, Verb.RESTORE, Verb.SUBMIT, Verb.FINISH);
    return List.of(new Command(pick(rest), ""));
  }

  private Command edit(Place place) {
    String leaf = place.leaves().isEmpty() ? "app" : pick(place.leaves());
    if (!leaf.contains("rows")) {
      leaf = !place.isStep() && random.nextBoolean() ? place.prefix() + "app" : leaf;
    } else {
      String list = leaf.replaceAll("\\[.*", "");
      int size = run.model.rows(list);
      int roll = random.nextInt(10);
      if (size == 0 || roll < 2) {
        return new Command(Verb.ADD_ROW, list);
      } else if (roll < 4) {
        return new Command(Verb.REMOVE_ROW, list, String.valueOf(random.nextInt(size)));
      } else if (roll < 5) {
        return new Command(Verb.CLEAR_ROWS, list);
      }
      leaf = list + "[" + random.nextInt(size) + "]." + pick(List.of("kind", "note"));
    }
    return random.nextInt(10) == 0
        ? new Command(Verb.REJECT, leaf)
        : new Command(Verb.SET, leaf, pick(VALUES));
  }

  /** Corrects no more than the session asked for, so that whatever it overlooks is delivered. */
  private List<Command> correctAndGoOn(boolean givesUp) {
    List<Command> commands = new ArrayList<>();
    run.errors.forEach(field -> commands.addAll(correction(field)));
    run.errors = Set.of();
    if (givesUp && run.wizard.navigation().canSkip()) {
      return List.of(new Command(Verb.SKIP, ""));
    }
    List<String> ways = run.wizard.navigation().nextSteps();
    if (!run.route.ids().contains(run.current().id())) {
      commands.add(new Command(pick(List.of(Verb.NEXT, Verb.BACK, Verb.FINISH)), ""));
    } else if (run.current().has(Kind.EVENT_ON)) {
      commands.add(new Command(Verb.SEND, "on"));
    } else {
      commands.add(new Command(Verb.NEXT, ways.size() > 1 ? pick(ways) : ""));
    }
    return commands;
  }

  private List<Command> correction(String field) {
    if (field.isEmpty() || field.endsWith("left") || field.endsWith("right")) {
      return correction(field.isEmpty() ? "app" : field + ".app");
    }
    if (field.endsWith("rows")) {
      return List.of(
          run.model.rows(field) == 0
              ? new Command(Verb.ADD_ROW, field)
              : new Command(Verb.REMOVE_ROW, field, "0"));
    }
    List<Command> commands = new ArrayList<>();
    Cell cell = Cell.of(field);
    for (int i = cell == null ? 0 : cell.row() + 1 - run.model.rows(cell.list()); i > 0; i--) {
      commands.add(new Command(Verb.ADD_ROW, cell.list()));
    }
    commands.add(new Command(Verb.SET, field, Form.OK));
    return commands;
  }

  /** Follows the errors, and where that does not lead to the end, answers everything anew. */
  void finish() {
    for (int move = 1; move <= 80 && !run.hasEnded(); move++) {
      if (move > 30 && move % 5 == 0) {
        answerEverything();
      }
      correctAndGoOn(move > 30 && random.nextInt(4) == 0).forEach(run::play);
    }
    if (!run.hasEnded()) {
      throw new AssertionError("[no way to the end]");
    }
  }

  private void answerEverything() {
    for (Place place : run.model.places) {
      for (String leaf : place.leaves()) {
        String value = run.route.shows(leaf) ? Form.OK : null;
        if (!leaf.endsWith("rows") && !Objects.equals(value, run.model.typed.get(leaf))) {
          run.play(new Command(Verb.SET, leaf, value));
        }
      }
    }
  }

  private <E> E pick(List<E> from) {
    return from.get(random.nextInt(from.size()));
  }
}
