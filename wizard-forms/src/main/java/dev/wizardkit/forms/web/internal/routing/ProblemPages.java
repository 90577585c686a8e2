package dev.wizardkit.forms.web.internal.routing;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.web.Page.Kind;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.command.Action;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.page.HiddenFields;
import dev.wizardkit.forms.web.internal.page.MessagePages;
import dev.wizardkit.forms.web.internal.page.PageButton;
import dev.wizardkit.forms.web.internal.page.PageContent;
import dev.wizardkit.forms.web.internal.page.PageLink;
import dev.wizardkit.forms.web.internal.post.PostedAnswers;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the page for a request that failed or was refused. */
final class ProblemPages {
  private static final Set<Problem.Type> SELF_EXPLAINING =
      Set.of(
          Problem.Type.FORBIDDEN,
          Problem.Type.OTHER_ORIGIN,
          Problem.Type.BAD_START,
          Problem.Type.SPENT_LINK,
          Problem.Type.TOO_MANY);

  private ProblemPages() {}

  static PageContent of(RequestContext context, Problem problem, FormBody posted) {
    Kind kind =
        switch (problem.type) {
          case NOT_FOUND -> Kind.NOT_FOUND;
          case EXPIRED -> Kind.EXPIRED;
          case FAULT, UNAVAILABLE, UNREADABLE -> Kind.FAILED;
          default -> Kind.REFUSED;
        };
    PageContent page = MessagePages.standard(context, kind, problem.type.key);
    if (kind == Kind.REFUSED && !SELF_EXPLAINING.contains(problem.type)) {
      page.notice = detail(problem, page.texts);
    }
    if (kind == Kind.NOT_FOUND && !posted.fields.isEmpty() && context.isStranger()) {
      page.description = page.texts.get("notice.cookies");
      offerToResend(page, context, posted);
      MessagePages.offerToStartAgain(context, page);
    } else if ((kind == Kind.NOT_FOUND || kind == Kind.EXPIRED)
        && posted.get(HiddenFields.SHOWN) != null) {
      page = kind == Kind.EXPIRED ? page : MessagePages.standard(context, kind, "gone");
      page.notice = MessagePages.typed(page.texts, typedIn(context, posted));
      MessagePages.offerToStartAgain(context, page);
    } else if (problem.type == Problem.Type.BAD_START) {
      page.links.addAll(unfinished(context));
      MessagePages.offerToStartAgain(context, page);
    } else if (kind != Kind.FAILED && problem.type != Problem.Type.TOO_MANY) {
      MessagePages.offerToStartAgain(context, page);
    } else if (!posted.fields.isEmpty()) {
      offerToResend(page, context, posted);
    } else {
      page.links.add(new PageLink(context.ownUrl(), page.texts.get("retry")));
    }
    return page;
  }

  /** Someone who has saved for later may well come back without the link's parameters. */
  private static List<PageLink> unfinished(RequestContext context) {
    try {
      return context.isStranger() ? List.of() : MessagePages.unfinished(context);
    } catch (RuntimeException e) {
      Problem.log("The unfinished runs could not be listed", e);
      return List.of();
    }
  }

  private static @Nullable String detail(Problem problem, WebTexts texts) {
    if (problem.detail != null) {
      return texts.get(problem.detail.key(), problem.detail.argument());
    }
    return texts.locale().getLanguage().equals("en") ? problem.getMessage() : null;
  }

  /** The posted page's own fields, without secrets. */
  private static Map<String, List<String>> typedIn(RequestContext context, FormBody posted) {
    PostedAnswers answers = new PostedAnswers(context, posted);
    Set<String> shown = HiddenFields.shownBy(posted);
    shown.remove("");
    Map<String, List<String>> typed = new LinkedHashMap<>(posted.fields);
    typed.keySet().removeIf(name -> FieldPath.owner(shown, name) == null || answers.isSecret(name));
    return typed;
  }

  /** Nothing may have been saved, so the page holds what was typed. */
  private static void offerToResend(PageContent page, RequestContext context, FormBody posted) {
    page.formUrl = context.ownUrl();
    context.request.tokens().forEach(page::addHidden);
    PostedAnswers answers = new PostedAnswers(context, posted);
    for (var field : posted.fields.entrySet()) {
      String name = field.getKey();
      if (!answers.isSecret(name)
          && !name.equals(HiddenFields.ACTION)
          && !context.request.tokens().containsKey(name)) {
        field.getValue().forEach(text -> page.addHidden(name, text));
      }
    }
    String action = Objects.toString(posted.get(HiddenFields.ACTION), Action.Verb.NEXT.word);
    if (answers.haveFilesOrSecrets()) {
      page.notice = page.texts.get("notice.again");
      action = Action.Verb.UPDATE.word;
    }
    page.buttons.add(new PageButton(action, page.texts.get("retry"), true));
  }
}
