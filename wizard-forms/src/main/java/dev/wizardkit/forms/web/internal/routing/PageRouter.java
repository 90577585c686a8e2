package dev.wizardkit.forms.web.internal.routing;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.command.Downloads;
import dev.wizardkit.forms.web.internal.command.DraftCommand;
import dev.wizardkit.forms.web.internal.context.Detours;
import dev.wizardkit.forms.web.internal.context.FormerOwners;
import dev.wizardkit.forms.web.internal.context.HandlerSettings;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.context.RunStart;
import dev.wizardkit.forms.web.internal.detour.DetourReturn;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.identity.RandomTokens;
import dev.wizardkit.forms.web.internal.page.EntryPages;
import dev.wizardkit.forms.web.internal.page.MessagePages;
import dev.wizardkit.forms.web.internal.page.Notice;
import dev.wizardkit.forms.web.internal.page.PageContent;
import dev.wizardkit.forms.web.internal.page.PageResponse;
import dev.wizardkit.forms.web.internal.page.StepPages;
import dev.wizardkit.forms.web.internal.post.PagePost;
import dev.wizardkit.forms.web.internal.post.PostTarget;
import dev.wizardkit.forms.web.internal.template.Assets;
import dev.wizardkit.forms.web.internal.template.Templates;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Answers a browser: finds what an address means, and hands a post to {@link PagePost}. */
public final class PageRouter {
  private static final Pattern ENTRY_KEY = Pattern.compile("\\[(0|[1-9]\\d{0,8})]");

  private final RequestContext context;
  private final RequestData request;
  private final Urls urls;
  private final FormBody posted = new FormBody();

  public PageRouter(HandlerSettings<?> settings, RequestData request) {
    this.context = new RequestContext(settings, request);
    this.request = request;
    this.urls = context.urls;
  }

  public ResponseData respond(Templates templates) {
    ResponseData response = answer();
    if (isTokenRoute(Urls.RESUME) || isTokenRoute(Urls.RETURN)) {
      response.withoutReferrer();
    }
    return response instanceof PageResponse page ? templates.fill(page, context) : response;
  }

  private ResponseData answer() {
    try (posted) {
      List<String> path = request.segments();
      if (isTokenRoute(Urls.RETURN)) {
        return comeBack(path.get(0), path.get(2));
      }
      context.settings.crossSite().check(request);
      return context.withCookie(route(path));
    } catch (IOException | RuntimeException e) {
      Problem problem = Problem.of(e);
      return context
          .withCookie(
              new PageResponse(problem.type.status, ProblemPages.of(context, problem, posted)))
          .with("Allow", problem.allowedMethods)
          .with("Retry-After", problem.retryAfter);
    }
  }

  private ResponseData comeBack(String id, String token) throws IOException {
    Notice notice = new DetourReturn(context, posted, id, token).take();
    if (notice == Notice.FAILED) {
      throw new Problem(Problem.Type.UNAVAILABLE, "The return could not be recorded. Try again.");
    }
    return ResponseData.redirect(
        Urls.withParameter(urls.draft(id), "notice", notice == null ? null : notice.word()));
  }

  private boolean isTokenRoute(String word) {
    List<String> path = request.segments();
    return path.size() == 3 && path.get(1).equals(word);
  }

  private ResponseData route(List<String> path) throws IOException {
    if (path.size() == 2 && path.get(0).equals(Assets.SEGMENT)) {
      Problem.allow(request, "GET");
      return Assets.serve(path.get(1));
    }
    if (!path.isEmpty() || request.isRead()) {
      FormerOwners.handOver(context, path.isEmpty() ? null : path.get(0));
    }
    if (isTokenRoute(Urls.RESUME)) {
      return new ResumeRoute(context, posted, path.get(0)).respond();
    }
    if (path.size() == 3 && path.get(1).equals(Urls.FILES)) {
      Problem.allow(request, "GET");
      return Downloads.of(context.find(path.get(0)), path.get(2));
    }
    if (path.size() > 2) {
      throw Problem.notFound();
    }
    Problem.allow(request, "GET", "POST");
    FormBody query = context.query();
    if (path.isEmpty()) {
      return start(query);
    }
    String id = path.get(0);
    String stepId = path.size() == 2 ? stepNamed(path.get(1)) : null;
    if (request.isRead()) {
      DraftResult<?> draft = context.find(id);
      return path.size() == 1 ? draft(draft, query) : step(draft, stepId, query);
    }
    if (path.size() == 2 && stepId == null) {
      throw Problem.notFound();
    }
    PostTarget target = new PostTarget(id, stepId, null, query.get("return"));
    return new PagePost(context, posted, target).respond();
  }

  /**
   * The first page has its future draft in its URL, so that a double click makes one draft and the
   * browser's Back button finds it.
   */
  private ResponseData start(FormBody query) throws IOException {
    Actor actor = context.actor();
    RunStart start = new RunStart(context);
    String run = query.get(RunStart.RUN);
    if (run == null || !RandomTokens.isToken(run)) {
      run = RandomTokens.next();
      if (request.isRead()) {
        return ResponseData.redirect(start.url(run));
      }
    }
    String id = start.id(run);
    if (!request.isRead()) {
      return new PagePost(context, posted, new PostTarget(id, null, run, null)).respond();
    }
    DraftResult<?> found = context.settings.sessions().find(actor, id);
    if (found.kind() != DraftResult.Kind.NOT_FOUND) {
      String first = Problem.unlessFound(found).wizard().navigation().stepHistory().get(0);
      return step(found, first, query);
    }
    PageContent page = StepPages.first(context, start.preview(), run);
    if (!context.isStranger()) {
      page.links.addAll(MessagePages.unfinished(context));
    }
    return new PageResponse(200, page);
  }

  private ResponseData draft(DraftResult<?> draft, FormBody query) {
    String elsewhere = context.settings.completedUrl();
    if (draft.kind() == DraftResult.Kind.FINISHED) {
      return elsewhere != null && draft.wizard().state().isCompleted()
          ? ResponseData.redirect(elsewhere)
          : new PageResponse(200, MessagePages.ended(context, draft.wizard()));
    }
    if (query.get("saved") != null) {
      return new PageResponse(200, MessagePages.saved(context, draft));
    }
    if (query.get("cancel") != null && draft.mayEdit() && draft.wizard().navigation().canCancel()) {
      return new PageResponse(200, MessagePages.confirmCancel(context, draft));
    }
    Notice notice = afterReturn(draft, Notice.of(query.get("notice")));
    return ResponseData.redirect(
        Urls.withParameter(currentUrl(draft), "notice", notice == null ? null : notice.word()));
  }

  /** A return that is repeated after the run has moved on needs no remark. */
  private @Nullable Notice afterReturn(DraftResult<?> draft, @Nullable Notice notice) {
    if (notice != Notice.UNCONFIRMED && notice != Notice.KEPT) {
      return null;
    } else if (Detours.isAnyResultKept(context, draft)) {
      return Notice.KEPT;
    }
    return Detours.existsOn(context, draft.wizard().state().currentStepId())
        ? Notice.UNCONFIRMED
        : null;
  }

  private ResponseData step(DraftResult<?> draft, @Nullable String stepId, FormBody query) {
    if (draft.kind() == DraftResult.Kind.FINISHED) {
      return ResponseData.redirect(urls.draft(draft.id()));
    }
    Wizard<?> wizard = draft.wizard();
    String now = DraftCommand.openStep(wizard, stepId);
    if (stepId == null || now == null || !(wizard.state().matches(now) || isBehind(draft, now))) {
      return ResponseData.redirect(currentUrl(draft));
    }
    String entry = query.get("remove");
    PageContent question =
        entry == null
            ? null
            : EntryPages.confirmRemoval(context, draft, stepId, entry, query.get("return"))
                .orElse(null);
    if (question != null) {
      return new PageResponse(200, question);
    }
    PageContent page = StepPages.of(context, draft, draft.wizardOn(now), query.get("return"));
    StepPages.addNotice(page, Notice.of(query.get("notice")), query.get("retry"));
    return new PageResponse(200, page).with("Refresh", refresh(page));
  }

  /** A part's steps are off the path once it is left, and count as behind while their hub is. */
  private static boolean isBehind(DraftResult<?> draft, String stepId) {
    NavigationSlice<?> navigation = draft.wizard().navigation();
    return draft.mayEdit()
        && (navigation.stepHistory().contains(stepId)
            || navigation.partOf(stepId).filter(part -> isBehind(draft, part.hubId())).isPresent());
  }

  /** A page that only waits for its timer reloads itself. One with fields would lose their text. */
  private static String refresh(PageContent page) {
    boolean waits = page.form != null && (page.form.fields().isEmpty() || !page.editable);
    return waits && page.timeLeft != null ? Long.toString(page.timeLeft.toSeconds() + 1) : "";
  }

  private String currentUrl(DraftResult<?> draft) {
    return urls.step(draft.id(), DraftCommand.currentStep(draft.wizard()));
  }

  private @Nullable String stepNamed(String slug) {
    for (Step<?> step : context.settings.definition().steps()) {
      if (Urls.slug(step.id()).equals(slug)) {
        return step.id();
      }
    }
    return entryStepNamed(slug);
  }

  /** The definition lists no entry's steps, but knows them. */
  private @Nullable String entryStepNamed(String slug) {
    String id = Urls.nameOf(slug);
    try {
      context.settings.definition().step(ENTRY_KEY.matcher(id).replaceAll("[0]"));
      return id.contains("[") ? id : null;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
