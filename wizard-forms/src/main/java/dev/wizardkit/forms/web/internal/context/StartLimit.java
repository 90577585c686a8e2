package dev.wizardkit.forms.web.internal.context;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.identity.RandomTokens;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** Counts the runs that each client starts on this node. Thread-safe. */
public final class StartLimit {
  private static final int MAX_CLIENTS = 100_000;

  private final Duration period;
  private final Duration interval;

  /** By client, the time at which it has its whole allowance again. */
  private final ConcurrentMap<String, Instant> restoredAt =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumSize(MAX_CLIENTS)
          .<String, Instant>build()
          .asMap();

  public StartLimit(int runs, Duration period) {
    this.period = period;
    this.interval = period.dividedBy(runs);
  }

  /** Counts a start, or refuses it and counts nothing. */
  void count(@Nullable String client, Instant now) {
    // The digest bounds a key's length.
    restoredAt.compute(
        RandomTokens.digest(Objects.toString(client, "")),
        (key, before) -> {
          Instant after = (before == null || before.isBefore(now) ? now : before).plus(interval);
          Duration wait = Duration.between(now, after).minus(period);
          if (wait.compareTo(Duration.ZERO) <= 0) {
            return after;
          }
          Problem refusal =
              new Problem(Problem.Type.TOO_MANY, "Too many runs were started. Try again later.");
          refusal.retryAfter = Long.toString(wait.plusNanos(999_999_999).toSeconds());
          throw refusal;
        });
  }
}
