package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.constraints.AssertTrue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequiredValuesTest extends Served {
  record Terms(@AssertTrue Boolean accepted) {}

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{\"accepted\":null}", "{\"accepted\":false}"})
  void theApiDoesNotCompleteWithoutARequiredTick(String values) {
    WizardDefinition<Terms> terms =
        WizardDefinition.createLinearWizard("terms", Terms.class)
            .step("a", s -> s.fields("accepted").validate(BeanRules.ofFields()))
            .build();
    serve(
        new Host(
            WizardHandler.of(
                WizardSessions.builder(DraftFormat.builder(terms).build(), store).build())));
    String url = client.json("/app/api/trip", "{}").header("Location");
    long revision = client.get(url).json().get("revision").asLong();

    var reply =
        client.json(
            url, "{\"revision\":%d,\"action\":\"next\",\"values\":%s}".formatted(revision, values));

    assertThat(reply.status).isEqualTo(422);
    assertThat(reply.json().at("/validation/errors").propertyNames()).containsExactly("accepted");
  }
}
