package dev.wizardkit.core.internal.graph;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.WizardAction;
import dev.wizardkit.core.WizardContext;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** A hook in its one internal form. A stage that gives null leaves the data as it is. */
@FunctionalInterface
public interface DataHook<T> {
  CompletionStage<? extends @Nullable T> run(T data, WizardContext context) throws Exception;

  static <T> DataHook<T> of(WizardAction<T> action) {
    requireNonNull(action, "action");
    return (data, context) -> {
      action.run(data, context);
      return completedFuture(null);
    };
  }
}
