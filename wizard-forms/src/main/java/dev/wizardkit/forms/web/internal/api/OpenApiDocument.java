package dev.wizardkit.forms.web.internal.api;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.StepStatus;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.identity.Visitor;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Describes the API in OpenAPI 3.1. Routes and members stand in the resource {@code openapi.json};
 * what depends on the wizard, and the lists of actions and constants, are filled in here.
 */
final class OpenApiDocument {
  static final String NAME = "openapi.json";

  private static final JsonNode TEMPLATE = template();

  private OpenApiDocument() {}

  static JsonNode of(RequestContext context) {
    JsonNode document = TEMPLATE.deepCopy();
    String base = context.urls.base();
    document.withObject("/info").put("title", context.texts().wizardTitle());
    document.withArray("/servers").addObject().put("url", base.isEmpty() ? "/" : base);
    document
        .withObject("/components/securitySchemes/visitor")
        .put("name", Visitor.cookieName(context.request));
    return document;
  }

  private static JsonNode template() {
    JsonNode document =
        JsonMapper.shared()
            .readTree(requireNonNull(OpenApiDocument.class.getResourceAsStream(NAME)));
    allow(document, "Command", "action", JsonBody.VERBS.stream().map(verb -> verb.word));
    allow(document, "State", "status", Stream.of(WizardStatus.values()).map(Enum::name));
    allow(document, "RouteStep", "status", Stream.of(StepStatus.values()).map(Enum::name));
    allow(document, "Field", "kind", Stream.of(FieldKind.values()).map(Enum::name));
    return document;
  }

  private static void allow(JsonNode document, String schema, String member, Stream<String> words) {
    words.forEach(
        document.withArray("/components/schemas/" + schema + "/properties/" + member + "/enum")
            ::add);
  }
}
