package dev.wizardkit.core.guarantees;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Move.Cause;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.testing.ManualClock;
import java.util.ArrayList;
import java.util.List;

/** Notes each commit. It relies on the session calling it directly, before the next commit. */
final class Recorder<T> implements WizardPlugin<T> {
  final List<Commit> commits = new ArrayList<>();

  /** The session as it started. */
  Moment first;

  private final Blueprint blueprint;
  private final Carrier<T> carrier;
  private final ManualClock clock;
  private Move<T> move;

  Recorder(Blueprint blueprint, Carrier<T> carrier, ManualClock clock) {
    this.blueprint = blueprint;
    this.carrier = carrier;
    this.clock = clock;
  }

  @Override
  public void onMove(Wizard<T> wizard, Move<T> move) {
    this.move = move;
    carrier.scribbleOn(move.data());
  }

  @Override
  public void onDataChange(Wizard<T> wizard, T before, T after) {
    carrier.scribbleOn(before);
    carrier.scribbleOn(after);
  }

  @Override
  public void onStart(Wizard<T> wizard, String stepId) {
    first = first == null ? Moment.of(wizard, carrier) : first;
  }

  @Override
  public void onChange(Wizard<T> wizard) {
    Commit last = commits.isEmpty() ? null : commits.get(commits.size() - 1);
    Moment before = last == null ? first : last.after();
    Moment after = Moment.of(wizard, carrier);
    Boolean extraFrozen = null;
    if (blueprint.owners(Blueprint.EXTRA).stream().anyMatch(s -> after.closed().contains(s.id))) {
      extraFrozen = new Walk(blueprint, after, last == null ? null : last.extraFrozen()).showsExtra;
    }
    // A reset after the end is no move for plugins.
    Cause cause =
        move != null ? move.cause() : !before.isActive() && after.isActive() ? Cause.RESET : null;
    String event = move == null ? null : move.event().orElse(null);
    commits.add(new Commit(before, after, cause, event, clock.instant(), extraFrozen));
    move = null;
  }
}
