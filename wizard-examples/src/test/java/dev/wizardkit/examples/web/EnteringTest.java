package dev.wizardkit.examples.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.web.Detour;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The examples of entering.md in Chromium, beside a second site. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EnteringTest {
  record Order(@NotBlank @Email String email, String coupon, @NotNull BigDecimal amount) {}

  private final List<Order> orders = new CopyOnWriteArrayList<>();
  private final Map<String, String> mails = new ConcurrentHashMap<>();
  private final Server jetty = new Server();
  private Browser browser;
  private OtherSite provider;
  private String site;

  @BeforeAll
  void start() throws Exception {
    browser = new Browser();
    provider = new OtherSite();
    Logger.getLogger("org.eclipse.jetty").setLevel(Level.WARNING);
    ServerConnector connector = new ServerConnector(jetty);
    connector.setHost("127.0.0.1");
    connector.open();
    site = "http://localhost:" + connector.getLocalPort();
    ServletContextHandler context = new ServletContextHandler();
    mount(context);
    jetty.addConnector(connector);
    jetty.setHandler(context);
    jetty.start();
  }

  private void mount(ServletContextHandler context) {
    WizardDefinition<Order> order =
        WizardDefinition.createLinearWizard("order", Order.class)
            .step("details", s -> s.fields(Order::email, Order::coupon, Order::amount))
            .step("payment", s -> s.on("paid", "thanks"))
            .step("thanks", s -> s.completes())
            .validateEachStep(BeanRules.ofFields())
            .onComplete((data, ctx) -> orders.add(data))
            .build();

    Detour<Order> payment =
        new Detour<>() {
          @Override
          public URI destination(Attempt<Order> attempt, String returnUrl) {
            return provider.checkout(attempt.id(), attempt.answers().amount(), returnUrl);
          }

          @Override
          public Optional<Result<Order>> verify(Attempt<Order> attempt, Map<String, String> sent) {
            boolean paid = provider.isPaid(attempt.id(), sent.get("receipt"));
            return paid ? Optional.of(Result.of("paid")) : Optional.empty();
          }

          @Override
          public Optional<Result<Order>> recover(Attempt<Order> attempt) {
            boolean paid = provider.hasReceived(attempt.id(), attempt.answers().amount());
            return paid ? Optional.of(Result.of("paid")) : Optional.empty();
          }
        };

    WizardSessions<Order> sessions = WizardSessions.of(order, DraftStore.inMemory());
    WizardHandler handler =
        WizardHandler.builder(sessions)
            .startWith((actor, parameters) -> new Order(null, parameters.get("coupon"), null))
            .languages(Locale.ENGLISH, Locale.GERMAN)
            .keepDraftsOnSignIn()
            .resumeLinks(
                Duration.ofDays(7),
                (draft, link) -> mail(draft.wizard().state().data().email(), site + link))
            .detour("payment", payment)
            .limitStarts(20, Duration.ofHours(1))
            .build();
    context.addServlet(WizardServlet.pages(handler), "/order/*");

    WizardHandler open =
        WizardHandler.builder(sessions)
            .allowFraming(provider.origin())
            .trustedOrigins(provider.origin())
            .build();
    context.addServlet(WizardServlet.pages(open), "/open/*");
    context.addServlet(
        WizardServlet.pages(
            WizardHandler.builder(sessions).limitStarts(1, Duration.ofDays(1)).build()),
        "/once/*");
  }

  private boolean mail(String address, String link) {
    if (address != null) {
      mails.put(address, link);
    }
    return address != null;
  }

  @AfterAll
  void stop() throws Exception {
    if (browser != null) {
      browser.close();
      provider.close();
      jetty.stop();
    }
  }

  private void fill(String path, boolean javaScript) {
    orders.clear();
    browser.reset(javaScript);
    browser.open(site + path);
    browser.type("email", "ada@example.com", "amount", "1,234");
  }

  private void leaveForTheProvider() {
    browser.press("Continue");
    browser.until(() -> browser.heading().equals("Other site"));
  }

  @ParameterizedTest
  @CsvSource({"Pay by link,true", "Pay by post,false"})
  void aRunFromALinkGoesToTheProviderAndBack(String way, boolean javaScript) {
    fill("/order?coupon=SPRING", javaScript);
    browser.press("Next");
    leaveForTheProvider();
    browser.press("Give up");
    assertThat(browser.text()).contains("could not confirm");
    leaveForTheProvider();
    String checkout = browser.driver.getCurrentUrl();
    for (int i = 0; i < 2; i++) {
      browser.open(checkout);
      browser.press(way);
      assertThat(browser.heading()).isEqualTo("Thanks");
    }
    assertThat(orders)
        .containsExactly(new Order("ada@example.com", "SPRING", new BigDecimal("1234")));
    assertThat(provider.referrers).contains(site + "/").noneMatch(each -> each.contains("/order"));
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  void someoneWhoPaidAndNeverCameBackDoesNotPayAgain() {
    fill("/order", false);
    browser.press("Next");
    String payment = browser.driver.getCurrentUrl();
    leaveForTheProvider();
    browser.press("Pay and stay");
    browser.open(payment);
    browser.press("Continue");
    assertThat(browser.heading()).isEqualTo("Thanks");
    assertThat(orders).hasSize(1);
  }

  @Test
  void theLanguageSwitchKeepsTheTextAndEnterStillGoesOn() {
    fill("/order", false);
    browser.press("Deutsch");
    assertThat(browser.value("amount")).isIn("1234", "1.234");
    browser.leave(() -> browser.field("amount").sendKeys(Keys.ENTER));
    assertThat(browser.text()).contains("Payment", "Fortfahren");
  }

  @Test
  void aMailedLinkContinuesInAnotherBrowser() {
    fill("/order", false);
    browser.press("Save for later");
    browser.reset(false);
    browser.open(mails.get("ada@example.com"));
    browser.type("token", mails.get("ada@example.com"));
    browser.press("Continue here");
    assertThat(browser.value("email")).isEqualTo("ada@example.com");
  }

  @Test
  void withTheScriptAMailedLinkNeedsNoPastingAndOutlastsAChangeOfLanguage() {
    fill("/order", true);
    browser.press("Save for later");
    browser.reset(true);
    browser.open(mails.get("ada@example.com"));
    assertThat(browser.text()).doesNotContain("Paste");
    browser.leave(() -> browser.driver.findElement(By.linkText("Deutsch")).click());
    browser.press("Hier fortsetzen");
    assertThat(browser.value("email")).isEqualTo("ada@example.com");
    assertThat(browser.driver.getCurrentUrl()).doesNotContain("token");
  }

  @Test
  void anAllowedSiteCanFrameThePages() {
    browser.reset(true);
    browser.open(
        provider.page("frame", "<iframe width=900 height=700 src='" + site + "/open'></iframe>"));
    browser.driver.switchTo().frame(0);
    browser.type("email", "ada@example.com", "amount", "5");
    browser.press("Next");
    assertThat(browser.heading()).isEqualTo("Payment");
    browser.driver.switchTo().defaultContent();
  }

  @Test
  void aPostFromATrustedSiteKeepsTheEarlierDraft() {
    fill("/open", true);
    browser.press("Next");
    String earlier = browser.driver.getCurrentUrl();
    browser.open(
        provider.page(
            "form",
            "<form method=post action='"
                + site
                + "/open'><button name=coupon value=X>Go</button></form>"));
    browser.press("Go");
    assertThat(browser.value("coupon")).isEqualTo("X");
    browser.open(earlier);
    assertThat(browser.heading()).isEqualTo("Payment");
  }

  @Test
  void theNewPagesAreAccessible() throws IOException {
    List<String> findings = new ArrayList<>();
    browser.reset(true);
    browser.open(site + "/order");
    // Typing would start live checks, and the answer to one could bring the cookie back.
    browser.driver.executeScript(
        "arguments[0].value = 'ada@example.com'; arguments[1].value = '1,234'",
        browser.field("email"),
        browser.field("amount"));
    browser.driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    browser.press("Next");
    findings.addAll(browser.findings("no-cookies"));
    browser.press("Next");
    browser.driver.executeScript(
        "return fetch(location, {method: 'POST', body: new URLSearchParams('_action=detour')})"
            + ".then(answer => answer.text()).then(html => { document.open(); document.write(html); document.close(); })");
    browser.until(() -> browser.heading().equals("Taking you to another site"));
    findings.addAll(browser.findings("leaving"));
    browser.driver.navigate().refresh();
    browser.press("Save for later");
    findings.addAll(browser.findings("link-sent"));
    browser.reset(true);
    browser.open(mails.get("ada@example.com").split("#", -1)[0]);
    findings.addAll(browser.findings("resume"));
    browser.type("token", "0".repeat(32));
    browser.press("Continue here");
    findings.addAll(browser.findings("link-spent"));
    for (int i = 0; i < 2; i++) {
      browser.open(site + "/once");
      browser.press("Next");
    }
    assertThat(browser.heading()).isEqualTo("Too many forms were started");
    findings.addAll(browser.findings("too-many"));
    assertThat(findings).isEmpty();
  }
}
