package dev.wizardkit.core.plugin;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;

/** A wizard whose messages quote what was typed. */
final class Forms {
  record Login(String password) {}

  private Forms() {}

  static WizardDefinition.Builder<Login> login() {
    return WizardDefinition.createLinearWizard("login", Login.class)
        .step("intro")
        .step("password", s -> s.fields(Login::password).validate((login, ctx) -> check(login)))
        .step("done", s -> s.completes());
  }

  private static ValidationResult check(Login login) {
    String typed = login.password();
    return typed.length() > 8
        ? ValidationResult.valid()
        : ValidationResult.error("password", typed + " is too short")
            .and(ValidationResult.error("rows[0].tags[" + typed + "].x", "is wrong"))
            .and(ValidationResult.error("rows[1].tags[2]", "is wrong"));
  }
}
