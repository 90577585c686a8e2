package dev.wizardkit.forms.drafts.store;

import static dev.wizardkit.forms.drafts.store.TestDrafts.revised;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class DirectoryCrashTest {
  private static final DraftKey KEY = DraftStoreContract.KEY;

  @TempDir Path directory;

  /** Two writers share one draft, so the test also shows that no revision is given out twice. */
  @Test
  void everyAcknowledgedSaveSurvivesKillingItsWriter() throws IOException {
    DraftStore store = DraftStore.directory(directory);
    store.save(revised(DraftStoreContract.draft(KEY), documentOf(2)), DraftStore.ABSENT);
    List<Long> acknowledged = new ArrayList<>();

    for (int round = 0; round < 5; round++) {
      try (ChildJvm one = new ChildJvm(Writer.class, directory.toString());
          ChildJvm other = new ChildJvm(Writer.class, directory.toString())) {
        for (ChildJvm writer : List.of(one, other)) {
          for (int i = 0; i <= round; i++) {
            acknowledged.add(Long.valueOf(writer.readLine()));
          }
        }
        for (ChildJvm writer : List.of(one, other)) {
          writer.kill();
          writer.remainingLines().forEach(line -> acknowledged.add(Long.valueOf(line)));
        }
      }
      StoredDraft found = store.load(KEY).orElseThrow();
      assertThat(acknowledged).doesNotHaveDuplicates().allMatch(n -> n <= found.revision());
      assertThat(found.document()).isEqualTo(documentOf(found.revision()));
    }
  }

  private static String documentOf(long revision) {
    return "{\"text\":\"" + (revision + " ").repeat(20_000) + "\"}";
  }

  static final class Writer {
    public static void main(String[] arguments) {
      DraftStore store = DraftStore.directory(Path.of(arguments[0]));
      while (!System.out.checkError()) {
        StoredDraft current = store.load(KEY).orElseThrow();
        if (!current.document().equals(documentOf(current.revision()))) {
          throw new AssertionError("Read half a draft");
        }
        long next = current.revision() + 1;
        if (store.save(revised(current, documentOf(next)), current.revision())) {
          System.out.println(next);
        }
      }
    }
  }
}
