package dev.wizardkit.core.preset;

import static dev.wizardkit.core.preset.Onboarding.CHANGE_EMAIL;
import static dev.wizardkit.core.preset.Onboarding.PROFILE;
import static dev.wizardkit.core.preset.Onboarding.RESEND_CODE;
import static dev.wizardkit.core.preset.Onboarding.SIGNUP;
import static dev.wizardkit.core.preset.Onboarding.TERMS;
import static dev.wizardkit.core.preset.Onboarding.VERIFY_EMAIL;
import static dev.wizardkit.core.preset.Onboarding.WELCOME;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.Journey;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OnboardingTest {
  record Member(String email, String code, String name, boolean accepted) {}

  /** Codes count up from 1, and each is good once. */
  private final Map<String, String> codes = new HashMap<>();

  private int sent;
  private boolean mailIsDown;

  private WizardDefinition<Member> onboarding(boolean verifies, boolean terms) {
    Onboarding<Member> onboarding = Onboarding.of("onboarding", Member.class);
    if (verifies) {
      onboarding.verifyEmail(
          Member::code,
          (member, ctx) -> send(member),
          (member, ctx) ->
              completedFuture(
                  codes.remove(member.email(), member.code())
                      ? ValidationResult.valid()
                      : ValidationResult.error("code", "is wrong")));
    }
    return (terms ? onboarding.terms(Member::accepted) : onboarding)
        .builder()
        .configureStep(SIGNUP, s -> s.required("email"))
        .configureStep(PROFILE, s -> s.fields(Member::name))
        .build();
  }

  private void send(Member member) throws IOException {
    if (mailIsDown) {
      throw new IOException("no mail");
    }
    codes.put(member.email(), String.valueOf(++sent));
  }

  private Journey<Member> verifying() {
    return Journey.start(onboarding(true, false)).fill("email", "ada@example.com").next();
  }

  @ParameterizedTest
  @MethodSource("dev.wizardkit.core.preset.Switches#two")
  void welcomeIsReachedWithEveryOption(boolean verifies, boolean terms) {
    Journey<Member> journey = Journey.start(onboarding(verifies, terms));
    journey.fill("email", "ada@example.com").next().restore();
    if (verifies) {
      journey.expectStep(VERIFY_EMAIL).fill("code", "7").next().expectMessage("code", "is wrong");
      journey.fill("code", "1").next().restore();
    }
    journey.expectStep(PROFILE).next().restore();
    if (terms) {
      journey.expectStep(TERMS).next().expectMessage("accepted", "must be accepted");
      journey.fill("accepted", true).next();
    }
    journey.expectStep(WELCOME).expectCompleted();
    assertThat(sent).isEqualTo(verifies ? 1 : 0);
  }

  @Test
  void theCodeOfOneAddressDoesNotVerifyAnother() {
    verifying()
        .fill("code", "1")
        .next()
        .goTo(SIGNUP)
        .fill("email", "grace@example.com")
        .finish()
        .expectStep(VERIFY_EMAIL)
        .finish()
        .expectErrors("code")
        .fill("code", "2")
        .next()
        .next()
        .expectCompleted();
  }

  @Test
  void goingBackAndOnSendsAndChecksNothingAgain() {
    verifying().fill("code", "1").next().back().back().next().next().next().expectCompleted();
    assertThat(sent).isEqualTo(1);
  }

  @Test
  void resendingIsNoWayRoundTheCode() {
    verifying()
        .press(RESEND_CODE)
        .restore()
        .finish()
        .expectErrors("code")
        .fill("code", "1")
        .press(RESEND_CODE)
        .goTo(PROFILE)
        .expectStep(VERIFY_EMAIL)
        .fill("code", "3")
        .next()
        .next()
        .expectCompleted();
  }

  @Test
  void aMistypedAddressCanBeChangedAfterResending() {
    verifying()
        .press(RESEND_CODE)
        .press(CHANGE_EMAIL)
        .fill("email", "grace@example.com")
        .finish()
        .expectStep(VERIFY_EMAIL);
    assertThat(codes).containsEntry("grace@example.com", "3");
  }

  @Test
  void changingTheAddressIsNoWayRoundTheCode() {
    verifying()
        .fill("code", "7")
        .press(CHANGE_EMAIL)
        .goTo(PROFILE)
        .expectStep(VERIFY_EMAIL)
        .press(CHANGE_EMAIL)
        .finish()
        .finish()
        .expectStep(VERIFY_EMAIL)
        .expectErrors("code");
  }

  @Test
  void aCodeThatCannotBeSentFailsTheCommand() {
    Journey<Member> journey = verifying();
    mailIsDown = true;
    journey.press(RESEND_CODE).expectFailure(IOException.class).expectStep(VERIFY_EMAIL);
  }

  @Test
  void termsWorkOverAMapAndInTheSessionsLanguage() {
    Journey.start(
            Onboarding.of("onboarding").terms("ok").builder().build(),
            Map.of(),
            settings -> settings.locale(Locale.GERMAN))
        .next()
        .next()
        .next()
        .expectMessage("ok", "muss akzeptiert werden");
  }
}
