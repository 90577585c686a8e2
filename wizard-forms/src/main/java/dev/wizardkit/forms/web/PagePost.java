package dev.wizardkit.forms.web;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.validation.internal.Paths;
import dev.wizardkit.forms.web.Action.Verb;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a posted page, and says where the browser goes next. */
final class PagePost {
  private final Exchange exchange;
  private final FormBody posted;
  private final String id;
  private final @Nullable String run;
  private final @Nullable String returnTo;
  private @Nullable String stepId;
  private @Nullable DraftResult<?> found;
  private boolean answersTaken;
  private boolean revealedFields;

  /**
   * Prepares to read the post.
   *
   * @param stepId null for the first page, and for one that shows no step
   * @param run the first page's token, whose draft may not exist yet; otherwise null
   * @param returnTo the review that a Change link came from
   */
  PagePost(
      Exchange exchange,
      FormBody posted,
      String id,
      @Nullable String stepId,
      @Nullable String run,
      @Nullable String returnTo) {
    this.exchange = exchange;
    this.posted = posted;
    this.id = id;
    this.stepId = stepId;
    this.run = run;
    this.returnTo = returnTo;
  }

  WebResponse respond() throws IOException {
    posted.read(exchange.request, exchange.site.limits(), this::fileField);
    exchange.useShownLocale(posted.get(Controls.LOCALE));
    Action action = Action.parse(Objects.toString(posted.get(Page.ACTION), Verb.NEXT.word));
    long revision = Controls.revision(posted.get(Controls.REVISION), Controls.REVISION);
    if (action.verb() == Verb.CHECK) {
      return check();
    }
    if (run != null) {
      DraftResult<?> draft = Problem.unlessFound(exchange.site.create(exchange.actor(), id));
      NavigationSlice<?> navigation = draft.wizard().navigation();
      stepId = navigation.stepHistory().get(0);
      revision = navigation.visits().size() <= 1 ? draft.revision() : revision;
    } else if (stepId == null && action.verb() != Verb.CANCEL) {
      throw Problem.badRequest("Post to the address of a step.");
    }
    return submit(action, revision, true);
  }

  private WebResponse submit(Action action, long revision, boolean mayRepeat) {
    DraftResult<?> result =
        new DraftCommand(exchange, id, stepId, action)
            .run(revision, this::edit, wizard -> perform(action, wizard));
    return switch (result.kind()) {
      case FINISHED -> WebResponse.redirect(exchange.urls.draft(id));
      case CONFLICT -> stale(action, result, mayRepeat);
      case BUSY -> showAgain(result, 409, Notice.BUSY);
      case TOO_LARGE -> showAgain(result, 413, Notice.LARGE);
      case FORBIDDEN -> throw Problem.forbidden();
      default -> after(action, result, result.outcome().orElseThrow());
    };
  }

  private @Nullable Outcome edit(Wizard<?> wizard, Uploads uploads) {
    if (stepId == null) {
      return null;
    }
    Outcome taken = take(wizard, stepId, answers());
    if (taken instanceof Outcome.Refused) {
      return taken;
    }
    answersTaken = true;
    Map<String, List<String>> refusals =
        new Attachments(exchange, wizard).add(posted.files, uploads);
    // As rejected input they outlast the redirect, and the next post forgets them.
    refusals.forEach((path, why) -> wizard.actions().rejectInput(path, "", String.join(" ", why)));
    return refusals.isEmpty() ? null : wizard.actions().validate().join();
  }

  private Outcome perform(Action action, Wizard<?> wizard) {
    Verb verb = action.verb();
    boolean forward = verb == Verb.NEXT || verb == Verb.FINISH || verb == Verb.SEND;
    if (forward && Controls.hasUnseen(exchange.bind(wizard).step(), posted)) {
      revealedFields = true;
      return new Outcome.Stayed();
    }
    String review = StepPages.aheadOf(wizard, returnTo);
    return verb == Verb.NEXT && action.argument().isEmpty() && review != null
        ? wizard.navigation().goToStep(review).join()
        : action.perform(exchange, wizard);
  }

  private WebResponse after(Action action, DraftResult<?> draft, Outcome outcome) {
    if (outcome instanceof Outcome.Failed) {
      String url = Urls.withParameter(currentUrl(draft, Notice.FAILED), "retry", action.toString());
      return WebResponse.redirect(url);
    }
    if (!answersTaken) {
      return showAgain(draft, 409, Notice.REFUSED);
    }
    if (outcome instanceof Outcome.Refused || outcome instanceof Outcome.Invalid) {
      return toCurrent(draft, isExplained(draft, outcome) ? null : Notice.REFUSED);
    }
    String here = currentUrl(draft, revealedFields ? Notice.MORE : null);
    return WebResponse.redirect(
        switch (action.verb()) {
          case SAVE -> exchange.urls.draft(id) + "?saved";
          case LEAVE -> exchange.urls.draft(id) + "?cancel";
          case ADD_ROW -> here + "#" + newRow(draft, action.argument());
          case REMOVE_ROW -> here + "#" + FieldModel.id(Paths.parent(action.argument()));
          default -> here;
        });
  }

  /** Whether the errors on the next page say why the move did not happen. */
  private boolean isExplained(DraftResult<?> draft, Outcome outcome) {
    Wizard<?> wizard = draft.wizard();
    return !wizard.validation().isValid()
        && (outcome instanceof Outcome.Invalid || !wizard.state().currentStepId().equals(stepId));
  }

  private String newRow(DraftResult<?> draft, String list) {
    List<FormField> rows =
        exchange.bind(draft.wizard()).step().field(list).map(FormField::children).orElse(List.of());
    return rows.isEmpty()
        ? FieldModel.id(list)
        : FieldModel.firstControl(rows.get(rows.size() - 1));
  }

  /** The page was overtaken: by its own first click, by another tab, by someone else or a timer. */
  private WebResponse stale(Action action, DraftResult<?> now, boolean mayRepeat) {
    if (stepId == null || !DraftCommand.isOpen(now.wizard(), stepId) || !mayRepeat) {
      return showAgain(now, 409, Notice.CHANGED);
    }
    Wizard<?> copy = now.wizardOn(stepId);
    StateSlice<?> stored = copy.state();
    take(copy, stepId, answers());
    if (!stored.equals(copy.state()) || !new Attachments(exchange, copy).holdsAll(posted.files)) {
      return showAgain(now, 409, Notice.CHANGED);
    }
    posted.files.clear();
    return switch (Repeat.of(action, now.wizard(), copy)) {
      case DONE -> toCurrent(now, null);
      case HARMLESS -> submit(action, now.revision(), false);
      case BINDING -> showAgain(now, 409, Notice.CHANGED);
    };
  }

  /** Shows what was typed, which is not saved, on a page that can be posted again. */
  private WebResponse showAgain(DraftResult<?> draft, int status, Notice notice) {
    if (stepId == null) {
      return toCurrent(draft, notice);
    }
    if (!DraftCommand.isOpen(draft.wizard(), stepId)) {
      return toCurrent(draft, Notice.CLOSED);
    }
    Wizard<?> copy = draft.wizardOn(stepId);
    take(copy, stepId, withoutSecrets());
    Page page = StepPages.of(exchange, draft, copy, returnTo);
    StepPages.addNotice(page, notice, null);
    if (!posted.files.isEmpty() || hasSecrets()) {
      page.notice += " " + page.wording.get("notice.again");
    }
    return PageRouter.show(exchange, status, page);
  }

  private Outcome take(Wizard<?> wizard, String step, Map<String, List<String>> answers) {
    BoundWizard form = exchange.bind(wizard);
    Outcome outcome = form.applyForm(step, answers);
    Map<String, Object> renewed = Controls.renewed(form, step, answers);
    return renewed.isEmpty() || outcome instanceof Outcome.Refused
        ? outcome
        : form.applyValues(step, renewed);
  }

  private Map<String, List<String>> answers() {
    return Controls.answers(exchange.site.definition(), posted);
  }

  /** A secret that was not saved must not be shown as saved. */
  private Map<String, List<String>> withoutSecrets() {
    Map<String, List<String>> fields = answers();
    fields.keySet().removeIf(name -> Controls.isSecret(exchange.site.definition(), name));
    return fields;
  }

  private boolean hasSecrets() {
    return withoutSecrets().size() < answers().size();
  }

  private WebResponse check() {
    Wizard<?> copy = copy().orElseThrow(() -> Problem.badRequest("The step is closed."));
    take(copy, copy.state().currentStepId(), answers());
    if (!copy.state().currentStep().isValidatedOnce()) {
      copy.actions().validate().join();
    }
    Page page =
        run != null
            ? StepPages.first(exchange, copy, run)
            : StepPages.of(exchange, found(), copy, returnTo);
    return PageRouter.show(exchange, 200, page);
  }

  /** The field as it is stored or, if it is not shown there, with the answers posted before it. */
  private Optional<FormField> fileField(String path) {
    Wizard<?> copy = copy().orElse(null);
    if (copy == null) {
      return Optional.empty();
    }
    Attachments attachments = new Attachments(exchange, copy);
    return attachments
        .field(path)
        .or(
            () -> {
              exchange.useShownLocale(posted.get(Controls.LOCALE));
              take(copy, copy.state().currentStepId(), answers());
              return attachments.field(path);
            });
  }

  private Optional<Wizard<?>> copy() {
    if (run != null) {
      return Optional.of(exchange.site.preview(exchange.actor()));
    }
    DraftResult<?> draft = found();
    boolean open =
        stepId != null
            && draft.kind() == DraftResult.Kind.OK
            && DraftCommand.isOpen(draft.wizard(), stepId)
            && StepPages.mayAnswer(draft, draft.wizardOn(stepId));
    return open ? Optional.of(draft.wizardOn(requireNonNull(stepId))) : Optional.empty();
  }

  private DraftResult<?> found() {
    if (found == null) {
      found = exchange.find(id);
    }
    return found;
  }

  private WebResponse toCurrent(DraftResult<?> draft, @Nullable Notice notice) {
    return WebResponse.redirect(currentUrl(draft, notice));
  }

  private String currentUrl(DraftResult<?> draft, @Nullable Notice notice) {
    String url = exchange.urls.step(id, draft.wizard().state().currentStepId());
    url = Urls.withParameter(url, "return", StepPages.aheadOf(draft.wizard(), returnTo));
    return Urls.withParameter(url, "notice", notice == null ? null : notice.word());
  }
}
