package dev.wizardkit.examples;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.examples.console.ConsoleCommand;
import dev.wizardkit.examples.desktop.DesktopCommand;
import dev.wizardkit.examples.diagram.DiagramCommand;
import dev.wizardkit.examples.drafts.DraftsCommand;
import dev.wizardkit.examples.web.WebCommand;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The example jar's command line. */
@Command(
    name = "wizard-examples",
    description = "Runs WizardKit's example wizards.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ConsoleCommand.class,
      DesktopCommand.class,
      WebCommand.class,
      DiagramCommand.class,
      DraftsCommand.class
    })
public final class Main {
  /** Held here because a logger that nobody refers to forgets its level. */
  private static final Logger VALIDATOR_LOG = Logger.getLogger("org.hibernate.validator");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    VALIDATOR_LOG.setLevel(Level.WARNING);
    CommandLine main = new CommandLine(new Main());
    DraftsCommand drafts = requireNonNull(main.getSubcommands().get("drafts")).getCommand();
    System.exit(main.setExecutionStrategy(drafts.refusingIllegibleArguments()).execute(args));
  }
}
