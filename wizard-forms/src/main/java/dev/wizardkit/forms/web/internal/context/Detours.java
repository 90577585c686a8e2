package dev.wizardkit.forms.web.internal.context;

import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.internal.format.StoredAttempt;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccessProvider;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a step's view shows of its detour. */
public final class Detours {
  private Detours() {}

  public static boolean existsOn(RequestContext context, String stepId) {
    return context.settings.entry().detours().containsKey(stepId);
  }

  /** Whether a result for this step was verified, and the run has yet to take it. */
  public static boolean isResultKept(RequestContext context, DraftResult<?> draft, String stepId) {
    return unsettled(context, draft, stepId).stream().anyMatch(StoredAttempt::verified);
  }

  private static List<StoredAttempt> unsettled(
      RequestContext context, DraftResult<?> draft, String stepId) {
    return AdminAccessProvider.open(context.settings.sessions())
        .returnTokens()
        .unsettled(draft, stepId);
  }

  /** Whether the user may have done something at another site that the run has not taken. */
  public static boolean isAnyUnsettled(RequestContext context, DraftResult<?> draft) {
    return context.settings.entry().detours().keySet().stream()
        .anyMatch(stepId -> !unsettled(context, draft, stepId).isEmpty());
  }

  /** What the step says of earlier attempts, so that it does not look unpaid to one who paid. */
  public static @Nullable String notice(
      RequestContext context, WebTexts texts, DraftResult<?> draft, String stepId) {
    if (isResultKept(context, draft, stepId)) {
      return texts.get("notice.ready");
    }
    return unsettled(context, draft, stepId).isEmpty()
        ? null
        : texts.get("notice.open", label(texts, stepId, false));
  }

  public static boolean isAnyResultKept(RequestContext context, DraftResult<?> draft) {
    return context.settings.entry().detours().keySet().stream()
        .anyMatch(stepId -> isResultKept(context, draft, stepId));
  }

  /** With a kept result, a label such as "Pay" would ask for what has been done. */
  public static String label(WebTexts texts, String stepId, boolean resultKept) {
    return resultKept ? texts.get("detour") : texts.ofStep(stepId, "detour");
  }
}
