package dev.wizardkit.forms.web;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.Page.Kind;
import dev.wizardkit.forms.web.Page.Link;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Makes the pages that show no step. */
final class MessagePages {
  private static final int MAX_UNFINISHED = 3;

  private MessagePages() {}

  static PageContent ended(Exchange exchange, Wizard<?> wizard) {
    WizardStatus status = wizard.state().status();
    Step<?> step = wizard.state().currentStep();
    Kind kind = Kind.valueOf(status.name());
    String key = status.name().toLowerCase(Locale.ROOT);
    PageContent page;
    if (kind != Kind.CANCELLED && (step.completes() || step.aborts())) {
      StepForm form = exchange.bind(wizard).step();
      page = new PageContent(exchange, kind, form.title());
      page.description = form.description();
    } else {
      page = standard(exchange, kind, key);
    }
    page.links.add(startAgain(exchange));
    return page;
  }

  static PageContent saved(Exchange exchange, DraftResult<?> draft) {
    Wording wording = exchange.wording();
    PageContent page = new PageContent(exchange, Kind.SAVED, wording.get("saved.title"));
    page.description = wording.get("saved.text", date(exchange, draft.expiresAt()));
    page.links.add(new Link(exchange.urls.draft(draft.id()), wording.get("saved.continue")));
    return page;
  }

  static PageContent confirmCancel(Exchange exchange, DraftResult<?> draft) {
    PageContent page = standard(exchange, Kind.CONFIRM_CANCEL, "cancel");
    String url = exchange.urls.draft(draft.id());
    page.buttons.add(
        new Page.Button(Action.Verb.CANCEL.word, page.wording.get("cancel.yes"), true));
    page.links.add(new Link(url, page.wording.get("cancel.no")));
    Controls.addTo(page, exchange, url, draft.revision());
    return page;
  }

  static List<Link> unfinished(Exchange exchange) {
    List<Link> links = new ArrayList<>();
    for (DraftResult<?> draft : exchange.site.sessions().list(exchange.actor())) {
      if (draft.hasDraft() && links.size() < MAX_UNFINISHED) {
        Wizard<?> wizard = draft.wizard();
        String title = exchange.bind(wizard).stepTitle(wizard.state().currentStepId());
        String label = exchange.wording().get("resume", title, date(exchange, draft.updatedAt()));
        links.add(new Link(exchange.urls.draft(draft.id()), label));
      }
    }
    return links;
  }

  static PageContent problem(Exchange exchange, Problem problem, FormBody posted) {
    Kind kind =
        switch (problem.type) {
          case NOT_FOUND -> Kind.NOT_FOUND;
          case EXPIRED -> Kind.EXPIRED;
          case FAULT, UNAVAILABLE, UNREADABLE -> Kind.FAILED;
          default -> Kind.REFUSED;
        };
    PageContent page = standard(exchange, kind, problem.type.key);
    if (kind == Kind.REFUSED && problem.type != Problem.Type.FORBIDDEN) {
      page.notice = problem.getMessage();
    }
    if (kind != Kind.FAILED) {
      page.links.add(startAgain(exchange));
    } else if (!posted.fields.isEmpty()) {
      offerToResend(page, exchange, posted);
    } else {
      page.links.add(new Link(ownUrl(exchange), page.wording.get("retry")));
    }
    return page;
  }

  static String ownUrl(Exchange exchange) {
    WebRequest request = exchange.request;
    List<String> segments = request.segments();
    String url =
        segments.isEmpty()
            ? exchange.urls.start()
            : exchange.urls.base() + "/" + Urls.encodePath(String.join("/", segments));
    return request.query.isEmpty() ? url : url + "?" + request.query;
  }

  /** Nothing may have been saved, so the page holds what was typed. */
  private static void offerToResend(PageContent page, Exchange exchange, FormBody posted) {
    page.formUrl = ownUrl(exchange);
    page.hiddenFields.putAll(exchange.request.tokens);
    PostedAnswers answers = new PostedAnswers(exchange, posted);
    for (var field : posted.fields.entrySet()) {
      String name = field.getKey();
      if (!answers.isSecret(name)
          && !name.equals(Page.ACTION)
          && !page.hiddenFields.containsKey(name)) {
        field.getValue().forEach(text -> page.resent.add(Map.entry(name, text)));
      }
    }
    String action = Objects.toString(posted.get(Page.ACTION), Action.Verb.NEXT.word);
    if (answers.haveFilesOrSecrets()) {
      page.notice = page.wording.get("notice.again");
      action = Action.Verb.UPDATE.word;
    }
    page.buttons.add(new Page.Button(action, page.wording.get("retry"), true));
  }

  private static PageContent standard(Exchange exchange, Kind kind, String key) {
    PageContent page = new PageContent(exchange, kind, exchange.wording().get(key + ".title"));
    page.description = page.wording.get(key + ".text");
    return page;
  }

  private static Link startAgain(Exchange exchange) {
    return new Link(exchange.urls.start(), exchange.wording().get("startAgain"));
  }

  private static String date(Exchange exchange, Instant instant) {
    return exchange.wording().date(instant, exchange.site.sessions().clock().getZone());
  }
}
