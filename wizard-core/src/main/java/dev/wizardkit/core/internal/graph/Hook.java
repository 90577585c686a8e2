package dev.wizardkit.core.internal.graph;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.WizardAction;
import dev.wizardkit.core.WizardContext;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * A hook in its one internal form.
 *
 * @param <R> what it may give: the changed data, or at the end the run's reference
 */
@FunctionalInterface
public interface Hook<T, R> {
  CompletionStage<? extends @Nullable R> run(T data, WizardContext context) throws Exception;

  static <T, R> Hook<T, R> of(WizardAction<T> action) {
    requireNonNull(action, "action");
    return (data, context) -> {
      action.run(data, context);
      return completedFuture(null);
    };
  }
}
