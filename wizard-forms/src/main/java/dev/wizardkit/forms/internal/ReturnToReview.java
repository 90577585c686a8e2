package dev.wizardkit.forms.internal;

import dev.wizardkit.core.Wizard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When a user who pressed Change on a review is led back there. Steps go by permanent ids. */
public final class ReturnToReview {
  private ReturnToReview() {}

  /** The review, if it lies ahead on the route; otherwise null. */
  public static @Nullable String ahead(Wizard<?> wizard, @Nullable String review) {
    if (review == null) {
      return null;
    }
    List<String> route = wizard.navigation().route();
    String now = wizard.navigation().currentId(review).orElse("");
    return route.indexOf(now) > route.indexOf(wizard.state().currentStepId()) ? review : null;
  }

  /** As {@link #ahead}, but kept while an exit cuts the review off, which Back can undo. */
  public static @Nullable String kept(Wizard<?> wizard, @Nullable String review) {
    if (review == null) {
      return null;
    }
    List<String> route = wizard.navigation().route();
    boolean cutOff =
        wizard.state().step(route.get(route.size() - 1)).isExit()
            && wizard.navigation().currentId(review).filter(route::contains).isEmpty();
    return cutOff ? review : ahead(wizard, review);
  }
}
