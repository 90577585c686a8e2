package dev.wizardkit.examples.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.examples.storage.Storage;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The benefit example in Chromium, by keyboard. */
class BenefitTest {
  private static void keys(Browser browser, String keys) {
    browser.leave(() -> browser.css("#wk-fields input").sendKeys(keys));
  }

  private static String saveAndReadTheLink(Browser browser) {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      browser.press("Später fortsetzen");
    } finally {
      System.setOut(console);
    }
    return printed.toString(StandardCharsets.UTF_8).replaceAll("(?s).*open (\\S+).*", "$1");
  }

  @Test
  void anEntryGoesOnInAnotherLanguageAndBrowserAndAxeFindsNothing(@TempDir Path directory)
      throws Exception {
    try (Browser browser = new Browser();
        Storage storage = Storage.open(directory.resolve("drafts").toString(), null);
        ExampleServer server = new ExampleServer(storage, 0, Clock.systemUTC())) {
      browser.open(server.url() + "/benefit");
      browser.press("Next");
      keys(browser, " \n");
      keys(browser, " \n");
      keys(browser, "13,000\n");
      List<String> findings = new ArrayList<>(browser.findings("benefit-exit"));
      browser.press("Back");
      browser.type("savings", "500");
      keys(browser, "\n");
      findings.addAll(browser.findings("benefit-tasks"));

      browser.press("Start People you live with");
      browser.press("Add a person");
      keys(browser, "Bo\n");
      keys(browser, "31\t2\t1980\n");
      browser.press("Deutsch");
      String link = saveAndReadTheLink(browser);
      browser.reset(true);
      browser.open(link);
      browser.leave(() -> browser.css(".wk-primary").sendKeys("\n"));

      assertThat(browser.heading()).isEqualTo("Wann ist Bo geboren?");
      assertThat(browser.value("members[0].born.day")).isEqualTo("31");
      assertThat(browser.error("members[0].born")).contains("einen Tag von 1 bis 29");
      findings.addAll(browser.findings("benefit-entry"));
      assertThat(findings).isEmpty();
      assertThat(browser.consoleErrors()).isEmpty();
    }
  }
}
