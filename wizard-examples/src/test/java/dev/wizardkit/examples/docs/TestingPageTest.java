package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.testing.Journey;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.examples.signup.Plan;
import dev.wizardkit.examples.signup.Signup;
import dev.wizardkit.examples.signup.SignupWizard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TestingPageTest {
  @Test
  void aJourneyReadsLikeTheUsersWay() {
    Journey.start(SignupWizard.DEFINITION)
        .next()
        .expectErrors("name", "email")
        .fill(Signup::name, "Ada")
        .fill(Signup::email, "ada@example.com")
        .next()
        .fill(Signup::plan, Plan.BUSINESS)
        .next()
        .expectStep("company");
  }

  @Test
  void thePageShowsARealReport() throws IOException {
    String page = String.join("\n", Files.readAllLines(Path.of("../docs/testing.md")));
    Journey<Signup> journey = Journey.start(SignupWizard.DEFINITION).fill("name", "Ada").next();
    assertThatThrownBy(() -> journey.expectStep("plan"))
        .satisfies(report -> assertThat(page).contains(report.getMessage()));
  }

  @Test
  void aManualClockFiresTimers() {
    WizardDefinition<Map<String, Object>> definition =
        WizardDefinition.createWizard("offer")
            .step("open", s -> s.on("accept", "taken").after(Duration.ofMinutes(10), "lapsed"))
            .step("taken", s -> s.completes())
            .step("lapsed", s -> s.aborts())
            .build();
    ManualClock clock = new ManualClock();
    var wizard = Wizard.builder(definition, Map.of()).clock(clock).scheduler(clock).start();
    clock.advance(Duration.ofMinutes(10));
    assertThat(wizard.state().status()).isEqualTo(WizardStatus.ABORTED);
  }
}
