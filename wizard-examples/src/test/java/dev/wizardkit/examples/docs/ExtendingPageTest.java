package dev.wizardkit.examples.docs;

import static dev.wizardkit.examples.signup.SignupWizard.DEFINITION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Middleware;
import dev.wizardkit.core.Middleware.Decision;
import dev.wizardkit.core.Move;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.plugin.AnalyticsPlugin;
import dev.wizardkit.core.plugin.Funnel;
import dev.wizardkit.core.plugin.LoggingPlugin;
import dev.wizardkit.examples.signup.Signup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ExtendingPageTest {
  private final Signup empty = DEFINITION.emptyData();

  @Test
  void middlewareRefusesAValidMove() {
    AtomicBoolean paused = new AtomicBoolean(true);
    Middleware<Signup> maintenance =
        move ->
            paused.get() && move.cause() != Move.Cause.BACK
                ? Decision.refuse("Sign-ups are paused. Please try again soon.")
                : Decision.proceed();
    Wizard<Signup> wizard = Wizard.builder(DEFINITION, empty).use(maintenance).start();

    assertThat(wizard.navigation().goNext().join()).isInstanceOf(Outcome.Invalid.class);
    wizard.actions().updateFields(Map.of("name", "Ada", "email", "ada@example.com"));
    assertThat(wizard.navigation().goNext().join()).isInstanceOf(Outcome.Refused.class);
    paused.set(false);
    assertThat(wizard.navigation().goNext().join()).isInstanceOf(Outcome.Moved.class);
  }

  @Test
  void aPluginHearsOfTheEnd() {
    List<String> audit = new ArrayList<>();
    WizardPlugin<Signup> auditing =
        new WizardPlugin<>() {
          @Override
          public void onEnd(Wizard<Signup> wizard, WizardStatus status, String stepId) {
            audit.add(status + " on " + stepId);
          }
        };

    Wizard.builder(DEFINITION, empty).use(auditing).start().actions().cancel().join();
    assertThat(audit).containsExactly("CANCELLED on account");
  }

  @Test
  void aFunnelCountsErrors() {
    Funnel funnel = new Funnel();
    Wizard<Signup> wizard =
        Wizard.builder(DEFINITION, empty)
            .use(LoggingPlugin.create())
            .use(AnalyticsPlugin.to(funnel))
            .start();

    wizard.navigation().goNext().join();
    assertThat(funnel.steps("signup").get(0).errors()).containsOnlyKeys("name", "email");
  }
}
