package dev.wizardkit.forms.admin.internal.command;

import dev.wizardkit.forms.admin.Report;
import dev.wizardkit.forms.admin.SeedStops;
import dev.wizardkit.forms.admin.internal.command.StoreOpener.Purpose;
import dev.wizardkit.forms.drafts.WizardSessions;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "seed",
    description = "Adds made-up drafts, spread over the steps. Run again, it adds none.")
final class SeedCommand extends StoreCommand {
  private static final Pattern WEIGHT = Pattern.compile("([^=\\s]+)\\s*=\\s*(-?\\d*\\.?\\d+)");

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "The drafts of each wizard, up to 100000. Default: ${DEFAULT-VALUE}.")
  int count = 100;

  @Option(
      names = "--stops",
      paramLabel = "random|even|STEP=WEIGHT,...",
      description = "Where the drafts stop. Weights need --wizard. Default: ${DEFAULT-VALUE}.")
  String stops = "random";

  @Override
  boolean run() {
    SeedStops chosen =
        switch (stops.strip().toLowerCase(Locale.ROOT)) {
          case "random" -> SeedStops.random();
          case "even" -> SeedStops.even();
          default -> SeedStops.weighted(weights());
        };
    boolean clean = true;
    try (ChosenWizards wizards = open(Purpose.WRITE)) {
      for (WizardSessions<?> sessions : wizards.sessions()) {
        clean &= sayTotals(seed(sessions, chosen));
      }
    }
    return clean;
  }

  @SuppressWarnings("unchecked") // A generator is given together with its definition.
  private <T> Report seed(WizardSessions<T> sessions, SeedStops chosen) {
    String id = sessions.definition().id();
    var generator = (Function<RandomGenerator, T>) settings().samples().get(id);
    if (generator == null) {
      throw new IllegalArgumentException(
          "There are no sample answers for \"%s\". Choose another with --wizard".formatted(id));
    }
    return admin(sessions).seed(count, generator, chosen, this::say);
  }

  private Map<String, Double> weights() {
    Map<String, Double> weights = new HashMap<>();
    for (String pair : stops.split(",", -1)) {
      Matcher match = WEIGHT.matcher(pair.strip());
      if (!match.matches()) {
        throw new IllegalArgumentException(
            "--stops takes random, even, or weights such as account=3,plan=1, not \"%s\""
                .formatted(stops));
      }
      if (weights.put(match.group(1), Double.valueOf(match.group(2))) != null) {
        throw new IllegalArgumentException("--stops names \"%s\" twice".formatted(match.group(1)));
      }
    }
    if (wizard == null) {
      throw new IllegalArgumentException("Weights name the steps of one wizard, so add --wizard");
    }
    return weights;
  }
}
