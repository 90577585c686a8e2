package dev.wizardkit.forms.validation;

import jakarta.validation.ClockProvider;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The present for {@code @Past} and its kin: the user's if the session knows their time zone, and
 * otherwise the factory's. Constraint validators keep the clock that they first get and are shared
 * by all sessions, so the session's travels on the thread.
 */
final class SessionClock extends Clock implements ClockProvider {
  private static final ThreadLocal<@Nullable Clock> LOCAL = new ThreadLocal<>();

  private final ClockProvider provider;

  SessionClock(ClockProvider provider) {
    this.provider = provider;
  }

  static <R> R within(Optional<Clock> local, Supplier<R> validation) {
    Clock outer = LOCAL.get();
    LOCAL.set(local.orElse(null));
    try {
      return validation.get();
    } finally {
      LOCAL.set(outer);
    }
  }

  static boolean isLocal() {
    return LOCAL.get() != null;
  }

  private Clock current() {
    Clock local = LOCAL.get();
    if (local == null) {
      return provider.getClock();
    }
    // A session that was given only a zone leaves the time to the application's provider.
    boolean onlyZone = local.equals(Clock.system(local.getZone()));
    return onlyZone ? provider.getClock().withZone(local.getZone()) : local;
  }

  @Override
  public Clock getClock() {
    return this;
  }

  @Override
  public Instant instant() {
    return current().instant();
  }

  @Override
  public ZoneId getZone() {
    return current().getZone();
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return current().withZone(zone);
  }
}
