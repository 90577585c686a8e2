package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.Client.Reply;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What a definition says about skipping and cancelling holds on pages and in the API. */
class SkipAndCancelTest extends Served {
  @BeforeEach
  void serveAFork() {
    WizardDefinition<Map<String, Object>> fork =
        WizardDefinition.createWizard("trip")
            .step("fork", s -> s.required("note").optional().choices("open", "sent"))
            .step("open", s -> s.title("Open").next("end"))
            .step("sent", s -> s.title("Sent").noCancel().next("end"))
            .step("end", s -> s.completes())
            .build();
    serve(new Host(WizardHandler.of(WizardSessions.of(fork, store))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Open", "Sent"})
  void aPageSkipsTowardsEachChoiceAlsoOnADoubleClick(String title) {
    Reply fork = client.start();
    String action = fork.find("value=\"([^\"]*)\">Skip to “" + title);
    assertThat(List.of(fork.press(action), fork.press(action)))
        .extracting(Reply::heading)
        .containsOnly(title);
  }

  @Test
  void anOldPageThatSkipsTowardsTheOtherChoiceGoesThere() {
    Reply fork = client.start().press("update");
    fork.press("skip:open");
    assertThat(fork.press("skip:sent").heading()).isEqualTo("Sent");
  }

  @Test
  void noPageOffersOrTakesACancelThatIsForbidden() {
    Reply fork = client.start().press("update");
    assertThat(fork.body).contains("value=\"leave\"");
    Reply question = fork.press("leave");
    Reply sent = client.get(fork.path()).press("skip:sent");
    String draft = sent.path().replace("/sent", "");
    assertThat(
            List.of(
                sent,
                client.get(fork.path()),
                client.get(draft + "?cancel"),
                question.press("cancel")))
        .allSatisfy(
            page ->
                assertThat(page.body)
                    .contains("data-step")
                    .doesNotContain("value=\"leave\"", "value=\"cancel\""));
    for (String action : List.of("leave", "cancel")) {
      assertThat(client.get(draft).press(action).body).contains("<h1>Sent", "not possible");
    }
    assertThat(client.get(draft).pressAt(draft, "cancel").body)
        .contains("<h1>Sent", "not possible");
    assertThat(client.get(fork.path()).press("cancel").body).contains("not possible");
  }

  @Test
  void theApiSkipsTowardsAChoiceAndNeitherCancelsNorDeletesAfterwards() {
    Reply created = client.json("/app/api/trip", "{}");
    String url = created.header("Location");
    assertThat(created.json().at("/navigation/canCancel").asBoolean()).isTrue();
    JsonNode sent =
        client.json(url, "{\"revision\":1,\"action\":\"skip\",\"target\":\"sent\"}").json();
    assertThat(sent.at("/navigation/canCancel").asBoolean()).isFalse();
    assertThat(
            List.of(
                client.json(
                    url, "{\"revision\":" + sent.get("revision") + ",\"action\":\"cancel\"}"),
                client.send("DELETE", url, null, BodyPublishers.noBody())))
        .allSatisfy(
            reply -> {
              assertThat(reply.status).isEqualTo(409);
              assertThat(reply.json().get("refusal").asString()).isEqualTo("CLOSED");
            });
    assertThat(client.get(url).json().at("/state/status").asString()).isEqualTo("ACTIVE");
  }
}
