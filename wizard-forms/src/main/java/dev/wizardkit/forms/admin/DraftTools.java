package dev.wizardkit.forms.admin;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.admin.internal.command.ToolCommands;
import dev.wizardkit.forms.admin.internal.command.ToolSettings;
import dev.wizardkit.forms.drafts.WizardSessions;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/**
 * The commands {@code audit}, {@code repair}, {@code export}, {@code import}, {@code purge} and
 * {@code stats}, for an application's own wizards. They check nobody's access. Immutable.
 *
 * <pre>{@code
 * System.exit(DraftTools.of(orders, claims).run(args));
 * }</pre>
 */
public final class DraftTools {
  /** What a command is about to do with the stores. */
  public enum Purpose {
    /** To read or delete. The store must be there, and nothing is encrypted. */
    INSPECT,
    /** To save drafts, which are encrypted with the sessions' key. */
    WRITE,
    /** To copy drafts in as they are. The store may be new, and no key is used. */
    IMPORT
  }

  /** Opens the stores once the arguments are read, for a program whose options choose them. */
  public interface Opener {
    /** The sessions of every wizard. A {@code StoreException} ends the command with its message. */
    List<WizardSessions<?>> open(Purpose purpose);

    /** Called after each {@link #open} that returned. */
    default void close() {}

    /** Ends the sentence which says that imported secrets need the key of their old store. */
    default String keyAdvice() {
      return "have it among the keys of their DraftFormat";
    }
  }

  private final ToolSettings settings;

  private DraftTools(ToolSettings settings) {
    this.settings = settings;
  }

  /** As {@link #of(Collection)}. */
  public static DraftTools of(WizardSessions<?>... sessions) {
    return of(List.of(sessions));
  }

  /**
   * The tools with the stores, formats, keys, services and clocks of these sessions.
   *
   * @throws IllegalArgumentException if there are none, or two of one wizard
   */
  public static DraftTools of(Collection<? extends WizardSessions<?>> sessions) {
    List<WizardSessions<?>> all = List.copyOf(sessions);
    return opening(all.stream().map(each -> each.definition().id()).toList(), purpose -> all);
  }

  /**
   * The tools for the wizards with these ids, whose stores are opened for each command.
   *
   * @throws IllegalArgumentException if there is no id, or one occurs twice
   */
  public static DraftTools opening(List<String> wizards, Opener opener) {
    if (wizards.isEmpty() || Set.copyOf(wizards).size() < wizards.size()) {
      throw new IllegalArgumentException("Give at least one wizard, and each once, not " + wizards);
    }
    return new DraftTools(
        new ToolSettings(List.copyOf(wizards), requireNonNull(opener, "opener"), Map.of()));
  }

  /**
   * The same tools with the command {@code seed}, which is for test stores.
   *
   * @param generator as for {@link WizardAdmin#seed(int, Function, java.util.function.Consumer)}
   */
  public <T> DraftTools withSampleAnswers(
      WizardDefinition<T> wizard, Function<RandomGenerator, T> generator) {
    Map<String, Function<RandomGenerator, ?>> samples = new HashMap<>(settings.samples());
    samples.put(wizard.id(), requireNonNull(generator, "generator"));
    return new DraftTools(new ToolSettings(settings.wizards(), settings.opener(), samples));
  }

  /**
   * Runs a command, such as {@code audit --json}, on the standard streams. {@code --help} lists
   * them. It neither exits nor closes a stream.
   *
   * @return 0, or 1 on a finding or a declined purge, or 2 if the command could not do its work
   */
  public int run(String... arguments) {
    CommandLine tools = commandLine();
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

  /**
   * A new picocli command {@code drafts}, without a help option: to add to a program's own
   * commands, to give further options, or to print elsewhere. Its execution strategy refuses an
   * argument that the locale could not decode.
   */
  public CommandLine commandLine() {
    return ToolCommands.of(settings);
  }
}
