package dev.wizardkit.examples.drafts;

import dev.wizardkit.examples.storage.Storage;
import dev.wizardkit.forms.admin.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "seed",
    description = "Adds made-up drafts, spread over the steps. Run again, it adds none.")
final class SeedCommand extends StoreCommand {
  @Option(
      names = "--count",
      paramLabel = "N",
      description = "The drafts of each wizard, up to 100000. Default: ${DEFAULT-VALUE}.")
  int count = 100;

  @Override
  boolean run() {
    boolean clean = true;
    try (Storage storage = Storage.open(store, keyFile)) {
      for (Example<?> example : examples()) {
        clean &= sayTotals(seed(example, storage));
      }
    }
    return clean;
  }

  private <T> Report seed(Example<T> example, Storage storage) {
    return admin(example, storage).seed(count, example.generator(), this::say);
  }
}
