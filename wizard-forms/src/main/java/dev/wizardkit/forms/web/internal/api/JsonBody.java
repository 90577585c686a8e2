package dev.wizardkit.forms.web.internal.api;

import dev.wizardkit.forms.web.internal.body.BodyLimits;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.command.Action;
import dev.wizardkit.forms.web.internal.command.Action.Verb;
import dev.wizardkit.forms.web.internal.command.DraftCommand;
import dev.wizardkit.forms.web.internal.http.HeaderValue;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** A request's JSON object. */
record JsonBody(Map<String, @Nullable Object> members) {
  private static final int MAX_DEPTH = 20;
  private static final int MAX_DIGITS = 1000;
  private static final List<String> MEMBERS =
      List.of("revision", "action", "values", "target", "event", "step");
  static final List<Verb> VERBS = List.copyOf(EnumSet.range(Verb.NEXT, Verb.REMOVE_FILE));
  private static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_DEPTH)
                          .maxNumberLength(MAX_DIGITS)
                          .build())
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  static JsonBody read(RequestData request, BodyLimits limits) throws IOException {
    HeaderValue type = HeaderValue.of(request.header("content-type"));
    byte[] bytes = limits.read(request);
    if (bytes.length == 0 && request.form() == null) {
      if (BodyLimits.declaredLength(request) > 0) {
        throw Problem.noBody();
      }
      return new JsonBody(Map.of());
    }
    if (!type.is("application/json") && !type.token().endsWith("+json")) {
      throw new Problem(Problem.Type.MEDIA_TYPE, "Send the body as application/json.");
    }
    Object parsed = parse(text(bytes, type));
    limits.checkFields(count(parsed));
    Map<String, @Nullable Object> members = object(parsed, "The body");
    for (String name : members.keySet()) {
      if (!MEMBERS.contains(name)) {
        throw Problem.badRequest(
            "\"%s\" is none of %s. Answers go in \"values\"."
                .formatted(WebTexts.shorten(name), String.join(", ", MEMBERS)));
      }
    }
    return new JsonBody(members);
  }

  boolean has(String name) {
    return members.get(name) != null;
  }

  long revision() {
    return DraftCommand.revision(Objects.toString(members.get("revision"), ""), "revision");
  }

  Action action() {
    Verb verb = Verb.of(Objects.toString(members.get("action"), ""), VERBS);
    return new Action(
        verb,
        switch (verb) {
          case SEND -> string("event");
          case GOTO, OPEN, DETOUR, REMOVE_ENTRY, ADD_ROW, REMOVE_ROW, REMOVE_FILE ->
              string("target");
          case NEXT, SKIP, ADD_ENTRY -> has("target") ? string("target") : "";
          default -> "";
        });
  }

  /** The permanent id of the step that the request was made for, if it says. */
  @Nullable String step() {
    return has("step") ? string("step") : null;
  }

  Map<String, @Nullable Object> values() {
    return has("values") ? object(members.get("values"), "\"values\"") : Map.of();
  }

  private String string(String name) {
    if (members.get(name) instanceof String text) {
      return text;
    }
    throw Problem.badRequest("This action needs \"" + name + "\", as a string.");
  }

  /** A byte-order mark or the zero bytes of a wide encoding outrank what the header says. */
  private static String text(byte[] bytes, HeaderValue type) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    String marked =
        start.matches("0000.*")
            ? "UTF-32BE"
            : start.matches("....0000")
                ? "UTF-32LE"
                : start.matches("(feff|00).*")
                    ? "UTF-16BE"
                    : start.matches("(fffe|..00).*")
                        ? "UTF-16LE"
                        : start.startsWith("efbbbf") ? "UTF-8" : null;
    String text = FormBody.decode(bytes, marked == null ? type.charset() : Charset.forName(marked));
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Jackson's own messages would quote the body, which may hold a secret. */
  private static @Nullable Object parse(String text) {
    try {
      return MAPPER.readValue(text, Object.class);
    } catch (StreamConstraintsException e) {
      throw Problem.badRequest(
          "The JSON is nested more than %s deep, or has a very long name or number."
              .formatted(MAX_DEPTH));
    } catch (NumberFormatException e) {
      throw Problem.badRequest("The JSON has a number whose exponent is out of range.");
    } catch (JacksonException e) {
      var at = e.getLocation();
      boolean twice = String.valueOf(e.getOriginalMessage()).startsWith("Duplicate");
      throw Problem.badRequest(
          (twice ? "A name occurs twice in one object" : "The body is not valid JSON")
              + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
              + ".");
    }
  }

  private static long count(@Nullable Object value) {
    Collection<?> parts =
        value instanceof Map<?, ?> map
            ? map.values()
            : value instanceof List<?> list ? list : List.of();
    return parts.isEmpty() ? 1 : parts.stream().mapToLong(JsonBody::count).sum();
  }

  @SuppressWarnings("unchecked") // The names in JSON are strings.
  private static Map<String, @Nullable Object> object(@Nullable Object value, String what) {
    if (value instanceof Map) {
      return (Map<String, @Nullable Object>) value;
    }
    throw Problem.badRequest(what + " must be a JSON object.");
  }
}
