package com.example.signup;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class SignupApplication {
  record Signup(@NotBlank String name, @NotBlank @Email String email, Upload photo) {}

  @Bean
  WizardDefinition<Signup> signup() {
    return WizardDefinition.createLinearWizard("signup", Signup.class)
        .step("account", s -> s.fields(Signup::name, Signup::email))
        .step("photo", s -> s.fields(Signup::photo))
        .step("review")
        .validateEachStep(BeanRules.ofFields())
        .onComplete((signup, ctx) -> System.out.println("Welcome, " + signup.name()))
        .build();
  }

  public static void main(String[] args) {
    SpringApplication.run(SignupApplication.class, args);
  }
}
