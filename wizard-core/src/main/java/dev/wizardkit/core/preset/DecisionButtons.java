package dev.wizardkit.core.preset;

import dev.wizardkit.core.Transition;
import java.util.function.Consumer;

/** Whether the events of someone with authority can be sent through a view. */
enum DecisionButtons {
  HIDDEN,
  SHOWN;

  <T> Consumer<Transition.Builder<T>> labelled(String label) {
    return this == SHOWN ? t -> t.button(label) : t -> {};
  }
}
