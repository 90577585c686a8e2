package dev.wizardkit.examples.compatibility;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.approval.ApprovalWizard;
import dev.wizardkit.examples.approval.Purchase;
import dev.wizardkit.examples.checkout.CheckoutWizard;
import dev.wizardkit.examples.checkout.Order;
import dev.wizardkit.examples.claim.Address;
import dev.wizardkit.examples.claim.Claim;
import dev.wizardkit.examples.claim.ClaimWizard;
import dev.wizardkit.examples.household.Household;
import dev.wizardkit.examples.household.HouseholdWizard;
import dev.wizardkit.examples.signup.Plan;
import dev.wizardkit.examples.signup.Signup;
import dev.wizardkit.examples.signup.SignupWizard;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.Uploads;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One way through an example wizard. The released drafts hold these answers, so they cannot change.
 *
 * @param events by step, where it is not left with Next
 */
record ExampleRun<T>(
    WizardDefinition<T> definition, Binder binder, T answers, Map<String, String> events) {
  static final byte[] RECEIPT = {'%', 'P', 'D', 'F', '-', 0, -1, '\r', '\n', -128};

  static final ExampleRun<Signup> SIGNUP =
      new ExampleRun<>(
          SignupWizard.DEFINITION,
          SignupWizard.BINDER,
          new Signup(
              "Zoë \"Z\" O'Neil",
              "zoe@example.com",
              Plan.BUSINESS,
              "Müller & Söhne <株>",
              LocalDate.of(1990, 3, 4),
              new BigDecimal("1234.50"),
              true,
              true),
          Map.of());

  static final ExampleRun<Claim> CLAIM =
      new ExampleRun<>(
          ClaimWizard.DEFINITION,
          ClaimWizard.BINDER,
          new Claim(
              "Ada",
              "ada@example.com",
              "HP-123456",
              new Address(Address.Country.IRELAND, "Munster", "1 Quay St", "Cork", "T12"),
              Claim.Loss.THEFT,
              LocalDate.of(2025, 6, 1),
              "It was there.\nThen it was gone 🚲",
              true,
              new Address(Address.Country.BELGIUM, "Flanders", "2 Kaai", "Gent", "9000"),
              true,
              "CR-17",
              null,
              false,
              false,
              false,
              List.of(
                  new Claim.Item("Bicycle", new BigDecimal("450.00")),
                  new Claim.Item("Lock", new BigDecimal("19.99"))),
              List.of(),
              "Ada",
              "GB33 BUKB 2020 1555 5555 55",
              true),
          Map.of());

  static final ExampleRun<Order> CHECKOUT =
      new ExampleRun<>(
          CheckoutWizard.DEFINITION,
          CheckoutWizard.BINDER,
          new Order(
              Order.Edition.HARDBACK,
              2,
              "ada@example.com",
              "Ada",
              "1 Quay St",
              "T12",
              "Cork",
              Order.Method.CARD,
              "4111 1111 1111 1111"),
          Map.of("payment", "pay", "processing", "checkPayment"));

  static final ExampleRun<Purchase> APPROVAL =
      new ExampleRun<>(
          ApprovalWizard.DEFINITION,
          ApprovalWizard.BINDER,
          new Purchase("Desk", new BigDecimal("300.00"), "The old one is broken.", null),
          Map.of("draft", "submit", "submitted", "startReview", "review", "approve"));

  static final ExampleRun<Household> HOUSEHOLD =
      new ExampleRun<>(
          HouseholdWizard.DEFINITION,
          HouseholdWizard.BINDER,
          new Household(
              new Household.Home("Cork", List.of(new Household.Pet("Rex", true, "Paws & Co"))),
              List.of(
                  new Household.Member(
                      "Zoë",
                      true,
                      List.of(new Household.Job("Mill", 900), new Household.Job("Inn", 250))),
                  new Household.Member("Tom", false, List.of())),
              new Household.Declaration(true)),
          Map.of());

  /** Those that 0.1.0 had. */
  static final List<ExampleRun<?>> ALL = List.of(SIGNUP, CLAIM, CHECKOUT, APPROVAL);

  /** Answers the current step, and leaves it. */
  Outcome passStep(Wizard<T> wizard, Uploads uploads) {
    String step = wizard.state().currentStepId();
    Map<String, Object> values = new HashMap<>();
    definition.step(step).fields().forEach(f -> values.put(f, definition.read(answers, f)));
    if (values.containsKey("receipts")) {
      try {
        values.put(
            "receipts",
            List.of(
                uploads.store(
                    "Quittung ü.pdf", "application/pdf", new ByteArrayInputStream(RECEIPT), 100)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    wizard.actions().updateFields(values);
    return events.containsKey(step)
        ? wizard.actions().send(events.get(step)).join()
        : wizard.navigation().goNext().join();
  }

  @Override
  public String toString() {
    return definition.id();
  }
}
