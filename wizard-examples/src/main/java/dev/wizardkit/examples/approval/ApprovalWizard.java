package dev.wizardkit.examples.approval;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.preset.Approval;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.AccessPolicy;
import dev.wizardkit.forms.validation.BeanRules;

/**
 * The approval wizard. Stored runs keep author and approver apart with {@link #ACCESS}; in a single
 * session, one person plays both parts.
 */
public final class ApprovalWizard {
  /** The role of the actors who decide. */
  public static final String APPROVER = "approver";

  /** The labels, in English, German, French and Spanish. */
  public static final Binder BINDER =
      Binder.builder().messages("dev.wizardkit.examples.approval.messages").build();

  /** The steps and their rules. Start it with {@code DEFINITION.emptyData()}. */
  public static final WizardDefinition<Purchase> DEFINITION =
      Approval.of("approval", Purchase.class)
          .review()
          .revision()
          .decisionButtons()
          .builder()
          .configureStep(
              Approval.DRAFT, s -> s.fields(Purchase::item, Purchase::amount, Purchase::reason))
          .configureStep(Approval.SUBMITTED, s -> s.noCancel())
          // Each round of review begins without the last one's comment.
          .configureStep(
              Approval.REVIEW,
              s ->
                  s.fields(Purchase::comment)
                      .loadAsync((purchase, ctx) -> completedFuture(purchase.withoutComment())))
          .validateEachStep(BeanRules.ofFields())
          .onComplete(
              (purchase, ctx) -> System.out.println("approval completed: " + ctx.completionKey()))
          .build();

  /** The author writes, an approver decides, and nobody decides on a request of their own. */
  public static final AccessPolicy<Purchase> ACCESS =
      new AccessPolicy<>() {
        @Override
        public boolean mayOpen(Request<Purchase> request) {
          return request.isOwner() || (isApprover(request) && !request.isOn(Approval.DRAFT));
        }

        @Override
        public boolean mayEdit(Request<Purchase> request) {
          return request.isOwner() && isWithAuthor(request);
        }

        @Override
        public boolean maySend(Request<Purchase> request, String event) {
          // The right to send covers an edit, so an approver has none on the author's steps.
          return Approval.DECISIONS.contains(event)
              ? isApprover(request) && !isWithAuthor(request)
              : mayEdit(request);
        }

        private boolean isWithAuthor(Request<Purchase> request) {
          return request.isOn(Approval.DRAFT) || request.isOn(Approval.REVISION);
        }

        private boolean isApprover(Request<Purchase> request) {
          return request.actor().hasRole(APPROVER) && !request.isOwner();
        }
      };

  private ApprovalWizard() {}
}
