package dev.wizardkit.core;

import dev.wizardkit.core.WizardSnapshot.Timer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a session is, and how it came there. */
record Position<T>(
    Trail<T> trail, @Nullable Barrier<T> barrier, VisitLog visits, @Nullable Timer timer) {
  Position<T> withTimer(@Nullable Timer next) {
    return new Position<>(trail, barrier, visits, next);
  }

  Position<T> withBarrier(@Nullable Barrier<T> next) {
    return new Position<>(trail, next, visits, timer);
  }

  List<Node<T>> closed() {
    return barrier == null ? List.of() : barrier.closed();
  }
}
