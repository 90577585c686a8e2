package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.web.Client.Reply;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The pages are served by one node and the API by another, which share only the store. */
class ConfirmationTest {
  record Booking(String name, String town) {}

  private final AtomicInteger bookings = new AtomicInteger();
  private final Map<String, String> texts = new HashMap<>();
  private final DraftStore store = DraftStore.inMemory();
  private final WizardDefinition<Booking> definition =
      WizardDefinition.createLinearWizard("trip", Booking.class)
          .step("who", s -> s.fields("name", "town"))
          .completeWith((data, ctx) -> "B<" + bookings.incrementAndGet())
          .build();
  private final Host host =
      new Host(
          context -> {
            context.addServlet(WizardServlet.pages(node()), "/trip/*");
            context.addServlet(WizardServlet.api(node()), "/api/trip/*");
          });
  private final Client client = new Client(host.origin());

  private WizardHandler node() {
    return WizardHandler.builder(WizardSessions.builder(definition, store).build())
        .binder(Binder.builder().messages((key, locale) -> texts.get(key)).build())
        .build();
  }

  @AfterEach
  void stop() {
    host.close();
  }

  private Reply finish(Reply page) {
    return page.press("next", "name", "Ada", "town", "Leeds");
  }

  private String stored() {
    try (var all = store.scan(DraftQuery.all(), unreadable -> {})) {
      return all.findFirst().orElseThrow().document();
    }
  }

  private JsonNode fromTheOtherNode(Reply page) {
    return client.get(page.path().replace("/app/", "/app/api/")).json().path("confirmation");
  }

  @Test
  void theReferenceSurvivesASecondClickAndAReloadOnAnyNode() {
    Reply form = client.start();
    Reply done = finish(form);

    assertThat(done.find("id=\"wk-reference\">(.*?)</strong>")).isEqualTo("B<1");
    assertThat(finish(form).body).contains("B&lt;1");
    assertThat(client.get(done.path()).body).contains("B&lt;1");
    assertThat(fromTheOtherNode(done).path("reference").asString()).isEqualTo("B<1");
    assertThat(bookings).hasValue(1);
    assertThat(stored()).contains("\"reference\":\"B<1\"").doesNotContain("\"\":", "answers");
  }

  @Test
  void onlyTheAnswersThatTheTextQuotesAreKept() {
    texts.put("completed.body", "Thank you, **{{name}}**. Quote {{reference}}.");
    Reply done = finish(client.start());

    assertThat(done.body).contains("Thank you, <strong>Ada</strong>. Quote B&lt;1.");
    assertThat(stored()).contains("Ada").doesNotContain("Leeds");
    texts.put("completed.body", "{{name}} ({{town}})");
    assertThat(fromTheOtherNode(done).at("/body/text").asString()).isEqualTo("Ada ()");
  }

  @Test
  void aCopyOfTheAnswersIsKeptOnRequest() {
    texts.put("completed.showAnswers", "true");
    Reply done = finish(client.start());

    assertThat(done.body)
        .contains("<h2>Your answers</h2>", "<span>Leeds</span>")
        .doesNotContain("wk-change");
    assertThat(fromTheOtherNode(done).at("/answers/0/answers/1/text").asString())
        .isEqualTo("Leeds");
  }
}
