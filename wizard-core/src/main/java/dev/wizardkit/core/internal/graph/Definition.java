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
    Graphs<T> graphs,
    Set<String> secrets,
    List<Hook<T, String>> onComplete,
    List<WizardAction<T>> onCancel,
    List<WizardAction<T>> onAbort) {

  /** The graph with all lists empty, which for most definitions is the only one. */
  public Graph<T> graph() {
    return graphs.base;
  }

  /** Whether the field is marked secret, or is a part of one that is. */
  public boolean isSecret(String field) {
    return secrets.stream().anyMatch(secret -> FieldPath.covers(inRowsOf(field, secret), field));
  }

  /** Whether a part of the field, and not the field itself, is marked secret. */
  public boolean holdsSecret(String field) {
    return !isSecret(field)
        && secrets.stream().anyMatch(secret -> FieldPath.covers(field, inRowsOf(field, secret)));
  }

  /**
   * Fills the empty brackets in an entry's secret with the field's indexes, as far as both go the
   * same way.
   */
  public static String inRowsOf(String field, String secret) {
    String path = secret;
    for (int at = path.indexOf("[]");
        at >= 0 && field.regionMatches(0, path, 0, at + 1) && field.indexOf(']', at) > at + 1;
        at = path.indexOf("[]")) {
      path = field.substring(0, field.indexOf(']', at)) + path.substring(at + 1);
    }
    return path;
  }
}
