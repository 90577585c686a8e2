package dev.wizardkit.forms.web.internal.detour;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccessProvider;
import dev.wizardkit.forms.drafts.internal.tools.ReturnTokens;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.web.Detour;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.context.Detours;
import dev.wizardkit.forms.web.internal.context.HandlerSettings;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import dev.wizardkit.forms.web.internal.identity.RandomTokens;
import dev.wizardkit.forms.web.internal.page.HiddenFields;
import dev.wizardkit.forms.web.internal.page.Notice;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes a browser back from a detour. The token and the application's callback decide, since the
 * request comes from another site and may have no cookie. So the answer must show nothing of the
 * draft and set no cookie: it only leads to an address where the cookie is needed again.
 */
public record DetourReturn(RequestContext context, FormBody posted, String id, String token) {
  private static final Outcome UNVERIFIED =
      new Outcome.Refused(Outcome.Reason.UNKNOWN_EVENT, "The return was not verified");

  /** Gives what the user is to be told. After {@link Notice#FAILED} the return can be repeated. */
  public @Nullable Notice take() throws IOException {
    Problem.allow(context.request, "GET", "POST");
    if (context.request.method().equals("HEAD") || !RandomTokens.isToken(token)) {
      return null;
    }
    Map<String, String> parameters = parameters();
    DraftResult<?> result;
    try {
      result = run(context.settings, parameters);
    } catch (StoreException e) {
      Problem.log("A return from a detour could not be recorded", e);
      return Notice.FAILED;
    }
    Outcome outcome = result.outcome().orElse(null);
    if (result.kind() == DraftResult.Kind.TOO_LARGE) {
      Problem.log("A verified result does not fit into draft " + id, result.problem().orElse(null));
      return Notice.FAILED;
    } else if (outcome instanceof Outcome.Failed
        || result.kind() == DraftResult.Kind.BUSY
        || result.kind() == DraftResult.Kind.CONFLICT) {
      return Notice.FAILED;
    } else if (outcome == null || outcome.equals(UNVERIFIED)) {
      return Notice.UNCONFIRMED;
    }
    return Detours.isAnyResultKept(context, result) ? Notice.KEPT : null;
  }

  private <T> DraftResult<T> run(HandlerSettings<T> settings, Map<String, String> parameters) {
    return AdminAccessProvider.open(settings.sessions())
        .returnTokens()
        .runOnReturn(
            context.actor(), id, token, attempt -> verifyAndSend(settings, attempt, parameters));
  }

  private <T> Outcome verifyAndSend(
      HandlerSettings<T> settings,
      ReturnTokens.OpenAttempt<T> attempt,
      Map<String, String> parameters) {
    StateSlice<T> state = attempt.wizard().state();
    Detour<T> detour = settings.entry().detours().get(state.currentStepId());
    Optional<Detour.Result<T>> verified;
    try {
      verified =
          detour == null
              ? Optional.empty()
              : detour.verify(new DetourAttempt<>(attempt.id(), state.answers()), parameters);
    } catch (RuntimeException e) {
      Problem.logWithout(token, "A return from a detour could not be verified", e);
      return new Outcome.Failed(e);
    }
    return verified.map(result -> attempt.send(result.event(), result.update())).orElse(UNVERIFIED);
  }

  private Map<String, String> parameters() throws IOException {
    RequestData request = context.request;
    boolean hasForm =
        request.form() != null
            || (!request.header("content-type").isEmpty()
                && !request.header("content-length").equals("0"));
    if (!request.isRead() && hasForm) {
      posted.takingLatin1().read(request, context.settings.limits(), field -> Optional.empty());
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    FormBody query =
        new FormBody().takingLatin1().withQuery(request.query(), context.settings.limits());
    for (FormBody part : List.of(query, posted)) {
      part.fields.forEach((name, texts) -> parameters.put(name, texts.get(texts.size() - 1)));
    }
    // The page that offers to try again adds its button.
    parameters.remove(HiddenFields.ACTION);
    parameters.keySet().removeAll(request.tokens().keySet());
    return Collections.unmodifiableMap(parameters);
  }
}
