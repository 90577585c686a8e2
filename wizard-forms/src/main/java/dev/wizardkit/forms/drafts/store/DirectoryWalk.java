package dev.wizardkit.forms.drafts.store;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Lists the files of a store one at a time, each as the parts of its key. {@code Files.walk} would
 * fail on a file that is deleted meanwhile, and {@code flatMap} can buffer a whole directory.
 */
final class DirectoryWalk extends Spliterators.AbstractSpliterator<List<String>> {
  private record Level(List<String> parts, DirectoryStream<Path> stream, Iterator<Path> entries) {}

  private final Path root;
  private final String suffix;
  private final List<@Nullable String> wanted;
  private final Deque<Level> open = new ArrayDeque<>();
  private boolean started;

  private DirectoryWalk(Path root, String suffix, List<@Nullable String> wanted) {
    super(Long.MAX_VALUE, NONNULL);
    this.root = root;
    this.suffix = suffix;
    this.wanted = wanted;
  }

  /** Walks as many levels as {@code wanted} has; a level that is null matches every name. */
  static Stream<List<String>> of(Path root, String suffix, List<@Nullable String> wanted) {
    DirectoryWalk walk = new DirectoryWalk(root, suffix, wanted);
    return StreamSupport.stream(walk, false).onClose(walk::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super List<String>> action) {
    Optional<List<String>> next;
    try {
      next = next();
    } catch (IOException | DirectoryIteratorException e) {
      throw new StoreException("Could not list " + root + ": " + e, e);
    }
    next.ifPresent(action);
    return next.isPresent();
  }

  private Optional<List<String>> next() throws IOException {
    if (!started) {
      started = true;
      enter(root, List.of());
    }
    while (!open.isEmpty()) {
      Level level = open.getFirst();
      if (!level.entries().hasNext()) {
        open.pop().stream().close();
        continue;
      }
      Path entry = level.entries().next();
      boolean last = level.parts().size() == wanted.size() - 1;
      Optional<String> part =
          FileNames.unescape(entry.getFileName().toString(), last ? suffix : "");
      if (part.isPresent()) {
        List<String> parts = append(level.parts(), part.get());
        if (last) {
          return Optional.of(parts);
        }
        enter(entry, parts);
      }
    }
    return Optional.empty();
  }

  private void enter(Path directory, List<String> parts) throws IOException {
    String only = wanted.get(parts.size());
    if (only != null) {
      enter(directory.resolve(FileNames.escape(only)), append(parts, only));
      return;
    }
    try {
      @SuppressWarnings("StreamResourceLeak") // Closed at its end, or with the walk.
      DirectoryStream<Path> stream = Files.newDirectoryStream(directory);
      open.push(new Level(parts, stream, stream.iterator()));
    } catch (NoSuchFileException | NotDirectoryException nothingStoredHere) {
      // An empty store has no directories.
    }
  }

  private void close() {
    try {
      while (!open.isEmpty()) {
        open.pop().stream().close();
      }
    } catch (IOException e) {
      throw new StoreException("Could not close " + root + ": " + e, e);
    }
  }

  private static List<String> append(List<String> parts, String part) {
    List<String> longer = new ArrayList<>(parts);
    longer.add(part);
    return longer;
  }
}
