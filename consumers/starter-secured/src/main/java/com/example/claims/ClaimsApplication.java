package com.example.claims;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.AccessPolicy;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.spring.WizardCustomizer;
import java.time.Duration;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;

@SpringBootApplication
public class ClaimsApplication {
  @Bean
  WizardDefinition<Claim> claim() {
    return WizardDefinition.createLinearWizard("claim", Claim.class)
        .step("cost", s -> s.fields(Claim::project, Claim::amount))
        .step("receipt", s -> s.fields(Claim::receipt, Claim::note))
        .validateEachStep(BeanRules.ofFields())
        .onComplete((claim, ctx) -> ctx.service(Accounts.class).pay(claim, ctx))
        .build();
  }

  @Bean
  WizardCustomizer<Claim> claimSetup(WizardDefinition<Claim> claim) {
    AccessPolicy<Claim> auditorsMayRead =
        new AccessPolicy<>() {
          @Override
          public boolean mayOpen(Request<Claim> request) {
            return request.isOwner() || request.actor().hasRole("AUDITOR");
          }
        };
    return WizardCustomizer.of(claim)
        .sessions(sessions -> sessions.access(auditorsMayRead))
        .handler(handler -> handler.limitStarts(100, Duration.ofHours(1)));
  }

  @Bean
  LocaleResolver localeResolver() {
    return new CookieLocaleResolver("language");
  }

  public static void main(String[] args) {
    SpringApplication.run(ClaimsApplication.class, args);
  }
}
