package dev.wizardkit.examples.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.examples.docs.Grant;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Guidance, an exit and a confirmation, in Chromium. */
class ContentPagesTest {
  @Test
  void theManualsGrantIsAccessibleFromItsStartToItsConfirmation() throws Exception {
    WizardHandler handler =
        WizardHandler.builder(WizardSessions.builder(Grant.WIZARD, DraftStore.inMemory()).build())
            .binder(Grant.BINDER)
            .build();
    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(WizardServlet.pages(handler), "/grant/*");
    Server jetty = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    jetty.setHandler(context);
    jetty.start();
    try (Browser browser = new Browser()) {
      browser.open(jetty.getURI() + "grant");
      List<String> findings = new ArrayList<>(browser.findings("guidance"));
      browser.press("Next");
      assertThat(browser.text()).containsOnlyOnce("What is your name?");
      browser.type("name", "<b>Zoë</b>");
      browser.press("Next");
      assertThat(browser.field("income").getAccessibleName())
          .isEqualTo("What does <b>Zoë</b> earn in a month?");
      browser.press("Next");
      assertThat(browser.text()).doesNotContain("If it varies");
      browser.css("summary").sendKeys(Keys.ENTER);
      assertThat(browser.text()).contains("If it varies", "a month? Enter a number");
      findings.addAll(browser.findings("question"));

      browser.type("income", "4000");
      browser.press("Next");
      assertThat(browser.text()).contains("Yours is £48");
      assertThat(browser.all(".wk-primary")).isEmpty();
      findings.addAll(browser.findings("exit"));
      browser.press("Back");
      browser.type("income", "900");
      browser.press("Next");
      browser.press("Finish");
      assertThat(browser.text()).contains("HG-2041", "write to <b>Zoë</b>", "900", "Print");
      findings.addAll(browser.findings("confirmation"));
      assertThat(findings).isEmpty();
      assertThat(browser.consoleErrors()).isEmpty();
    } finally {
      jetty.stop();
    }
  }
}
