package dev.wizardkit.examples.approval;

import static dev.wizardkit.core.preset.Approval.APPROVE;
import static dev.wizardkit.core.preset.Approval.REQUEST_CHANGES;
import static dev.wizardkit.core.preset.Approval.REVISE;
import static dev.wizardkit.core.preset.Approval.REVISION;
import static dev.wizardkit.core.preset.Approval.START_REVIEW;
import static dev.wizardkit.core.preset.Approval.SUBMIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.testing.Journey;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ApprovalWizardTest {
  private static final Purchase DESK = new Purchase("Desk", BigDecimal.TEN, "I have none", null);
  private static final Actor AUTHOR = Actor.of("ada").withRoles(ApprovalWizard.APPROVER);
  private static final Actor APPROVER = Actor.of("grace").withRoles(ApprovalWizard.APPROVER);

  private final WizardSessions<Purchase> sessions =
      WizardSessions.builder(ApprovalWizard.DEFINITION, DraftStore.inMemory())
          .access(ApprovalWizard.ACCESS)
          .build();
  private final String id = sessions.create(AUTHOR, DESK).id();

  private DraftResult<Purchase> send(Actor actor, String event) {
    return sessions.send(actor, id, sessions.find(AUTHOR, id).revision(), event);
  }

  @Test
  void theAuthorRevisesUnderTheApproversCommentAndTheNextReviewBeginsWithoutIt() {
    Journey.start(ApprovalWizard.DEFINITION, DESK)
        .press(SUBMIT)
        .press(START_REVIEW)
        .fill(Purchase::comment, "Too dear")
        .press(REQUEST_CHANGES)
        .expectStep(REVISION)
        .expectAnswer(Purchase::comment, "Too dear")
        .fill(Purchase::comment, "Fine")
        .expectRefused(Reason.CLOSED)
        .press(REVISE)
        .fill(Purchase::amount, BigDecimal.ONE)
        .press(SUBMIT)
        .press(START_REVIEW)
        .expectAnswer(Purchase::comment, null)
        .press(APPROVE)
        .expectCompleted()
        .expectAnswer(Purchase::amount, BigDecimal.ONE);
  }

  @Test
  void nobodyDecidesOnARequestOfTheirOwn() {
    assertThat(sessions.find(APPROVER, id).kind()).isEqualTo(Kind.NOT_FOUND);
    send(AUTHOR, SUBMIT);
    assertThat(send(AUTHOR, START_REVIEW).kind()).isEqualTo(Kind.FORBIDDEN);
    send(APPROVER, START_REVIEW);
    assertThat(send(AUTHOR, APPROVE).kind()).isEqualTo(Kind.FORBIDDEN);
    assertThat(send(APPROVER, APPROVE).wizard().state().isCompleted()).isTrue();
  }

  @Test
  void anApproverCannotWriteInTheAuthorsRevision() {
    send(AUTHOR, SUBMIT);
    send(APPROVER, START_REVIEW);
    long revision = send(APPROVER, REQUEST_CHANGES).revision();

    sessions.send(
        APPROVER, id, revision, APPROVE, (w, uploads) -> w.actions().updateField("item", "Yacht"));

    assertThat(sessions.find(AUTHOR, id).wizard().state().data()).isEqualTo(DESK);
  }
}
