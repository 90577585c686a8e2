package dev.wizardkit.examples.desktop;

import static java.awt.event.KeyEvent.VK_ALT;
import static java.awt.event.KeyEvent.VK_B;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_PAGE_DOWN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javax.swing.JComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The benefit example through the desktop command, by keyboard. */
class BenefitInSwingTest {
  /** Picks the option that has the focus, and goes on. */
  private static final String FIRST = " \n";

  @RegisterExtension final Desk desk = new Desk();
  @TempDir Path temp;

  private CompletableFuture<Integer> open(String locale) {
    String[] arguments = {"benefit", "--locale", locale, "--store", temp + "/drafts"};
    var status =
        CompletableFuture.supplyAsync(
            () -> new CommandLine(new DesktopCommand()).execute(arguments), Desk::onNewThread);
    desk.awaitFirstPage();
    return status;
  }

  private void nextFrom(String control) {
    desk.awaitFocus(control);
    desk.press(VK_CONTROL, VK_ENTER);
  }

  private void pickSecond(String field) {
    desk.awaitFocus(field);
    desk.press(VK_DOWN);
    desk.type("\n");
  }

  @Test
  void anApplicationIsBegunInEnglishAndSentInGerman() throws IOException {
    var first = open("en-GB");
    passTheExit();
    answerAboutTheApplicant();
    answerAboutTheHome();
    desk.typeIn("open:income", "\n");
    pickSecond("income.works");
    desk.typeIn("income.sources", FIRST);
    desk.typeIn("income.other", "900\n");
    desk.typeIn("open:members", "\n");
    desk.typeIn("add:members", "\n");
    desk.typeIn("members[0].name", "Bo\n");
    desk.typeIn("members[0].born.day", "1\t2\t1980\n");
    desk.typeIn("members[0].relation", FIRST);
    pickSecond("members[0].needsCare");
    desk.typeIn("members[0].works", FIRST);
    desk.typeIn("add:members[0].jobs", "\n");
    desk.typeIn("members[0].jobs[0].employer", "Inn\n");
    desk.typeIn("members[0].jobs[0].started.month", "3\t20");
    desk.await(
        "half a year", () -> Desk.textOfField("members[0].jobs[0].started.year").equals("20"));
    desk.closeWindow();
    assertThat(desk.resultOf(first)).isOne();

    var second = open("de");
    desk.typeIn("resume", "\n");
    assertThat(desk.textIn("members[0].jobs[0].started.year")).isEqualTo("20");
    desk.replace("members[0].jobs[0].started.year", "2019\n");
    desk.typeIn("members[0].jobs[0].hours", "12,5\n");
    desk.typeIn("members[0].jobs[0].pay", "1.000\n");
    desk.awaitText("(optional)");
    nextFrom("members[0].jobs[0].payslips");
    nextFrom("add:members[0].jobs");
    nextFrom("add:members");
    answerTheRest();
    changeAnAnswerFarDownTheReview();
    desk.typeIn("declaration", FIRST);
    readTheConfirmation();
    desk.typeIn("close", "\n");
    assertThat(desk.resultOf(second)).isZero();
  }

  private void passTheExit() {
    desk.typeIn("next", "\n");
    desk.typeIn("resident", FIRST);
    desk.typeIn("adult", FIRST);
    desk.typeIn("savings", "13,000\n");
    desk.awaitStep("Your savings are above the limit");
    assertThat(desk.shows("next")).isFalse();
    desk.press(VK_ALT, VK_B);
    desk.replace("savings", "500\n");
  }

  private void answerAboutTheApplicant() {
    desk.typeIn("open:applicant", "\n");
    desk.typeIn("applicant.name", "Ada\n");
    desk.typeIn("applicant.born.day", "27\t3\t1985\n");
    desk.typeIn("applicant.contact", FIRST);
    desk.typeIn("applicant.email", "ada@example.com\n");
    desk.typeIn("applicant.formats", FIRST);
  }

  private void answerAboutTheHome() throws IOException {
    desk.typeIn("open:home", "\n");
    desk.typeIn("home.town", "marl\n\n");
    desk.typeIn("home.street", "1 High Street\tQ1 2AB\n");
    desk.typeIn("home.movedIn.month", "9\t2021\n");
    desk.typeIn("home.tenure", FIRST);
    desk.typeIn("home.landlord", "Brick\n");
    desk.typeIn("home.rent", "700\n");
    desk.drop("home.agreement", Files.writeString(temp.resolve("lease.pdf"), "%PDF-1.4\n"));
    desk.awaitText("lease.pdf");
    nextFrom("home.agreement");
    desk.typeIn("home.energy", "100\n");
  }

  private void answerTheRest() {
    desk.typeIn("open:otherIncome", "\n");
    desk.typeIn("open:otherIncome[0]", "\n");
    desk.typeIn("members[0].sources", FIRST);
    desk.typeIn("members[0].other", "100\n");
    desk.typeIn("next", "\n");
    desk.typeIn("open:costs", "\n");
    pickSecond("costs.paysForCare");
    nextFrom("costs.circumstances");
    desk.typeIn("open:account", "\n");
    desk.typeIn("account.holder", "Ada\t00-11-22\t12345678\n");
    for (int step = 5; step <= 6; step++) {
      desk.awaitText("Schritt " + step + " von 8");
      desk.typeIn("next", "\n");
    }
  }

  private void changeAnAnswerFarDownTheReview() {
    desk.click("change:account.details");
    desk.typeIn("account.holder", "\n");
    JComponent change = desk.find("change:account.details", JComponent.class);
    desk.await("the review to be where it was", () -> !change.getVisibleRect().isEmpty());
    desk.typeIn("next", "\n");
  }

  private void readTheConfirmation() {
    assertThat(desk.textIn("reference")).startsWith("HA-");
    assertThat(desk.textIn("body")).contains("200,00");
    desk.awaitText("lease.pdf");
    desk.awaitFocus("close");
    JComponent reference = desk.find("reference", JComponent.class);
    desk.press(VK_PAGE_DOWN);
    desk.await("the answers to scroll into view", () -> reference.getVisibleRect().isEmpty());
  }
}
