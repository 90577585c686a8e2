package dev.wizardkit.forms.model.hubs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.HubPart.Status;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.forms.model.hubs.HubRoute.Part;
import dev.wizardkit.forms.model.hubs.HubRoute.StepKey;
import dev.wizardkit.forms.model.hubs.HubRoute.Stop;
import dev.wizardkit.forms.model.hubs.Item.Call;
import dev.wizardkit.forms.model.hubs.Item.Kind;
import dev.wizardkit.forms.model.hubs.Item.Rule;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Each move, with what the manual says of it. Where the target rests on the walked path, or on a
 * step that has left the route, the model takes the session's word for the target alone.
 */
final class HubMoves {
  private final HubRun<?> run;
  private final HubModel model;

  /** Where the move under way must end, if the model knows. */
  private StepKey expected;

  private boolean mustComplete;

  HubMoves(HubRun<?> run) {
    this.run = run;
    this.model = run.model;
  }

  void next(int pick) {
    Stop from = model.here();
    Item choice = from.position < 0 || from.choices.isEmpty() ? null : from.choices.get(pick);
    String id =
        choice == null
            ? null
            : from.id.substring(0, from.id.length() - from.item.id.length()) + choice.id;
    boolean waits = from.item.has(Rule.EXIT) || (from.item.has(Rule.EVENT) && from.position >= 0);
    move(
        "next " + (id == null ? "" : id),
        () -> id == null ? run.wizard.navigation().goNext() : run.wizard.navigation().goNext(id),
        outcome -> {
          if (from.position >= 0 && !refused(outcome, waits) && leaveForward(choice, true)) {
            expectOnward();
          }
        });
  }

  void skip() {
    Stop from = model.here();
    move(
        "skip",
        () -> run.wizard.navigation().skip(),
        outcome -> {
          if (from.position >= 0 && !refused(outcome, !from.item.has(Rule.OPTIONAL))) {
            model.change(
                () -> {
                  from.mark.skipped = true;
                  from.mark.passed = false;
                });
            model.route = new HubRoute(model.plan, model.root, model.barrier, null);
            run.situations.add(from.item.kind == Kind.REPEAT ? "hub skipped" : "step skipped");
            expectOnward();
          }
        });
  }

  private void expectOnward() {
    Stop from = model.here();
    Stop next = model.next(from);
    expect(
        next == null || (next.item.has(Rule.NO_RETURN) && next.position > from.position)
            ? checkedUpTo(next)
            : next);
  }

  /** The first step before the target that falls short, or else the target. Null is the end. */
  private Stop checkedUpTo(Stop target) {
    Stop from = model.here();
    Stop end = target == null ? null : model.route.all.get(target.key());
    Stop stop =
        HubRoute.first(
            model.route.stops, step -> step == end || (step != from && step.fallsShort()));
    // The load of a step that was passed may fill in what it lacks, and then the move goes on.
    if (stop != null
        && stop != end
        && stop.mark.passed
        && run.calls.stream()
            .anyMatch(
                call ->
                    call.hook() == Rule.LOAD
                        && call.item() == stop.item
                        && call.saw()
                            .entrySet()
                            .containsAll(
                                HubRoute.within(stop.prefix, model.route.answers).entrySet()))) {
      follow(Rule.LOAD, stop);
      if (from.firstUnfinished() == null && from.isAbove(stop)) {
        leaveForward(null, true);
      }
      return checkedUpTo(target);
    }
    return stop;
  }

  void back() {
    Stop from = model.here();
    move(
        "back",
        () -> run.wizard.navigation().goPrevious(),
        outcome -> {
          if (from.part != null && from.part.steps().indexOf(from) == 0) {
            expect(from.part.hub());
          }
        });
  }

  void finish() {
    Stop from = model.here();
    move(
        "finish",
        () -> run.wizard.actions().finish(),
        outcome -> {
          if (from.position >= 0
              && !refused(outcome, cannotGoOn(from) || from.item.has(Rule.EVENT))
              && leaveForward(null, true)) {
            List<Stop> stops = model.route.stops;
            expect(checkedUpTo(model.route.finishes ? null : stops.get(stops.size() - 1)));
          }
        });
  }

  void send(boolean again) {
    Stop from = model.here();
    List<Item> items = model.plan.items;
    Item target =
        again
            ? items.stream()
                .filter(item -> item.id.equals(from.item.rules.get(Rule.EVENT)))
                .findFirst()
                .orElseThrow()
            : items.get(items.indexOf(from.item) + 1);
    StepKey key = new StepKey(target, model.root);
    move(
        "send " + target,
        () -> run.wizard.actions().send(again ? "again" : "on"),
        outcome -> {
          if (!refused(outcome, false) && leaveForward(null, false)) {
            Stop end = again ? model.route.all.get(key) : model.here();
            Stop stop = HubRoute.first(model.route.stops, step -> step == end || step.fallsShort());
            expected = stop == end ? key : stop.key();
            if (stop == end) {
              run.situations.add(again ? "loop" : "event");
              noteVerified();
              model.change(
                  () -> {
                    from.mark.passed = true;
                    model.barrier = items.indexOf(target);
                    if (again) {
                      model.reopenFrom(end);
                    }
                  });
            }
          }
        });
  }

  void jump(Stop target) {
    Stop from = model.here();
    boolean first = target.part != null && target.part.steps().indexOf(target) == 0;
    String id = first ? target.part.id() : target.id;
    move(
        "jump " + id,
        () -> run.wizard.navigation().goToStep(id),
        outcome -> {
          if (from.position < 0 || target == from) {
            return;
          }
          boolean across =
              partsAround(target)
                  .anyMatch(part -> !part.contains(from) && part.hub().isAbove(from));
          if (target.closed) {
            refused(outcome, true);
          } else if (across && partsAround(target).noneMatch(part -> part.contains(from))) {
            run.situations.add("jump across");
            if (!refused(
                outcome,
                partsAround(target)
                    .anyMatch(part -> HubRoute.status(part) == Status.CANNOT_START_YET))) {
              expect(firstStopTowards(target));
            }
          } else if (!across && target.position > from.position) {
            if (target.part == null) {
              refused(outcome, cannotGoOn(from));
            }
            // The move may be refused only once it has checked this step, or dropped the target's
            // row.
            boolean checked =
                !(outcome instanceof Outcome.Refused)
                    || !run.calls.isEmpty()
                    || !run.wizard.state().data().flat().equals(model.root.flat());
            if (checked
                && leaveForward(null, !(outcome instanceof Outcome.Refused))
                && !(outcome instanceof Outcome.Refused)
                && !target.outermost().isAbove(from)) {
              Stop stop = checkedUpTo(target.outermost());
              expect(
                  stop.key().equals(target.outermost().key())
                      ? firstStopTowards(model.route.all.get(target.key()))
                      : stop);
            }
          }
        });
  }

  private static Stop firstStopTowards(Stop target) {
    Stop stop = target;
    for (Stop at = target; at.part != null; at = at.part.hub()) {
      Stop unfinished = HubRoute.first(at.part.steps(), Stop::isUnfinished);
      stop = unfinished != null && unfinished.position < at.position ? unfinished : stop;
    }
    return stop;
  }

  void addEntry(Stop hub) {

    Stop from = model.here();
    boolean offered = run.wizard.navigation().canAddEntry(hub.id);
    move(
        "add " + hub,
        () -> run.wizard.navigation().addEntry(hub.id),
        outcome -> {
          boolean impossible =
              hub.item.kind == Kind.FIXED
                  || !hub.counts
                  || hub.closed
                  || hub.list().size() >= Person.MOST;
          if (impossible
              || (hub == from
                  && partsAround(hub)
                      .noneMatch(part -> HubRoute.status(part) == Status.CANNOT_START_YET))) {
            refused(outcome, impossible);
          }
          assertThat(offered).as("canAddEntry").isEqualTo(!(outcome instanceof Outcome.Refused));
          if (offered) {
            takeUp(hub);
            Entry entry = new Entry(hub.entry);
            model.change(() -> hub.list().add(entry));
            expect(HubRoute.first(model.route.stops, stop -> entry.holds(stop.entry)));
            run.situations.add(hub.innermostEntry() == null ? "entry added" : "nested entry added");
          }
        });
  }

  /** Going into a part of a skipped hub takes the skip back. */
  private void takeUp(Stop hub) {
    if (hub.mark.skipped) {
      hub.mark.skipped = false;
      model.refresh();
      run.situations.add("skipped hub taken up");
    }
  }

  private static boolean cannotGoOn(Stop step) {
    return step.item.has(Rule.EXIT) || (!step.choices.isEmpty() && step.mark.choice == null);
  }

  private static Stream<Part> partsAround(Stop stop) {
    return Stream.iterate(stop.part, part -> part != null, part -> part.hub().part);
  }

  private static boolean refused(Outcome outcome, boolean must) {
    assertThat(outcome instanceof Outcome.Refused).as("refused").isEqualTo(must);
    return must;
  }

  private void expect(Stop stop) {
    mustComplete = stop == null;
    expected = stop == null ? model.current : stop.key();
  }

  /** Checks, submits and passes the current step. False if it is invalid. */
  private boolean leaveForward(Item choice, boolean passes) {
    Stop step = model.here();
    if (step.item.kind == Kind.ROWS && step.list().stream().anyMatch(Entry::isBlank)) {
      run.situations.add("blank row dropped");
      model.change(() -> model.here().list().removeIf(Entry::isBlank));
    }
    Stop from = model.here();
    if (!from.isValid()) {
      expect(from);
      return false;
    }
    noteVerified(from);
    if (from.firstUnfinished() != null) {
      return true;
    } else if (from.isDue()) {
      assertThat(follow(Rule.SUBMIT, from)).as("onSubmit ran").isTrue();
      from.mark.submitted = model.route.answersUpTo(model.here());
    }
    model.change(
        () -> {
          from.mark.passed |= passes;
          from.mark.skipped &= !passes;
          from.mark.choice = choice != null ? choice : from.mark.choice;
        });
    return true;
  }

  private boolean follow(Rule hook, Stop step) {
    Call call =
        run.calls.stream()
            .filter(c -> c.hook() == hook && c.item() == step.item)
            .findFirst()
            .orElse(null);
    if (call == null) {
      return false;
    }
    run.calls.remove(call);
    assertThat(call.saw().entrySet())
        .as("what a hook saw")
        .containsAll(HubRoute.within(step.prefix, step.given).entrySet());
    if (step.item.kind == Kind.STEP && !step.entry.typed.containsKey(step.item.fields.get(0))) {
      model.change(() -> step.entry.set(step.item.fields.get(0), "ok"));
    }
    return true;
  }

  private void noteVerified() {
    model.route.stops.stream()
        .filter(stop -> stop.counts && !stop.closed && stop.mark.passed)
        .forEach(this::noteVerified);
  }

  /** A call about answers that are verified already stays in the list, and fails the run. */
  private void noteVerified(Stop step) {
    Map<String, String> own = HubRoute.within(step.prefix, step.given);
    for (Call call : run.calls) {
      if (call.hook() == Rule.VALIDATE_ONCE
          && call.item() == step.item
          && !own.equals(step.mark.verified)
          && Objects.equals(own.get(step.item.field()), call.saw().get(step.item.field()))) {
        step.mark.verified = own;
        run.calls.remove(call);
        return;
      }
    }
  }

  private void move(
      String name, Supplier<CompletableFuture<Outcome>> command, Consumer<Outcome> follow) {
    StepKey from = model.current;
    int barrier = model.barrier;
    expected = null;
    mustComplete = false;
    run.play(
        name,
        () -> command.get().getNow(null),
        outcome -> {
          follow.accept(outcome);
          noteVerified();
          if (expected != null) {
            assertThat(outcome instanceof Outcome.Completed)
                .as("completed")
                .isEqualTo(mustComplete);
          }
          if (!(outcome instanceof Outcome.Refused || outcome instanceof Outcome.Completed)) {
            arrive(from, barrier);
          }
        });
  }

  private void arrive(StepKey from, int barrier) {
    // The session's id may be one of after an entry was dropped, but its permanent id is not.
    String permanent = run.wizard.navigation().permanentId(run.wizard.state().currentStepId());
    StepKey to =
        expected != null
            ? expected
            : model.route.all.keySet().stream()
                .filter(key -> permanent.equals(run.tabs.get(key)))
                .findFirst()
                .orElseThrow();
    if (to.equals(from)) {
      return;
    }
    if (model.here().isAbove(model.route.all.get(to))) {
      takeUp(model.here());
    }
    Stop left = model.route.all.get(from);
    model.current = to;
    model.refresh();
    assertThat(model.here().position).as("arrived on the route").isNotNegative();
    follow(Rule.LOAD, model.here());
    model.crossBarriers();
    for (Part part :
        model.barrier > barrier || left == null ? List.<Part>of() : partsAround(left).toList()) {
      if (part.entry() == null) {
        continue;
      } else if (part.hub().item.kind == Kind.FIXED
          || part.entry().holds(to.entry())
          || !part.entry().isBlank()) {
        break;
      }
      run.situations.add("blank entry dropped");
      model.change(() -> part.hub().list().remove(part.entry()));
    }
  }
}
