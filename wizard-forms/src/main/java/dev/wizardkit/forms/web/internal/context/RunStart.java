package dev.wizardkit.forms.web.internal.context;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.identity.RandomTokens;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The start of a run, from a request to the start address. */
public final class RunStart {
  public static final String RUN = "run";

  private final RequestContext context;

  /** The application's own part of the query. */
  private final Map<String, String> parameters = new LinkedHashMap<>();

  private final @Nullable String language;

  public RunStart(RequestContext context) {
    this.context = context;
    FormBody query = context.query();
    query.fields.forEach((name, texts) -> parameters.put(name, texts.get(texts.size() - 1)));
    parameters.remove(RUN);
    parameters.keySet().removeAll(context.request.tokens().keySet());
    this.language = parameters.remove(LanguageChoice.PARAMETER);
  }

  /** The first page's address. The parameters stay in it until the first post. */
  public String url(String run) {
    String url = withParameters(context.urls.start(), parameters);
    return Urls.withParameter(
        Urls.withParameter(url, LanguageChoice.PARAMETER, language), RUN, run);
  }

  /**
   * Where a new run can start: at this request's start address with its parameters, or else at the
   * bare one. Empty if the application takes neither.
   */
  public static Optional<String> again(RequestContext context) {
    if (!context.settings.entry().takesParameters()) {
      return Optional.of(context.urls.start());
    }
    Optional<String> own =
        context.request.segments().isEmpty()
            ? ifTaken(context, () -> new RunStart(context).parameters)
            : Optional.empty();
    return own.or(() -> ifTaken(context, Map::of));
  }

  private static Optional<String> ifTaken(
      RequestContext context, Supplier<Map<String, String>> query) {
    try {
      Map<String, String> parameters = Collections.unmodifiableMap(query.get());
      var unused = context.settings.entry().startData().apply(context.actor(), parameters);
      return Optional.of(withParameters(context.urls.start(), parameters));
    } catch (RuntimeException linkWouldFail) {
      return Optional.empty();
    }
  }

  /**
   * The draft of the first page with this token. It also depends on the owner, so the address can
   * be shared.
   */
  public String id(String run) {
    String query =
        context.settings.entry().takesParameters()
            ? withParameters("", new TreeMap<>(parameters))
            : "";
    for (Actor former : FormerOwners.of(context)) {
      String id = RandomTokens.digest(run + former.name() + query);
      FormerOwners.handOver(context, id);
      if (context.settings.sessions().find(context.actor(), id).hasDraft()) {
        return id;
      }
    }
    return RandomTokens.digest(run + context.actor().name() + query);
  }

  public Wizard<?> preview() {
    return preview(context.settings);
  }

  private <T> Wizard<T> preview(HandlerSettings<T> settings) {
    return settings.sessions().preview(context.actor(), data(settings));
  }

  /**
   * Saves the run, unless an earlier request has. If that draft has since gone to another owner,
   * the run gets the next free id, so that a bookmarked first page still takes answers.
   */
  public DraftResult<?> create(String id) {
    return Problem.unlessFound(create(context.settings, id));
  }

  private <T> DraftResult<T> create(HandlerSettings<T> settings, String id) {
    WizardSessions<T> sessions = settings.sessions();
    T data = data(settings);
    StartLimit limit = settings.entry().startLimit();
    if (limit != null && !sessions.find(context.actor(), id).hasDraft()) {
      limit.count(sessions, context.request.client());
    }
    DraftResult<T> draft = sessions.create(context.actor(), id, data);
    while (draft.kind() == DraftResult.Kind.NOT_FOUND) {
      draft = sessions.create(context.actor(), RandomTokens.digest(draft.id()), data);
    }
    return draft;
  }

  private <T> T data(HandlerSettings<T> settings) {
    Actor actor = context.actor();
    try {
      return settings.entry().startData().apply(actor, Collections.unmodifiableMap(parameters));
    } catch (IllegalArgumentException | DateTimeException e) {
      if (!settings.entry().takesParameters()) {
        throw e;
      }
      throw new Problem(
          Problem.Type.BAD_START, "A run cannot start with the parameters in this address.");
    }
  }

  private static String withParameters(String address, Map<String, String> values) {
    StringJoiner url = new StringJoiner("&", address + "?", "").setEmptyValue(address);
    values.forEach((name, value) -> url.add(Urls.encode(name) + "=" + Urls.encode(value)));
    return url.toString();
  }
}
