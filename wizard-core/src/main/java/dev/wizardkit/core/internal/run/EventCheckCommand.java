package dev.wizardkit.core.internal.run;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.internal.graph.FieldErrors;
import dev.wizardkit.core.internal.graph.Refusal;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.route.Destination;
import dev.wizardkit.core.internal.route.MovePlanner;
import dev.wizardkit.core.internal.route.RouteChecks;
import dev.wizardkit.core.internal.route.StateAfterMove;
import dev.wizardkit.core.internal.state.Outcomes;
import dev.wizardkit.core.internal.state.State;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks the earlier steps as an event without a button would on closing them, and sends nothing.
 * It stays if they hold, and is otherwise diverted as that event would be.
 */
public final class EventCheckCommand<T> extends MoveCommand<T> {
  /** Where the events lead with the answers as they are. */
  private final List<Destination<T>> destinations = new ArrayList<>();

  public EventCheckCommand(Session<T> session) {
    super(session, Move.Cause.JUMP);
  }

  @Override
  Phase begin() {
    if (!work.route().contains(work.current())) {
      throw Refusal.unreachable(work.current() + " is no longer on the route");
    }
    for (StepNode.Edge<T> edge : work.current().events) {
      try {
        if (edge.transition().rules().button == null) {
          destinations.add(MovePlanner.trigger(passed(), work.graph().node(edge.target().id())));
        }
      } catch (RuntimeException needsUpdate) {
        // What the event brings with it may open the way.
      }
    }
    return Phase.CHOOSE;
  }

  @Override
  Phase choose() throws Exception {
    if (isDiverted()) {
      return super.choose();
    } else if (round < work.route().position(work.current())) {
      boolean finishing = destinations.stream().anyMatch(Destination::finishes);
      return AsyncChecks.checkOnTheWay(this, round, finishing, this::divert);
    }
    for (Destination<T> destination : destinations) {
      ValidationResult errors = errorsOnArrival(destination);
      if (!errors.isValid()) {
        return divertToOwner(errors);
      }
    }
    return end(Outcomes.STAYED);
  }

  /** Only those in the user's own answers: the event may bring the others. */
  private ValidationResult errorsOnArrival(Destination<T> destination) {
    List<StepNode<T>> open =
        work.route().steps(work.route().closed(), work.route().position(work.current()) + 1);
    try {
      State<T> arrival = StateAfterMove.of(passed(), destination, Move.Cause.EVENT);
      ValidationResult errors =
          destination.finishes()
              ? RouteChecks.rest(arrival)
              : destination.aborts()
                  ? ValidationResult.valid()
                  : RouteChecks.uncorrectable(arrival);
      return FieldErrors.without(
          errors, field -> open.stream().noneMatch(step -> step.asksFor(field)));
    } catch (RuntimeException needsUpdate) {
      return ValidationResult.valid();
    }
  }

  private State<T> passed() {
    return StateAfterMove.left(work, Standing.PASSED);
  }

  @Override
  Destination<T> destination(@Nullable StepNode<T> instead) {
    return MovePlanner.redirect(work, requireNonNull(instead));
  }
}
