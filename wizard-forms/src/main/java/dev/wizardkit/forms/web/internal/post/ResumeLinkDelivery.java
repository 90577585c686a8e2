package dev.wizardkit.forms.web.internal.post;

import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.internal.context.EntrySettings;
import dev.wizardkit.forms.web.internal.context.HandlerSettings;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Problem;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;

/** Hands the application a link to a draft that was just saved for later. */
final class ResumeLinkDelivery {
  private ResumeLinkDelivery() {}

  /** Gives the address of the page that says what was saved and sent. */
  static <T> String savedUrl(HandlerSettings<T> settings, RequestContext context, String id) {
    String url = context.urls.draft(id) + "?saved";
    EntrySettings.ResumeLinks<T> links = settings.entry().resumeLinks();
    if (links == null) {
      return url;
    }
    DraftResult<T> draft = settings.sessions().find(context.actor(), id);
    if (draft.kind() != DraftResult.Kind.OK || !draft.owner().equals(context.actor().name())) {
      return url;
    }
    // A token would take the draft out of an account, which opens it on any device anyway.
    boolean needsToken = context.isVisitor();
    String token =
        needsToken
            ? settings
                .sessions()
                .resumeTokens()
                .create(context.actor(), id, links.validFor())
                .orElse(null)
            : null;
    if (needsToken && token == null) {
      return url + "=unsent";
    }
    String language = context.languageQuery();
    String link =
        token == null
            ? context.urls.draft(id) + language
            : context.urls.resumeLink(id, language, token);
    // A link that would outlast the draft ends with it, and the page gives that day anyway.
    Instant now = settings.sessions().clock().instant();
    boolean endsFirst =
        token != null && links.validFor().compareTo(Duration.between(now, draft.expiresAt())) < 0;
    String until = endsFirst ? "&until=" + now.plus(links.validFor()).getEpochSecond() : "";
    try {
      return links.deliver().test(draft, link) ? url + "=sent" + until : url;
    } catch (RuntimeException e) {
      Problem.logWithout(Objects.toString(token, link), "A resume link was not delivered", e);
      return url + "=unsent";
    }
  }
}
