package dev.wizardkit.forms.admin.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.admin.internal.text.PlainJson;
import dev.wizardkit.forms.admin.internal.text.StoredSpelling;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** One record of an export. Asking for a member that is missing or wrong throws {@link Bad}. */
public final class ExportLine {
  /** A record cannot be used. Its message quotes no answer. */
  public static final class Bad extends IOException {
    public final long line;

    Bad(long line, String cause) {
      super(cause);
      this.line = line;
    }
  }

  public final long number;
  private final Map<String, String> values = new HashMap<>();
  private final List<String> files = new ArrayList<>();
  private @Nullable String document;
  private @Nullable String defect;

  private ExportLine(long number) {
    this.number = number;
  }

  static ExportLine bad(long number, String cause) {
    ExportLine line = new ExportLine(number);
    line.defect = cause;
    return line;
  }

  static ExportLine parse(long number, String text) {
    try (JsonParser in = PlainJson.MAPPER.createParser(text.toCharArray())) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        return bad(number, "it is not a JSON object; an export has one on each line");
      }
      ExportLine line = new ExportLine(number);
      Set<String> names = new HashSet<>();
      for (String name = in.nextName(); name != null; name = in.nextName()) {
        if (!names.add(name)) {
          return bad(number, "it has \"" + name + "\" twice");
        }
        line.readMember(name, in, text);
      }
      return in.nextToken() == null ? line : bad(number, "it holds more than one JSON value");
    } catch (JacksonException e) {
      String column =
          e.getLocation() == null ? "" : " near column " + e.getLocation().getColumnNr();
      return bad(
          number,
          "it is not valid JSON" + column + "; an export has one whole object on each line");
    }
  }

  private void readMember(String name, JsonParser in, String text) {
    JsonToken value = in.nextToken();
    if (name.equals("document") && value == JsonToken.START_OBJECT) {
      int start = (int) in.currentTokenLocation().getCharOffset();
      document = text.substring(start, (int) in.skipChildren().currentLocation().getCharOffset());
    } else if (name.equals("files") && value == JsonToken.START_ARRAY) {
      while (in.nextToken() != JsonToken.END_ARRAY) {
        files.add(in.getString());
        in.skipChildren();
      }
    } else if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
      values.put(name, in.getString());
    } else {
      in.skipChildren();
    }
  }

  boolean has(String name, String value) {
    return value.equals(values.get(name));
  }

  public String text(String name) throws Bad {
    if (defect != null) {
      throw refuse(defect);
    }
    String value = values.get(name);
    if (value == null) {
      throw refuse("it has no \"" + name + "\"");
    }
    return value;
  }

  public <V> V value(String name, Function<String, V> parser, String kind) throws Bad {
    try {
      return parser.apply(text(name));
    } catch (IllegalArgumentException e) {
      throw refuse("its \"" + name + "\" must be " + kind);
    }
  }

  public List<String> files() throws Bad {
    if (!files.stream().allMatch(DraftKey::isValidPart)) {
      throw refuse("its \"files\" must be a list of ids");
    }
    return files;
  }

  /** The draft on this line, as one of the given tenant. */
  public StoredDraft draftIn(String tenant) throws Bad {
    String content = document != null ? document : values.get("documentText");
    if (content == null) {
      throw refuse("it has no \"document\" that is an object");
    }
    if (content.getBytes(UTF_8).length > StoredDraft.MAX_DOCUMENT_BYTES) {
      throw refuse("its document is larger than 16 MiB");
    }
    try {
      return new StoredDraft(
          new DraftKey(tenant, text("wizard"), text("id")),
          value("revision", Long::valueOf, "a whole number"),
          text("owner"),
          value("state", State::valueOf, "one of " + List.of(State.values())),
          time("updatedAt"),
          time("expiresAt"),
          values.containsKey("dueAt") ? time("dueAt") : null,
          content);
    } catch (IllegalArgumentException e) {
      throw refuse(String.valueOf(e.getMessage()));
    }
  }

  private Instant time(String name) throws Bad {
    Instant time =
        StoredSpelling.instant(text(name))
            .orElseThrow(
                () -> refuse("its \"" + name + "\" must be a time such as 2026-01-31T09:00:00Z"));
    if (time.isBefore(Instant.EPOCH)) {
      throw refuse("its \"" + name + "\" lies before 1970");
    }
    return time;
  }

  public Bad refuse(String cause) {
    return new Bad(number, cause);
  }
}
