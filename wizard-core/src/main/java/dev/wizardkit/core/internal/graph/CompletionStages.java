package dev.wizardkit.core.internal.graph;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the engine needs of users' completion stages. */
public final class CompletionStages {
  private CompletionStages() {}

  public static Throwable unwrap(Throwable thrown) {
    Throwable cause = thrown;
    while ((cause instanceof CompletionException || cause instanceof ExecutionException)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause;
  }

  public static <A extends @Nullable Object, B extends @Nullable Object> CompletionStage<B> map(
      CompletionStage<A> stage, Function<A, B> mapper) {
    return map(stage, mapper, cause -> cause);
  }

  /** Unlike {@code thenApply}, passes a cancellation on to the user's stage. */
  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling does not fail.
  public static <A extends @Nullable Object, B extends @Nullable Object> CompletionStage<B> map(
      CompletionStage<A> stage, Function<A, B> mapper, UnaryOperator<Throwable> failure) {
    CompletableFuture<A> source = stage.toCompletableFuture();
    CompletableFuture<B> mapped =
        source.handle(
            (value, thrown) -> {
              if (thrown != null) {
                throw new CompletionException(failure.apply(unwrap(thrown)));
              }
              return mapper.apply(value);
            });
    mapped.whenComplete((value, thrown) -> source.cancel(true));
    return mapped;
  }
}
