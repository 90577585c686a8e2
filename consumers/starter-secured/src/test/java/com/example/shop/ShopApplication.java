package com.example.shop;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.spring.WizardCustomizer;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** The recipe "Sign-in midway" of docs/recipes.md. */
@SpringBootApplication
class ShopApplication {
  interface Customers {
    String addressOf(String name);
  }

  record Order(String item, String address) {}

  @Bean
  WizardDefinition<Order> order() {
    StepValidator<Order> signedIn =
        (data, ctx) ->
            ctx.service(Actor.class).hasRole("USER")
                ? ValidationResult.valid()
                : ValidationResult.error("", "Sign in to go on");
    return WizardDefinition.createLinearWizard("order", Order.class)
        .step("basket", s -> s.required(Order::item))
        .step("account", s -> s.title("You are signed in").validate(signedIn).validateOnce())
        .step("delivery", s -> s.required(Order::address).loadAsync(this::prefill))
        .step("review")
        .build();
  }

  CompletableFuture<Order> prefill(Order order, WizardContext ctx) {
    String known = ctx.service(Customers.class).addressOf(ctx.service(Actor.class).name());
    return completedFuture(order.address() == null ? new Order(order.item(), known) : order);
  }

  @Bean
  WizardCustomizer<Order> orderSetup(WizardDefinition<Order> order) {
    return WizardCustomizer.of(order).handler(handler -> handler.keepDraftsOnSignIn());
  }

  @Bean
  SecurityFilterChain security(HttpSecurity http) {
    return http.authorizeHttpRequests(
            requests -> {
              requests.requestMatchers("/order/*/account").authenticated();
              requests.requestMatchers("/order/**", "/error").permitAll();
              requests.anyRequest().authenticated();
            })
        .formLogin(Customizer.withDefaults())
        .build();
  }
}
