package dev.wizardkit.core.preset;

import static dev.wizardkit.core.preset.Checkout.CART;
import static dev.wizardkit.core.preset.Checkout.CHANGE_ORDER;
import static dev.wizardkit.core.preset.Checkout.CHECK_PAYMENT;
import static dev.wizardkit.core.preset.Checkout.CONFIRMED;
import static dev.wizardkit.core.preset.Checkout.FAILED;
import static dev.wizardkit.core.preset.Checkout.PAY;
import static dev.wizardkit.core.preset.Checkout.PAYMENT;
import static dev.wizardkit.core.preset.Checkout.PAYMENT_FAILED;
import static dev.wizardkit.core.preset.Checkout.PAYMENT_SUCCEEDED;
import static dev.wizardkit.core.preset.Checkout.PROCESSING;
import static dev.wizardkit.core.preset.Checkout.RETRY;
import static dev.wizardkit.core.preset.Checkout.SHIPPING;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.preset.Checkout.PaymentStatus;
import dev.wizardkit.core.testing.Journey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CheckoutTest {
  record Order(String item, String address, String method) {}

  private final List<Order> charged = new ArrayList<>();
  private final List<Order> confirmed = new ArrayList<>();
  private PaymentStatus status = PaymentStatus.PENDING;

  private static Checkout<Order> checkout() {
    return Checkout.of("checkout", Order.class);
  }

  private Checkout<Order> asking() {
    return checkout().askProvider(ofSeconds(5), (order, ctx) -> completedFuture(status));
  }

  private WizardDefinition.Builder<Order> shop(Checkout<Order> checkout) {
    return checkout
        .builder()
        .configureStep(CART, s -> s.required("item"))
        .configureStep(PROCESSING, s -> s.onEnter((order, ctx) -> charged.add(order)))
        .onComplete((order, ctx) -> confirmed.add(order));
  }

  private Journey<Order> paying(Checkout<Order> checkout) {
    return Journey.start(shop(checkout).build()).fill("item", "book").next().press(PAY).restore();
  }

  @ParameterizedTest
  @MethodSource("dev.wizardkit.core.preset.Switches#six")
  void everyEndingIsReachedWithEveryOption(
      boolean shipping, boolean methods, boolean asks, boolean timed, boolean retry, boolean paid) {
    Checkout<Order> checkout = asks ? asking() : checkout();
    checkout = shipping ? checkout.shipping() : checkout;
    checkout = methods ? checkout.paymentMethods(Order::method, List.of("card")) : checkout;
    checkout = timed ? checkout.giveUpAfter(ofMinutes(10)) : checkout;
    checkout = retry ? checkout : checkout.withoutRetry();
    try (Journey<Order> journey =
        Journey.start(shop(checkout).build(), new Order("book", null, "card"))) {
      journey.next().restore();
      if (shipping) {
        journey.expectStep(SHIPPING).next().restore();
      }
      journey.expectStep(PAYMENT).press(PAY).restore().expectStep(PROCESSING);
      journey.send(paid ? PAYMENT_SUCCEEDED : PAYMENT_FAILED).restore();
      if (!paid && retry) {
        journey.expectStep(FAILED).press(RETRY).restore().press(PAY).send(PAYMENT_SUCCEEDED);
      }
      if (paid || retry) {
        journey.expectStep(CONFIRMED).expectCompleted();
      } else {
        journey.expectStep(FAILED).expectStatus(WizardStatus.ABORTED);
      }
    }
    assertThat(confirmed).hasSize(paid || retry ? 1 : 0);
    assertThat(charged).hasSize(!paid && retry ? 2 : 1);
  }

  @Test
  void noButtonReportsAPaymentsResult() {
    assertThat(shop(asking()).build().steps())
        .flatMap(step -> step.buttons().keySet())
        .containsExactly(PAY, CHECK_PAYMENT, RETRY, CHANGE_ORDER);
  }

  @Test
  void navigationCannotStandInForAPayment() {
    paying(checkout())
        .next()
        .expectRefused(Reason.UNREACHABLE)
        .finish()
        .expectRefused(Reason.UNREACHABLE)
        .goTo(CONFIRMED)
        .expectRefused(Reason.UNREACHABLE)
        .fill("item", "car")
        .expectRefused(Reason.CLOSED)
        .expectStep(PROCESSING);
  }

  @Test
  void nothingIsChargedUntilTheWholeOrderIsValid() {
    Journey.start(shop(checkout().paymentMethods("method", List.of("card"))).build())
        .fill("item", "book")
        .next()
        .press(PAY)
        .expectMessage("method", "is required")
        .fill("method", "barter")
        .press(PAY)
        .expectMessage("method", "must be one of the options")
        .fill("method", "card")
        .fill("item", "")
        .press(PAY)
        .expectStep(CART)
        .expectErrors("item");
    assertThat(charged).isEmpty();
  }

  @Test
  void shippingIsAskedOnlyForOrdersThatNeedIt() {
    Journey.start(shop(checkout().shippingWhen(order -> "book".equals(order.item()))).build())
        .fill("item", "book")
        .expectRoute(CART, SHIPPING, PAYMENT)
        .fill("item", "download")
        .expectRoute(CART, PAYMENT);
  }

  @ParameterizedTest
  @CsvSource({"PAID,confirmed", "DECLINED,failed"})
  void theProviderIsAskedAfterTheDelayOnRequestAndBeforeGivingUp(PaymentStatus result, String end) {
    Journey<Order> onRequest = paying(asking()).advance(ofSeconds(5));
    onRequest.press(CHECK_PAYMENT).expectRefused(Reason.GUARD).expectStep(PROCESSING);
    Journey<Order> late = paying(asking().giveUpAfter(ofMinutes(10))).advance(ofSeconds(5));
    Journey<Order> prompt = paying(asking());

    status = result;

    onRequest.press(CHECK_PAYMENT).expectStep(end);
    late.restore().advance(ofMinutes(10)).expectStep(end);
    prompt.advance(ofSeconds(5)).expectStep(end);
    assertThat(charged).hasSize(3);
  }

  @Test
  void aPaymentIsNotGivenUpWhileTheProviderCannotBeAsked() {
    Checkout<Order> checkout =
        checkout()
            .giveUpAfter(ofMinutes(1))
            .askProvider(
                ofSeconds(5),
                (order, ctx) ->
                    status == PaymentStatus.PAID
                        ? completedFuture(status)
                        : failedFuture(new IOException("down")));
    Journey<Order> journey = paying(checkout).advance(ofMinutes(2));
    journey.expectFailure(IOException.class).expectStep(PROCESSING);
    status = PaymentStatus.PAID;
    journey.advance(ofMinutes(1)).expectCompleted();
  }

  @Test
  void aSuccessThatComesAfterGivingUpStillConfirms() {
    paying(checkout().giveUpAfter(ofMinutes(10)))
        .advance(ofMinutes(10))
        .expectStep(FAILED)
        .send(PAYMENT_SUCCEEDED)
        .expectCompleted();
  }

  @Test
  void theOrderCanBeChangedAfterAFailure() {
    paying(checkout())
        .send(PAYMENT_FAILED)
        .press(CHANGE_ORDER)
        .fill("item", "pen")
        .next()
        .press(PAY)
        .expectStep(PROCESSING);
    assertThat(charged).map(Order::item).containsExactly("book", "pen");
  }

  @Test
  void aStepCanBePutBetweenThePresetsAlsoOverAMap() {
    Journey.start(
            Checkout.of("checkout")
                .builder()
                .step("gift", s -> s.next(PAYMENT))
                .configureStep(CART, s -> s.next("gift"))
                .build())
        .expectRoute(CART, "gift", PAYMENT);
  }

  @Test
  void laterOptionsDoNotReachAnEarlierBuilder() {
    Checkout<Order> checkout = checkout();
    WizardDefinition.Builder<Order> earlier = checkout.builder();
    checkout.shipping().withoutRetry().giveUpAfter(ofMinutes(1));
    WizardDefinition<Order> built = earlier.build();
    assertThat(built.step(PROCESSING).transitions()).hasSize(2);
    assertThat(built.step(FAILED).aborts()).isFalse();
  }

  @Test
  void atLeastOneMethodMustBeAllowed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> checkout().paymentMethods("method", List.of()));
  }
}
