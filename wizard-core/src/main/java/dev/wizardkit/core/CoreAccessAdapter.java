package dev.wizardkit.core;

import dev.wizardkit.core.internal.access.CoreAccess;
import dev.wizardkit.core.internal.run.EventCheckCommand;
import dev.wizardkit.core.internal.run.TriggerCommand;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The way of wizard-forms to the hidden methods of this package. */
final class CoreAccessAdapter extends CoreAccess {
  @Override
  public Set<String> conditionalFields(Step<?> step) {
    return step.conditionalFields();
  }

  @Override
  public Set<String> optionFields(Step<?> step) {
    return step.optionFields();
  }

  @Override
  public <T> Map<String, Function<T, ?>> values(WizardDefinition<T> definition) {
    return definition.values;
  }

  @Override
  public <S> Optional<S> findService(Wizard<?> wizard, Class<S> type) {
    return wizard.findService(type);
  }

  @Override
  public CompletableFuture<Outcome> checkForEvent(Wizard<?> wizard) {
    return new EventCheckCommand<>(wizard.actions().session).start();
  }

  @Override
  public <T> CompletableFuture<Outcome> send(
      Wizard<T> wizard, String event, UnaryOperator<T> update, Runnable taken) {
    return TriggerCommand.send(wizard.actions().session, event, update, taken);
  }
}
