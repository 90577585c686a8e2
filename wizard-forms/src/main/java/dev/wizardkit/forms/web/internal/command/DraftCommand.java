package dev.wizardkit.forms.web.internal.command;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.internal.command.Action.Verb;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Digits;
import dev.wizardkit.forms.web.internal.http.Problem;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An edit and then an action on a stored draft, for pages and JSON alike.
 *
 * @param stepId the permanent id of the step that the edit was made for; null for the current one
 */
public record DraftCommand(
    RequestContext context, String id, @Nullable String stepId, Action action) {

  private static final Pattern REVISION = Pattern.compile("\\d{1,18}(\\.0+)?");
  private static final Outcome NO_CANCEL =
      new Outcome.Refused(Outcome.Reason.CLOSED, "The run can no longer be cancelled");

  /** Takes in a request's answers. */
  public interface AnswerIntake {
    /** Gives null to go on to the action, or the outcome to end with. */
    @Nullable Outcome apply(Wizard<?> wizard, Uploads uploads);
  }

  public DraftResult<?> run(
      long revision, AnswerIntake edit, Function<Wizard<?>, Outcome> perform) {
    WizardSessions<?> sessions = context.settings.sessions();
    DraftResult<?> result =
        sessions.runWithUploads(
            context.actor(),
            id,
            revision,
            (wizard, uploads) -> {
              if (stepId != null && openStep(wizard, stepId) == null) {
                return new Outcome.Refused(Outcome.Reason.CLOSED, "The page's step is not open");
              }
              // Asked before an old page's step is entered, where cancelling might still be
              // allowed.
              boolean cancels = action.verb() == Verb.CANCEL || action.verb() == Verb.LEAVE;
              Outcome forbidden = cancels && !wizard.navigation().canCancel() ? NO_CANCEL : null;
              // The answers are kept even if an earlier step now stands in the way.
              Outcome blocked = enter(wizard);
              Outcome early = edit.apply(wizard, uploads);
              if (blocked != null || forbidden != null) {
                return blocked != null ? blocked : forbidden;
              }
              return early != null ? early : perform.apply(wizard);
            });
    // An approver may not edit, but may send an event with the edit that goes with it.
    if (result.kind() == DraftResult.Kind.FORBIDDEN
        && isOnStep(result.wizard())
        && action.hasButtonOn(result.wizard())) {
      result = sessions.send(context.actor(), id, revision, action.argument(), edit::apply);
    }
    return Problem.unlessFound(result);
  }

  public static long revision(@Nullable String text, String name) {
    if (text != null && Digits.areAllOf(text)) {
      return Long.parseLong(text);
    }
    if (text == null || !REVISION.matcher(text.strip()).matches()) {
      throw Problem.badRequest(Problem.Detail.of("revision", name));
    }
    return new BigDecimal(text.strip()).longValue();
  }

  /** Whether a page for this step can have been shown, and can still be taken. */
  public static boolean isOpen(Wizard<?> wizard, String stepId) {
    NavigationSlice<?> navigation = wizard.navigation();
    return wizard.state().matches(stepId)
        || (navigation.route().contains(stepId)
            && !navigation.isClosed(stepId)
            && (navigation.stepHistory().contains(stepId)
                || navigation.visitedSteps().contains(stepId)));
  }

  /** The id that a step has now; null if its entry is gone or it is not {@link #isOpen open}. */
  public static @Nullable String openStep(Wizard<?> wizard, @Nullable String permanentId) {
    return permanentId == null
        ? null
        : wizard.navigation().currentId(permanentId).filter(id -> isOpen(wizard, id)).orElse(null);
  }

  /** The permanent id of the current step, which is what addresses carry. */
  public static String currentStep(Wizard<?> wizard) {
    return wizard.navigation().permanentId(wizard.state().currentStepId());
  }

  private @Nullable Outcome enter(Wizard<?> wizard) {
    if (stepId == null || isOnStep(wizard)) {
      return null;
    }
    Outcome move =
        wizard.navigation().goToStep(wizard.navigation().currentId(stepId).orElseThrow()).join();
    if (isOnStep(wizard)) {
      return null;
    }
    return move instanceof Outcome.Failed
        ? move
        : new Outcome.Refused(Outcome.Reason.CLOSED, "The page's step cannot be entered");
  }

  private boolean isOnStep(Wizard<?> wizard) {
    return stepId == null || currentStep(wizard).equals(stepId);
  }
}
