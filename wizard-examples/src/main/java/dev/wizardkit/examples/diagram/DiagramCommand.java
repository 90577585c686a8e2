package dev.wizardkit.examples.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.diagram.Diagrams;
import dev.wizardkit.examples.approval.ApprovalWizard;
import dev.wizardkit.examples.benefit.BenefitWizard;
import dev.wizardkit.examples.checkout.CheckoutWizard;
import dev.wizardkit.examples.claim.ClaimWizard;
import dev.wizardkit.examples.household.HouseholdWizard;
import dev.wizardkit.examples.signup.SignupWizard;
import java.util.List;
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
      description = "signup, checkout, approval, claim, household or benefit.")
  String name = "";

  @Option(names = "--xstate", description = "Print an XState v5 machine in JSON instead.")
  boolean xstate;

  /** Called by the command line. */
  public DiagramCommand() {}

  @Override
  public Integer call() {
    List<WizardDefinition<?>> wizards =
        List.of(
            SignupWizard.DEFINITION,
            CheckoutWizard.DEFINITION,
            ApprovalWizard.DEFINITION,
            ClaimWizard.DEFINITION,
            HouseholdWizard.DEFINITION,
            BenefitWizard.DEFINITION);
    for (WizardDefinition<?> wizard : wizards) {
      if (wizard.id().equalsIgnoreCase(name.strip())) {
        String text = xstate ? Diagrams.xstate(wizard) : Diagrams.mermaid(wizard);
        System.out.writeBytes(text.getBytes(UTF_8));
        System.out.flush();
        return ExitCode.OK;
      }
    }
    List<String> names = wizards.stream().map(WizardDefinition::id).toList();
    System.err.println(
        "There is no wizard \"" + name + "\". Wizards are: " + String.join(", ", names));
    return ExitCode.USAGE;
  }
}
