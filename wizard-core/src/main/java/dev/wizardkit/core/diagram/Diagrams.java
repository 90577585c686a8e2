package dev.wizardkit.core.diagram;

import dev.wizardkit.core.WizardDefinition;

/**
 * Exports a definition's steps and the ways between them. None of its callbacks is run, and the
 * same definition always gives the same text. Safe from any thread.
 */
public final class Diagrams {
  private Diagrams() {}

  /** A Mermaid flowchart, with a subgraph for each sub-wizard. Titles are shown as plain text. */
  public static String mermaid(WizardDefinition<?> definition) {
    return MermaidWriter.of(Chart.of(definition));
  }

  /**
   * An XState v5 machine configuration in JSON, with a parent state for each sub-wizard. Next is
   * the event {@code wizard.next} and Skip is {@code wizard.skip}. The machine's {@code
   * meta.guards} lists the guards to provide. Validation, hooks, Back and jumps are not exported.
   */
  public static String xstate(WizardDefinition<?> definition) {
    return JsonText.of(XStateWriter.of(definition, Chart.of(definition)));
  }
}
