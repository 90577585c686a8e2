package dev.wizardkit.core.plugin;

import static java.lang.System.Logger.Level.DEBUG;
import static java.lang.System.Logger.Level.INFO;
import static java.lang.System.Logger.Level.TRACE;
import static java.lang.System.Logger.Level.WARNING;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.WizardStatus;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Logs what sessions do: failures at {@code WARNING}, starts and ends at {@code INFO}, moves and
 * the fields with errors at {@code DEBUG}, the rest at {@code TRACE}. It logs no field's value, and
 * no message of an error or an exception, since those may quote one. For the whole failure, give
 * the session an {@code onError} handler. Safe from any thread; one instance can serve all
 * sessions.
 *
 * @param <T> the wizard's data
 */
public final class LoggingPlugin<T> implements WizardPlugin<T> {
  /** The plugin's name. */
  public static final String NAME = "logging";

  private final Logger logger;
  private final RunIds runs = new RunIds();

  private LoggingPlugin(Logger logger) {
    this.logger = logger;
  }

  /** Logs under this class's name. */
  public static <T> LoggingPlugin<T> create() {
    return to(System.getLogger(LoggingPlugin.class.getName()));
  }

  /** Logs to the given logger. */
  public static <T> LoggingPlugin<T> to(Logger logger) {
    return new LoggingPlugin<>(requireNonNull(logger, "logger"));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void onStart(Wizard<T> wizard, String stepId) {
    runs.begin(wizard);
    log(INFO, wizard, () -> "started on " + stepId);
  }

  @Override
  public void onRestore(Wizard<T> wizard) {
    runs.begin(wizard);
    log(TRACE, wizard, () -> "restored");
  }

  @Override
  public void onMove(Wizard<T> wizard, Move<T> move) {
    log(
        DEBUG,
        wizard,
        () ->
            "left "
                + move.from()
                + move.to().map(to -> " for " + to).orElse("")
                + (" by " + lower(move.cause()))
                + move.event().map(event -> " " + event).orElse("")
                + (" after " + move.timeOnStep().toMillis() + " ms"));
  }

  @Override
  public void onDataChange(Wizard<T> wizard, T before, T after) {
    log(TRACE, wizard, () -> "data changed");
  }

  @Override
  public void onInvalid(Wizard<T> wizard, Outcome.Invalid invalid) {
    log(DEBUG, wizard, () -> "errors on " + invalid.stepId() + " in " + FieldNames.of(invalid));
  }

  @Override
  public void onError(Wizard<T> wizard, Throwable error) {
    logger.log(WARNING, prefix(wizard) + "a callback failed", RedactedException.of(error));
  }

  @Override
  public void onEnd(Wizard<T> wizard, WizardStatus status, String stepId) {
    log(INFO, wizard, () -> lower(status) + " on " + stepId);
  }

  @Override
  public void onClose(Wizard<T> wizard) {
    log(TRACE, wizard, () -> "closed");
  }

  private void log(Level level, Wizard<T> wizard, Supplier<String> text) {
    logger.log(level, () -> prefix(wizard) + text.get());
  }

  private String prefix(Wizard<T> wizard) {
    return wizard.definition().id() + " " + requireNonNullElse(runs.of(wizard), "-") + ": ";
  }

  private static String lower(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
