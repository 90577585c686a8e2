package dev.wizardkit.forms.web.internal.detour;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.internal.format.StoredAttempt;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccessProvider;
import dev.wizardkit.forms.drafts.internal.tools.ReturnTokens;
import dev.wizardkit.forms.web.Detour;
import dev.wizardkit.forms.web.internal.context.HandlerSettings;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import dev.wizardkit.forms.web.internal.identity.CrossSiteCheck;
import java.net.URI;
import java.util.List;

/** Starts an attempt, unless an earlier one has a result that still holds. */
final class DetourStart<T> {
  private final HandlerSettings<T> settings;
  private final RequestContext context;
  private final DraftResult<?> checked;
  private final ReturnTokens<T> tokens;
  private final String stepId;
  private final Detour<T> detour;

  DetourStart(HandlerSettings<T> settings, RequestContext context, DraftResult<?> checked) {
    this.settings = settings;
    this.context = context;
    this.checked = checked;
    this.tokens = AdminAccessProvider.open(settings.sessions()).returnTokens();
    this.stepId = checked.wizard().state().currentStepId();
    this.detour = requireNonNull(settings.entry().detours().get(stepId));
  }

  DetourDeparture depart(String returnPath) {
    T answers = settings.definition().dataType().cast(checked.wizard().state().answers());
    List<StoredAttempt> earlier = tokens.unsettled(checked, stepId);
    ReturnTokens.Issued issued;
    try {
      for (StoredAttempt attempt : earlier) {
        Detour.Result<T> result =
            detour.recover(new DetourAttempt<>(attempt.id(), answers)).orElse(null);
        if (result != null) {
          return new DetourDeparture.Recovered(
              tokens.runForEarlier(
                  context.actor(),
                  checked,
                  attempt.id(),
                  open -> open.send(result.event(), result.update())));
        }
      }
      issued = tokens.create(context.actor(), checked, detour.validFor()).orElse(null);
    } catch (RuntimeException e) {
      Problem.log("A detour could not be started", e);
      return new DetourDeparture.NotStarted();
    }
    if (issued == null) {
      return new DetourDeparture.Overtaken();
    }
    String returnUrl =
        origin(context.request) + context.urls.returnTo(checked.id(), issued.token()) + returnPath;
    try {
      URI destination =
          detour.destination(new DetourAttempt<>(issued.attemptId(), answers), returnUrl);
      return new DetourDeparture.Leaves(
          webAddress(destination), earlier.stream().anyMatch(StoredAttempt::verified));
    } catch (RuntimeException e) {
      Problem.logWithout(issued.token(), "A detour could not be started", e);
      return new DetourDeparture.NotStarted();
    }
  }

  private static String webAddress(URI destination) {
    String url = destination.toASCIIString();
    if (!url.matches("(?i)(https?://|/).*")) {
      throw new IllegalArgumentException("A detour's destination must be an http or https address");
    }
    return url;
  }

  /** The browser's own word for it holds behind any proxy, unless a trusted site has posted. */
  private static String origin(RequestData request) {
    String origin = CrossSiteCheck.originOf(request);
    String site = request.header("sec-fetch-site");
    return origin != null && (site.isEmpty() || site.equals("same-origin"))
        ? origin
        : (request.secure() ? "https://" : "http://") + request.header("host");
  }
}
