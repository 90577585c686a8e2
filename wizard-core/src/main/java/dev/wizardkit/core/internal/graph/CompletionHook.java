package dev.wizardkit.core.internal.graph;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.WizardAction;
import dev.wizardkit.core.WizardContext;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** An {@code onComplete} in its one internal form. The stage gives the run's reference, or null. */
@FunctionalInterface
public interface CompletionHook<T> {
  CompletionStage<? extends @Nullable String> run(T data, WizardContext context) throws Exception;

  static <T> CompletionHook<T> of(WizardAction<T> action) {
    requireNonNull(action, "action");
    return (data, context) -> {
      action.run(data, context);
      return completedFuture(null);
    };
  }
}
