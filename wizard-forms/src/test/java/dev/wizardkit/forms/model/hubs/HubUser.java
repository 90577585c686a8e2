package dev.wizardkit.forms.model.hubs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.forms.model.hubs.HubRoute.Stop;
import dev.wizardkit.forms.model.hubs.HubRoute.Text;
import dev.wizardkit.forms.model.hubs.Item.Kind;
import dev.wizardkit.forms.model.hubs.Item.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Picks commands, and makes the edits among them. */
final class HubUser<T extends Person> {
  private final HubRun<T> run;
  private final HubModel model;
  private final HubMoves moves;
  private Random random;

  HubUser(HubRun<T> run) {
    this.run = run;
    this.model = run.model;
    this.moves = new HubMoves(run);
  }

  void doAnything(long seed) {
    random = new Random(seed);
    Stop here = model.here();
    int dice = random.nextInt(100);
    if (dice < 30) {
      goOn(true);
    } else if (dice < 36) {
      moves.next(random.nextInt(2));
    } else if (dice < 43) {
      moves.back();
    } else if (dice < 55) {
      any(stop -> true, moves::jump);
    } else if (dice < 58) {
      moves.finish();
    } else if (dice < 62) {
      moves.skip();
    } else if (dice < 70) {
      any(stop -> stop.item.kind == Kind.REPEAT || stop.item.kind == Kind.FIXED, moves::addEntry);
    } else if (dice < 86) {
      // From a second tab, or from this one.
      any(stop -> !stop.shown().isEmpty() && (dice < 80 || stop == here), this::type);
    } else if (dice < 89) {
      any(stop -> stop.item.kind == Kind.ROWS, this::addRow);
    } else if (dice < 95) {
      any(stop -> hasOwnList(stop, 1) && (dice < 93 || stop.isAbove(here)), this::remove);
    } else {
      any(stop -> hasOwnList(stop, 2) && !stop.closed, this::reorder);
    }
  }

  /** Corrects what is wrong on each step that it is led to. */
  void complete(long seed) {
    random = new Random(seed);
    for (int i = 0; i < 600 && run.delivered == null; i++) {
      goOn(false);
    }
    assertThat(run.delivered).as("the run can end").isNotNull();
  }

  private void goOn(boolean curious) {
    Stop here = model.here();
    if (here.position >= 0 && here.item.has(Rule.EXIT)) {
      set(
          here,
          new Text(here.entry, here.item.rules.get(Rule.EXIT), here.prefix, null, false),
          "ok");
      return;
    }
    for (int i = 0; i < model.here().shown().size(); i++) {
      Text text = model.here().shown().get(i);
      if (!HubRoute.isGood(text) || (curious && random.nextInt(3) == 0)) {
        set(model.here(), text, goodValue());
      }
    }
    here = model.here();
    boolean more = curious && here.list().size() < Person.MOST && random.nextInt(3) > 0;
    if (here.position < 0) {
      moves.next(0);
    } else if (here.item.kind == Kind.REPEAT && (more || !here.isValid())) {
      moves.addEntry(here);
    } else if (here.item.kind == Kind.ROWS && more) {
      addRow(here);
    } else if (here.item.has(Rule.EVENT)) {
      moves.send(curious && random.nextBoolean());
    } else if (curious && here.item.has(Rule.OPTIONAL) && random.nextBoolean()) {
      moves.skip();
    } else {
      moves.next(random.nextInt(2));
    }
  }

  private String goodValue() {
    return random.nextBoolean() ? "x" : "v" + random.nextInt(99);
  }

  private void type(Stop step) {
    Text text = step.shown().get(random.nextInt(step.shown().size()));
    switch (random.nextInt(7)) {
      case 0 -> set(step, text, null);
      case 1 -> set(step, text, Person.BAD);
      case 2 ->
          edit(
              "reject " + text.path(),
              step,
              () -> run.wizard.actions().rejectInput(text.path(), "?", "is no answer"),
              () -> text.entry().rejected.add(text.field()));
      default -> set(step, text, goodValue());
    }
  }

  private void set(Stop step, Text text, String value) {
    if (step.closed && Objects.equals(value, text.entry().typed.get(text.field()))) {
      return;
    }
    edit(
        "set " + text.path() + "=" + value,
        step,
        () -> run.wizard.actions().updateField(text.path(), value),
        () -> text.entry().set(text.field(), value));
  }

  private void addRow(Stop step) {
    if (step.counts && step.list().size() < Person.MOST) {
      edit(
          "add row " + step.listPath(),
          step,
          () -> run.wizard.actions().addRow(step.listPath()),
          () -> step.list().add(new Entry(step.entry)));
    }
  }

  private void remove(Stop step) {
    int index = random.nextInt(step.list().size());
    if (!step.closed && step.item.kind == Kind.REPEAT) {
      run.situations.add(
          step.list().get(index).holds(model.current.entry())
              ? "removed from inside"
              : index < step.list().size() - 1 ? "removed before others" : "removed last");
    }
    edit(
        "remove " + step.listPath() + " " + index,
        step,
        () -> run.wizard.actions().removeRow(step.listPath(), index),
        () -> step.list().remove(index));
  }

  /** Entries are recognised by their content, so alike ones cannot be told to have moved. */
  private void reorder(Stop step) {
    if (step.list().stream().map(Entry::flat).distinct().count() < step.list().size()) {
      return;
    }
    run.situations.add("reordered");
    edit(
        "rotate " + step.listPath(),
        step,
        () ->
            run.wizard
                .actions()
                .updateData(
                    data ->
                        run.form.copy(
                            data,
                            "",
                            (path, value) -> {
                              if (!path.equals(step.listPath())) {
                                return value;
                              }
                              List<?> entries = new ArrayList<>((List<?>) value);
                              Collections.rotate(entries, 1);
                              return entries;
                            })),
        () -> Collections.rotate(step.list(), 1));
  }

  private void edit(String name, Stop owner, Supplier<Outcome> edit, Runnable change) {
    run.play(
        name,
        edit,
        outcome -> {
          assertThat(outcome instanceof Outcome.Refused).as("edit refused").isEqualTo(owner.closed);
          if (owner.closed) {
            run.situations.add("closed");
          } else {
            model.change(change);
          }
        });
  }

  private static boolean hasOwnList(Stop stop, int least) {
    return stop.counts && stop.item.kind != Kind.FIXED && stop.list().size() >= least;
  }

  private void any(Predicate<Stop> test, Consumer<Stop> command) {
    List<Stop> stops = model.route.stops.stream().filter(test).toList();
    if (!stops.isEmpty()) {
      command.accept(stops.get(random.nextInt(stops.size())));
    }
  }
}
