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

/**
 * The commands {@code audit}, {@code repair}, {@code export}, {@code import}, {@code purge} and
 * {@code stats}, for an application's own wizards. They check nobody's access. Immutable.
 *
 * <pre>{@code
 * System.exit(DraftTools.of(orders, claims).run(args));
 * }</pre>
 */
public final class DraftTools {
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
    List<String> ids = all.stream().map(each -> each.definition().id()).toList();
    if (ids.isEmpty() || Set.copyOf(ids).size() < ids.size()) {
      throw new IllegalArgumentException("Give at least one wizard, and each once, not " + ids);
    }
    return new DraftTools(new ToolSettings(ids, purpose -> all, Map.of()));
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
    return ToolCommands.run(settings, arguments);
  }
}
