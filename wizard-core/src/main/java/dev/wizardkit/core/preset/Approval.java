package dev.wizardkit.core.preset;

import dev.wizardkit.core.WizardDefinition;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * An approval: draft, submitted, optional review, and then approved or rejected, or sent back for
 * an optional revision. The approver's events have no buttons until {@link #decisionButtons()} is
 * called. Not safe from several threads.
 *
 * @param <T> the wizard's data
 */
public final class Approval<T> {
  /** The first step. */
  public static final String DRAFT = "draft";

  /** The step that waits for the approver. Without a review, the decision is made here. */
  public static final String SUBMITTED = "submitted";

  /** The step that {@link #review()} adds. */
  public static final String REVIEW = "review";

  /** The step that {@link #revision()} adds. */
  public static final String REVISION = "revision";

  /** The step that completes the run. */
  public static final String APPROVED = "approved";

  /** The step that aborts the run. */
  public static final String REJECTED = "rejected";

  /** The author's event that hands in the draft. */
  public static final String SUBMIT = "submit";

  /** The author's event that opens the draft again from {@link #REVISION}. */
  public static final String REVISE = "revise";

  /** The approver's event that leads to {@link #REVIEW}. */
  public static final String START_REVIEW = "startReview";

  /** The approver's event that leads to {@link #APPROVED}. */
  public static final String APPROVE = "approve";

  /** The approver's event that leads to {@link #REJECTED}. */
  public static final String REJECT = "reject";

  /** The approver's event that leads to {@link #REVISION}. */
  public static final String REQUEST_CHANGES = "requestChanges";

  /** The approver's events, for an access policy. */
  public static final Set<String> DECISIONS =
      Set.of(START_REVIEW, APPROVE, REJECT, REQUEST_CHANGES);

  private final Supplier<WizardDefinition.Builder<T>> blank;
  private boolean review;
  private boolean revision;
  private DecisionButtons decisions = DecisionButtons.HIDDEN;

  private Approval(Supplier<WizardDefinition.Builder<T>> blank) {
    this.blank = blank;
  }

  /** An approval without review and revision. */
  public static <T> Approval<T> of(String id, Class<T> dataType) {
    return new Approval<>(() -> WizardDefinition.createWizard(id, dataType));
  }

  /** As {@link #of(String, Class)}, over a map. */
  public static Approval<Map<String, Object>> of(String id) {
    return new Approval<>(() -> WizardDefinition.createWizard(id));
  }

  /** Adds {@link #REVIEW}, on which the decision is then made. */
  public Approval<T> review() {
    review = true;
    return this;
  }

  /**
   * Adds {@link #REVISION}, which shows the author what was submitted and decided, and leads back
   * to the draft.
   */
  public Approval<T> revision() {
    revision = true;
    return this;
  }

  /**
   * Gives the {@link #DECISIONS} buttons. Keep them from the author with an access policy or a
   * middleware: by default the owner of a run may press every button.
   */
  public Approval<T> decisionButtons() {
    decisions = DecisionButtons.SHOWN;
    return this;
  }

  /** A new builder with the steps of today's options. Go on with its {@code configureStep}. */
  public WizardDefinition.Builder<T> builder() {
    DecisionButtons buttons = decisions;
    String deciding = review ? REVIEW : SUBMITTED;
    WizardDefinition.Builder<T> builder =
        blank
            .get()
            .step(DRAFT, s -> s.title("Draft").on(SUBMIT, SUBMITTED, t -> t.button("Submit")))
            .step(SUBMITTED, s -> DecisionSteps.withAnswers(s, "Submitted"));
    if (review) {
      builder
          .configureStep(
              SUBMITTED, s -> s.on(START_REVIEW, REVIEW, buttons.labelled("Start the review")))
          .step(REVIEW, s -> DecisionSteps.withAnswers(s, "In review"));
    }
    builder.configureStep(
        deciding,
        s ->
            s.on(APPROVE, APPROVED, buttons.labelled("Approve"))
                .on(REJECT, REJECTED, buttons.labelled("Reject")));
    if (revision) {
      builder
          .configureStep(
              deciding, s -> s.on(REQUEST_CHANGES, REVISION, buttons.labelled("Request changes")))
          .step(
              REVISION,
              s ->
                  DecisionSteps.withAnswers(s, "Changes requested")
                      .on(REVISE, DRAFT, t -> t.button("Revise")));
    }
    return builder
        .step(APPROVED, s -> s.title("Approved").completes())
        .step(REJECTED, s -> s.title("Rejected").aborts());
  }
}
