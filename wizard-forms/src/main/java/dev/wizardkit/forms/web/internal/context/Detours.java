package dev.wizardkit.forms.web.internal.context;

import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.internal.format.StoredAttempt;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccessProvider;

/** What a step's view shows of its detour. */
public final class Detours {
  private Detours() {}

  public static boolean existsOn(RequestContext context, String stepId) {
    return context.settings.entry().detours().containsKey(stepId);
  }

  /** Whether a result for this step was verified, and the run has yet to take it. */
  public static boolean isResultKept(RequestContext context, DraftResult<?> draft, String stepId) {
    return AdminAccessProvider.open(context.settings.sessions())
        .returnTokens()
        .unsettled(draft, stepId)
        .stream()
        .anyMatch(StoredAttempt::verified);
  }

  public static boolean isAnyResultKept(RequestContext context, DraftResult<?> draft) {
    return context.settings.entry().detours().keySet().stream()
        .anyMatch(stepId -> isResultKept(context, draft, stepId));
  }

  /** With a kept result, a label such as "Pay" would ask for what has been done. */
  public static String label(RequestContext context, String stepId, boolean resultKept) {
    return resultKept ? context.texts().get("detour") : context.texts().ofStep(stepId, "detour");
  }
}
