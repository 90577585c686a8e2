package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.Client.Reply;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The texts that only the web has quote answers as the binder's do. */
class QuotingPagesTest extends Served {
  record Trip(String name) {}

  private final Map<String, String> texts = new HashMap<>();

  private Reply answer(String name) {
    WizardDefinition<Trip> definition =
        WizardDefinition.createLinearWizard("trip", Trip.class)
            .step("who", s -> s.fields("name"))
            .step("payment", s -> s.on("paid", "last"))
            .step("last")
            .value("fee", trip -> 25)
            .build();
    Detour<Trip> payment =
        new Detour<>() {
          @Override
          public URI destination(Attempt<Trip> attempt, String returnUrl) {
            return URI.create("https://pay.example/");
          }

          @Override
          public Optional<Result<Trip>> verify(Attempt<Trip> attempt, Map<String, String> sent) {
            return Optional.empty();
          }

          @Override
          public Optional<Result<Trip>> recover(Attempt<Trip> attempt) {
            return Optional.of(Result.of("paid"));
          }
        };
    serve(
        new Host(
            WizardHandler.builder(WizardSessions.of(definition, store))
                .binder(Binder.builder().messages((key, locale) -> texts.get(key)).build())
                .detour("payment", payment)
                .build()));
    return client.start().press("next", "name", name);
  }

  @Test
  void aDetoursButtonQuotesOnPagesAndInJson() {
    texts.put("step.payment.detour", "Pay €{{fee}} for {{name}}");
    Reply page = answer("<Ada>");
    assertThat(page.body).contains("Pay €25 for &lt;Ada&gt;");
    String draft = "/app/api/trip/" + TwoNodes.idOf(page);
    assertThat(client.get(draft).json().at("/detour/label").asString())
        .isEqualTo("Pay €25 for <Ada>");
  }

  @Test
  void aReplacedBuiltInTextQuotesUpToTheLastPage() {
    texts.put("wizardkit.web.saved.text", "{{name}} can go on until {0}");
    texts.put("wizardkit.web.finish", "Book for {{name}}");
    texts.put("wizardkit.web.completed.text", "Thank you, {{name}}");
    texts.put("wizardkit.web.notFound.text", "Nothing for {{name}}");
    Reply page = answer("Ada {0}");
    assertThat(page.press("save").body).containsPattern("Ada \\{0} can go on until \\w");

    client.get(page.path()).press("detour");
    page = client.get(page.path()).press("detour");
    assertThat(page.body).contains("Book for Ada {0}");
    assertThat(page.press("next").body).contains("Thank you, Ada {0}");
    assertThat(client.get("/app/trip/no/such/page").body).contains("Nothing for …");
  }
}
