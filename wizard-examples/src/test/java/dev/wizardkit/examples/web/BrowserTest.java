package dev.wizardkit.examples.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.examples.storage.Storage;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** The journeys through the examples in Chromium, with their drafts in PostgreSQL. */
class BrowserTest {
  @TempDir static Path directory;
  private static final ManualClock CLOCK = new ManualClock(Instant.parse("2026-01-15T12:00:00Z"));
  private static Browser browser;
  private static EmbeddedPostgres postgres;
  private static Storage storage;
  private static ExampleServer server;
  private final PrintStream realOut = System.out;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser();
    Files.writeString(directory.resolve("key"), Base64.getEncoder().encodeToString(new byte[32]));
    postgres =
        EmbeddedPostgres.builder().setErrorRedirector(ProcessBuilder.Redirect.DISCARD).start();
    storage = openStorage();
    server = new ExampleServer(storage, 0, CLOCK);
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.close();
      server.close();
      postgres.close();
    }
  }

  @BeforeEach
  void listen() {
    System.setOut(new PrintStream(out, true, UTF_8));
  }

  @AfterEach
  void scriptAndPolicyAgree() {
    System.setOut(realOut);
    assertThat(browser.consoleErrors()).isEmpty();
  }

  private static Storage openStorage() throws Exception {
    return Storage.open(postgres.getJdbcUrl("postgres", "postgres"), directory.resolve("key"));
  }

  private static void restart() throws Exception {
    int port = server.port();
    server.close();
    storage = openStorage();
    server = new ExampleServer(storage, port, CLOCK);
  }

  private static void visit(String path, boolean javaScript) {
    browser.reset(javaScript);
    browser.open(server.url() + path);
  }

  private List<String> completions() {
    return out.toString(UTF_8).lines().filter(line -> line.contains(" completed: ")).toList();
  }

  private static void signUpToReview() {
    browser.type("name", "Ada", "email", "ada@example.com");
    browser.leave(() -> browser.field("email").sendKeys(Keys.ENTER));
    browser.tick("Free");
    browser.press("Next");
    browser.type("birthDate", "4/3/1990", "budget", "1,234.50");
    browser.leave(() -> browser.field("budget").sendKeys(Keys.ENTER));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void signupGoesThroughErrorsAChangeAndADoubleClickToOneCompletion(boolean javaScript) {
    visit("/signup", javaScript);
    browser.press("Next");
    browser.until(
        () -> browser.css(".wk-summary").equals(browser.driver.switchTo().activeElement()));
    browser.css(".wk-summary a").click();
    assertThat(browser.driver.switchTo().activeElement()).isEqualTo(browser.field("name"));

    signUpToReview();
    assertThat(browser.text()).contains("Ada", "4 Mar", "1990", "1,234.50");
    browser.press("Change Plan");
    browser.tick("Business");
    browser.press("Save and return");
    assertThat(browser.heading()).isEqualTo("Your company");
    browser.type("company", "Analytical Engines");
    browser.press("Save and return");
    assertThat(browser.text()).contains("Check your answers", "Analytical Engines");

    browser.tick("I accept the terms");
    WebElement finish = browser.css("button[value=next]");
    browser.leave(() -> new Actions(browser.driver).doubleClick(finish).perform());
    browser.until(() -> browser.heading().equals("All done"));
    browser.driver.navigate().back();
    browser.driver.navigate().refresh();
    assertThat(browser.heading()).isEqualTo("All done");
    assertThat(completions()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void claimIsCompletedAcrossARestart(boolean javaScript) throws Exception {
    visit("/claim", javaScript);
    Claims.claimant(browser);
    browser.tick("United Kingdom");
    browser.press("Next");
    assertThat(browser.css(".wk-caption").getText()).isEqualTo("Your home address");
    Claims.street(browser, "home", "Wales");
    browser.press("Next");
    Claims.theft(browser);
    browser.tick("It happened away from my home");
    browser.press("Next");
    browser.tick("Belgium");
    browser.press("Next");
    Claims.street(browser, "scene", "Flanders");
    browser.press("Next");

    browser.tick("I have reported the theft to the police");
    if (javaScript) {
      browser.until(() -> browser.field("policeReference").isDisplayed());
    } else {
      browser.press("Next");
      assertThat(browser.text()).contains("added a question").doesNotContain("must not");
    }
    browser.type("policeReference", "CR-1");
    if (javaScript) {
      browser.tick("I have reported the theft to the police");
      browser.until(() -> browser.all("[name=policeReference]").isEmpty());
      browser.tick("I have reported the theft to the police");
      browser.until(() -> browser.value("policeReference").equals("CR-1"));
    }
    browser.press("Next");

    Claims.item(browser, 0, "Umbrella", "10");
    browser.press("Add item");
    assertThat(browser.driver.switchTo().activeElement())
        .isEqualTo(browser.field("items[1].description"));
    Claims.item(browser, 1, "Bicycle", "lots");
    browser.press("Next");
    browser.press("Remove Item 1");
    assertThat(browser.value("items[0].amount")).isEqualTo("lots");
    assertThat(browser.error("items[0].amount")).contains("must be a number");
    browser.type("items[0].amount", "1,200.50");
    browser.leave(() -> browser.field("items[0].amount").sendKeys(Keys.ENTER));

    Path wrong = Files.write(directory.resolve("wrong.png"), new byte[7]);
    Path receipt = Files.write(directory.resolve("Reçu 1.pdf"), new byte[3000]);
    browser.field("receipts").sendKeys(wrong + "\n" + receipt);
    browser.press("Upload");
    browser.press("Remove wrong.png");
    browser.press("Next");
    browser.type("accountHolder", "A Lovelace", "iban", Claims.IBAN);
    restart();
    browser.press("Next");

    assertThat(browser.text())
        .contains(
            "Ada <b>Lovelace</b>",
            "Where it happened",
            "Flanders",
            "CR-1",
            "Bicycle",
            "Reçu 1.pdf",
            "••••")
        .doesNotContain("Umbrella", "wrong.png", "BUKB");
    browser.press("Next");
    browser.tick("What I have said in this claim is true and complete");
    browser.press("Finish");
    assertThat(browser.heading()).isEqualTo("All done");
    assertThat(completions())
        .singleElement()
        .asString()
        .endsWith("(1200.50 claimed, 3000 bytes of receipts)");
  }

  @Test
  void browserBackShowsEarlierAnswersAndTakesAChangeThere() {
    visit("/signup", true);
    signUpToReview();
    for (int i = 0; i < 3; i++) {
      browser.driver.navigate().back();
    }
    assertThat(browser.value("name")).isEqualTo("Ada");
    browser.driver.navigate().refresh();
    browser.type("name", "Grace");
    browser.press("Next");
    assertThat(browser.heading()).isEqualTo("Your plan");
    browser.press("Check your answers");
    assertThat(browser.text()).contains("Grace", "1,234.50");
  }

  @Test
  void twoTabsKeepTheirOwnRuns() {
    visit("/signup", true);
    String first = browser.driver.getWindowHandle();
    browser.type("name", "Ada", "email", "ada@example.com");
    browser.driver.switchTo().newWindow(WindowType.TAB);
    browser.open(server.url() + "/signup");
    browser.type("name", "Grace", "email", "grace@example.com");
    browser.press("Next");
    String second = browser.driver.getWindowHandle();
    browser.driver.switchTo().window(first);
    browser.press("Next");
    browser.press("Back");
    assertThat(browser.value("name")).isEqualTo("Ada");
    browser.driver.switchTo().window(second);
    browser.press("Back");
    assertThat(browser.value("name")).isEqualTo("Grace");
    browser.driver.close();
    browser.driver.switchTo().window(first);
  }

  @Test
  void leavingAFieldChecksItAndALateAnswerNeverWins() {
    visit("/signup", true);
    browser.type("name", "Ada", "email", "taken@example.com" + Keys.TAB);
    browser.until(() -> browser.error("email").equals("is already taken"));
    assertThat(browser.field("email").getDomAttribute("aria-describedby"))
        .isEqualTo("f-email/error");

    // Holds back the next answer, and makes it deaf to being aborted.
    browser.driver.executeScript(
        """
        const real = fetch;
        window.fetch = (url, options) => {
          window.fetch = real;
          return real(url, {...options, signal: null}).then(async (response) => {
            const html = await response.text();
            await new Promise((resolve) => (window.release = resolve));
            return {ok: true, text: async () => html};
          });
        };""");
    browser.type("email", "nonsense" + Keys.TAB);
    browser.until(() -> (Boolean) browser.driver.executeScript("return !!window.release"));
    browser.type("email", "ada@example.com" + Keys.TAB);
    browser.until(() -> browser.error("email").isEmpty());
    browser.driver.executeAsyncScript("release(); setTimeout(arguments[0])");
    assertThat(browser.error("email")).isEmpty();
  }

  @Test
  void theSummaryDropsWhatHasBeenPutRight() {
    visit("/signup", true);
    browser.press("Next");
    browser.type("name", "Ada" + Keys.TAB);
    browser.until(() -> browser.all(".wk-summary li").size() == 1);
    assertThat(browser.css(".wk-summary li").getText()).startsWith("Email");
    browser.type("email", "ada@example.com" + Keys.TAB);
    browser.until(() -> browser.all(".wk-summary").isEmpty());
    browser.press("Next");
    assertThat(browser.heading()).isEqualTo("Your plan");
  }

  @Test
  void stepsSlideInUnlessMotionIsReduced() {
    visit("/signup", true);
    browser.type("name", "Ada", "email", "ada@example.com");
    browser.press("Next");
    assertThat(browser.css("html").getDomAttribute("data-enter")).isEqualTo("forward");
    assertThat(browser.css(".wk-step").getCssValue("animation-name")).isEqualTo("wk-enter");
    browser.prefer("prefers-reduced-motion", "reduce");
    browser.press("Back");
    assertThat(browser.css("html").getDomAttribute("data-enter")).isEqualTo("backward");
    assertThat(browser.css(".wk-step").getCssValue("animation-name")).isEqualTo("none");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void checkoutWaitsForItsTimerAndConfirms(boolean javaScript) {
    visit("/checkout", javaScript);
    browser.tick("E-book, €9");
    browser.type("quantity", "1", "email", "ada@example.com");
    browser.press("Next");
    browser.tick("Invoice");
    browser.press("Pay now");
    assertThat(browser.text()).contains("Processing your payment", "Time left: 0:0");
    CLOCK.advance(Duration.ofSeconds(3));
    browser.until(() -> browser.heading().equals("Order confirmed"));
    assertThat(completions()).hasSize(1);
  }

  @Test
  void authorAndApproverTakeTurns() {
    visit("/approval", false);
    browser.type("item", "Chair", "amount", "300", "reason", "Mine broke");
    browser.press("Submit");
    assertThat(browser.all("main button")).isEmpty();
    browser.press("Switch to the approver");
    browser.press("Start the review");
    browser.type("comment", "Find a cheaper one");
    browser.press("Request changes");
    assertThat(browser.all("main button")).isEmpty();
    browser.press("Switch to the author");
    assertThat(browser.text()).contains("Find a cheaper one");
    browser.press("Revise");
    browser.type("amount", "150");
    browser.press("Submit");
    browser.press("Switch to the approver");
    browser.press("Start the review");
    browser.press("Approve");
    assertThat(browser.heading()).isEqualTo("Approved");
    assertThat(completions()).hasSize(1);
  }
}
