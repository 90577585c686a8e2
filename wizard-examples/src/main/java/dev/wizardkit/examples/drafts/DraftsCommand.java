package dev.wizardkit.examples.drafts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.catalog.Example;
import dev.wizardkit.forms.admin.internal.command.ToolCommands;
import dev.wizardkit.forms.admin.internal.command.ToolSettings;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * The library's tools for stored drafts, on the example wizards and with a choice of store. To add
 * those options it reaches into the library's command line; an application calls {@code DraftTools}
 * instead.
 */
@Command(
    name = "drafts",
    description = "Looks after the example wizards' stored drafts.",
    synopsisSubcommandLabel = "COMMAND")
public final class DraftsCommand {
  private static final List<WizardDefinition<?>> WIZARDS =
      Example.ALL.stream().<WizardDefinition<?>>map(Example::definition).toList();

  private final StoreOptions store = new StoreOptions(WIZARDS);
  private final CommandLine tools =
      ToolCommands.of(
          new ToolSettings(
              WIZARDS.stream().map(WizardDefinition::id).toList(),
              store,
              Example.ALL.stream().collect(toMap(Example::name, Example::sampleAnswers))));

  /** Called by the command line. */
  public DraftsCommand() {}

  /** Runs any command, unless the locale could not decode one of its arguments. */
  public CommandLine.IExecutionStrategy refusingIllegibleArguments() {
    return tools.getExecutionStrategy();
  }

  @Spec
  void addToolsTo(CommandSpec drafts) {
    if (drafts.subcommands().isEmpty()) {
      tools
          .getSubcommands()
          .forEach((name, command) -> drafts.addSubcommand(name, command.addMixin("store", store)));
      requireNonNull(drafts.subcommands().get("import"))
          .getCommandSpec()
          .usageMessage()
          .description(
              "Adds the drafts of an export.",
              "Those of claim and checkout open only with the key of the store that they came from.");
    }
  }
}
