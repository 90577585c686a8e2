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
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Answers a resume link. A GET neither reads the draft nor checks the token, so a mail scanner
 * gains nothing and uses nothing up. The script posts the link's fragment; without it the user
 * pastes the link.
 */
record ResumeRoute(RequestContext context, FormBody posted, String id) {
  /** Alone, in a link, or in a link that a mail service has wrapped in its own. */
  private static final Pattern TOKEN = Pattern.compile("(?:^|token=|token%3d)([0-9a-f]{32})");

  ResponseData respond() throws IOException {
    Problem.allow(context.request, "GET", "POST");
    boolean lacksCookie = context.isStranger();
    if (context.request.isRead()) {
      return new PageResponse(200, confirmation(context.query()));
    }
    posted.read(context.request, context.settings.limits(), field -> Optional.empty());
    String token = token(posted);
    if (token == null) {
      PageContent page = confirmation(posted);
      page.notice = page.texts.get("resumeLink.incomplete");
      return new PageResponse(400, page);
    }
    if (lacksCookie) {
      // The draft would go to a cookie that nobody keeps.
      PageContent page = confirmation(posted);
      page.notice = page.texts.get("notice.cookies");
      return context.withVisitorCookie(new PageResponse(409, page));
    }
    WizardSessions<?> sessions = context.settings.sessions();
    DraftResult<?> result = sessions.resumeTokens().resume(context.actor(), id, token);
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
    page.formUrl = context.urls.resume(id) + context.languageQuery();
    String token = token(withToken);
    if (token == null) {
      page.linkPrompt = page.texts.get("resumeLink.paste");
    } else {
      page.addHidden(Urls.TOKEN, token);
    }
    context.request.tokens().forEach(page::addHidden);
    page.buttons.add(new PageButton(Urls.RESUME, page.texts.get("resumeLink.confirm"), true));
    return page;
  }

  private static @Nullable String token(FormBody fields) {
    // Mail programs break long lines.
    String text = Objects.toString(fields.get(Urls.TOKEN), "").replaceAll("(?U)\\s", "");
    Matcher token = TOKEN.matcher(text.toLowerCase(Locale.ROOT));
    return token.find() ? token.group(1) : null;
  }
}
