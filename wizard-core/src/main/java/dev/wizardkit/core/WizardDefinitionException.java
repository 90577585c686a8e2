package dev.wizardkit.core;

import java.util.List;

/** Everything that is wrong with a definition, found when it is built. */
public final class WizardDefinitionException extends IllegalArgumentException {
  private final List<String> problems;

  WizardDefinitionException(String wizardId, List<String> problems) {
    super("Wizard \"" + wizardId + "\" cannot be built:\n- " + String.join("\n- ", problems));
    this.problems = List.copyOf(problems);
  }

  /** One sentence or two for each problem. */
  public List<String> problems() {
    return problems;
  }
}
