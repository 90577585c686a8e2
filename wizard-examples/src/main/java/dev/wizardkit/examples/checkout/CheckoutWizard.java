package dev.wizardkit.examples.checkout;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.preset.Checkout;
import dev.wizardkit.core.preset.Checkout.PaymentStatus;
import dev.wizardkit.examples.checkout.Order.Edition;
import dev.wizardkit.examples.checkout.Order.Method;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.AccessPolicy;
import dev.wizardkit.forms.validation.BeanRules;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** The checkout wizard. Its card number is a secret, so a durable store needs a key. */
public final class CheckoutWizard {
  /** The labels, in English, German, French and Spanish. */
  public static final Binder BINDER =
      Binder.builder().messages("dev.wizardkit.examples.checkout.messages").build();

  /** The steps and their rules. Start it with {@code DEFINITION.emptyData()}. */
  public static final WizardDefinition<Order> DEFINITION =
      Checkout.of("checkout", Order.class)
          .shippingWhen(order -> order.edition() != Edition.EBOOK)
          .paymentMethods(Order::method, List.of(Method.CARD, Method.INVOICE))
          .askProvider(Duration.ofSeconds(3), CheckoutWizard::paymentStatus)
          .builder()
          .configureStep(
              Checkout.CART, s -> s.fields(Order::edition, Order::quantity, Order::email))
          .configureStep(
              Checkout.SHIPPING,
              s -> s.fields(Order::name, Order::street, Order::postcode, Order::city))
          .configureStep(
              Checkout.PAYMENT,
              s -> s.showWhen("cardNumber", order -> order.method() == Method.CARD))
          .configureStep(Checkout.PROCESSING, s -> s.noCancel())
          .secret(Order::cardNumber)
          .validateEachStep(BeanRules.ofFields())
          .onComplete(
              (order, ctx) -> System.out.println("checkout completed: " + ctx.completionKey()))
          .build();

  /** For stored runs: the customer cannot change an order while it is being paid for. */
  public static final AccessPolicy<Order> ACCESS =
      new AccessPolicy<>() {
        @Override
        public boolean mayEdit(Request<Order> request) {
          return request.isOwner() && !request.isOn(Checkout.PROCESSING);
        }
      };

  private CheckoutWizard() {}

  /** Stands in for a payment provider, which declines the cards that end in 0002. */
  private static CompletionStage<PaymentStatus> paymentStatus(Order order, WizardContext ctx) {
    boolean declined =
        order.method() == Method.CARD && order.cardNumber().replaceAll("\\D", "").endsWith("0002");
    return CompletableFuture.completedFuture(
        declined ? PaymentStatus.DECLINED : PaymentStatus.PAID);
  }
}
