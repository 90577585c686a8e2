package dev.wizardkit.examples.desktop;

import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_ENTER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.claim.Address;
import dev.wizardkit.examples.claim.Claim;
import dev.wizardkit.examples.claim.ClaimWizard;
import dev.wizardkit.examples.signup.Plan;
import dev.wizardkit.examples.signup.Signup;
import dev.wizardkit.examples.signup.SignupWizard;
import dev.wizardkit.examples.storage.Storage;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.swing.WizardPanel;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ExamplesInSwingTest {
  @RegisterExtension final Desk desk = new Desk();
  @TempDir Path directory;

  @Test
  void signupIsCompletedByKeyboardAlone() {
    var result = desk.open(desk.builder(SignupWizard.DEFINITION).binder(SignupWizard.BINDER));
    desk.typeIn("name", "Ada Lovelace\ttaken@example.com\n");
    desk.awaitText("is already taken");
    desk.awaitFocus("email");
    desk.press(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    desk.type("ada@example.com\n");
    desk.awaitFocus("plan");
    desk.press(VK_DOWN);
    desk.awaitText("Step 2 of 5");
    desk.press(VK_ENTER);
    desk.typeIn("company", "Acme\n");
    desk.typeIn("birthDate", "4 March 1990\t1,234.50\t \n");
    desk.typeIn("terms", " \n");

    assertThat(desk.resultOf(result))
        .contains(
            new Signup(
                "Ada Lovelace",
                "ada@example.com",
                Plan.BUSINESS,
                "Acme",
                LocalDate.of(1990, 3, 4),
                new BigDecimal("1234.50"),
                true,
                true));
  }

  private WizardPanel.Builder<Claim> savedClaim(Storage storage) {
    var format = DraftFormat.builder(ClaimWizard.DEFINITION).keys(storage.key()).build();
    return desk.builder(ClaimWizard.DEFINITION)
        .binder(ClaimWizard.BINDER)
        .autosave(Autosave.builder(format, storage.drafts()).files(storage.files()).build());
  }

  @Test
  void claimIsCompletedAcrossARestart() throws IOException {
    Path receipt = Files.writeString(directory.resolve("receipt.pdf"), "%PDF-1.4 a bicycle");
    try (Storage storage = Storage.open(directory.resolve("drafts").toString(), null)) {
      var first = desk.open(savedClaim(storage));
      describeTheLoss();
      listTheItems();
      desk.awaitStep("Receipts");
      desk.upload("receipts", receipt);
      desk.awaitText("receipt.pdf (18 B)");
      desk.click("next");
      desk.typeIn("accountHolder", "A Lovelace\tGB33 BUKB 2020 1555 5555 55");
      desk.await("the IBAN", () -> Desk.textOfField("iban").endsWith("5555 55"));
      desk.closeWindow();
      assertThat(desk.resultOf(first)).isEmpty();

      var second = desk.open(savedClaim(storage));
      desk.click("resume");
      desk.awaitText("Already entered");
      assertThat(desk.textIn("iban")).isEmpty();
      desk.click("next");
      desk.awaitStep("Check your answers");
      assertThat(Desk.get(Desk::texts))
          .contains("Where it happened", "Flanders", "Item 2", "receipt.pdf", "••••••••")
          .noneMatch(text -> text.contains("BUKB"));
      moveHomeFromTheReview();
      desk.click("next");
      desk.click("declaration");
      desk.click("Finish");

      Claim claim = desk.resultOf(second).orElseThrow();
      assertThat(claim.home())
          .isEqualTo(new Address(Address.Country.IRELAND, "Munster", "1 High St", "York", "Y1"));
      assertThat(claim.scene().region()).isEqualTo("Flanders");
      assertThat(claim.policeReference()).isEqualTo("CR-7");
      assertThat(claim.items())
          .containsExactly(
              new Claim.Item("Bicycle", new BigDecimal("1250.00")),
              new Claim.Item("Lock", new BigDecimal("45.50")));
      assertThat(claim.receipts())
          .extracting(Upload::contentType)
          .containsExactly("application/pdf");
      assertThat(claim.iban()).isEqualTo("GB33 BUKB 2020 1555 5555 55");
      try (var left = storage.files().scan(null, null)) {
        assertThat(left).isEmpty();
      }
    }
  }

  private void describeTheLoss() {
    desk.typeIn("name", "Ada Lovelace\tada@example.com\tHP-123456\n");
    desk.typeIn("home.country", " \n");
    desk.typeIn("home.street", "1 High St\tYork\t \tY1\n");
    desk.typeIn("loss", " \t1/3/2024\tMy bicycle was taken.\nIt was locked.\t ");
    desk.awaitText("Where it happened");
    desk.press(VK_ENTER);
    desk.awaitFocus("scene.country");
    desk.click("Belgium");
    desk.click("next");
    desk.typeIn("scene.street", "Markt 1\tBruges\t");
    desk.click("Flanders");
    desk.typeIn("scene.region", "\t8000\n");
    desk.awaitStep("The theft");
    assertThat(desk.shows("policeReference")).isFalse();
    desk.click("reportedToPolice");
    desk.replace("policeReference", "CR-7\n");
  }

  private void listTheItems() {
    List<String> rows = List.of("Bicycle\t1,250.00", "Helmet\t30", "Lock\t45,50");
    for (int i = 0; i < rows.size(); i++) {
      desk.click("items");
      desk.typeIn("items[" + i + "].description", rows.get(i));
    }
    desk.press(VK_ENTER);
    desk.awaitText("has a separator in the wrong place");
    desk.click("items[1]:remove");
    desk.awaitNoText("Item 3");
    assertThat(desk.textIn("items[1].amount")).isEqualTo("45,50");
    JTextField amount = desk.find("items[1].amount", JTextField.class);
    assertThat(Desk.get(() -> amount.getAccessibleContext().getAccessibleDescription()))
        .containsIgnoringCase("has a separator");
    desk.replace("items[1].amount", "45.50\n");
  }

  /** The region depends on the country, so it is asked again on the way back. */
  private void moveHomeFromTheReview() {
    desk.click("change:home.country");
    desk.click("Ireland");
    desk.click("Return to review");
    desk.awaitStep("Street and town");
    assertThat(desk.shows("England")).isFalse();
    desk.click("Munster");
    desk.click("Return to review");
    desk.awaitStep("Check your answers");
  }

  record Home(String town) {}

  @Test
  void backFromAnExitKeepsTheWayToTheReview() {
    var result =
        desk.open(
            desk.builder(
                WizardDefinition.createLinearWizard("aid", Home.class)
                    .step("home", s -> s.fields(Home::town))
                    .step(
                        "elsewhere", s -> s.exit().enabledWhen(home -> "York".equals(home.town())))
                    .step("advice")
                    .step("review")
                    .build()));
    desk.typeIn("town", "Leeds\n");
    desk.awaitStep("Advice");
    desk.click("next");
    desk.click("change:home");
    desk.replace("town", "York\n");
    desk.awaitStep("Elsewhere");
    desk.click("back");
    desk.replace("town", "Hull\n");
    desk.awaitStep("Review");
    desk.click("Finish");
    assertThat(desk.resultOf(result)).contains(new Home("Hull"));
  }

  @Test
  void theDesktopCommandRunsTheCheckoutToItsConfirmation() {
    var status =
        CompletableFuture.supplyAsync(
            () ->
                new CommandLine(new DesktopCommand())
                    .execute("checkout", "--dark", "--locale", "en"),
            Desk::onNewThread);
    desk.awaitFirstPage();
    desk.click("E-book, €9");
    desk.replace("quantity", "1\tada@example.com\n");
    desk.click("Card");
    desk.replace("cardNumber", "4242 4242 4242 4242");
    desk.press(VK_ENTER);
    desk.awaitStep("Order confirmed");
    assertThat(status).isNotDone();
    desk.click("Close");

    assertThat(desk.resultOf(status)).isZero();
  }
}
