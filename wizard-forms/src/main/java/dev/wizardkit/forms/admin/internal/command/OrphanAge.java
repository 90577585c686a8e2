package dev.wizardkit.forms.admin.internal.command;

import java.time.Duration;
import picocli.CommandLine.Option;

/** The option that the audit and the repair share. */
final class OrphanAge {
  @Option(
      names = "--orphan-minutes",
      paramLabel = "N",
      description =
          "The age from which a file that no draft refers to may be removed. Default: ${DEFAULT-VALUE}.")
  int minutes = 60;

  Duration duration() {
    return Duration.ofMinutes(minutes);
  }
}
