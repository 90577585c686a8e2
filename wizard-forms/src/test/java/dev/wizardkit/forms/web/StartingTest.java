package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.admin.Report;
import dev.wizardkit.forms.admin.StoreAdmin;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.web.Client.Reply;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StartingTest extends TwoNodes {
  private void serveWithParameters() {
    serve(
        handler ->
            handler.startWith(
                (actor, query) ->
                    new Order(
                        query.get("name"),
                        null,
                        null,
                        Integer.valueOf(query.getOrDefault("boxes", "1")),
                        query.keySet().toString())));
  }

  @Test
  void parametersSurviveTheRedirectAndTheFirstPostAndTabsStayApart() {
    serveWithParameters();
    Reply one = client.get("/app/order?boxes=2&name=Zo%C3%AB+%26+%3Cb%3E&lang=en");
    Reply other = client.get("/app/order?boxes=3");
    assertThat(one.value("name")).isEqualTo("Zoë & <b>");
    assertThat(one.press("check", "name", "Ada").formUrl()).isEqualTo(one.formUrl());
    assertThat(drafts()).isEmpty();
    assertThat(dataOf(other.press("next", "name", "Bo")))
        .isEqualTo(new Order("Bo", null, null, 3, "[boxes]"));
    assertThat(dataOf(one.press("next", "name", "Ada")))
        .isEqualTo(new Order("Ada", null, null, 2, "[boxes, name]"));
  }

  @Test
  void anEditedAddressStartsAnotherRun() {
    serveWithParameters();
    Reply first = client.get("/app/order?boxes=2");
    first.press("next", "name", "Ada");
    assertThat(client.get(first.path()).value("name")).isEqualTo("Ada");
    Reply edited = client.get(first.path().replace("boxes=2", "boxes=5"));
    assertThat(dataOf(edited.press("next", "name", "Bo")).boxes()).isEqualTo(5);
  }

  @Test
  void theApiTakesParametersAndBothRefuseBadOnes() {
    serveWithParameters();
    assertThat(client.get("/app/order?boxes=many").heading())
        .isEqualTo("This link cannot start the form");
    assertThat(client.json("/app/api?boxes=many", "{}").status).isEqualTo(400);
    assertThat(drafts()).isEmpty();
    assertThat(client.json("/app/api?name=Ada", "{}").json().at("/state/data/name").asString())
        .isEqualTo("Ada");
  }

  @Test
  void noPageOffersAStartThatWouldFailAndAWrongLinkListsTheUsersRuns() {
    serve(
        handler ->
            handler.startWith(
                (actor, query) ->
                    new Order(null, null, null, Integer.valueOf(query.get("boxes")), null)));
    assertThat(client.get("/app/order").body).doesNotContain("Start again", "Continue at");
    Reply page = client.get("/app/order?boxes=2").press("next", "name", "Ada");
    Reply bare = client.get("/app/order");
    assertThat(bare.status).isEqualTo(400);
    assertThat(bare.body)
        .contains(idOf(page) + "\">Continue at “What”")
        .doesNotContain("Start again");
    assertThat(client.form("/app/order?boxes=2", "_action=fly").body)
        .contains("href=\"/app/order?boxes=2\">Start again");
    assertThat(page.press("cancel").body).contains("Cancelled").doesNotContain("Start again");
  }

  @Test
  void aFormWhoseParametersAreOptionalCanBeStartedAgain() {
    serveWithParameters();
    assertThat(client.get("/app/order?boxes=many").body)
        .contains("href=\"/app/order\">Start again");
    assertThat(begin().press("cancel").body).contains("href=\"/app/order\">Start again");
  }

  @Test
  void theNodesShareALimitOnStartsAndThePageKeepsWhatWasTyped() {
    serve(handler -> handler.limitStarts(2, Duration.ofMinutes(1)));
    for (int i = 0; i < 2; i++) {
      assertThat(client.json("/app/api", "{}").status).isEqualTo(201);
    }
    assertThat(client.json("/app/api", "{}").header("Retry-After")).isEqualTo("30");
    clock.advance(Duration.ofMillis(10_500));
    Reply refused = newClient().get("/app/order").press("next", "name", "Ada");
    assertThat(refused.status).isEqualTo(429);
    assertThat(refused.header("Retry-After")).isEqualTo("20");
    assertThat(drafts()).hasSize(2);
    clock.advance(Duration.ofSeconds(20));
    assertThat(dataOf(refused.press("next")).name()).isEqualTo("Ada");
  }

  @Test
  void startsAtOnceKeepToTheLimitAndTheSweepForgetsTheCount() {
    serve(handler -> handler.limitStarts(3, Duration.ofMinutes(1)));
    List<CompletableFuture<Reply>> all =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> client.json("/app/api", "{}"), task -> new Thread(task).start()))
            .limit(8)
            .toList();
    assertThat(all).extracting(each -> each.join().status).containsOnly(201, 429);
    assertThat(drafts()).hasSize(3);
    sessions.sweep();
    assertThat(records(DraftQuery.all())).hasSize(4);
    clock.advance(Duration.ofMinutes(1));
    sessions.sweep();
    assertThat(records(DraftQuery.all())).hasSize(3);
  }

  @Test
  void theLimitCountsByTheApplicationsKeyAndNotForARepeatedFirstPost() {
    WizardHandler handler =
        WizardHandler.builder(WizardSessions.of(definition, DraftStore.inMemory()))
            .limitStarts(1, Duration.ofDays(1))
            .build();
    BiFunction<String, String, Integer> start =
        (key, run) ->
            handler
                .pages(
                    WebRequest.builder("POST", "/order", "")
                        .query("run=" + run.repeat(32))
                        .user("ada")
                        .client(key)
                        .form(Map.of("name", List.of("Ada")))
                        .build())
                .status();
    assertThat(
            List.of(
                start.apply("x", "a"),
                start.apply("x", "a"),
                start.apply("x", "b"),
                start.apply("y", "b")))
        .containsExactly(303, 303, 429, 303);
  }

  @Test
  void countsOfStartsAreInNoListOrExport() throws IOException {
    serve(handler -> handler.limitStarts(2, Duration.ofMinutes(1)));
    begin();
    ByteArrayOutputStream export = new ByteArrayOutputStream();
    Report report = StoreAdmin.of(DraftStore.directory(directory)).export(export, finding -> {});
    assertThat(records(DraftQuery.all())).hasSize(2);
    assertThat(report.count(Report.Count.DRAFTS)).isOne();
    assertThat(client.get("/app/api").json().get("drafts")).hasSize(1);
  }
}
