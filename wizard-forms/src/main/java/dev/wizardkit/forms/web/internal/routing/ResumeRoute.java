package dev.wizardkit.forms.web.internal.routing;

import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.Page.Kind;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.page.MessagePages;
import dev.wizardkit.forms.web.internal.page.PageButton;
import dev.wizardkit.forms.web.internal.page.PageContent;
import dev.wizardkit.forms.web.internal.page.PageResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

/**
 * Answers a resume link. A GET neither reads the draft nor checks the token, so a mail scanner
 * gains nothing and uses nothing up.
 */
record ResumeRoute(RequestContext context, FormBody posted, String id) {
  ResponseData respond() throws IOException {
    Problem.allow(context.request, "GET", "POST");
    boolean lacksCookie = context.isStranger();
    if (context.request.isRead()) {
      return new PageResponse(200, confirmation(context.query()));
    }
    posted.read(context.request, context.settings.limits(), field -> Optional.empty());
    if (lacksCookie) {
      // The draft would go to a cookie that nobody keeps.
      PageContent page = confirmation(posted);
      page.notice = page.texts.get("notice.cookies");
      return context.withVisitorCookie(new PageResponse(409, page));
    }
    WizardSessions<?> sessions = context.settings.sessions();
    DraftResult<?> result = sessions.tokens().resume(context.actor(), id, token(posted));
    if (result.kind() == DraftResult.Kind.BUSY) {
      throw new Problem(Problem.Type.UNAVAILABLE, "The draft is busy. Try again.");
    }
    // After a double click the link is used up, and the draft is the user's.
    if (!result.hasDraft() && !sessions.find(context.actor(), id).hasDraft()) {
      throw new Problem(Problem.Type.SPENT_LINK, "The link is used, revoked or expired.");
    }
    return ResponseData.redirect(context.urls.draft(id));
  }

  private PageContent confirmation(FormBody withToken) {
    PageContent page = MessagePages.standard(context, Kind.SAVED, "resumeLink");
    page.formUrl = context.urls.resume(id);
    page.addHidden(Urls.TOKEN, token(withToken));
    context.request.tokens().forEach(page::addHidden);
    page.buttons.add(new PageButton(Urls.RESUME, page.texts.get("resumeLink.confirm"), true));
    return page;
  }

  private static String token(FormBody fields) {
    return Objects.toString(fields.get(Urls.TOKEN), "").strip();
  }
}
