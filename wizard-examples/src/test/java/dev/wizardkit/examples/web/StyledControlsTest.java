package dev.wizardkit.examples.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.examples.docs.Membership;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import java.io.IOException;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;

/** The controls that bundle keys ask for, in Chromium. */
class StyledControlsTest {
  private static final Server JETTY = new Server();
  private static Browser browser;
  private static String url;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser();
    WizardSessions<?> sessions =
        WizardSessions.builder(Membership.DEFINITION, DraftStore.inMemory()).build();
    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(
        WizardServlet.pages(WizardHandler.builder(sessions).binder(Membership.BINDER).build()),
        "/join/*");
    ServerConnector connector = new ServerConnector(JETTY);
    connector.setHost("127.0.0.1");
    JETTY.addConnector(connector);
    JETTY.setHandler(context);
    JETTY.start();
    url = "http://127.0.0.1:" + connector.getLocalPort() + "/join/";
  }

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.close();
    }
    JETTY.stop();
  }

  @Test
  void withoutTheScriptTheServerEnforcesEachRuleAndKeepsEachAnswer() {
    browser.reset(false);
    browser.open(url);
    assertThat(browser.text()).contains("You can enter up to 5 words");
    browser.type(
        "born.day",
        "31",
        "born.month",
        "Feb",
        "born.year",
        "1990",
        "income",
        "900",
        "reason",
        "a b c d e f");
    browser.tick("No");
    browser.tick("Ramp");
    browser.tick("None of these");
    new Select(browser.field("branch")).selectByVisibleText("York");
    browser.press("Next");

    assertThat(browser.all(".wk-summary li")).hasSize(3);
    assertThat(browser.value("born.month")).isEqualTo("Feb");
    assertThat(browser.all(".wk-date [aria-invalid]")).containsExactly(browser.field("born.day"));
    assertThat(browser.css(".wk-summary a").getDomAttribute("href")).isEqualTo("#f-born/day");
    assertThat(browser.all("[name=aids]:checked")).hasSize(2);

    browser.type("born.day", "28", "reason", "To swim");
    browser.tick("Ramp");
    browser.press("Next");
    assertThat(browser.text()).contains("28 Feb 1990", "£900 a month", "None of these", "York");
  }

  @Test
  void theScriptCountsUnticksAndSearchesAndAxeFindsNothing() throws IOException {
    browser.reset(true);
    browser.open(url);
    browser.type("born.day", "4", "born.year", "1990", "reason", "a b c d e f");
    browser.until(() -> browser.error("born").contains("month"));
    assertThat(browser.css(".wk-count").getText()).isEqualTo("Words over the limit: 1");
    browser.until(
        () ->
            browser
                .css(".wk-count + [aria-live=polite]")
                .getDomProperty("textContent")
                .endsWith("1"));
    browser.css("[role=combobox]").sendKeys("Atlantis", Keys.TAB);
    browser.until(() -> !browser.error("branch").isEmpty());
    browser.tick("Ramp");
    browser.tick("None of these");
    assertThat(browser.all("[name=aids]:checked")).containsExactly(browser.css("[value=NONE]"));
    browser.press("Next");

    WebElement search = browser.css("[role=combobox]");
    assertThat(search.getDomProperty("value")).isEqualTo("Atlantis");
    search.sendKeys(Keys.chord(Keys.CONTROL, "a"), "r");
    assertThat(browser.all("[role=option]"))
        .map(WebElement::getText)
        .containsExactly("York", "Zürich");
    assertThat(browser.findings("styled-controls")).isEmpty();

    search.sendKeys(Keys.chord(Keys.CONTROL, "a"), "zur", Keys.ARROW_DOWN, Keys.ENTER);
    browser.until(() -> browser.error("branch").isEmpty());
    browser.type("born.month", "3", "reason", "To swim");
    browser.until(() -> browser.error("born").isEmpty());
    browser.field("student").sendKeys(Keys.SPACE);
    browser.until(() -> browser.all(".wk-summary").isEmpty());
    browser.press("Next");
    assertThat(browser.text()).contains("4 Mar 1990", "Zürich");
    assertThat(browser.consoleErrors()).isEmpty();
  }
}
