package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.wizardkit.forms.web.Client.Reply;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest extends Served {
  private static final String URL = "/app/api/trip/openapi.json";

  private static SwaggerParseResult parse(String document) {
    return new OpenAPIV3Parser().readContents(document, null, new ParseOptions());
  }

  @Test
  void anIndependentValidatorAcceptsTheDocument() {
    String document = client.get(URL).body;
    assertThat(parse(document).isOpenapi31()).isTrue();
    assertThat(parse(document).getMessages()).isEmpty();
    assertThat(parse(document.replace("\"summary\"", "\"sumary\"")).getMessages()).isNotEmpty();
  }

  @Test
  void eachSchemaIsValidAndEachReferenceLeadsSomewhere() {
    JsonNode document = client.get(URL).json();
    // The validator has this meta-schema in its jar.
    Schema meta =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
    assertThat(document.at("/components/schemas").values())
        .isNotEmpty()
        .allSatisfy(schema -> assertThat(meta.validate(schema)).isEmpty());
    assertThat(document.findValuesAsString("$ref"))
        .isNotEmpty()
        .allMatch(reference -> document.at(reference.substring(1)).isObject());
    assertThat(document.findValues("enum")).isNotEmpty().noneMatch(JsonNode::isEmpty);
  }

  @Test
  void itNamesTheWizardItsAddressAndItsCookieAndStartsNothing() {
    Reply reply = client.get(URL);
    assertThat(reply.header("Set-Cookie")).isNull();
    assertThat(drafts()).isEmpty();
    assertThat(reply.json().at("/info/title").asString()).containsIgnoringCase("trip");
    Reply started = client.json(reply.json().at("/servers/0/url").asString() + "/", "{}");
    assertThat(started.status).isEqualTo(201);
    assertThat(started.header("Set-Cookie"))
        .startsWith(reply.json().at("/components/securitySchemes/visitor/name").asString() + "=");
    assertThat(client.json(URL, "{}").status).isEqualTo(405);
  }

  @Test
  void theTestsNoticeAMemberThatTheDocumentLacks() {
    assertThatThrownBy(
            () ->
                OpenApiCheck.assertConforms(
                    "GET", "/", 200, "application/json", "{\"drafts\":[],\"novel\":1}"))
        .hasMessageContaining("novel");
  }
}
