package dev.wizardkit.examples.storage;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.drafts.store.StoreException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Objects;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** An AES key in a file, as Base64. */
final class KeyFile {
  private static final int KEY_BYTES = 32;
  private static final int MAX_FILE_BYTES = 1024;

  private KeyFile() {}

  static SecretKey readOrCreate(Path file) {
    if (Files.notExists(file)) {
      try {
        create(file);
      } catch (IOException e) {
        throw new StoreException("Could not create the key file " + file + ": " + e, e);
      }
    }
    return read(file);
  }

  static SecretKey random() {
    byte[] key = new byte[KEY_BYTES];
    new SecureRandom().nextBytes(key);
    return new SecretKeySpec(key, "AES");
  }

  static SecretKey read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] key = decode(in.readNBytes(MAX_FILE_BYTES));
      if (key.length != KEY_BYTES) {
        throw new StoreException(
            "The key file %s must hold 32 bytes in Base64, as `openssl rand -base64 32` prints them"
                .formatted(file),
            null);
      }
      return new SecretKeySpec(key, "AES");
    } catch (NoSuchFileException e) {
      throw new StoreException("There is no key file " + file, e);
    } catch (IOException e) {
      throw new StoreException("Could not read the key file " + file + ": " + e.getMessage(), e);
    }
  }

  /** Reads it as editors and shells save it: with line ends, a byte-order mark or in UTF-16. */
  private static byte[] decode(byte[] saved) {
    boolean utf16 = saved.length > 0 && (saved[0] == (byte) 0xFF || saved[0] == (byte) 0xFE);
    String text = new String(saved, utf16 ? UTF_16 : UTF_8).replaceAll("[\\s\\h\\uFEFF]", "");
    try {
      return Base64.getDecoder().decode(text);
    } catch (IllegalArgumentException notBase64) {
      return new byte[0];
    }
  }

  /** A link never replaces a file, so of two processes that start together one key wins, whole. */
  private static void create(Path file) throws IOException {
    byte[] key = random().getEncoded();
    Path directory = Objects.requireNonNull(file.getParent());
    Files.createDirectories(directory);
    Path privateFile = Files.createTempFile(directory, "key", null);
    try {
      String text = Base64.getEncoder().encodeToString(key) + "\n";
      Files.writeString(privateFile, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.createLink(file, privateFile);
    } catch (FileAlreadyExistsException otherProcessWon) {
      // Its key is the one to use.
    } finally {
      Files.delete(privateFile);
    }
  }
}
