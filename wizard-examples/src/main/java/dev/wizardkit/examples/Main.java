package dev.wizardkit.examples;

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
    System.exit(new CommandLine(new Main()).setExecutionStrategy(Main::runIfLegible).execute(args));
  }

  /**
   * Java replaces what the locale cannot decode, and the rest would name another owner or store.
   */
  private static int runIfLegible(CommandLine.ParseResult parsed) {
    for (String argument : parsed.expandedArgs()) {
      if (argument.contains("\uFFFD")) {
        System.err.printf(
            "Could not read the argument \"%s\" in this locale's encoding, %s. Nothing was done."
                + " Set a locale that matches it, such as LC_ALL=C.UTF-8.%n",
            argument, System.getProperty("native.encoding"));
        return CommandLine.ExitCode.USAGE;
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }
}
