package dev.wizardkit.examples.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.examples.storage.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs axe on every kind of page, at desktop width in light and at phone width in dark. With {@code
 * -Dscreenshots=DIR} it also saves pictures of each.
 */
class AccessibilityTest {
  @TempDir static Path directory;
  private static final ManualClock CLOCK = new ManualClock(Instant.parse("2026-01-15T12:00:00Z"));
  private static Browser browser;
  private static ExampleServer server;
  private final List<String> findings = new ArrayList<>();

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser();
    server =
        new ExampleServer(Storage.open(directory.resolve("drafts").toString(), null), 0, CLOCK);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      server.close();
    }
  }

  @BeforeEach
  void beANewVisitor() {
    browser.reset(true);
  }

  private void check(String name) throws IOException {
    findings.addAll(browser.findings(name));
  }

  @Test
  void stepsOfEveryKindHaveNoViolation() throws IOException {
    browser.open(server.url() + "/");
    check("index");
    browser.press("Insurance claim");
    Claims.claimant(browser);
    browser.tick("Ireland");
    browser.press("Next");
    Claims.street(browser, "home", "Munster");
    check("section");
    browser.press("Next");
    browser.type("lossDate", "xx");
    browser.press("Next");
    check("errors");
    Claims.theft(browser);
    browser.press("Next");
    browser.press("Next");
    Claims.item(browser, 0, "Bicycle", "640");
    browser.press("Add item");
    Claims.item(browser, 1, "Laptop", "1,249.99");
    check("rows");
    browser.press("Next");
    Path photo =
        Files.write(
            directory.resolve("IMG_20240304_bicycle_receipt_scanned.png"), new byte[48_000]);
    browser
        .field("receipts")
        .sendKeys(photo + "\n" + Files.writeString(directory.resolve("notes.txt"), "x"));
    browser.press("Upload");
    check("files");
    browser.press("Next");
    browser.type("accountHolder", "A Lovelace", "iban", Claims.IBAN);
    browser.press("Next");
    check("review");
    browser.press("Back");
    browser.open(browser.driver.getCurrentUrl() + "?notice=failed&retry=next");
    check("failed-with-secret");
    assertThat(findings).isEmpty();
  }

  @Test
  void pagesAroundTheStepsHaveNoViolation() throws IOException {
    browser.open(server.url() + "/signup");
    browser.type("name", "Ada");
    browser.press("Save for later");
    check("saved");
    browser.open(server.url() + "/signup");
    check("resume");
    browser.leave(() -> browser.css(".wk-resume a").click());
    assertThat(browser.value("name")).isEqualTo("Ada");
    browser.press("Cancel");
    check("confirm-cancel");
    browser.press("Delete my answers");
    check("cancelled");
    browser.press("Start again");
    browser.press("Next");
    CLOCK.advance(Duration.ofDays(31));
    browser.press("Next");
    assertThat(browser.heading()).isEqualTo("This form has expired");
    check("expired");
    browser.open(server.url() + "/signup/unknown");
    check("not-found");
    assertThat(findings).isEmpty();
  }

  @Test
  void eventsAndTimersHaveNoViolation() throws IOException {
    browser.open(server.url() + "/approval");
    browser.type("item", "Chair", "amount", "300", "reason", "Mine broke");
    browser.press("Submit");
    browser.press("Switch to the approver");
    browser.press("Start the review");
    check("decision");
    browser.press("Switch to the author");
    check("read-only");
    browser.press("Switch to the approver");
    browser.press("Reject");
    check("aborted");

    browser.open(server.url() + "/checkout");
    browser.tick("E-book, €9");
    browser.type("quantity", "1", "email", "ada@example.com");
    browser.press("Next");
    browser.tick("Invoice");
    browser.press("Pay now");
    // Otherwise the page would reload itself while it is being checked.
    browser.driver.executeScript(
        "navigation.addEventListener('navigate', e => e.preventDefault())");
    String processing = browser.driver.getCurrentUrl();
    check("timer");
    CLOCK.advance(Duration.ofSeconds(3));
    browser.open(processing);
    assertThat(browser.heading()).isEqualTo("Order confirmed");
    check("completed");
    assertThat(findings).isEmpty();
  }
}
