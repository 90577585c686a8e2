package dev.wizardkit.forms.admin.internal.command;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/** Puts the commands together. */
public final class ToolCommands {
  private ToolCommands() {}

  public static int run(ToolSettings settings, String... arguments) {
    CommandLine tools = of(settings);
    tools
        .getCommandSpec()
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .scopeType(ScopeType.INHERIT)
                .description("Show this help.")
                .build());
    return tools.execute(arguments);
  }

  /** Without a help option, which the example jar has already. */
  public static CommandLine of(ToolSettings settings) {
    List<StoreCommand> commands = new ArrayList<>();
    if (!settings.samples().isEmpty()) {
      commands.add(new SeedCommand());
    }
    commands.addAll(
        List.of(
            new AuditCommand(),
            new RepairCommand(),
            new ExportCommand(),
            new ImportCommand(),
            new PurgeCommand(),
            new StatsCommand()));
    CommandSpec drafts = CommandSpec.create().name("drafts");
    drafts
        .usageMessage()
        .description("Looks after stored drafts.")
        .synopsisSubcommandLabel("COMMAND");
    CommandLine tools = new CommandLine(drafts);
    for (StoreCommand command : commands) {
      command.use(settings);
      CommandLine line = new CommandLine(command);
      line.getCommandSpec().addOption(wizardOption(settings.wizards()));
      tools.addSubcommand(line);
    }
    return tools.setExecutionStrategy(ToolCommands::runIfLegible);
  }

  private static OptionSpec wizardOption(List<String> wizards) {
    int last = wizards.size() - 1;
    String others = last == 0 ? "" : String.join(", ", wizards.subList(0, last)) + " or ";
    return OptionSpec.builder(StoreCommand.WIZARD_OPTION)
        .type(String.class)
        .paramLabel("NAME")
        .description((others + wizards.get(last)).replace("%", "%%") + ". Default: all.")
        .build();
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
