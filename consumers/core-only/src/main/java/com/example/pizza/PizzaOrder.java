package com.example.pizza;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import org.jspecify.annotations.Nullable;

/** Takes an order at the terminal, one line for each step. */
public final class PizzaOrder {
  record Order(@Nullable String topping, @Nullable String size, @Nullable String street) {}

  private static final WizardDefinition<Order> ORDER =
      WizardDefinition.createLinearWizard("pizza", Order.class)
          .step("topping", s -> s.fields(Order::topping).required("topping"))
          .step("size", s -> s.fields(Order::size).required("size"))
          .step("street", s -> s.fields(Order::street).enabledWhen(o -> "large".equals(o.size())))
          .onComplete((order, ctx) -> System.out.println("Ordered " + order))
          .build();

  private PizzaOrder() {}

  public static void main(String[] args) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    try (Wizard<Order> wizard = Wizard.start(ORDER, ORDER.emptyData())) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String field = wizard.state().currentStep().id();
        wizard.actions().updateField(field, line);
        if (wizard.navigation().goNext().join() instanceof Outcome.Invalid) {
          System.out.println("Please give the " + field);
        }
      }
    }
  }
}
