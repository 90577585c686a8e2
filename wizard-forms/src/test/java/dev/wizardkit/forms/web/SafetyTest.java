package dev.wizardkit.forms.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.Client.Reply;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.command.Action;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Owners, other sites, limits and malformed requests. */
class SafetyTest extends Served {
  private Reply post(String type, String body) {
    return client.send("POST", "/app/trip", type, BodyPublishers.ofString(body));
  }

  @Test
  void pagesAreNotStoredAndAllowNothingInline() {
    Reply page = client.start();
    assertThat(page.header("Cache-Control")).isEqualTo("no-store");
    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'none'")
        .doesNotContain("unsafe");
    Reply stylesheet = client.get(page.find("stylesheet\" href=\"(.*?)\""));
    assertThat(stylesheet.header("Cache-Control")).contains("immutable");
    assertThat(stylesheet.header("Set-Cookie")).isNull();
  }

  @Test
  void theVisitorsCookieIsHiddenFromScriptsAndFromTheStore() {
    WizardHandler handler = WizardHandler.of(sessions);
    String cookie =
        handler
            .api(WebRequest.builder("POST", "/api", "").secure(true).build())
            .headers()
            .get("Set-Cookie");
    assertThat(cookie).startsWith("__Host-").contains("HttpOnly", "SameSite=Lax", "Secure");
    assertThat(drafts().get(0).owner()).doesNotContain(cookie.split("[=;]", -1)[1]);
    assertThat(handler.api(WebRequest.builder("POST", "/api", "").user("ada").build()).headers())
        .doesNotContainKey("Set-Cookie");
  }

  @Test
  void aDraftIsNotFoundByAnotherOwnerTenantOrWizard() {
    String id = sessions.create(Actor.of("ada")).id();
    Supplier<WebRequest.Builder> request =
        () -> WebRequest.builder("GET", "/trip", "/" + id + "/who").user("ada");
    WizardHandler handler = WizardHandler.of(sessions);
    WizardHandler other =
        WizardHandler.of(
            WizardSessions.of(
                WizardDefinition.createLinearWizard("other").step("who").build(), store));
    assertThat(handler.pages(request.get().build()).status()).isEqualTo(200);
    assertThat(
            List.of(
                handler.pages(request.get().user("bo").build()),
                handler.pages(
                    request.get().user(null).header("Cookie", "wizardkit-owner=ada").build()),
                handler.pages(request.get().actor(actor -> actor.inTenant("acme")).build()),
                other.pages(request.get().build())))
        .extracting(WebResponse::status)
        .containsOnly(404);
  }

  @ParameterizedTest
  @CsvSource({
    "Sec-Fetch-Site,cross-site",
    "Sec-Fetch-Site,same-site",
    "Origin,https://other.example",
    "Origin,null",
    "Referer,https://other.example/page"
  })
  void aCrossSitePostIsRefused(String header, String value) {
    Reply page = client.start();
    client.headers.put(header, value);
    assertThat(page.press("next", "name", "Ada").status).isEqualTo(403);
    assertThat(client.json("/app/api/trip", "{}").status).isEqualTo(403);
    assertThat(drafts()).isEmpty();
  }

  @Test
  void theOwnAndATrustedOriginMayPost() {
    serve(new Host(WizardHandler.builder(sessions).trustedOrigins("https://app.example").build()));
    client.headers.put("Origin", host.origin());
    assertThat(client.json("/app/api/trip", "{}").status).isEqualTo(201);
    client.headers.putAll(Map.of("Origin", "https://app.example", "Sec-Fetch-Site", "cross-site"));
    assertThat(client.json("/app/api/trip", "{}").status).isEqualTo(201);
    client.headers.put("Origin", "https://app.example.other.example");
    assertThat(client.json("/app/api/trip", "{}").status).isEqualTo(403);
  }

  @Test
  void bodiesBeyondTheLimitsAreRefused() {
    serve(new Host(WizardHandler.builder(sessions).maxBodyBytes(2000).maxFields(20).build()));
    assertThat(client.start().press("next", "name", "x".repeat(2000)).status).isEqualTo(413);
    assertThat(post(FormBody.URL_ENCODED, "a=1&".repeat(21)).status).isEqualTo(413);
    assertThat(client.multipart("/app/trip", List.of(Map.entry("name", "x".repeat(2001)))).status)
        .isEqualTo(413);
    assertThat(
            client.multipart(
                    "/app/trip", List.of(), new Client.Attachment("name", "a", "a/b", 2001))
                .status)
        .isEqualTo(413);
    assertThat(client.json("/app/api/trip", "{\"values\":[" + "1,".repeat(20) + "1]}").status)
        .isEqualTo(413);
    assertThat(client.json("/app/api/trip", "[".repeat(1000)).status).isEqualTo(400);
    assertThat(drafts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "&",
        "_revision=x",
        "_revision=0&_action=fly",
        "_revision=0&name=%",
        "_revision=0&name=%E9"
      })
  void aMalformedFormIsRefusedAndCreatesNothing(String body) {
    assertThat(post(FormBody.URL_ENCODED, body).status).isEqualTo(400);
    assertThat(drafts()).isEmpty();
  }

  @Test
  void aDeclaredCharsetIsRead() {
    post(FormBody.URL_ENCODED + "; charset=ISO-8859-1", "_revision=0&name=Ren%E9e");
    assertThat(data().name()).isEqualTo("Renée");
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", FormBody.URL_ENCODED})
  void anUnknownCharsetIsRefused(String type) {
    String path = type.endsWith("json") ? "/app/api/trip" : "/app/trip";
    Reply reply = client.send("POST", path, type + ";charset=bogus", BodyPublishers.ofString("{}"));
    assertThat(reply.status).isEqualTo(415);
    assertThat(reply.body).contains("charset is not known");
  }

  @ParameterizedTest
  @CsvSource({"api/trip,application/json", "trip," + FormBody.URL_ENCODED})
  void aBodyThatSaysItIsTooLargeIsNotWaitedFor(String path, String type) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(host.origin()).getPort())) {
      socket.setSoTimeout(20_000);
      String head =
          "POST /app/%s HTTP/1.1\r\nHost: x\r\nContent-Type: %s\r\nContent-Length: 99999999\r\n\r\n";
      socket.getOutputStream().write(head.formatted(path, type).getBytes(UTF_8));
      assertThat(socket.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 413");
    }
  }

  @Test
  void aLinkWithUnreadableParametersOpensTheForm() {
    Reply page = client.get("/app/trip?campaign=%E9t%E9&lang=fr");
    assertThat(page.heading()).isEqualTo("Who");
    assertThat(page.path()).contains("lang=fr");
  }

  @Test
  void givingRolesKeepsTheTenant() {
    WebRequest request =
        WebRequest.builder("POST", "/api/trip", "")
            .user("ada")
            .actor(actor -> actor.inTenant("acme"))
            .actor(actor -> actor.withRoles("clerk"))
            .build();
    WizardHandler.of(sessions).api(request);
    assertThat(drafts().get(0).key().tenant()).isEqualTo("acme");
  }

  @Test
  void otherMethodsAndTypesAreRefused() {
    Reply put = client.send("PUT", "/app/trip", null, BodyPublishers.noBody());
    assertThat(put.status).isEqualTo(405);
    assertThat(put.header("Allow")).isEqualTo("GET, HEAD, POST");
    assertThat(client.send("HEAD", "/app/trip", null, BodyPublishers.noBody()).status)
        .isEqualTo(200);
    assertThat(post("text/plain", "_revision=0").status).isEqualTo(415);
  }

  @Test
  void noNonsenseGivesAServerError() throws IOException {
    String[] junk = {
      "",
      " ",
      "-",
      "\0",
      "\ud800",
      "%",
      "[]",
      "[",
      "a[99999999999]",
      "guests",
      "guests[0]",
      "guests[0].age",
      "guests[-1]",
      "photos",
      "passport",
      "name",
      "plan",
      "budget",
      "date",
      "who",
      "review",
      "papers",
      "1e999999999",
      "Ada",
      "FREE",
      "1",
      "..",
      "x".repeat(300),
      "_shown",
      "_locale",
      "*;q=9",
      "password"
    };
    WizardHandler handler = WizardHandler.of(sessions);
    List<Action.Verb> verbs = List.of(Action.Verb.values());
    Random random = new Random(5);
    Supplier<String> any = () -> junk[random.nextInt(junk.length)];
    Actor ada = Actor.of("ada");
    String id = sessions.create(ada).id();
    for (int i = 0; i < 1500; i++) {
      DraftResult<?> draft = sessions.find(ada, id);
      if (draft.kind() != DraftResult.Kind.OK) {
        draft = sessions.create(ada);
        id = draft.id();
      }
      Action.Verb verb = verbs.get(random.nextInt(verbs.size()));
      String action = verb == Action.Verb.CANCEL && i % 10 != 0 ? "next" : verb.word;
      long revision = draft.revision() - (i % 7 == 0 ? 1 : 0);
      Map<String, String> values =
          new HashMap<>(Map.of("name", "Ada", "plan", "FREE", "password", "x"));
      IntStream.range(0, 3).forEach(unused -> values.put(any.get(), any.get()));
      String step = i % 5 == 0 ? any.get() : draft.wizard().state().currentStepId();
      Map<String, List<String>> form = new HashMap<>();
      values.forEach((name, value) -> form.put(name, List.of(value)));
      form.put("_revision", List.of("" + revision));
      form.put("_action", List.of(i % 2 == 0 ? action : action + ":" + any.get()));
      byte[] json =
          JsonMapper.shared()
              .writeValueAsBytes(
                  Map.of(
                      "revision",
                      revision,
                      "action",
                      action,
                      "target",
                      any.get(),
                      "values",
                      values));
      WebRequest.Builder request =
          WebRequest.builder(
                  i % 4 == 1 ? "GET" : "POST", "/trip", "/" + id + (i % 3 == 0 ? "" : "/" + step))
              .user("ada")
              .header("Accept-Language", any.get())
              .query("return=" + any.get() + "&notice=" + any.get());
      WebResponse response =
          i % 3 == 0
              ? handler.api(
                  request
                      .header("Content-Type", "application/json")
                      .body(new ByteArrayInputStream(json))
                      .build())
              : handler.pages(request.form(form).build());
      assertThat(response.status()).as("request %d: %s", i, form).isLessThan(500);
      assertThat(new String(response.body().readAllBytes(), UTF_8)).doesNotContain("Exception");
    }
  }
}
