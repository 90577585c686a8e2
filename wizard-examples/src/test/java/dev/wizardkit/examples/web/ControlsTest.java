package dev.wizardkit.examples.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.examples.claim.Address;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.UploadLimits;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.time.Month;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The controls and pages that no example has, in Chromium. */
class ControlsTest {
  record Contact(String name, String phone, @Email String email, URI website) {}

  record Event(String name) {}

  record Visit(
      @NotNull Month month,
      @NotNull Integer day,
      Set<DayOfWeek> weekdays,
      Address.Country country,
      LocalTime arrival,
      Contact contact,
      Event event,
      List<String> nicknames,
      @UploadLimits(maxBytes = 1000) Upload photo) {}

  @TempDir static Path directory;
  private static final ManualClock CLOCK = new ManualClock();
  private static final Server JETTY = new Server();
  private static Browser browser;
  private static String url;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser();
    WizardDefinition<Visit> visit =
        WizardDefinition.createLinearWizard("visit", Visit.class)
            .step(
                "details",
                s ->
                    s.fields(
                            "month",
                            "day",
                            "weekdays",
                            "country",
                            "arrival",
                            "contact",
                            "event",
                            "nicknames",
                            "photo")
                        .options(
                            "day",
                            v ->
                                IntStream.rangeClosed(
                                        1, v.month() == null ? 0 : v.month().minLength())
                                    .boxed()
                                    .toList())
                        .dependsOn("day", "month"))
            .step("quick", s -> s.fields("arrival").after(Duration.ofSeconds(2), "late"))
            .step("late")
            .validateEachStep(BeanRules.ofFields())
            .build();
    WizardSessions<Visit> sessions =
        WizardSessions.builder(visit, DraftStore.inMemory())
            .files(FileStore.directory(directory))
            .clock(CLOCK)
            .build();
    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(WizardServlet.pages(WizardHandler.of(sessions)), "/visit/*");
    ServerConnector connector = new ServerConnector(JETTY);
    connector.setHost("127.0.0.1");
    JETTY.addConnector(connector);
    JETTY.setHandler(context);
    JETTY.start();
    url = "http://127.0.0.1:" + connector.getLocalPort() + "/visit";
  }

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.close();
      JETTY.stop();
    }
  }

  @BeforeEach
  void open() {
    browser.reset(true);
    browser.open(url);
  }

  private static void choose(String month, int days, int day) {
    browser.css("option[value=" + month + "]").click();
    browser.until(() -> browser.all("[name=day] option").size() == days + 1);
    browser.css("[name=day] option[value='" + day + "']").click();
  }

  @Test
  void optionsFollowAnAnswerOnTheSamePage() throws IOException {
    choose("JANUARY", 31, 5);
    browser.tick("Friday");
    browser.press("Add nicknames");
    assertThat(browser.value("day")).isEqualTo("5");
    assertThat(browser.findings("controls")).isEmpty();

    choose("FEBRUARY", 28, 5);
    browser.press("Save for later");
    browser.press("Continue now");
    assertThat(browser.value("day")).isEqualTo("5");
    assertThat(browser.css("[value=FRIDAY]").isSelected()).isTrue();
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  void addressesArriveAsTypedAndOnlyTheUsersNameIsOfferedForAutofill() {
    browser.type("contact.email", "eva@größe.example", "contact.website", "www.example.com");
    assertThat(browser.all("[name^=contact]:invalid")).isEmpty();

    browser.press("Save for later");
    browser.press("Continue now");

    assertThat(browser.value("contact.email")).isEqualTo("eva@größe.example");
    assertThat(browser.value("contact.website")).isEqualTo("https://www.example.com");
    assertThat(browser.field("contact.name").getDomProperty("autocomplete")).isEqualTo("name");
    assertThat(browser.field("event.name").getDomProperty("autocomplete")).isEmpty();
  }

  @Test
  void aFileThatIsTooLargeIsRefusedBeforeItIsSent() throws IOException {
    browser
        .field("photo")
        .sendKeys(Files.write(directory.resolve("big.png"), new byte[1001]).toString());
    assertThat(browser.error("photo")).contains("big.png", "larger than");
    assertThat(browser.value("photo")).isEmpty();
  }

  @Test
  void aPageWithFieldsGivesWayWhenItsTimeIsUp() {
    choose("MAY", 31, 1);
    browser.press("Next");
    CLOCK.advance(Duration.ofSeconds(2));
    browser.until(() -> browser.heading().equals("Late"));
    assertThat(browser.text()).contains("no longer open");
  }

  @Test
  void aRefusedRequestHasAnAccessiblePage() throws IOException {
    browser.driver.executeScript("document.querySelector('[name=_revision]').value = 'x'");
    browser.press("Next");
    assertThat(browser.heading()).isEqualTo("The request was not understood");
    assertThat(browser.findings("refused")).isEmpty();
  }
}
