package dev.wizardkit.forms.drafts.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands a {@link Backstage} across packages, without a public method on the sessions. */
public final class BackstageDoor {
  private static volatile @Nullable Function<Object, Backstage<?>> opener;

  private BackstageDoor() {}

  /** Called once, as the class of the sessions is initialised. */
  public static void install(Function<Object, Backstage<?>> ofSessions) {
    opener = ofSessions;
  }

  /** What lies behind these sessions. */
  public static Backstage<?> open(Object sessions) {
    return requireNonNull(opener).apply(sessions);
  }
}
