package dev.wizardkit.core.preset;

import static dev.wizardkit.core.preset.Approval.APPROVE;
import static dev.wizardkit.core.preset.Approval.APPROVED;
import static dev.wizardkit.core.preset.Approval.DECISIONS;
import static dev.wizardkit.core.preset.Approval.DRAFT;
import static dev.wizardkit.core.preset.Approval.REJECT;
import static dev.wizardkit.core.preset.Approval.REJECTED;
import static dev.wizardkit.core.preset.Approval.REQUEST_CHANGES;
import static dev.wizardkit.core.preset.Approval.REVIEW;
import static dev.wizardkit.core.preset.Approval.REVISE;
import static dev.wizardkit.core.preset.Approval.REVISION;
import static dev.wizardkit.core.preset.Approval.START_REVIEW;
import static dev.wizardkit.core.preset.Approval.SUBMIT;
import static dev.wizardkit.core.preset.Approval.SUBMITTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.testing.Journey;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ApprovalTest {
  record Request(String text, String budget) {}

  private static WizardDefinition<Request> approval(
      boolean review, boolean revision, boolean buttons) {
    Approval<Request> approval = Approval.of("approval", Request.class);
    approval = review ? approval.review() : approval;
    approval = revision ? approval.revision() : approval;
    approval = buttons ? approval.decisionButtons() : approval;
    return approval
        .builder()
        .configureStep(DRAFT, s -> s.required("text").fields("budget"))
        .build();
  }

  @ParameterizedTest
  @MethodSource("dev.wizardkit.core.preset.Switches#three")
  void everyEndingIsReachedWithEveryOption(boolean review, boolean revision, boolean buttons) {
    WizardDefinition<Request> definition = approval(review, revision, buttons);
    Supplier<Journey<Request>> deciding =
        () -> {
          Journey<Request> journey = Journey.start(definition).fill("text", "first");
          handIn(journey, review).send(REQUEST_CHANGES);
          return revision
              ? handIn(
                  journey.restore().expectStep(REVISION).press(REVISE).fill("text", "second"),
                  review)
              : journey.expectRefused(Reason.UNKNOWN_EVENT);
        };

    deciding
        .get()
        .send(APPROVE)
        .expectStep(APPROVED)
        .expectCompleted()
        .expectAnswer("text", revision ? "second" : "first");
    deciding.get().send(REJECT).expectStep(REJECTED).expectStatus(WizardStatus.ABORTED);

    assertThat(definition.steps())
        .flatMap(step -> step.transitions())
        .allMatch(
            t ->
                t.button().isPresent()
                    == (buttons || !DECISIONS.contains(t.event().orElseThrow())));
  }

  private static Journey<Request> handIn(Journey<Request> journey, boolean review) {
    journey.press(SUBMIT).restore().expectStep(SUBMITTED);
    return review ? journey.send(START_REVIEW).restore().expectStep(REVIEW) : journey;
  }

  @Test
  void aSubmittedDraftCannotBeChangedOrFinished() {
    Journey.start(approval(false, true, true))
        .press(SUBMIT)
        .expectErrors("text")
        .fill("text", "first")
        .press(SUBMIT)
        .fill("text", "changed")
        .expectRefused(Reason.CLOSED)
        .finish()
        .expectRefused(Reason.UNREACHABLE);
  }

  @Test
  void aRevisionOpensTheDraftUnderItsChecks() {
    Journey.start(approval(false, true, true), new Request("first", "100"))
        .press(SUBMIT)
        .press(REQUEST_CHANGES)
        .fill("budget", "900")
        .expectRefused(Reason.CLOSED)
        .press(REVISE)
        .fill("text", " ")
        .restore()
        .press(SUBMIT)
        .expectStep(DRAFT)
        .expectErrors("text");
  }

  @Test
  void aReviewCannotBePassedOverAlsoOverAMap() {
    Journey.start(Approval.of("approval").review().builder().build())
        .press(SUBMIT)
        .send(APPROVE)
        .expectRefused(Reason.UNKNOWN_EVENT);
  }
}
