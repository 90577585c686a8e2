package dev.wizardkit.examples.storage;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.forms.drafts.store.DraftKey;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
  @TempDir Path temp;

  @Test
  void generatesAKeyOnceAndKeepsItOutsideTheDrafts() {
    String directory = temp.resolve("drafts") + "/";
    assertThat(Storage.open(directory, null).key()).isEqualTo(Storage.open(directory, null).key());
    assertThat(temp.toFile().list()).containsExactly("drafts.key");
  }

  @Test
  void readsAGivenKeyAsEditorsSaveIt() throws IOException {
    byte[] key = "k".repeat(32).getBytes(UTF_8);
    Path file = temp.resolve("my.key");
    for (Charset charset : List.of(UTF_8, UTF_16LE)) {
      Files.writeString(file, "\uFEFF" + Base64.getEncoder().encodeToString(key) + "\r\n", charset);
      try (Storage storage = Storage.open("jdbc:h2:mem:storage", file)) {
        assertThat(storage.key().getEncoded()).isEqualTo(key);
        assertThat(storage.drafts().load(new DraftKey("t", "w", "none"))).isEmpty();
      }
    }
  }

  @Test
  void namesWhatIsWrongWithAKeyOrALocation() throws IOException {
    String directory = temp.resolve("drafts").toString();
    Path file = temp.resolve("my.key");
    assertThatThrownBy(() -> Storage.open(directory, file)).hasMessageContaining("no key file");
    Files.writeString(file, "hunter2!");
    assertThatThrownBy(() -> Storage.open(directory, file)).hasMessageContaining("32 bytes");
    assertThatThrownBy(() -> Storage.open(file.toString(), null))
        .hasMessageContaining("neither a directory nor a JDBC URL");
    assertThatThrownBy(() -> Storage.open("jdbc:nothing:here", null))
        .hasMessageContaining("Could not connect");
  }
}
