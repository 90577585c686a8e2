package dev.wizardkit.examples.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A private temporary directory for the uploads of a run that is not saved. */
public final class ScratchDirectory implements AutoCloseable {
  private final Path path;

  /** Creates it. */
  public ScratchDirectory() throws IOException {
    path = Files.createTempDirectory("wizard-uploads");
  }

  /** Where it is. */
  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(path)) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(each);
      }
    }
  }
}
