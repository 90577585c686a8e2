package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.web.Client.Reply;
import java.net.HttpCookie;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Browsers that send no cookie, other sites, and proxies. */
class DeploymentTest extends TwoNodes {
  @Test
  void withoutCookiesTheFirstPageComesBackWithItsTextAndTheReason() {
    serve(handler -> handler);
    Reply page = client.get("/app/order");
    client.cookies.removeAll();
    Reply again = page.press("next", "name", "Ada");
    assertThat(again.body).contains("needs cookies");
    assertThat(again.value("name")).isEqualTo("Ada");
    assertThat(drafts()).isEmpty();
    assertThat(again.press("next", "name", "Ada").heading()).isEqualTo("What");
  }

  @Test
  void aLaterPageWithoutTheCookieCanBeSentAgain() {
    serve(handler -> handler);
    Reply page = begin();
    HttpCookie cookie = client.cookies.getCookies().get(0);
    client.cookies.removeAll();
    Reply again = page.press("next", "amount", "7");
    assertThat(again.body).contains("needs cookies");
    client.cookies.add(URI.create(origin()), cookie);
    assertThat(dataOf(again.press("next")).amount()).isEqualByComparingTo("7");
  }

  @Test
  void aTrustedPostWithoutTheCookieLeavesTheOldOneAndJoinsItsDrafts() {
    serve(handler -> handler.trustedOrigins("https://www.example"));
    Reply old = begin();
    Client heldBack = newClient();
    heldBack.headers.putAll(
        Map.of("Origin", "https://www.example", "Sec-Fetch-Site", "cross-site"));
    Reply posted = heldBack.form("/app/order", "name=Bo");
    assertThat(posted.heading()).isEqualTo("What");
    String given =
        posted
            .response
            .previousResponse()
            .orElseThrow()
            .headers()
            .firstValue("Set-Cookie")
            .orElseThrow();
    assertThat(given).doesNotContain("wizardkit-owner");

    client.cookies.add(URI.create(origin()), HttpCookie.parse(given).get(0));
    assertThat(client.get(posted.path()).status).isEqualTo(200);
    assertThat(client.get(old.path()).status).isEqualTo(200);
    assertThat(drafts().stream().map(StoredDraft::owner).distinct()).hasSize(1);
  }

  @Test
  void afterTheListStartsAtOnceShareOneCookie() {
    serve(handler -> handler);
    client.get("/app/api");
    Stream.generate(() -> CompletableFuture.supplyAsync(() -> client.json("/app/api", "{}")))
        .limit(2)
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(client.get("/app/api").json().get("drafts")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X-Forwarded-Host|shop.example:8000, inner",
        "Forwarded|for=x;host=\"shop.example:8000\""
      })
  void aProxyThatRewritesHostWorksIfItSaysSoAndIsExplainedIfNot(String header, String value) {
    serve(handler -> handler);
    client.headers.put("Origin", "http://shop.example:8000");
    Reply refused = begin();
    assertThat(refused.status).isEqualTo(403);
    assertThat(refused.body).contains("trustedOrigins");
    assertThat(logged)
        .singleElement()
        .asString()
        .contains("http://shop.example:8000", "trustedOrigins");
    client.headers.put(header, value);
    assertThat(begin().heading()).isEqualTo("What");
    client.headers.put("Origin", "http://other.example");
    assertThat(begin().status).isEqualTo(403);
  }

  @Test
  void framingChangesThePolicyAndOnlyTheCookieOfAFrame() {
    serve(handler -> handler.allowFraming("https://www.example"));
    String first = "/app/order?run=" + "a".repeat(32);
    Reply page = client.get(first);
    assertThat(page.header("Content-Security-Policy"))
        .endsWith("base-uri 'none'; frame-ancestors https://www.example");
    assertThat(page.header("Set-Cookie")).contains("SameSite=Lax");
    Client framed = newClient();
    framed.headers.put("Sec-Fetch-Dest", "iframe");
    assertThat(framed.get(first).header("Set-Cookie"))
        .contains("SameSite=None; Secure; Partitioned");
  }
}
