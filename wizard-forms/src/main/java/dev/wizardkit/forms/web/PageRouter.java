package dev.wizardkit.forms.web;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers a browser. Nothing here changes a draft: that is {@link PagePost}'s job. */
final class PageRouter {
  private final Exchange exchange;
  private final WebRequest request;
  private final Urls urls;
  private final FormBody posted = new FormBody();

  PageRouter(Site<?> site, WebRequest request) {
    this.exchange = new Exchange(site, request);
    this.request = request;
    this.urls = exchange.urls;
  }

  WebResponse respond() {
    try (posted) {
      exchange.site.crossSite().check(request);
      return exchange.withCookie(route(request.segments()));
    } catch (IOException | RuntimeException e) {
      Problem problem = Problem.of(e);
      return exchange
          .show(problem.type.status, MessagePages.problem(exchange, problem, posted))
          .with("Allow", problem.allowedMethods);
    }
  }

  private WebResponse route(List<String> path) throws IOException {
    if (path.size() == 2 && path.get(0).equals(Assets.SEGMENT)) {
      Problem.allow(request, "GET");
      return Assets.serve(path.get(1));
    }
    if (path.size() == 3 && path.get(1).equals(Downloads.SEGMENT)) {
      Problem.allow(request, "GET");
      return Downloads.of(exchange.find(path.get(0)), path.get(2));
    }
    if (path.size() > 2) {
      throw Problem.notFound();
    }
    Problem.allow(request, "GET", "POST");
    FormBody query = exchange.query();
    if (path.isEmpty()) {
      return start(query);
    }
    String id = path.get(0);
    String stepId = path.size() == 2 ? stepNamed(path.get(1)) : null;
    if (request.isRead()) {
      DraftResult<?> draft = exchange.find(id);
      return path.size() == 1 ? draft(draft, query) : step(draft, stepId, query);
    }
    if (path.size() == 2 && stepId == null) {
      throw Problem.notFound();
    }
    PostTarget target = new PostTarget(id, stepId, null, query.get("return"));
    return new PagePost(exchange, posted, target).respond();
  }

  /**
   * The first page has its future draft in its URL, so that a double click makes one draft and the
   * browser's Back button finds it. The id also depends on the owner, so the URL can be shared.
   */
  private WebResponse start(FormBody query) throws IOException {
    Actor actor = exchange.actor();
    String run = query.get("run");
    if (run == null || !Tokens.isToken(run)) {
      run = Tokens.next();
      if (request.isRead()) {
        // The application's own parameters stay, for it to choose a locale or tenant by.
        String url = urls.start();
        for (String name : query.fields.keySet()) {
          url = Urls.withParameter(url, name, name.equals("run") ? null : query.get(name));
        }
        return WebResponse.redirect(Urls.withParameter(url, "run", run));
      }
    }
    String id = Tokens.digest(run + actor.name());
    if (!request.isRead()) {
      return new PagePost(exchange, posted, new PostTarget(id, null, run, null)).respond();
    }
    DraftResult<?> found = exchange.site.sessions().find(actor, id);
    if (found.kind() != DraftResult.Kind.NOT_FOUND) {
      String first = Problem.unlessFound(found).wizard().navigation().stepHistory().get(0);
      return step(found, first, query);
    }
    PageContent page = StepPages.first(exchange, exchange.site.preview(actor), run);
    if (!exchange.isStranger()) {
      page.links.addAll(MessagePages.unfinished(exchange));
    }
    return exchange.show(200, page);
  }

  private WebResponse draft(DraftResult<?> draft, FormBody query) {
    String elsewhere = exchange.site.completedUrl();
    if (draft.kind() == DraftResult.Kind.FINISHED) {
      return elsewhere != null && draft.wizard().state().isCompleted()
          ? WebResponse.redirect(elsewhere)
          : exchange.show(200, MessagePages.ended(exchange, draft.wizard()));
    }
    if (query.get("saved") != null) {
      return exchange.show(200, MessagePages.saved(exchange, draft));
    }
    if (query.get("cancel") != null && draft.mayEdit()) {
      return exchange.show(200, MessagePages.confirmCancel(exchange, draft));
    }
    return WebResponse.redirect(currentUrl(draft));
  }

  private WebResponse step(DraftResult<?> draft, @Nullable String stepId, FormBody query) {
    if (draft.kind() == DraftResult.Kind.FINISHED) {
      return WebResponse.redirect(urls.draft(draft.id()));
    }
    Wizard<?> wizard = draft.wizard();
    if (stepId == null || !(wizard.state().matches(stepId) || isBehind(draft, stepId))) {
      return WebResponse.redirect(currentUrl(draft));
    }
    PageContent page = StepPages.of(exchange, draft, draft.wizardOn(stepId), query.get("return"));
    StepPages.addNotice(page, Notice.of(query.get("notice")), query.get("retry"));
    return exchange.show(200, page).with("Refresh", refresh(page));
  }

  private static boolean isBehind(DraftResult<?> draft, String stepId) {
    return draft.mayEdit()
        && draft.wizard().navigation().stepHistory().contains(stepId)
        && DraftCommand.isOpen(draft.wizard(), stepId);
  }

  /** A page that only waits for its timer reloads itself. One with fields would lose their text. */
  private static String refresh(PageContent page) {
    boolean waits = page.form != null && (page.form.fields().isEmpty() || !page.editable);
    return waits && page.timeLeft != null ? Long.toString(page.timeLeft.toSeconds() + 1) : "";
  }

  private String currentUrl(DraftResult<?> draft) {
    return urls.step(draft.id(), draft.wizard().state().currentStepId());
  }

  private @Nullable String stepNamed(String slug) {
    return exchange.site.definition().steps().stream()
        .map(Step::id)
        .filter(id -> Urls.slug(id).equals(slug))
        .findFirst()
        .orElse(null);
  }
}
