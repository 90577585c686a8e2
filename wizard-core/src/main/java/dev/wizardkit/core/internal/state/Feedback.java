package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.RejectedInput;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The errors being shown, and the text that could not become values. */
public record Feedback(Map<String, List<String>> errors, Map<String, RejectedInput> rejected) {
  public static final Feedback NONE = new Feedback(Map.of(), Map.of());

  Feedback withErrors(Map<String, List<String>> next) {
    return next.isEmpty() && rejected.isEmpty() ? NONE : new Feedback(next, rejected);
  }

  Feedback withRejected(Map<String, RejectedInput> next) {
    return next.equals(rejected) ? this : new Feedback(errors, Collections.unmodifiableMap(next));
  }
}
