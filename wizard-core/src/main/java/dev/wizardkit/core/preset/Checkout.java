package dev.wizardkit.core.preset;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Field;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A checkout: cart, optional shipping, payment, processing, and then confirmed, or failed with a
 * retry. Start the payment in the {@code onEnter} of {@link #PROCESSING}, when the order has been
 * checked, closed and saved. Its result arrives as an event that has no button, or through {@link
 * #askProvider}. Not safe from several threads.
 *
 * @param <T> the wizard's data
 */
public final class Checkout<T> {
  /** The first step. */
  public static final String CART = "cart";

  /** The step that {@link #shipping()} adds. */
  public static final String SHIPPING = "shipping";

  /** The step that is left by {@link #PAY}. */
  public static final String PAYMENT = "payment";

  /** The step that waits for the payment's result. */
  public static final String PROCESSING = "processing";

  /** The step that completes the run. */
  public static final String CONFIRMED = "confirmed";

  /** The step after a failed payment. */
  public static final String FAILED = "failed";

  /** The customer's event that checks and closes the order. */
  public static final String PAY = "pay";

  /** The application's event for a payment that was made, also on {@link #FAILED}. No button. */
  public static final String PAYMENT_SUCCEEDED = "paymentSucceeded";

  /** The application's event for a payment that was not made. No button. */
  public static final String PAYMENT_FAILED = "paymentFailed";

  /** The customer's event that has the provider asked; see {@link #askProvider}. */
  public static final String CHECK_PAYMENT = "checkPayment";

  /** The customer's event that opens {@link #PAYMENT} again. */
  public static final String RETRY = "retry";

  /** The customer's event that opens {@link #CART} again after a failure. */
  public static final String CHANGE_ORDER = "changeOrder";

  /** What the provider knows of a payment. */
  public enum PaymentStatus {
    /** There is no result yet. */
    PENDING,
    /** The payment was made. */
    PAID,
    /** The payment was declined or given up. */
    DECLINED
  }

  private record Provider<T>(
      Duration delay,
      BiFunction<T, WizardContext, ? extends CompletionStage<PaymentStatus>> status) {

    Consumer<Transition.Builder<T>> says(PaymentStatus expected) {
      return t ->
          t.guardName(expected == PaymentStatus.PAID ? "paid" : "declined")
              .whenAsync((data, ctx) -> status.apply(data, ctx).thenApply(expected::equals));
    }
  }

  private final Supplier<WizardDefinition.Builder<T>> blank;
  private @Nullable Consumer<Step.Builder<T>> shipping;
  private Consumer<Step.Builder<T>> methods = s -> {};
  private @Nullable Provider<T> provider;
  private @Nullable Duration timeout;
  private boolean retry = true;

  private Checkout(Supplier<WizardDefinition.Builder<T>> blank) {
    this.blank = blank;
  }

  /** A checkout without shipping, which waits for ever for a payment and allows retries. */
  public static <T> Checkout<T> of(String id, Class<T> dataType) {
    return new Checkout<>(() -> WizardDefinition.createWizard(id, dataType));
  }

  /** As {@link #of(String, Class)}, over a map. */
  public static Checkout<Map<String, Object>> of(String id) {
    return new Checkout<>(() -> WizardDefinition.createWizard(id));
  }

  /** Adds {@link #SHIPPING} for every order. */
  public Checkout<T> shipping() {
    shipping = s -> {};
    return this;
  }

  /** Adds {@link #SHIPPING} for the orders that need it. */
  public Checkout<T> shippingWhen(Predicate<T> needed) {
    requireNonNull(needed, "needed");
    shipping = s -> s.enabledWhen(needed);
    return this;
  }

  /**
   * Has {@link #PAYMENT} own the field and require one of these methods in it.
   *
   * @throws IllegalArgumentException if there are none
   */
  public <M> Checkout<T> paymentMethods(Field<T, M> field, Collection<M> allowed) {
    return paymentMethods(field.name(), allowed);
  }

  /** As {@link #paymentMethods(Field, Collection)}, at a path. */
  public Checkout<T> paymentMethods(String field, Collection<?> allowed) {
    List<?> options = List.copyOf(allowed);
    if (options.isEmpty()) {
      throw new IllegalArgumentException("Allow at least one payment method");
    }
    methods = s -> s.required(field).options(field, data -> options);
    return this;
  }

  /**
   * Asks for the payment's status after the delay, whenever the customer sends {@link
   * #CHECK_PAYMENT}, and before giving up. The function may be called twice each time, so it must
   * only read. While the status is pending, the event is refused.
   */
  public Checkout<T> askProvider(
      Duration delay,
      BiFunction<T, WizardContext, ? extends CompletionStage<PaymentStatus>> status) {
    provider = new Provider<>(requireNonNull(delay, "delay"), requireNonNull(status, "status"));
    return this;
  }

  /** Counts a payment as failed when it has had no result for this long. */
  public Checkout<T> giveUpAfter(Duration duration) {
    timeout = requireNonNull(duration, "duration");
    return this;
  }

  /** Makes {@link #FAILED} abort the run. */
  public Checkout<T> withoutRetry() {
    retry = false;
    return this;
  }

  /** A new builder with the steps of today's options. Go on with its {@code configureStep}. */
  public WizardDefinition.Builder<T> builder() {
    WizardDefinition.Builder<T> builder = blank.get();
    String afterCart = shipping == null ? PAYMENT : SHIPPING;
    builder.step(CART, s -> s.title("Your cart").next(afterCart));
    if (shipping != null) {
      builder.step(SHIPPING, shipping.andThen(s -> s.title("Shipping").next(PAYMENT)));
    }
    return builder
        .step(
            PAYMENT,
            methods.andThen(
                s ->
                    DecisionSteps.withAnswers(s, "Payment")
                        .on(PAY, PROCESSING, t -> t.button("Pay now"))))
        .step(PROCESSING, processing(provider, timeout))
        .step(CONFIRMED, s -> s.title("Order confirmed").completes())
        .step(FAILED, s -> s.title("Payment failed"))
        .configureStep(FAILED, retry ? Checkout::offerRetry : Step.Builder::aborts);
  }

  private static <T> Consumer<Step.Builder<T>> processing(
      @Nullable Provider<T> provider, @Nullable Duration timeout) {
    return s -> {
      s.title("Processing your payment")
          .on(PAYMENT_SUCCEEDED, CONFIRMED)
          .on(PAYMENT_FAILED, FAILED);
      if (provider != null) {
        Consumer<Transition.Builder<T>> paid = provider.says(PaymentStatus.PAID);
        Consumer<Transition.Builder<T>> declined = provider.says(PaymentStatus.DECLINED);
        Consumer<Transition.Builder<T>> button = t -> t.button("Check payment");
        s.on(CHECK_PAYMENT, CONFIRMED, paid.andThen(button))
            .on(CHECK_PAYMENT, FAILED, declined.andThen(button))
            .after(provider.delay(), CONFIRMED, paid)
            .after(provider.delay(), FAILED, declined);
        if (timeout != null) {
          s.after(timeout, CONFIRMED, paid);
        }
      }
      if (timeout != null) {
        s.after(timeout, FAILED);
      }
    };
  }

  private static <T> void offerRetry(Step.Builder<T> failed) {
    failed
        .on(RETRY, PAYMENT, t -> t.button("Try again"))
        .on(CHANGE_ORDER, CART, t -> t.button("Change the order"))
        .on(PAYMENT_SUCCEEDED, CONFIRMED);
  }
}
