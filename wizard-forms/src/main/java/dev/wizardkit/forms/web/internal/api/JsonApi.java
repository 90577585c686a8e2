package dev.wizardkit.forms.web.internal.api;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.body.MultipartBody;
import dev.wizardkit.forms.web.internal.command.Action;
import dev.wizardkit.forms.web.internal.command.Action.Verb;
import dev.wizardkit.forms.web.internal.command.Attachments;
import dev.wizardkit.forms.web.internal.command.Downloads;
import dev.wizardkit.forms.web.internal.command.DraftCommand;
import dev.wizardkit.forms.web.internal.command.RowLimit;
import dev.wizardkit.forms.web.internal.context.FormerOwners;
import dev.wizardkit.forms.web.internal.context.HandlerSettings;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.context.RunStart;
import dev.wizardkit.forms.web.internal.detour.DetourDeparture;
import dev.wizardkit.forms.web.internal.detour.DetourReturn;
import dev.wizardkit.forms.web.internal.http.HeaderValue;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.RequestData;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.identity.RandomTokens;
import dev.wizardkit.forms.web.internal.page.Notice;
import dev.wizardkit.forms.web.internal.text.NamedValues;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers a client of the JSON API. */
public final class JsonApi {
  private static final Outcome OTHER_STEP =
      new Outcome.Refused(Outcome.Reason.CLOSED, "The request was made for another step");

  private final RequestContext context;
  private final RequestData request;

  /** Errors of this request that the draft does not keep, such as a refused file. */
  private final Map<String, List<String>> errors = new LinkedHashMap<>();

  public JsonApi(HandlerSettings<?> settings, RequestData request) {
    this.context = new RequestContext(settings, request);
    this.request = request;
  }

  public ResponseData respond() {
    try {
      List<String> path = request.segments();
      if (path.size() == 4 && path.get(1).equals(Urls.RETURN)) {
        return comeBack(path.get(0), path.get(2), ClientPage.of(context, Urls.nameOf(path.get(3))));
      }
      context.settings.crossSite().check(request);
      return context.withCookie(route(path));
    } catch (IOException | RuntimeException e) {
      return problem(Problem.of(e), new NamedValues());
    }
  }

  private ResponseData comeBack(String id, String token, ClientPage page) throws IOException {
    try (FormBody posted = new FormBody()) {
      Notice notice = new DetourReturn(context, posted, id, token).take();
      return ResponseData.redirect(page.withNotice(notice)).withoutReferrer();
    }
  }

  private ResponseData route(List<String> path) throws IOException {
    if (path.equals(List.of(OpenApiDocument.NAME))) {
      Problem.allow(request, "GET");
      return JsonView.response(200, "application/json", OpenApiDocument.of(context));
    }
    FormerOwners.handOver(context, path.isEmpty() ? null : path.get(0));
    if (path.isEmpty()) {
      Problem.allow(request, "GET", "POST");
      return request.isRead() ? list() : create();
    }
    String id = path.get(0);
    if (path.size() == 1) {
      Problem.allow(request, "GET", "POST", "DELETE");
      if (request.isRead()) {
        return view(200, context.find(id), null);
      }
      return request.method().equals("POST") ? act(id) : delete(id);
    }
    if (path.size() > 3 || !path.get(1).equals(Urls.FILES)) {
      throw Problem.notFound();
    }
    Problem.allow(request, path.size() == 2 ? "POST" : "GET");
    return path.size() == 2 ? upload(id) : Downloads.of(context.find(id), path.get(2));
  }

  private ResponseData list() {
    List<NamedValues> drafts = new ArrayList<>();
    List<NamedValues> unreadable = new ArrayList<>();
    for (DraftResult<?> draft : context.settings.sessions().list(context.actor())) {
      if (draft.kind() == DraftResult.Kind.OK) {
        drafts.add(JsonView.summary(draft));
      } else if (draft.kind() == DraftResult.Kind.UNREADABLE) {
        unreadable.add(new NamedValues().with("id", draft.id()));
      }
    }
    NamedValues list = new NamedValues().with("drafts", drafts);
    return JsonView.response(
        200, "application/json", unreadable.isEmpty() ? list : list.with("unreadable", unreadable));
  }

  private ResponseData create() throws IOException {
    JsonBody body = JsonBody.read(request, context.settings.limits());
    if (body.has("values") || body.has("action")) {
      throw Problem.badRequest("Start a run with {}, and then post to its address.");
    }
    DraftResult<?> draft = new RunStart(context).create(RandomTokens.next());
    return view(201, draft, null).with("Location", context.urls.draft(draft.id()));
  }

  private ResponseData delete(String id) {
    DraftResult<?> draft = context.settings.sessions().find(context.actor(), id);
    boolean editable = draft.kind() == DraftResult.Kind.OK && draft.mayEdit();
    if (editable && !draft.wizard().navigation().canCancel()) {
      return view(409, draft, Outcome.Reason.CLOSED.name());
    }
    if (context.settings.sessions().delete(context.actor(), id)) {
      return ResponseData.empty(204);
    }
    Problem.unlessFound(draft);
    throw Problem.forbidden();
  }

  private ResponseData act(String id) throws IOException {
    JsonBody body = JsonBody.read(request, context.settings.limits());
    Action action = body.action();
    Map<String, @Nullable Object> values = body.values();
    String meant = body.step();
    return run(
        id,
        body.revision(),
        action,
        (wizard, uploads) -> {
          if (meant != null && !meant.equals(DraftCommand.currentStep(wizard))) {
            return OTHER_STEP;
          }
          String stepId = wizard.state().currentStepId();
          BoundWizard form = context.bind(wizard);
          RowLimit.check(values, form, stepId, context.settings.limits());
          Outcome taken = form.applyValues(stepId, values);
          if (taken instanceof Outcome.Invalid invalid && action.verb() == Verb.SAVE) {
            errors.putAll(invalid.errors());
          }
          return taken instanceof Outcome.Refused ? taken : null;
        });
  }

  private ResponseData upload(String id) throws IOException {
    if (!HeaderValue.of(request.header("content-type")).is(MultipartBody.TYPE)) {
      throw new Problem(Problem.Type.MEDIA_TYPE, "Send files as " + MultipartBody.TYPE + ".");
    }
    DraftResult<?> draft = context.find(id);
    if (draft.kind() == DraftResult.Kind.FINISHED) {
      return view(409, draft, null);
    }
    if (!draft.mayEdit()) {
      throw Problem.forbidden();
    }
    Attachments shown = new Attachments(context, draft.wizard());
    try (FormBody posted = new FormBody()) {
      posted.read(request, context.settings.limits(), shown::field);
      if (posted.files.isEmpty()
          || posted.files.stream().anyMatch(file -> shown.field(file.field()).isEmpty())) {
        throw Problem.badRequest(
            "Name each file after a file field of the current step. It has "
                + (shown.paths().isEmpty() ? "none" : String.join(", ", shown.paths()))
                + ".");
      }
      return run(
          id,
          DraftCommand.revision(posted.get("revision"), "revision"),
          new Action(Verb.SAVE, ""),
          (wizard, uploads) -> {
            errors.putAll(new Attachments(context, wizard).add(posted.files, uploads));
            return null;
          });
    }
  }

  private ResponseData run(
      String id, long revision, Action action, DraftCommand.AnswerIntake edit) {
    ClientPage back =
        action.verb() == Verb.DETOUR ? ClientPage.of(context, action.argument()) : null;
    DraftResult<?> result =
        new DraftCommand(context, id, null, action)
            .run(revision, edit, wizard -> action.perform(context, wizard));
    return back != null && result.outcome().orElse(null) instanceof Outcome.Stayed
        ? depart(result, back)
        : reply(result);
  }

  private ResponseData depart(DraftResult<?> checked, ClientPage back) {
    DetourDeparture departure = DetourDeparture.from(context, checked, "/" + Urls.slug(back.url()));
    if (departure instanceof DetourDeparture.Leaves leaves) {
      return json(200, new JsonView(context, context.find(checked.id())).leavingFor(leaves));
    } else if (departure instanceof DetourDeparture.Recovered recovered) {
      return reply(Problem.unlessFound(recovered.draft()));
    }
    DraftResult<?> now = context.find(checked.id());
    return departure instanceof DetourDeparture.Overtaken ? view(409, now, "STALE") : failed(now);
  }

  private static ResponseData failed(DraftResult<?> draft) {
    return problem(
        new Problem(Problem.Type.UNAVAILABLE, "The move failed. The answers are saved; try again."),
        new NamedValues().with("revision", draft.revision()));
  }

  private ResponseData reply(DraftResult<?> result) {
    if (result.kind() == DraftResult.Kind.FORBIDDEN) {
      throw Problem.forbidden();
    }
    if (result.kind() == DraftResult.Kind.TOO_LARGE) {
      throw Problem.draftTooLarge();
    }
    Outcome outcome = result.outcome().orElse(null);
    if (outcome == null) {
      errors.clear();
      return view(
          409,
          result,
          switch (result.kind()) {
            case FINISHED -> Outcome.Reason.ENDED.name();
            case BUSY -> Outcome.Reason.BUSY.name();
            default -> "STALE";
          });
    }
    if (outcome instanceof Outcome.Failed) {
      return failed(result);
    }
    if (outcome instanceof Outcome.Refused refused) {
      return view(409, result, refused.equals(OTHER_STEP) ? "STALE" : refused.reason().name());
    }
    if (outcome instanceof Outcome.Invalid invalid) {
      errors.putAll(invalid.errors());
    }
    return view(errors.isEmpty() ? 200 : 422, result, null);
  }

  private ResponseData view(int status, DraftResult<?> draft, @Nullable String refusal) {
    NamedValues view = new JsonView(context, draft).view(errors);
    if (refusal != null) {
      view.put("refusal", refusal);
    }
    return json(status, view);
  }

  private ResponseData json(int status, NamedValues view) {
    return JsonView.response(status, "application/json", view)
        .with("Content-Language", context.texts().locale().toLanguageTag());
  }

  private static ResponseData problem(Problem problem, NamedValues document) {
    document
        .with("type", "about:blank")
        .with("title", problem.type.title)
        .with("status", problem.type.status)
        .with("detail", problem.getMessage());
    return JsonView.response(problem.type.status, "application/problem+json", document)
        .with("Allow", problem.allowedMethods)
        .with("Retry-After", problem.retryAfter);
  }
}
