package dev.wizardkit.forms.drafts.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/**
 * What is kept of a token that was handed out.
 *
 * @param stepId the step that a return token was made on; null for a resume token
 */
public record StoredToken(String hash, Instant expiresAt, @Nullable String stepId) {
  /** A token has 128 random bits, so a fast hash without a salt is enough. */
  public static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }

  public boolean admits(String text, Instant now) {
    return now.isBefore(expiresAt)
        && MessageDigest.isEqual(hash.getBytes(UTF_8), hash(text).getBytes(UTF_8));
  }

  void write(JsonGenerator out) {
    out.writeStartObject();
    out.writeStringProperty("hash", hash);
    out.writeStringProperty("expiresAt", expiresAt.toString());
    if (stepId != null) {
      out.writeStringProperty("step", stepId);
    }
    out.writeEndObject();
  }

  static StoredToken read(TokenReader in) {
    String hash = null;
    Instant expiresAt = null;
    String stepId = null;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "hash" -> hash = in.text();
        case "expiresAt" -> expiresAt = in.instant();
        case "step" -> stepId = in.text();
        default -> in.skip();
      }
    }
    return new StoredToken(in.required(hash, "hash"), in.required(expiresAt, "expiresAt"), stepId);
  }
}
