package dev.wizardkit.forms.drafts.store;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * The content of a draft's file: one JSON object, with the document as its last member. The key is
 * the file's path. A file that an editor has saved again, indented or reordered, is still read.
 */
final class DraftFile {
  private static final JsonFactory JSON = new JsonFactory();
  private static final String DOCUMENT = "document";

  private DraftFile() {}

  static byte[] write(StoredDraft draft) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(draft.document().length() + 256);
    Instant dueAt = draft.dueAt();
    try (JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
      out.writeStartObject();
      out.writeNumberProperty("revision", draft.revision());
      out.writeStringProperty("owner", draft.owner());
      out.writeStringProperty("state", draft.state().name());
      out.writeStringProperty("updatedAt", draft.updatedAt().toString());
      out.writeStringProperty("expiresAt", draft.expiresAt().toString());
      out.writeStringProperty("dueAt", dueAt == null ? null : dueAt.toString());
      out.writeName(DOCUMENT);
      out.writeRawValue(draft.document());
      out.writeEndObject();
      out.writeRaw('\n');
    }
    return bytes.toByteArray();
  }

  static StoredDraft read(DraftKey key, byte[] bytes) {
    Map<String, String> members = members(key, text(key, bytes));
    String dueAt = members.get("dueAt");
    try {
      return new StoredDraft(
          key,
          Long.parseLong(required(key, members, "revision")),
          required(key, members, "owner"),
          StoredDraft.State.valueOf(required(key, members, "state")),
          time(required(key, members, "updatedAt")),
          time(required(key, members, "expiresAt")),
          dueAt == null ? null : time(dueAt),
          required(key, members, DOCUMENT));
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new UnreadableDraftException(
          key,
          members.get("owner"),
          "its revision, owner, state or a time is wrong (" + e.getMessage() + ")");
    }
  }

  /** Also as SQL tools print it: with a space before the time, or an offset without a colon. */
  private static Instant time(String text) {
    String iso = text.replace(' ', 'T');
    return Instant.parse(
        iso.endsWith("Z") ? iso : iso.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2"));
  }

  private static String text(DraftKey key, byte[] bytes) {
    boolean utf16 = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    try {
      String text = (utf16 ? UTF_16 : UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new UnreadableDraftException(key, "its file is not UTF-8 text");
    }
  }

  private static Map<String, String> members(DraftKey key, String text) {
    Map<String, String> members = new HashMap<>();
    int documentStart = -1;
    try (JsonParser in = JSON.createParser(ObjectReadContext.empty(), text.toCharArray())) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        throw new UnreadableDraftException(key, "its file does not hold a JSON object");
      }
      for (String name = in.nextName(); name != null; name = in.nextName()) {
        JsonToken value = in.nextToken();
        if (name.equals(DOCUMENT)) {
          documentStart = (int) in.currentTokenLocation().getCharOffset();
          in.skipChildren().finishToken();
          int end = (int) in.currentLocation().getCharOffset();
          members.put(DOCUMENT, text.substring(documentStart, end));
        } else if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
          members.put(name, in.getString());
        } else {
          in.skipChildren();
        }
      }
    } catch (JacksonException e) {
      if (documentStart < 0) {
        throw new UnreadableDraftException(key, members.get("owner"), "its file is not valid JSON");
      }
      // The owner is known, so the damage is left for the reader of the document to report.
      int end = text.endsWith("}\n") ? text.length() - 2 : text.length();
      members.put(DOCUMENT, text.substring(Math.min(documentStart, end), end));
    }
    return members;
  }

  private static String required(DraftKey key, Map<String, String> members, String name) {
    String value = members.get(name);
    if (value == null) {
      throw new UnreadableDraftException(
          key, members.get("owner"), "its file has no \"" + name + "\"");
    }
    return value;
  }
}
