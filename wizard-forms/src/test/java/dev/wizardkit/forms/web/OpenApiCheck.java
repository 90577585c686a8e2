package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Holds responses to the served OpenAPI document. It is stricter than the document in one way: a
 * member that the document does not name fails.
 */
final class OpenApiCheck {
  record Note(String text) {}

  private static final JsonNode DOCUMENT = served();
  private static final Map<JsonNode, Schema> COMPILED = new ConcurrentHashMap<>();

  private OpenApiCheck() {}

  /** The path is that below the API's mount. */
  static void assertConforms(String method, String path, int status, String type, String body) {
    String what =
        "%s %s gave %d %s, against internal/api/openapi.json (name each new member there)"
            .formatted(method, path, status, type);
    JsonNode responses = route(path).path(method.toLowerCase(Locale.ROOT)).path("responses");
    JsonNode response;
    if (responses.isMissingNode()) {
      assertThat(status).as(what).isIn(403, 404, 405);
      response = DOCUMENT.at("/components/responses/Refused");
    } else {
      response = responses.path(responses.has("" + status) ? "" + status : status / 100 + "XX");
    }
    if (response.has("$ref")) {
      response = DOCUMENT.at(response.get("$ref").asString().substring(1));
    }
    assertThat(response.isMissingNode()).as(what).isFalse();
    if (!response.has("content")) {
      assertThat(body).as(what).isEmpty();
      return;
    }
    assertThat(response.get("content").propertyNames()).as(what).contains(type);
    JsonNode schema = response.get("content").get(type).get("schema");
    if (schema != null) {
      assertFits(schema, body, what);
    }
  }

  /** A command that the server has carried out must be one that the document allows. */
  static void assertIsCommand(String body) {
    assertFits(DOCUMENT.at("/components/schemas/Command"), body, body);
  }

  private static void assertFits(JsonNode schema, String body, String what) {
    Schema compiled = COMPILED.computeIfAbsent(schema, OpenApiCheck::compile);
    assertThat(compiled.validate(JsonMapper.shared().readTree(body))).as(what).isEmpty();
  }

  private static JsonNode route(String path) {
    JsonNode paths = DOCUMENT.get("paths");
    String asked = "/" + path.replaceAll("^/|/$", "");
    return paths.path(
        paths.has(asked)
            ? asked
            : paths.propertyNames().stream()
                .filter(template -> asked.matches(template.replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElse(asked));
  }

  private static Schema compile(JsonNode schema) {
    ObjectNode whole =
        schema.asObject().deepCopy().set("$defs", DOCUMENT.at("/components/schemas"));
    JsonNode alone =
        JsonMapper.shared().readTree(whole.toString().replace("#/components/schemas", "#/$defs"));
    close(alone);
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(alone);
  }

  private static void close(JsonNode node) {
    node.forEach(OpenApiCheck::close);
    if (node.has("properties") && !node.has("additionalProperties")) {
      node.asObject().put("additionalProperties", false);
    }
  }

  private static JsonNode served() {
    WizardDefinition<Note> wizard =
        WizardDefinition.createLinearWizard("note", Note.class).step("only").build();
    WizardHandler handler = WizardHandler.of(WizardSessions.of(wizard, DraftStore.inMemory()));
    return JsonMapper.shared()
        .readTree(handler.api(WebRequest.builder("GET", "/api", "/openapi.json").build()).body());
  }
}
