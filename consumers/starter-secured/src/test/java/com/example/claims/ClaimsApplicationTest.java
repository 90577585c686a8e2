package com.example.claims;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.browser.Chromium;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.spring.Wizards;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchyImpl;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;

/** With Spring Security's defaults: every request needs a login, and every post a CSRF token. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class ClaimsApplicationTest {
  private static final String PAGES = "/expenses/claim";
  private static Chromium browser;

  @LocalServerPort int port;
  @Autowired Accounts accounts;
  @Autowired MeterRegistry meters;
  @Autowired Wizards wizards;
  @Autowired WizardDefinition<Claim> claim;
  @Autowired DataSource database;

  @TestConfiguration
  static class Staff {
    @Bean
    UserDetailsService users() {
      return new InMemoryUserDetailsManager(
          User.withUsername("ada").password("{noop}pw").roles("STAFF").build(),
          User.withUsername("bob").password("{noop}pw").authorities("AUDITOR").build(),
          User.withUsername("cy").password("{noop}pw").roles("BOSS").build());
    }

    @Bean
    static RoleHierarchy roles() {
      return RoleHierarchyImpl.fromHierarchy("ROLE_BOSS > ROLE_AUDITOR");
    }
  }

  @BeforeAll
  static void openBrowser() {
    browser = new Chromium();
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  private HttpRequest.Builder as(String user, String path) {
    return HttpRequest.newBuilder(URI.create("http://localhost:" + port + path))
        .header(
            "Authorization",
            "Basic " + Base64.getEncoder().encodeToString((user + ":pw").getBytes(UTF_8)));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newBuilder()
        .followRedirects(HttpClient.Redirect.NORMAL)
        .build()
        .send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private double count(String meter, String... tags) {
    return meters.find(meter).tags(tags).counters().stream().mapToDouble(Counter::count).sum();
  }

  @ParameterizedTest(name = "JavaScript {0}")
  @ValueSource(booleans = {true, false})
  void aUserClaimsAndIsCounted(boolean javaScript, @TempDir Path files) throws IOException {
    double started = count("wizardkit.runs.started");
    double completed = count("wizardkit.runs.completed");
    double errors = count("wizardkit.errors", "step", "cost", "field", "project");
    browser.reset(javaScript);
    browser.open("http://localhost:" + port + PAGES);
    browser.type("username", "ada");
    browser.type("password", "pw");
    browser.press("button");
    assertThat(browser.text("h1")).isEqualTo("What did it cost?");
    assertThat(browser.text("[data-field=amount] label")).startsWith("Amount");
    assertThat(count("wizardkit.runs.started")).isEqualTo(started);

    browser.type("project", "GEMINI");
    browser.type("amount", "12.50");
    browser.next();
    assertThat(browser.text(".wk-summary li")).endsWith("is not one of our projects");
    browser.type("project", "APOLLO");
    browser.next();

    browser.type("note", "Taxi in Köln");
    assertThat(browser.find("#wk-form").getDomAttribute("action")).doesNotContain("_csrf");
    if (!javaScript) {
      // Past the field's limit, and past Boot's for a whole request.
      browser.field("receipt").sendKeys(file(files, 15_000_000));
      browser.next();
      assertThat(browser.text(".wk-summary li")).contains("Receipt", "MB");
      assertThat(browser.field("note").getDomProperty("value")).isEqualTo("Taxi in Köln");
    }
    browser.field("receipt").sendKeys(file(files, 1_500_000));
    accounts.paid.clear();
    browser.next();

    assertThat(accounts.paid).containsExactly("ada: Taxi in Köln, 1500000");
    assertThat(count("wizardkit.runs.started")).isEqualTo(started + 1);
    assertThat(count("wizardkit.runs.completed")).isEqualTo(completed + 1);
    assertThat(count("wizardkit.errors", "step", "cost", "field", "project")).isEqualTo(errors + 1);
    assertThat(meters.get("wizardkit.step.time").tag("step", "receipt").timer().count())
        .isPositive();
  }

  private static String file(Path folder, int size) throws IOException {
    return Files.write(folder.resolve(size + ".bin"), new byte[size]).toString();
  }

  @Test
  void aDraftIsInTheDatabaseAndOpensForItsOwnerAndByRole() throws Exception {
    String id = wizards.sessions(claim).create(Actor.of("ada")).id();
    assertThat(DraftStore.jdbc(database).load(new DraftKey("default", "claim", id))).isPresent();
    assertThat(send(as("ada", "/api/claim/" + id)).statusCode()).isEqualTo(200);
    assertThat(send(as("bob", "/api/claim/" + id)).statusCode()).isEqualTo(404);
    assertThat(send(as("cy", "/api/claim/" + id)).statusCode()).isEqualTo(200);
  }

  @Test
  void aPostWithoutTheCsrfTokenStartsNoRun() throws Exception {
    double started = count("wizardkit.runs.started");
    HttpRequest.Builder post =
        as("ada", "/api/claim")
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString("{}"));
    assertThat(send(post).statusCode()).isIn(401, 403);
    assertThat(count("wizardkit.runs.started")).isEqualTo(started);
  }

  @Test
  void aFormWithFilesMayHaveMorePartsThanTomcatWouldRead() throws Exception {
    HttpClient client =
        HttpClient.newBuilder()
            .cookieHandler(new CookieManager())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    HttpResponse<String> page =
        client.send(as("ada", PAGES).build(), HttpResponse.BodyHandlers.ofString());
    String part = "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n";
    String hidden =
        Pattern.compile("type=\"hidden\" name=\"(.*?)\" value=\"(.*?)\"")
            .matcher(page.body())
            .results()
            .map(field -> part.formatted(field.group(1), field.group(2)))
            .collect(Collectors.joining());
    String body =
        hidden
            + part.formatted("unused", "").repeat(100)
            + part.formatted("project", "GEMINI")
            + part.formatted("_action", "next")
            + "--b--\r\n";
    HttpRequest post =
        as("ada", "")
            .uri(page.uri())
            .header("Content-Type", "multipart/form-data; boundary=b")
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    assertThat(client.send(post, HttpResponse.BodyHandlers.ofString()).body())
        .contains("GEMINI", "is not one of our projects");
  }

  @Test
  void theLocaleResolverChoosesTheLanguageUntilTheUserDoes() throws Exception {
    assertThat(
            send(as("bob", PAGES).header("Cookie", "language=de").header("Accept-Language", "en"))
                .body())
        .contains("Was hat es gekostet?");
    assertThat(send(as("bob", PAGES + "?lang=fr").header("Cookie", "language=de")).body())
        .contains("<html lang=\"fr");
  }

  @Test
  void actuatorShowsHealthStatisticsAndTheAudit() throws Exception {
    DraftStore store = DraftStore.jdbc(database);
    String id = wizards.sessions(claim).create(Actor.of("ada").inTenant("acme")).id();
    assertThat(send(as("cy", "/actuator/health/wizardkit")).body())
        .contains("\"UP\"", "\"durable\":true");
    assertThat(send(as("cy", "/actuator/wizards")).body()).contains("\"id\":\"claim\"");
    assertThat(send(as("cy", "/actuator/wizards/claim/stats?tenant=acme")).body())
        .contains("\"runs\":1", "\"step\":\"cost\"");

    StoredDraft draft = store.load(new DraftKey("acme", "claim", id)).orElseThrow();
    store.save(
        new StoredDraft(
            draft.key(),
            draft.revision() + 1,
            draft.owner(),
            draft.state(),
            draft.updatedAt(),
            draft.expiresAt(),
            null,
            "{}"),
        draft.revision());
    assertThat(send(as("cy", "/actuator/wizards/claim/audit?tenant=acme")).body())
        .contains("\"ERROR\"", id);
    assertThat(send(as("cy", "/actuator/wizards/claim/audit")).body()).contains("\"errors\":0");
    assertThat(send(as("cy", "/actuator/wizards/claim/purge")).statusCode()).isEqualTo(404);
  }
}
