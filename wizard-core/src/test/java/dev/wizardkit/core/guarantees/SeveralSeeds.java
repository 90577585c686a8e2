package dev.wizardkit.core.guarantees;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Shares a property's tries among four seeds, counted up from its own. The system property {@code
 * wizardkit.rounds} multiplies the seeds, and so the tries.
 */
final class SeveralSeeds implements AroundPropertyHook {
  private static final int SEEDS = 4;
  private static final int ROUNDS = Integer.getInteger("wizardkit.rounds", 1);

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    if (context.targetMethod().getParameterCount() == 0) {
      return property.execute();
    }
    PropertyAttributes attributes = context.attributes();
    long first = Long.parseLong(attributes.seed().orElse(RandomJourneys.SEED));
    attributes.setTries(attributes.tries().orElse(RandomJourneys.TRIES) / SEEDS);
    PropertyExecutionResult result;
    int played = 0;
    do {
      attributes.setSeed(String.valueOf(first + played++));
      result = property.execute();
    } while (played < SEEDS * ROUNDS
        && result.status() == PropertyExecutionResult.Status.SUCCESSFUL);
    return result;
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }
}
