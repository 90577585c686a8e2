package dev.wizardkit.core.guarantees;

import dev.wizardkit.core.Visit;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.WizardStatus;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What can be seen of a session at one time, whatever its type of data.
 *
 * @param start the step at which the open part of the route begins
 * @param uncounted the steps that the session holds to be skipped, or left with invalid answers
 * @param navigating whether a move is waiting
 */
record Moment(
    String current,
    WizardStatus status,
    Map<String, String> data,
    Map<String, String> answers,
    Set<String> rejected,
    Map<String, List<String>> errors,
    List<String> route,
    List<String> path,
    List<String> closed,
    String start,
    Set<String> uncounted,
    Set<String> passed,
    Map<String, String> choices,
    List<Visit> visits,
    Duration remaining,
    boolean navigating) {

  static <T> Moment of(Wizard<T> wizard, Carrier<T> carrier) {
    WizardSnapshot<T> snapshot = wizard.snapshot();
    Set<String> uncounted = new TreeSet<>();
    Set<String> passed = new TreeSet<>();
    Map<String, String> choices = new TreeMap<>();
    snapshot
        .marks()
        .forEach(
            (step, mark) -> {
              if (mark.standing() == Standing.SKIPPED || mark.standing() == Standing.VOID) {
                uncounted.add(step);
              } else if (mark.standing() == Standing.PASSED) {
                passed.add(step);
              }
              Optional.ofNullable(mark.choice()).ifPresent(choice -> choices.put(step, choice));
              Optional.ofNullable(mark.submitted()).ifPresent(carrier::scribbleOn);
              Optional.ofNullable(mark.verified()).ifPresent(carrier::scribbleOn);
            });
    carrier.scribbleOn(snapshot.data());
    carrier.scribbleOn(snapshot.initialData());
    int closed = snapshot.closedSteps();
    return new Moment(
        wizard.state().currentStepId(),
        wizard.state().status(),
        carrier.take(wizard.state().data()),
        carrier.take(wizard.state().answers()),
        wizard.state().rejectedInputs().keySet(),
        wizard.validation().errors(),
        wizard.navigation().route(),
        wizard.navigation().stepHistory(),
        snapshot.path().subList(0, closed),
        closed == 0 ? wizard.definition().initialStep().id() : snapshot.path().get(closed),
        uncounted,
        passed,
        choices,
        snapshot.visits(),
        wizard.timers().remaining().orElse(null),
        wizard.loading().isNavigating());
  }

  boolean isActive() {
    return status == WizardStatus.ACTIVE;
  }

  /** This moment as it would be had the barrier stayed where it was. */
  Moment behindBarrierOf(Moment earlier) {
    return new Moment(
        current,
        status,
        data,
        answers,
        rejected,
        errors,
        route,
        path,
        earlier.closed,
        earlier.start,
        uncounted,
        passed,
        choices,
        visits,
        remaining,
        navigating);
  }
}
