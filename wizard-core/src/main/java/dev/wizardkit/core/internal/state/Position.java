package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.WizardSnapshot.Timer;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.internal.graph.StepNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a session is, and how it came there. */
public record Position<T>(
    WalkedPath<T> path,
    @Nullable Barrier<T> barrier,
    VisitLog visits,
    @Nullable Timer timer,
    WizardStatus status) {
  Position<T> withTimer(@Nullable Timer next) {
    return new Position<>(path, barrier, visits, next, status);
  }

  public Position<T> withBarrier(@Nullable Barrier<T> next) {
    return new Position<>(path, next, visits, timer, status);
  }

  public List<StepNode<T>> closed() {
    return barrier == null ? List.of() : barrier.closed();
  }
}
