package dev.wizardkit.forms.web.internal.post;

import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccessProvider;
import dev.wizardkit.forms.web.Detour;
import dev.wizardkit.forms.web.Page.Kind;
import dev.wizardkit.forms.web.internal.command.Action;
import dev.wizardkit.forms.web.internal.context.HandlerSettings;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.identity.CrossSiteCheck;
import dev.wizardkit.forms.web.internal.page.MessagePages;
import dev.wizardkit.forms.web.internal.page.Notice;
import dev.wizardkit.forms.web.internal.page.PageContent;
import dev.wizardkit.forms.web.internal.page.PageLink;
import dev.wizardkit.forms.web.internal.page.PageResponse;
import java.net.URI;

/** Sends the browser to another site, from a step whose answers are valid and saved. */
final class DetourDeparture {
  private DetourDeparture() {}

  static <T> ResponseData respond(HandlerSettings<T> settings, PostReply reply, Action action) {
    RequestContext context = reply.context();
    DraftResult<T> draft = settings.sessions().find(context.actor(), reply.draft().id());
    Detour<T> detour =
        settings.entry().detours().get(reply.draft().wizard().state().currentStepId());
    if (detour == null || !draft.hasDraft()) {
      return reply.toCurrent(Notice.REFUSED);
    }
    String token =
        AdminAccessProvider.open(settings.sessions())
            .returnTokens()
            .create(context.actor(), draft.id(), reply.draft().revision(), detour.validFor())
            .orElse(null);
    if (token == null) {
      return reply.toCurrent(Notice.CHANGED);
    }
    String returnUrl = origin(context.request) + context.urls.returnTo(draft.id(), token);
    try {
      return leaveFor(
          context, detour.destination(DetourAttempt.of(token, draft.wizard()), returnUrl));
    } catch (RuntimeException e) {
      Problem.logWithout(token, "A detour could not be started", e);
      return reply.toRetry(action);
    }
  }

  /** Not a redirect: the policy's {@code form-action} would have to name every site on the way. */
  private static ResponseData leaveFor(RequestContext context, URI destination) {
    String url = destination.toASCIIString();
    if (!url.matches("(?i)(https?://|/).*")) {
      throw new IllegalArgumentException("A detour's destination must be an http or https address");
    }
    PageContent page = MessagePages.standard(context, Kind.SAVED, "leaving");
    page.links.add(new PageLink(url, page.texts.get("detour")));
    return new PageResponse(200, page).with("Refresh", "0; url=" + url).withoutReferrer();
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
