package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredFile;
import dev.wizardkit.forms.drafts.store.TestDrafts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sweep deletes the files that a crash has left in the file store. */
class LeftoverFilesTest {
  @TempDir Path directory;

  @Test
  void aFileThatNoDraftRefersToIsSweptOnceItIsAnHourOld() throws IOException {
    DraftStore store = DraftStore.directory(directory);
    FileStore files = FileStore.directory(directory);
    var builder = WizardSessions.builder(Orders.wizard().build(), store).files(files);
    WizardSessions<Order> sessions = builder.build();
    DraftKey open = Orders.key(sessions, sessions.create(ADA).id());
    sessions.run(
        ADA,
        open.id(),
        1,
        Orders.set("receipts", List.of(new Upload("used", "a", "text/plain", 1))));
    StoredDraft damaged = Orders.stored(sessions, sessions.create(ADA).id());
    store.save(TestDrafts.revised(damaged, "{}"), damaged.revision());
    write(files, open, "used");
    write(files, open, "cut-off");
    write(files, damaged.key(), "perhaps-used");
    write(files, Orders.key(sessions, "deleted"), "left");
    write(files, new DraftKey("default", "other", "deleted"), "of-another-wizard");

    sessions.sweep();
    assertThat(ids(files)).hasSize(5);

    builder.clock(Clock.offset(Clock.systemUTC(), Duration.ofMinutes(61))).build().sweep();
    assertThat(ids(files)).containsExactlyInAnyOrder("used", "perhaps-used", "of-another-wizard");
  }

  private static void write(FileStore files, DraftKey draft, String id) throws IOException {
    files.write(draft, id, new ByteArrayInputStream(new byte[1]));
  }

  private static List<String> ids(FileStore files) {
    try (Stream<StoredFile> all = files.scan(null, null)) {
      return all.map(StoredFile::id).toList();
    }
  }
}
