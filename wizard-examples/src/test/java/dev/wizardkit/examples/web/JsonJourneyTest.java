package dev.wizardkit.examples.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.examples.storage.Storage;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Base64;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The examples through the JSON API, on a database. Bodies are written with single quotes. */
class JsonJourneyTest {
  @TempDir Path directory;
  private final HttpClient http =
      HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
  private Storage storage;
  private ExampleServer server;
  private String path;
  private JsonNode view;

  @BeforeEach
  void start() throws Exception {
    Path key =
        Files.writeString(
            directory.resolve("key"), Base64.getEncoder().encodeToString(new byte[32]));
    storage = Storage.open("jdbc:h2:" + directory.resolve("db"), key);
    server = new ExampleServer(storage, 0, Clock.systemUTC());
  }

  @AfterEach
  void stop() {
    server.close();
    storage.close();
  }

  private int post(String to, String type, String body) throws Exception {
    HttpResponse<String> response =
        http.send(
            HttpRequest.newBuilder(URI.create(server.url() + to))
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    response
        .headers()
        .firstValue("Location")
        .filter(url -> url.startsWith("/api"))
        .ifPresent(url -> path = url);
    if (response.body().contains("\"revision\"")) {
      view = JsonMapper.shared().readTree(response.body());
    }
    return response.statusCode();
  }

  private int act(String members) throws Exception {
    return post(
        path, "application/json", "{'revision':" + view.get("revision") + "," + members + "}");
  }

  private void next(String values) throws Exception {
    assertThat(act("'action':'next','values':{" + values + "}"))
        .as("%s", view.get("validation"))
        .isEqualTo(200);
  }

  @Test
  void claimIsCompletedAcrossARestart() throws Exception {
    post("/api/claim", "application/json", "{}");
    next("'name':'Ada','email':'ada@example.com','policyNumber':'HP-123456'");
    next("'home':{'country':'IRELAND'}");
    assertThat(view.at("/step/schema/properties/home/properties/region/enum").toString())
        .contains("Munster");
    assertThat(
            act(
                "'action':'next','values':{'home':{'street':'1 Quay','city':'Cork','postcode':'T12','region':'Wales'}}"))
        .isEqualTo(422);
    next("'home.region':'Munster'");
    next("'loss':'THEFT','lossDate':'2024-03-04','story':'At night'");
    next("'reportedToPolice':true,'policeReference':'CR-1'");
    next(
        "'items':[{'description':'Bicycle','amount':640},{'description':'Lock','amount':'1,019.90'}]");
    String parts =
        """
        --b
        Content-Disposition: form-data; name='receipts'; filename='receipt.pdf'
        Content-Type: application/pdf

        content
        --b
        Content-Disposition: form-data; name='revision'

        %s
        --b--"""
            .formatted(view.get("revision"));
    assertThat(
            post(path + "/files", "multipart/form-data; boundary=b", parts.replace("\n", "\r\n")))
        .isEqualTo(200);
    next("");
    next("'accountHolder':'Ada','iban':'" + Claims.IBAN + "'");
    stop();
    start();
    next("");
    next("'declaration':true");
    assertThat(view.at("/state/isCompleted").asBoolean()).isTrue();
    assertThat(view.toString()).contains("receipt.pdf", "CR-1", "1019.9").doesNotContain("BUKB");
  }

  @Test
  void aCustomerCannotSayThatThePaymentSucceeded() throws Exception {
    post("/api/checkout", "application/json", "{}");
    next("'edition':'EBOOK','quantity':1,'email':'ada@example.com'");
    assertThat(
            act(
                "'action':'send','event':'pay','values':{'method':'CARD','cardNumber':'4000 0000 0000 0002'}"))
        .isEqualTo(200);
    assertThat(act("'action':'send','event':'paymentSucceeded'")).isIn(403, 409);
    act("'action':'send','event':'checkPayment'");
    assertThat(view.at("/state/currentStepId").asString()).isEqualTo("failed");
    assertThat(act("'action':'send','event':'paymentSucceeded'")).isEqualTo(409);
    assertThat(view.at("/state/isCompleted").asBoolean()).isFalse();
  }

  @Test
  void onlyTheApproverDecides() throws Exception {
    post("/api/approval", "application/json", "{}");
    act(
        "'action':'send','event':'submit','values':{'item':'Chair','amount':300,'reason':'Mine broke'}");
    assertThat(act("'action':'send','event':'startReview'")).isEqualTo(403);
    post("/demo-role", "application/x-www-form-urlencoded", "role=approver");
    act("'action':'send','event':'startReview'");
    assertThat(act("'action':'save','values':{'amount':1}")).isEqualTo(403);
    assertThat(act("'action':'send','event':'approve','values':{'amount':1,'comment':'Fine'}"))
        .isEqualTo(200);
    assertThat(view.at("/state/data/amount").asInt()).isEqualTo(300);
    assertThat(view.at("/state/isCompleted").asBoolean()).isTrue();
  }
}
