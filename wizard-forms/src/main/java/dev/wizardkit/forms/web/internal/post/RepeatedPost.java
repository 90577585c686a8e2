package dev.wizardkit.forms.web.internal.post;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.Move;
import dev.wizardkit.core.Visit;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.web.internal.command.Action;
import java.util.List;

/** What an overtaken page asks for, when its answers are the same as the stored ones. */
enum RepeatedPost {
  /** It has happened already, as after a double click. */
  DONE,
  /** A move that can be taken back. */
  HARMLESS,
  /** It would commit the user to answers on other steps that may have changed unseen. */
  BINDING;

  /** Takes the session as it is stored, and a copy of it on the page's step. */
  static RepeatedPost of(Action action, Wizard<?> stored, Wizard<?> onPage) {
    if (isDone(action, stored, onPage.state().currentStepId())) {
      return DONE;
    }
    return switch (action.verb()) {
      case SEND, FINISH, CANCEL, DETOUR -> BINDING;
      case NEXT, SKIP ->
          onPage.navigation().isLastStep() || leadsToBarrier(onPage) ? BINDING : HARMLESS;
      case ADD_ROW, REMOVE_ROW, REMOVE_FILE -> DONE;
      case REMOVE_ENTRY, ASK_REMOVE ->
          stored.navigation().currentId(action.argument()).isEmpty() ? DONE : HARMLESS;
      default -> HARMLESS;
    };
  }

  private static boolean leadsToBarrier(Wizard<?> wizard) {
    return wizard.navigation().nextSteps().stream()
        .map(wizard.definition()::step)
        .anyMatch(step -> step.isNoReturn() || step.completes() || step.aborts());
  }

  private static long timesVisited(List<Visit> visits, String stepId) {
    return visits.stream().filter(visit -> visit.stepId().equals(stepId)).count();
  }

  /** Whether the session's last move is the one that is asked for. */
  private static boolean isDone(Action action, Wizard<?> wizard, String stepId) {
    List<Visit> visits = wizard.navigation().visits();
    Visit last = visits.size() < 2 ? null : visits.get(visits.size() - 2);
    if (last == null || !last.stepId().equals(stepId) || wizard.state().matches(stepId)) {
      return false;
    }
    boolean skipped = last.leftBy() == Move.Cause.SKIP;
    boolean arrived = wizard.state().currentStepId().equals(action.argument());
    return switch (action.verb()) {
      case NEXT ->
          !skipped
              && wizard.navigation().stepHistory().contains(stepId)
              && (action.argument().isEmpty() || arrived);
      case SKIP -> skipped && (action.argument().isEmpty() || arrived);
      case BACK -> last.leftBy() == Move.Cause.BACK;
      case GOTO -> arrived;
      case ADD_ENTRY ->
          wizard
              .navigation()
              .partOf(wizard.state().currentStepId())
              .filter(
                  entry -> entry.hubId().equals(stepId) && entry.status() != HubPart.Status.DONE)
              .filter(entry -> timesVisited(visits, wizard.state().currentStepId()) == 1)
              .isPresent();
      default -> false;
    };
  }
}
