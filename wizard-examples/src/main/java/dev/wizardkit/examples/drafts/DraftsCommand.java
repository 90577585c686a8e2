package dev.wizardkit.examples.drafts;

import picocli.CommandLine.Command;

/** The tools for stored drafts. */
@Command(
    name = "drafts",
    description = "Looks after the example wizards' stored drafts.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      SeedCommand.class,
      AuditCommand.class,
      RepairCommand.class,
      ExportCommand.class,
      ImportCommand.class,
      PurgeCommand.class,
      StatsCommand.class
    })
public final class DraftsCommand {
  /** Called by the command line. */
  public DraftsCommand() {}
}
