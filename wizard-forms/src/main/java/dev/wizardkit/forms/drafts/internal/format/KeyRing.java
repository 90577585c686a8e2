package dev.wizardkit.forms.drafts.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Seals text with AES-GCM under the newest key, and opens what any of the keys sealed. */
public final class KeyRing {
  /** For stores in memory, whose drafts die with the JVM as this key does. */
  public static final KeyRing EPHEMERAL =
      new KeyRing(List.of(new SecretKeySpec(RandomIds.bytes(32), "AES")));

  private static final int NONCE_BYTES = 12;
  private static final int TAG_BYTES = 16;

  private final Map<String, SecretKey> keys = new HashMap<>();
  private final SecretKey newest;
  private final String newestId;

  public KeyRing(List<SecretKey> newestFirst) {
    newestFirst.forEach(key -> keys.put(idOf(key), key));
    newest = newestFirst.get(0);
    newestId = idOf(newest);
  }

  /** Gives {@code KEY-ID:BASE64}, which opens only as a part of this draft. */
  String seal(DraftKey draft, byte[] plain) {
    ByteBuffer sealed = ByteBuffer.allocate(NONCE_BYTES + plain.length + TAG_BYTES);
    sealed.put(RandomIds.bytes(NONCE_BYTES));
    try {
      cipher(Cipher.ENCRYPT_MODE, newest, sealed.array(), draft)
          .doFinal(ByteBuffer.wrap(plain), sealed);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("AES-GCM is not available", e);
    }
    return newestId + ":" + Base64.getEncoder().encodeToString(sealed.array());
  }

  public boolean isNewest(String sealed) {
    return sealed.startsWith(newestId);
  }

  byte[] open(DraftKey draft, String text) {
    int colon = text.indexOf(':');
    if (colon != newestId.length()) {
      throw damaged(draft);
    }
    SecretKey key = keys.get(text.substring(0, colon));
    if (key == null) {
      throw new UnreadableDraftException(
          draft, "its answers are encrypted with a key that this application was not given");
    }
    try {
      byte[] sealed = Base64.getDecoder().decode(text.substring(colon + 1));
      if (sealed.length < NONCE_BYTES + TAG_BYTES) {
        throw damaged(draft);
      }
      return cipher(Cipher.DECRYPT_MODE, key, sealed, draft)
          .doFinal(sealed, NONCE_BYTES, sealed.length - NONCE_BYTES);
    } catch (AEADBadTagException | IllegalArgumentException e) {
      throw damaged(draft);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("AES-GCM is not available", e);
    }
  }

  private static UnreadableDraftException damaged(DraftKey draft) {
    return new UnreadableDraftException(
        draft, "its encrypted answers are damaged or belong to another draft");
  }

  private static Cipher cipher(int mode, SecretKey key, byte[] nonce, DraftKey draft)
      throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * 8, nonce, 0, NONCE_BYTES));
    // Without the tenant, so that an export can be imported into another one.
    cipher.updateAAD((draft.wizard() + "\n" + draft.id()).getBytes(UTF_8));
    return cipher;
  }

  private static String idOf(SecretKey key) {
    byte[] encoded = key.getEncoded();
    if (!"AES".equalsIgnoreCase(key.getAlgorithm())
        || encoded == null
        || !List.of(16, 24, 32).contains(encoded.length)) {
      throw new IllegalArgumentException("A key for drafts must be AES, of 16, 24 or 32 bytes");
    }
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(encoded), 0, 8);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("SHA-256 is not available", e);
    }
  }
}
