package dev.wizardkit.forms.drafts.internal.tools;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.drafts.WizardSessions;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands an {@link AdminAccess} across packages, without a public method on the sessions. */
public final class AdminAccessProvider {
  private static volatile @Nullable Function<Object, AdminAccess<?>> opener;

  private AdminAccessProvider() {}

  /** Called once, as the class of the sessions is initialised. */
  public static void install(Function<Object, AdminAccess<?>> ofSessions) {
    opener = ofSessions;
  }

  /** The access to these sessions. */
  @SuppressWarnings("unchecked") // It is made from their own settings.
  public static <T> AdminAccess<T> open(WizardSessions<T> sessions) {
    return (AdminAccess<T>) requireNonNull(opener).apply(sessions);
  }
}
