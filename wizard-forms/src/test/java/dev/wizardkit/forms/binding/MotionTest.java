package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.internal.Easing;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MotionTest {
  private static StepForm form(String own) {
    var definition =
        WizardDefinition.createLinearWizard("show")
            .defaultMeta("transition", "slide 1s")
            .step("only", s -> s.meta(own == null ? "other" : "transition", String.valueOf(own)))
            .build();
    return Binder.standard().bind(Wizard.start(definition, definition.emptyData())).step();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    | SLIDE | 1000 | ease-out | 0
    none | NONE | 0 | linear | 0
    Fade | FADE | 250 | ease-out | 0
    scale .4s ease-in 50ms | SCALE | 400 | ease-in | 50
    fade 100ms 2s | FADE | 100 | ease-out | 2000
    slide  cubic-bezier( 0.3, -1, .5, 1.5 ) | SLIDE | 250 | cubic-bezier(0.3,-1,.5,1.5) | 0
    """)
  void aStepsOwnTransitionOrElseTheWizardsIsRead(
      String own, String effect, long duration, String easing, long delay) {
    Motion motion = form(own).motion();
    assertThat(motion.effect().name()).isEqualTo(effect);
    assertThat(motion.duration()).hasMillis(duration);
    assertThat(motion.easing()).isEqualTo(easing);
    assertThat(motion.delay()).hasMillis(delay);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fade 300", "fade -1s", "fade 1s bounce", "fade cubic-bezier(2,0,1,1)"})
  void aMistakeNamesTheStepAndTheForm(String own) {
    assertThatThrownBy(() -> form(own)).hasMessageContainingAll("only", own, "fade 400ms");
  }

  record Pet(String name) {}

  record Owner(List<Pet> pets) {}

  @Test
  void theDefaultReachesTheStepsOfAnEntry() {
    var pet =
        WizardDefinition.createLinearWizard("pet", Pet.class)
            .step("name", s -> s.fields("name"))
            .build();
    var owner =
        WizardDefinition.createLinearWizard("owner", Owner.class)
            .repeat("pets", Owner::pets, pet)
            .defaultMeta("transition", "scale")
            .build();
    Wizard<Owner> wizard = Wizard.start(owner, owner.emptyData());
    wizard.navigation().addEntry("pets").join();
    StepForm entry = Binder.standard().bind(wizard).step();
    assertThat(entry.stepId()).isEqualTo("pets[0].name");
    assertThat(entry.motion().effect()).isEqualTo(Motion.Effect.SCALE);
  }

  @Test
  void aViewThatKnowsNoScaleFades() {
    assertThat(form("scale").transition()).isEqualTo(StepForm.Animation.FADE);
  }

  @Test
  void easingsFollowTheirCurves() {
    assertThat(Easing.parse("linear").orElseThrow().at(0.3)).isCloseTo(0.3, within(0.001));
    assertThat(Easing.parse("ease").orElseThrow().at(0.5)).isCloseTo(0.802, within(0.001));
  }
}
