package dev.wizardkit.examples.claim;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.claim.Claim.Loss;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.validation.BeanRules;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Locale;

/** The insurance claim: one definition and one set of labels for every view. */
public final class ClaimWizard {
  /** The labels. */
  public static final Binder BINDER =
      Binder.builder().messages("dev.wizardkit.examples.claim.messages").build();

  private static final WizardDefinition<Address> ADDRESS =
      WizardDefinition.createLinearWizard("address", Address.class)
          .step("country", s -> s.title("Country").fields(Address::country))
          .step(
              "street",
              s ->
                  s.title("Street and town")
                      .fields(Address::street, Address::city, Address::region, Address::postcode)
                      .options("region", Address::possibleRegions)
                      .dependsOn("region", "country"))
          .validateEachStep(BeanRules.ofFields())
          .build();

  /**
   * The steps and their rules. Start it with {@code emptyData()}, in a session that has a file
   * store.
   */
  public static final WizardDefinition<Claim> DEFINITION =
      WizardDefinition.createLinearWizard("claim", Claim.class)
          .step(
              "claimant",
              s -> s.title("About you").fields(Claim::name, Claim::email, Claim::policyNumber))
          .include("home", Claim::home, ADDRESS, s -> s.title("Your home address"))
          .step(
              "loss",
              s ->
                  s.title("What happened")
                      .fields(Claim::loss, Claim::lossDate, Claim::story, Claim::awayFromHome))
          .include(
              "scene",
              Claim::scene,
              ADDRESS,
              s ->
                  s.title("Where it happened")
                      .enabledWhen(Claim::awayFromHome)
                      .branch(c -> c.loss() == Loss.WATER, "water")
                      .branch(c -> c.loss() == Loss.FIRE, "fire")
                      .next("theft"))
          .step(
              "theft",
              s ->
                  s.title("The theft")
                      .fields(Claim::reportedToPolice, Claim::policeReference)
                      .showWhen("policeReference", Claim::reportedToPolice)
                      .next("items"))
          .step(
              "water",
              s ->
                  s.title("The water damage")
                      .fields(Claim::waterSource, Claim::leakStopped)
                      .next("items"))
          .step("fire", s -> s.title("The fire").fields(Claim::fireBrigadeCame, Claim::habitable))
          .step("items", s -> s.title("What you are claiming for").fields(Claim::items))
          .step(
              "receipts",
              s ->
                  s.title("Receipts")
                      .description("Receipts or photos help us to settle your claim sooner.")
                      .fields(Claim::receipts)
                      .optional())
          .step("bank", s -> s.title("Bank details").fields(Claim::accountHolder, Claim::iban))
          .step("review", s -> s.title("Check your answers"))
          .step("declaration", s -> s.title("Declaration").fields(Claim::declaration))
          .secret(Claim::iban)
          .validateEachStep(BeanRules.ofFields())
          .onComplete(ClaimWizard::file)
          .build();

  private ClaimWizard() {}

  /**
   * Stands in for the claims system. Uploads are deleted after this, so a real one copies them
   * here.
   */
  private static void file(Claim claim, WizardContext ctx) throws IOException {
    long bytes = 0;
    for (Upload receipt : claim.receipts()) {
      try (InputStream content = ctx.service(Uploads.class).open(receipt)) {
        bytes += content.transferTo(OutputStream.nullOutputStream());
      }
    }
    BigDecimal total =
        claim.items().stream().map(Claim.Item::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    System.out.printf(
        Locale.ROOT,
        "claim completed: %s (%s claimed, %d bytes of receipts)%n",
        ctx.completionKey(),
        total.toPlainString(),
        bytes);
  }
}
