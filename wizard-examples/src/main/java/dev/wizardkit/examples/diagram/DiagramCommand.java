package dev.wizardkit.examples.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.diagram.Diagrams;
import dev.wizardkit.examples.catalog.Example;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints an example wizard's diagram, in UTF-8. It exits with 2 if there is no such wizard. */
@Command(name = "diagram", description = "Prints an example wizard as a Mermaid flowchart.")
public final class DiagramCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      converter = Example.Names.class,
      completionCandidates = Example.Names.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  Example<?> example = Example.ALL.get(0);

  @Option(names = "--xstate", description = "Print an XState v5 machine in JSON instead.")
  boolean xstate;

  /** Called by the command line. */
  public DiagramCommand() {}

  @Override
  public Integer call() {
    WizardDefinition<?> wizard = example.definition();
    String text = xstate ? Diagrams.xstate(wizard) : Diagrams.mermaid(wizard);
    System.out.writeBytes(text.getBytes(UTF_8));
    System.out.flush();
    return ExitCode.OK;
  }
}
