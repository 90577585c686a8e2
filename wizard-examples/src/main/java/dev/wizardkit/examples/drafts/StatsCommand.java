package dev.wizardkit.examples.drafts;

import dev.wizardkit.examples.storage.Storage;
import picocli.CommandLine.Command;

@Command(
    name = "stats",
    description =
        "Shows for each step how many runs reached it and stopped there, and the median time.")
final class StatsCommand extends StoreCommand {
  @Override
  boolean run() {
    try (Storage storage = Storage.inspect(store, keyFile)) {
      String gap = "";
      for (Example<?> example : examples()) {
        say(gap + admin(example, storage).stats());
        gap = System.lineSeparator();
      }
    }
    return true;
  }
}
