package dev.wizardkit.examples.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.examples.storage.Storage;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

/** Hubs and row rules in Chromium. */
class HouseholdTest {
  @TempDir static Path directory;
  private static Browser browser;
  private static ExampleServer server;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser();
    server =
        new ExampleServer(
            Storage.open(directory.resolve("drafts").toString(), null), 0, Clock.systemUTC());
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      server.close();
    }
  }

  private static void answer(String name, String text) {
    browser.type(name, text);
    browser.leave(
        () ->
            browser.until(
                () -> {
                  browser.css(".wk-primary").click();
                  return true;
                }));
  }

  private static void addAPet() {
    browser.press("Start Your home");
    answer("home.town", "Leeds");
    browser.press("Add pet");
    browser.type("home.pets[0].name", "Rex");
    browser.tick("It is insured");
  }

  private static List<String> texts(String selector) {
    return browser.all(selector).stream().map(WebElement::getText).toList();
  }

  @Test
  void aHouseholdIsFilledInChangedAndCompletedAndAxeFindsNothing() throws Exception {
    browser.reset(true);
    browser.open(server.url() + "/household");
    addAPet();
    browser.until(() -> browser.field("home.pets[0].insurer").isDisplayed());
    answer("home.pets[0].insurer", "Paws");

    browser.press("Start Who lives with you");
    browser.press("Next");
    assertThat(texts(".wk-summary li"))
        .containsExactly("Add at least one person, starting with yourself");
    browser.press("Add a person");
    answer("members[0].name", "Cy");
    List<String> findings = new ArrayList<>();
    for (String name : List.of("Ada", "Bob")) {
      String member = name.equals("Ada") ? "members[1]" : "members[2]";
      browser.press("Add a person");
      browser.tick("They have paid work");
      answer(member + ".name", name);
      browser.press("Add a job");
      answer(member + ".jobs[0].employer", name + "'s Mill");
      assertThat(texts(".wk-caption")).containsExactly(name + " – " + name + "'s Mill");
      if (name.equals("Ada")) {
        findings.addAll(browser.findings("household-entry"));
      }
      answer(member + ".jobs[0].pay", "1,200");
      browser.press(name.equals("Ada") ? "Next" : "Back");
    }
    browser.press("Back");
    assertThat(texts(".wk-tag")).containsExactly("Done", "Done", "In progress");
    findings.addAll(browser.findings("household-members"));
    browser.press("Remove Cy");
    findings.addAll(browser.findings("household-remove"));
    browser.press("Yes, remove");
    browser.press("Back");
    assertThat(texts(".wk-tag")).containsExactly("Done", "In progress", "Cannot start yet");
    findings.addAll(browser.findings("household-tasks"));

    browser.press("Continue Who lives with you");
    for (String heading : List.of("Jobs", "Who lives with you", "What we need to know")) {
      browser.press("Next");
      assertThat(browser.heading()).isEqualTo(heading);
    }
    browser.press("Start Declaration");
    browser.tick("My answers are true");
    browser.press("Next");
    browser.press("Next");
    browser.press("Change Employer");
    answer("members[0].jobs[0].employer", "The Pit");
    assertThat(texts(".wk-review h2"))
        .contains("Ada – The Pit", "Bob – Bob's Mill")
        .doesNotContain("Cy");
    findings.addAll(browser.findings("household-review"));
    browser.press("Finish");

    assertThat(browser.all(".wk-succeeded")).hasSize(1);
    assertThat(findings).isEmpty();
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  void withoutTheScriptNextShowsWhatARowHasRevealed() {
    browser.reset(false);
    browser.open(server.url() + "/household");
    addAPet();
    browser.press("Next");
    assertThat(browser.all(".wk-summary")).isEmpty();
    answer("home.pets[0].insurer", "Paws");
    assertThat(texts(".wk-tag")).startsWith("Done");
  }
}
