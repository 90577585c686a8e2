package dev.wizardkit.forms.drafts.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileStoreTest {
  private static final DraftKey DRAFT = new DraftKey("acme", "claim", "one");
  private static final DraftKey OTHER = new DraftKey("other", "claim", "one");

  @TempDir Path directory;
  private HikariDataSource pool;

  private String location(String kind) {
    return switch (kind) {
      case "h2" -> TestDatabases.h2Url();
      case "postgres" -> TestDatabases.postgresUrl();
      case "mariadb", "mysql" -> TestDatabases.mariaDbUrl(kind);
      default -> directory.toString();
    };
  }

  private FileStore open(String location) {
    if (!location.startsWith("jdbc:")) {
      return FileStore.directory(Path.of(location));
    }
    pool = TestDatabases.open(location);
    return FileStore.jdbc(pool);
  }

  @AfterEach
  void closePool() {
    if (pool != null) {
      pool.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"directory", "h2", "postgres", "mariadb", "mysql"})
  void givesBackFilesOfAnyLengthToTheirOwnDraft(String kind) throws IOException {
    FileStore files = open(location(kind));
    for (int length : new int[] {0, 1, 256 << 10, (512 << 10) + 1}) {
      String id = "../" + length;
      files.write(DRAFT, id, new ByteArrayInputStream(bytes(length)));
      try (InputStream content = files.read(DRAFT, id).orElseThrow()) {
        assertThat(content.readAllBytes()).isEqualTo(bytes(length));
      }
      assertThat(files.read(OTHER, id)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"directory", "h2", "postgres", "mariadb", "mysql"})
  void deletesOneFileOrAllOfOneDraft(String kind) throws IOException {
    FileStore files = open(location(kind));
    files.write(DRAFT, "a", new ByteArrayInputStream(bytes(3)));
    files.write(DRAFT, "b", new ByteArrayInputStream(bytes(3)));
    files.write(OTHER, "c", new ByteArrayInputStream(bytes(3)));

    files.delete(DRAFT, "a");
    files.delete(DRAFT, "a");
    assertThat(ids(files, "acme")).containsExactly("b");
    files.deleteAll(DRAFT);
    files.deleteAll(DRAFT);
    assertThat(ids(files, null)).containsExactly("c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"directory", "h2", "postgres", "mariadb", "mysql"})
  void aBrokenUploadLeavesNothing(String kind) {
    FileStore files = open(location(kind));
    IOException broken = new IOException("connection reset");
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw broken;
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            throw broken;
          }
        };
    InputStream content =
        new SequenceInputStream(new ByteArrayInputStream(bytes(300_000)), failing);
    assertThatThrownBy(() -> files.write(DRAFT, "a", content)).isSameAs(broken);
    assertThat(ids(files, null)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"directory", "postgres", "mariadb", "mysql"})
  void aHundredMegabytesPassOnAHeapOfSixtyFour(String kind) throws IOException {
    try (ChildJvm child = new ChildJvm(LargeFile.class, location(kind))) {
      assertThat(child.remainingLines()).containsExactly("100000000 bytes, same checksum: true");
    }
  }

  private static List<String> ids(FileStore files, String tenant) {
    try (Stream<StoredFile> found = files.scan(tenant, "claim")) {
      return found.map(StoredFile::id).toList();
    }
  }

  private static byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }

  static final class LargeFile {
    public static void main(String[] arguments) throws IOException {
      FileStore files = new FileStoreTest().open(arguments[0]);
      byte[] megabyte = bytes(1_000_000);
      List<ByteArrayInputStream> parts =
          Stream.generate(() -> new ByteArrayInputStream(megabyte)).limit(100).toList();
      CRC32 sent = new CRC32();
      CRC32 received = new CRC32();
      InputStream content = new SequenceInputStream(Collections.enumeration(parts));
      files.write(DRAFT, "large", new CheckedInputStream(content, sent));
      try (InputStream stored = files.read(DRAFT, "large").orElseThrow()) {
        long length =
            new CheckedInputStream(stored, received).transferTo(OutputStream.nullOutputStream());
        System.out.println(
            length + " bytes, same checksum: " + (sent.getValue() == received.getValue()));
      }
      files.deleteAll(DRAFT);
    }
  }
}
