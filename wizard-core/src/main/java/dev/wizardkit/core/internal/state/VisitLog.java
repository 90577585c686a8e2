package dev.wizardkit.core.internal.state;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Visit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The stays of a run, newest first. A stay ends when the next begins; an entry without a step ends
 * the last.
 */
public final class VisitLog {
  private static final List<Move.Cause> CAUSES = List.of(Move.Cause.values());
  private static final int KEPT = 1_000;

  /** Trimming copies the log, so it is done only now and then. */
  private static final int TRIMMED_AT = 2 * KEPT;

  private final @Nullable String stepId;
  private final long time;
  private final @Nullable VisitLog previous;

  // Narrow, so that an entry fits in 32 bytes.
  private final byte cause;
  private final short size;

  @SuppressWarnings("EnumOrdinal") // It never leaves this class.
  private VisitLog(
      @Nullable String stepId, long time, Move.@Nullable Cause cause, @Nullable VisitLog previous) {
    this.stepId = stepId;
    this.time = time;
    this.cause = (byte) (cause == null ? -1 : cause.ordinal());
    this.previous = previous;
    this.size = (short) (previous == null ? 1 : previous.size + 1);
  }

  public static VisitLog startingOn(String stepId, long time) {
    return new VisitLog(stepId, time, null, null);
  }

  /** From at least one visit. */
  static VisitLog of(List<Visit> visits) {
    VisitLog log = null;
    Visit last = null;
    for (Visit visit : visits) {
      log =
          new VisitLog(
              visit.stepId(),
              visit.entered().toEpochMilli(),
              last == null ? null : last.leftBy(),
              log);
      last = visit;
    }
    Instant left = requireNonNull(last).left();
    return left == null
        ? requireNonNull(log)
        : new VisitLog(null, left.toEpochMilli(), last.leftBy(), log);
  }

  /** With other ids, and without the stays on steps that are given none. */
  VisitLog renamed(Function<String, @Nullable String> rename) {
    List<Visit> kept = new ArrayList<>();
    for (Visit visit : visits()) {
      String id = rename.apply(visit.stepId());
      if (id != null) {
        kept.add(new Visit(id, visit.entered(), visit.left(), visit.leftBy()));
      }
    }
    if (kept.isEmpty()) {
      return this;
    }
    Visit last = kept.remove(kept.size() - 1);
    kept.add(new Visit(last.stepId(), last.entered(), null, null));
    return of(kept);
  }

  /** Ends the current stay, and begins one on the given step if there is one. */
  public VisitLog then(@Nullable String nextStepId, long now, Move.Cause how) {
    return new VisitLog(nextStepId, now, how, size >= TRIMMED_AT ? of(visits()) : this);
  }

  public long enteredAt() {
    return time;
  }

  public List<Visit> visits() {
    List<Visit> visits = new ArrayList<>();
    VisitLog later = null;
    for (VisitLog at = this; at != null && visits.size() < KEPT; later = at, at = at.previous) {
      if (at.stepId != null) {
        visits.add(
            new Visit(
                at.stepId,
                Instant.ofEpochMilli(at.time),
                later == null ? null : Instant.ofEpochMilli(later.time),
                later == null || later.cause < 0 ? null : CAUSES.get(later.cause)));
      }
    }
    Collections.reverse(visits);
    return Collections.unmodifiableList(visits);
  }
}
