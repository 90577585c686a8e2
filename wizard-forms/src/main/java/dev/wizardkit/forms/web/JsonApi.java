package dev.wizardkit.forms.web;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.Action.Verb;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers a client of the JSON API. */
final class JsonApi {
  private final Exchange exchange;
  private final WebRequest request;

  /** Errors of this request that the draft does not keep, such as a refused file. */
  private final Map<String, List<String>> errors = new LinkedHashMap<>();

  JsonApi(Site<?> site, WebRequest request) {
    this.exchange = new Exchange(site, request);
    this.request = request;
  }

  WebResponse respond() {
    try {
      exchange.site.crossSite().check(request);
      return exchange.withCookie(route(request.segments()));
    } catch (IOException | RuntimeException e) {
      return problem(Problem.of(e), new Model());
    }
  }

  private WebResponse route(List<String> path) throws IOException {
    if (path.isEmpty()) {
      Problem.allow(request, "GET", "POST");
      return request.isRead() ? list() : create();
    }
    String id = path.get(0);
    if (path.size() == 1) {
      Problem.allow(request, "GET", "POST", "DELETE");
      if (request.isRead()) {
        return view(200, exchange.find(id), null);
      }
      return request.method.equals("POST") ? act(id) : delete(id);
    }
    if (path.size() > 3 || !path.get(1).equals(Downloads.SEGMENT)) {
      throw Problem.notFound();
    }
    Problem.allow(request, path.size() == 2 ? "POST" : "GET");
    return path.size() == 2 ? upload(id) : Downloads.of(exchange.find(id), path.get(2));
  }

  private WebResponse list() {
    List<Model> drafts = new ArrayList<>();
    for (DraftResult<?> draft : exchange.site.sessions().list(exchange.actor())) {
      if (draft.hasDraft()) {
        drafts.add(JsonView.summary(draft));
      }
    }
    return JsonView.response(200, "application/json", new Model().with("drafts", drafts));
  }

  private WebResponse create() throws IOException {
    JsonBody body = JsonBody.read(request, exchange.site.limits());
    if (body.has("values") || body.has("action")) {
      throw Problem.badRequest("Start a run with {}, and then post to its address.");
    }
    DraftResult<?> draft = exchange.site.create(exchange.actor(), Tokens.next());
    return view(201, draft, null).with("Location", exchange.urls.draft(draft.id()));
  }

  private WebResponse delete(String id) {
    if (exchange.site.sessions().delete(exchange.actor(), id)) {
      return WebResponse.empty(204);
    }
    exchange.find(id);
    throw Problem.forbidden();
  }

  private WebResponse act(String id) throws IOException {
    JsonBody body = JsonBody.read(request, exchange.site.limits());
    Action action = body.action();
    Map<String, @Nullable Object> values = body.values();
    return run(
        id,
        body.revision(),
        action,
        (wizard, uploads) -> {
          Outcome taken = exchange.bind(wizard).applyValues(wizard.state().currentStepId(), values);
          if (taken instanceof Outcome.Invalid invalid && action.verb() == Verb.SAVE) {
            errors.putAll(invalid.errors());
          }
          return taken instanceof Outcome.Refused ? taken : null;
        });
  }

  private WebResponse upload(String id) throws IOException {
    if (!HeaderValue.of(request.header("content-type")).is(MultipartBody.TYPE)) {
      throw new Problem(Problem.Type.MEDIA_TYPE, "Send files as " + MultipartBody.TYPE + ".");
    }
    DraftResult<?> draft = exchange.find(id);
    if (draft.kind() == DraftResult.Kind.FINISHED) {
      return view(409, draft, null);
    }
    if (!draft.mayEdit()) {
      throw Problem.forbidden();
    }
    Attachments shown = new Attachments(exchange, draft.wizard());
    try (FormBody posted = new FormBody()) {
      posted.read(request, exchange.site.limits(), shown::field);
      if (posted.files.isEmpty()
          || posted.files.stream().anyMatch(file -> shown.field(file.field()).isEmpty())) {
        throw Problem.badRequest("Name each file after a file field of the current step.");
      }
      return run(
          id,
          Controls.revision(posted.get("revision"), "revision"),
          new Action(Verb.SAVE, ""),
          (wizard, uploads) -> {
            errors.putAll(new Attachments(exchange, wizard).add(posted.files, uploads));
            return null;
          });
    }
  }

  private WebResponse run(String id, long revision, Action action, DraftCommand.Edit edit) {
    DraftResult<?> result =
        new DraftCommand(exchange, id, null, action)
            .run(revision, edit, wizard -> action.perform(exchange, wizard));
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
      return problem(
          new Problem(
              Problem.Type.UNAVAILABLE, "The move failed. The answers are saved; try again."),
          new Model().with("revision", result.revision()));
    }
    if (outcome instanceof Outcome.Refused refused) {
      return view(409, result, refused.reason().name());
    }
    if (outcome instanceof Outcome.Invalid invalid) {
      errors.putAll(invalid.errors());
    }
    return view(errors.isEmpty() ? 200 : 422, result, null);
  }

  private WebResponse view(int status, DraftResult<?> draft, @Nullable String refusal) {
    Model view = new JsonView(exchange, draft).view(errors);
    if (refusal != null) {
      view.put("refusal", refusal);
    }
    return JsonView.response(status, "application/json", view)
        .with("Content-Language", exchange.wording().locale().toLanguageTag());
  }

  private static WebResponse problem(Problem problem, Model document) {
    document
        .with("type", "about:blank")
        .with("title", problem.type.title)
        .with("status", problem.type.status)
        .with("detail", problem.getMessage());
    return JsonView.response(problem.type.status, "application/problem+json", document)
        .with("Allow", problem.allowedMethods);
  }
}
