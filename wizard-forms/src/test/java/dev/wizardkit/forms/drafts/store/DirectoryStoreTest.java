package dev.wizardkit.forms.drafts.store;

import static dev.wizardkit.forms.drafts.store.DraftStore.ABSENT;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DirectoryStoreTest extends DraftStoreContract {
  @TempDir Path temp;

  @Override
  DraftStore store() {
    return DraftStore.directory(temp.resolve("a/b/drafts"));
  }

  private Path file(String name) {
    return temp.resolve("a/b/drafts/acme/signup").resolve(name);
  }

  @Test
  void noKeyLeavesTheDirectory() throws IOException {
    store().save(draft(new DraftKey("..", "..", "../x")), ABSENT);
    try (Stream<Path> files = Files.walk(temp)) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allMatch(file -> file.startsWith(temp.resolve("a/b/drafts")));
    }
  }

  @Test
  void readingCreatesNothing() {
    store().load(KEY);
    store().delete(KEY, 1);
    ids(DraftQuery.all());
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void onlyTheOwnerOfTheProcessCanReadADraft() throws IOException {
    store().save(draft(KEY), ABSENT);
    assertThat(Files.getPosixFilePermissions(file("one.json")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void aScanReportsDamagedFilesAndIgnoresForeignOnes() throws IOException {
    store().save(draft(KEY), ABSENT);
    Files.writeString(file("empty.json"), "");
    Files.writeString(file("cut.json"), "{\"revision\":3,\"own");
    Files.writeString(
        file("time.json"), Files.readString(file("one.json")).replace("2030-01-01T", "soon"));
    try (RandomAccessFile huge = new RandomAccessFile(file("huge.json").toFile(), "rw")) {
      huge.setLength(20 << 20);
    }
    Files.writeString(file("one (copy).json"), "{}");
    Files.writeString(temp.resolve("a/b/drafts/notes"), "");

    List<String> damaged = new ArrayList<>();
    try (Stream<StoredDraft> drafts =
        store().scan(DraftQuery.all(), e -> damaged.add(e.key().id()))) {
      assertThat(drafts).containsExactly(draft(KEY));
    }
    assertThat(damaged).containsExactlyInAnyOrder("empty", "cut", "time", "huge");

    DraftKey cut = new DraftKey("acme", "signup", "cut");
    assertThatThrownBy(() -> store().load(cut)).hasMessageContaining("not valid JSON");
    assertThat(store().save(draft(cut), ABSENT)).isFalse();
    assertThat(store().delete(cut, DraftStore.ANY_REVISION)).isTrue();
  }

  @Test
  void readsAFileThatAnEditorHasSavedAgain() throws IOException {
    StoredDraft draft = draft(KEY);
    store().save(draft, ABSENT);
    String edited =
        """
        {
          "document" : %s,
          "expiresAt" : "%s", "owner" : "ada", "revision" : 1, "state" : "OPEN",
          "updatedAt" : "%s"
        }
        """
            .formatted(draft.document(), draft.expiresAt(), draft.updatedAt())
            .replace("\n", "\r\n");
    for (Charset charset : List.of(UTF_8, UTF_16)) {
      Files.writeString(
          file("one.json"), (charset.equals(UTF_8) ? "\uFEFF" : "") + edited, charset);
      assertThat(store().load(KEY)).contains(draft);
    }
  }

  @Test
  void aSaveThatCannotBeWrittenSaysSo() throws IOException {
    Files.writeString(temp.resolve("a"), "a file where a directory is needed");
    assertThatThrownBy(() -> store().save(draft(KEY), ABSENT))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("was not saved");
  }
}
