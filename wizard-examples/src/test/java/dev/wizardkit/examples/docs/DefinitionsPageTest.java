package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.RejectedException;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.Journey;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The code of the pages on definitions and sessions. */
class DefinitionsPageTest {
  private final List<Order> orders = new ArrayList<>();
  private final List<String> shown = new ArrayList<>();

  record Order(String name, boolean pickUp, String street, String shop, String coupon) {}

  private WizardDefinition<Order> definition() {
    WizardDefinition<Order> order =
        WizardDefinition.createWizard("order", Order.class)
            .step(
                "customer",
                s ->
                    s.fields(Order::name, Order::pickUp)
                        .required("name")
                        .branch(Order::pickUp, "shop")
                        .next("delivery"))
            .step("shop", s -> s.required("shop").next("coupon"))
            .step("delivery", s -> s.required("street").next("coupon"))
            .step(
                "coupon",
                s ->
                    s.fields(Order::coupon)
                        .optional()
                        .onSubmit((data, ctx) -> redeem(data.coupon())))
            .onComplete((data, ctx) -> orders.add(data))
            .build();
    return order;
  }

  private static void redeem(String coupon) {
    throw new RejectedException("coupon", coupon + " has expired");
  }

  private static CompletableFuture<Boolean> isBarred(String name) {
    return CompletableFuture.supplyAsync(() -> name.equals("Eve"));
  }

  @Test
  void anAsyncCheckReportsOnItsField() {
    Consumer<Step.Builder<Order>> customer =
        s ->
            s.required("name")
                .validateAsync(
                    (data, ctx) ->
                        isBarred(data.name())
                            .thenApply(
                                barred ->
                                    barred
                                        ? ValidationResult.error("name", "error.barred")
                                        : ValidationResult.valid()));
    Journey.start(
            WizardDefinition.createLinearWizard("order", Order.class).step("who", customer).build())
        .fill(Order::name, "Eve")
        .next()
        .expectErrors("name")
        .fill(Order::name, "Ada")
        .next()
        .expectCompleted();
  }

  @Test
  void theSessionRunsTheDefinition() {
    WizardDefinition<Order> order = definition();
    try (Wizard<Order> wizard =
        Wizard.builder(order, order.emptyData()).locale(Locale.UK).start()) {
      wizard.onState(state -> shown.add(state.currentStep().title()));

      wizard.actions().updateFields(Map.of("name", "Ada", "street", "1 High Street"));
      wizard.navigation().goNext().join(); // Moved from customer to delivery
      wizard.navigation().goNext().join(); // Moved from delivery to coupon
      Outcome last = wizard.navigation().skip().join(); // Completed
      assertThat(last).isEqualTo(new Outcome.Completed());
    }
    assertThat(shown).contains("delivery", "coupon");
    assertThat(orders).containsExactly(new Order("Ada", false, "1 High Street", null, null));
  }
}
