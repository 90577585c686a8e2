package dev.wizardkit.examples.checkout;

import static dev.wizardkit.core.preset.Checkout.CHECK_PAYMENT;
import static dev.wizardkit.core.preset.Checkout.FAILED;
import static dev.wizardkit.core.preset.Checkout.PAY;
import static dev.wizardkit.core.preset.Checkout.PAYMENT;
import static dev.wizardkit.core.preset.Checkout.PROCESSING;
import static dev.wizardkit.core.preset.Checkout.RETRY;
import static dev.wizardkit.core.preset.Checkout.SHIPPING;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.testing.Journey;
import dev.wizardkit.examples.checkout.Order.Edition;
import dev.wizardkit.examples.checkout.Order.Method;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class CheckoutWizardTest {
  private static Journey<Order> ordering(Edition edition) {
    return Journey.start(CheckoutWizard.DEFINITION)
        .fill(Order::edition, edition)
        .fill(Order::quantity, 1)
        .fill(Order::email, "ada@example.com")
        .next();
  }

  @Test
  void aPrintedBookIsShippedAndAnInvoiceNeedsNoCard() {
    ordering(Edition.HARDBACK)
        .expectStep(SHIPPING)
        .next()
        .expectErrors("name", "street", "postcode", "city")
        .fill(Order::name, "Ada")
        .fill(Order::street, "1 Quay St")
        .fill(Order::postcode, "H91")
        .fill(Order::city, "Galway")
        .next()
        .fill(Order::method, Method.INVOICE)
        .press(PAY)
        .expectStep(PROCESSING)
        .advance(ofSeconds(3))
        .expectCompleted();
  }

  @Test
  void aDeclinedCardCanBeReplaced() {
    ordering(Edition.EBOOK)
        .expectStep(PAYMENT)
        .fill(Order::method, Method.CARD)
        .fill(Order::cardNumber, "4242")
        .press(PAY)
        .expectErrors("cardNumber")
        .fill(Order::cardNumber, "4000 0000 0000 0002")
        .press(PAY)
        .restore()
        .advance(ofSeconds(3))
        .expectStep(FAILED)
        .press(RETRY)
        .fill(Order::cardNumber, "4242 4242 4242 4242")
        .press(PAY)
        .press(CHECK_PAYMENT)
        .expectCompleted();
  }

  @Test
  void aNumberThatIsWrongInTwoWaysGetsOneMessage() {
    Journey<Order> journey =
        ordering(Edition.EBOOK).fill(Order::method, Method.CARD).fill(Order::cardNumber, "41");
    assertThat(journey.press(PAY).wizard().validation().errors().get("cardNumber")).hasSize(1);
  }

  @Test
  void buttonsAreLabelledInTheUsersLanguage() {
    assertThat(
            CheckoutWizard.BINDER
                .bind(ordering(Edition.EBOOK).wizard(), Locale.GERMAN)
                .buttonLabel(PAYMENT, PAY))
        .isEqualTo("Jetzt bezahlen");
  }
}
