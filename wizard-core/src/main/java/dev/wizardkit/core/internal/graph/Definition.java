package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.WizardAction;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.List;
import java.util.Set;

/**
 * A built definition, as the engine reads it.
 *
 * @param api what callbacks and plugins are given for it
 */
public record Definition<T>(
    WizardDefinition<T> api,
    String id,
    int version,
    DataModel<T> model,
    Graph<T> graph,
    Set<String> secrets,
    List<DataHook<T>> onComplete,
    List<WizardAction<T>> onCancel,
    List<WizardAction<T>> onAbort) {

  /** Whether the field is marked secret, or is a part of one that is. */
  public boolean isSecret(String field) {
    return secrets.stream().anyMatch(secret -> FieldPath.covers(secret, field));
  }

  /** Whether a part of the field, and not the field itself, is marked secret. */
  public boolean holdsSecret(String field) {
    return !isSecret(field) && secrets.stream().anyMatch(secret -> FieldPath.covers(field, secret));
  }
}
