package dev.wizardkit.core.internal.access;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The hidden methods of the public types that wizard-forms needs. */
public abstract class CoreAccess {
  private static volatile @Nullable CoreAccess instance;

  /** Called once, before the first definition is built. */
  public static void install(CoreAccess access) {
    instance = access;
  }

  public static CoreAccess get() {
    return requireNonNull(instance);
  }

  /** The fields that have a {@code showWhen}, or depend on another field of the step. */
  public abstract Set<String> conditionalFields(Step<?> step);

  /** The fields that have {@code options}; {@code items[].kind} stands for each row's. */
  public abstract Set<String> optionFields(Step<?> step);

  /** The computed values that texts can quote, by name. */
  public abstract <T> Map<String, Function<T, ?>> values(WizardDefinition<T> definition);

  /** The service that the wizard's callbacks would get for this type. */
  public abstract <S> Optional<S> findService(Wizard<?> wizard, Class<S> type);

  /**
   * Checks the earlier steps as an event without a button would. Stays if they hold, and otherwise
   * moves to the first that needs the user.
   */
  public abstract CompletableFuture<Outcome> checkForEvent(Wizard<?> wizard);

  /** Sends the event, and runs {@code taken} unless its move fails, is refused or is diverted. */
  public abstract <T> CompletableFuture<Outcome> send(
      Wizard<T> wizard, String event, UnaryOperator<T> update, Runnable taken);
}
