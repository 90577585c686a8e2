package dev.wizardkit.forms.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.model.Command.Verb;
import dev.wizardkit.forms.model.Rule.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A session and the model, given the same commands and compared after each. */
final class Run {
  final Model model;
  final List<String> log = new ArrayList<>();
  final Set<Situation> situations = new HashSet<>();
  Wizard<Form> wizard;
  ModelRoute route;

  /** The fields of the last {@code Invalid}. */
  Set<String> errors = Set.of();

  private final WizardDefinition<Form> definition;
  private final List<Rule> filled = new ArrayList<>();
  private final List<Throwable> errorsOfCallbacks = new ArrayList<>();
  private final boolean prefilled;
  private Form delivered;

  Run(Plan plan, Map<String, String> start, boolean prefilled) {
    this.prefilled = prefilled;
    definition = plan.definition(filled::add);
    model = new Model(plan, start, prefilled);
    Wizard.Builder<Form> session = session(Form.of(start, ""));
    wizard = (prefilled ? session.prefilled() : session).start();
    followHooks(hook -> true);
    route = new ModelRoute(model);
  }

  private Wizard.Builder<Form> session(Form data) {
    return Wizard.builder(definition, data)
        .locale(Locale.ENGLISH)
        .onError(errorsOfCallbacks::add)
        .onComplete((answers, context) -> delivered = answers);
  }

  boolean hasEnded() {
    return delivered != null;
  }

  Place current() {
    return model.place(wizard.state().currentStepId());
  }

  void play(Command command) {
    if (hasEnded() || !isPossible(command)) {
      return;
    }
    filled.clear();
    log.add(command.toString());
    if (command.verb() == Verb.RESTORE) {
      wizard = session(Form.EMPTY).restore(wizard.snapshot());
      assertThat(filled).as("hooks run by a restore").isEmpty();
    } else {
      Place from = current();
      Outcome outcome = command.giveTo(wizard);
      log.set(log.size() - 1, command + " -> " + outcome + (filled.isEmpty() ? "" : " " + filled));
      assertThat(errorsOfCallbacks).as("failures").isEmpty();
      if (outcome instanceof Outcome.Invalid invalid) {
        errors = invalid.errors().keySet();
      }
      followDroppedRows(command, from);
      model.current = command.verb() == Verb.SKIP && hasEnded() ? null : current();
      follow(command, from, outcome);
    }
    route = new ModelRoute(model);
    Situation.note(this, command, situations);
    compare();
  }

  /** False for a row that is not there, or one too many. */
  private boolean isPossible(Command command) {
    String field = command.subject();
    Cell cell = Cell.of(field);
    return switch (command.verb()) {
      case ADD_ROW -> model.rows(field) < Form.MOST_ROWS;
      case REMOVE_ROW -> Integer.parseInt(command.value()) < model.rows(field);
      case CLEAR_ROWS -> model.rows(field) > 0;
      default -> cell == null || cell.row() < model.rows(cell.list());
    };
  }

  private void follow(Command command, Place from, Outcome outcome) {
    if (command.verb() == Verb.NEXT
        && !(outcome instanceof Outcome.Refused)
        && leftForward(command, from, outcome)
        && route.ids().contains(from.id())) {
      model.choose(from, command.subject());
    }
    followHooks(hook -> hook.kind() == Kind.SUBMIT_FILLS);
    if (outcome instanceof Outcome.Refused) {
      return;
    }
    String subject = command.subject();
    boolean forward = false;
    switch (command.verb()) {
      case SET, CLEAR_ROWS -> model.set(subject, command.value());
      case REJECT -> model.rejected.add(subject);
      case ADD_ROW -> model.addRow(subject);
      case REMOVE_ROW -> model.removeRow(subject, Integer.parseInt(command.value()));
      default -> forward = leftForward(command, from, outcome);
    }
    if (forward && route.ids().contains(from.id())) {
      model.leave(from, command.verb() == Verb.SKIP);
    }
    model.followAbandonedSources();
    // What was loaded for a step that the move then did not reach may be kept or dropped.
    Map<String, String> data = wizard.state().data().values();
    followHooks(
        hook ->
            hook.kind() == Kind.LOAD_FILLS
                && (current().rules().contains(hook) || Form.OK.equals(data.get(hook.subject()))));
    if (forward) {
      if (command.verb() == Verb.SEND && outcome instanceof Outcome.Moved) {
        model.followEvent(from, subject.equals("on") ? Kind.EVENT_ON : Kind.EVENT_AGAIN, current());
      }
      model.crossBarriers(from, current());
      model.followAbandonedSources();
    }
  }

  /** A move forward may drop the blank and invalid rows of its own step. No run starts with one. */
  private void followDroppedRows(Command command, Place from) {
    if (!Set.of(Verb.NEXT, Verb.GO_TO, Verb.SUBMIT, Verb.FINISH, Verb.SEND)
        .contains(command.verb())) {
      return;
    }
    Map<String, String> data = wizard.state().data().values();
    for (String list :
        wizard.definition().step(from.id()).fields().stream()
            .filter(field -> field.endsWith("rows"))
            .toList()) {
      // A row that moves up may be asked for more in its new place, and go in a second round.
      while (model.rows(list) > Integer.parseInt(data.getOrDefault(list, "0"))) {
        int before = model.rows(list);
        ModelRoute round = new ModelRoute(model);
        for (int row = before - 1;
            row >= 0 && model.rows(list) > Integer.parseInt(data.getOrDefault(list, "0"));
            row--) {
          String prefix = list + "[" + row + "]";
          if (asksFor(round, from, prefix)
              && Stream.concat(model.typed.keySet().stream(), model.rejected.stream())
                  .noneMatch(field -> field.startsWith(prefix))) {
            model.removeRow(list, row);
          }
        }
        if (model.rows(list) == before) {
          // Only a source that changed can account for the rest, or the data will differ.
          break;
        }
      }
    }
  }

  /** Whether the step shows a field of this row that must not be empty. */
  private static boolean asksFor(ModelRoute route, Place step, String row) {
    return route.steps().stream()
        .filter(stop -> stop.place().equals(step))
        .flatMap(stop -> stop.shown().stream())
        .anyMatch(
            field ->
                field.equals(row + ".kind")
                    || (field.startsWith(row)
                        && step.all(Kind.REQUIRED).stream()
                            .anyMatch(rule -> rule.subject().equals(field))));
  }

  private void followHooks(Predicate<Rule> kept) {
    for (Rule hook : filled.stream().filter(kept).toList()) {
      if (!Form.OK.equals(model.typed.get(hook.subject()))) {
        model.set(hook.subject(), Form.OK);
        model.followAbandonedSources();
      }
    }
  }

  /** Also true of a move that left its step and was then sent back to an earlier one. */
  private boolean leftForward(Command command, Place from, Outcome outcome) {
    boolean backward =
        command.verb() == Verb.BACK
            || (command.verb() == Verb.GO_TO
                && !model.isBefore(from, model.place(command.subject())));
    boolean stayed =
        outcome instanceof Outcome.Stayed
            || (current().equals(from) && outcome instanceof Outcome.Invalid);
    return !backward && !stayed;
  }

  private void compare() {
    assertThat(wizard.state().data().values()).as("data").isEqualTo(model.typed);
    assertThat(wizard.state().rejectedInputs().keySet()).as("rejected").isEqualTo(model.rejected);
    assertThat(wizard.navigation().route()).as("route").isEqualTo(route.ids());
    if (route.finishes) {
      assertThat(wizard.state().answers().values()).as("answers").isEqualTo(route.answers);
    }
    if (hasEnded()) {
      Delivery.check(delivered, model, route, prefilled);
    }
  }
}
