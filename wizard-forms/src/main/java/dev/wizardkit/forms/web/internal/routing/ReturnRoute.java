package dev.wizardkit.forms.web.internal.routing;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccessProvider;
import dev.wizardkit.forms.web.Detour;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.context.HandlerSettings;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.identity.RandomTokens;
import dev.wizardkit.forms.web.internal.page.HiddenFields;
import dev.wizardkit.forms.web.internal.page.Notice;
import dev.wizardkit.forms.web.internal.post.DetourAttempt;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes a browser back from a detour. The token and the application's callback decide, since the
 * request comes from another site and may have no cookie. The answer shows nothing of the draft and
 * sets no cookie: it only leads to the draft's address, where the cookie is needed again.
 */
record ReturnRoute(RequestContext context, FormBody posted, String id, String token) {
  private static final Outcome UNVERIFIED =
      new Outcome.Refused(Outcome.Reason.UNKNOWN_EVENT, "The return was not verified");

  ResponseData respond() throws IOException {
    Problem.allow(context.request, "GET", "POST");
    String draftUrl = context.urls.draft(id);
    if (context.request.method().equals("HEAD") || !RandomTokens.isToken(token)) {
      return ResponseData.redirect(draftUrl);
    }
    DraftResult<?> result = run(context.settings, parameters());
    Outcome outcome = result.outcome().orElse(null);
    if (outcome instanceof Outcome.Failed
        || result.kind() == DraftResult.Kind.BUSY
        || result.kind() == DraftResult.Kind.CONFLICT) {
      throw new Problem(Problem.Type.UNAVAILABLE, "The return could not be recorded. Try again.");
    }
    boolean unconfirmed = outcome == null || outcome instanceof Outcome.Refused;
    return ResponseData.redirect(
        Urls.withParameter(draftUrl, "notice", unconfirmed ? Notice.UNCONFIRMED.word() : null));
  }

  private <T> DraftResult<T> run(HandlerSettings<T> settings, Map<String, String> parameters) {
    return AdminAccessProvider.open(settings.sessions())
        .returnTokens()
        .runOnReturn(
            context.actor(),
            id,
            token,
            wizard ->
                verifyAndSend(
                    settings.entry().detours().get(wizard.state().currentStepId()),
                    wizard,
                    parameters));
  }

  private <T> Outcome verifyAndSend(
      @Nullable Detour<T> detour, Wizard<T> wizard, Map<String, String> parameters) {
    Optional<Detour.Result<T>> verified;
    try {
      verified =
          detour == null
              ? Optional.empty()
              : detour.verify(DetourAttempt.of(token, wizard), parameters);
    } catch (RuntimeException e) {
      Problem.logWithout(token, "A return from a detour could not be verified", e);
      return new Outcome.Failed(e);
    }
    if (verified.isEmpty()) {
      return UNVERIFIED;
    }
    Outcome outcome = wizard.actions().send(verified.get().event(), verified.get().update()).join();
    if (outcome instanceof Outcome.Refused refused) {
      Problem.log("A verified return did not move draft " + id + ": " + refused.message(), null);
    }
    return outcome;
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
