package dev.wizardkit.forms.web.internal.post;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Section;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.internal.ReturnToReview;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.command.Action;
import dev.wizardkit.forms.web.internal.command.Action.Verb;
import dev.wizardkit.forms.web.internal.command.Attachments;
import dev.wizardkit.forms.web.internal.command.DraftCommand;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.context.RunStart;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.page.HiddenFields;
import dev.wizardkit.forms.web.internal.page.Notice;
import dev.wizardkit.forms.web.internal.page.PageResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies a posted page to its draft. */
public final class PagePost {
  private final RequestContext context;
  private final FormBody posted;
  private final PostedAnswers answers;
  private PostTarget target;
  private boolean answersTaken;
  private boolean revealedFields;

  public PagePost(RequestContext context, FormBody posted, PostTarget target) {
    this.context = context;
    this.posted = posted;
    this.answers = new PostedAnswers(context, posted);
    this.target = target;
  }

  public ResponseData respond() throws IOException {
    ResponseData response = apply();
    // The script cannot see a redirect, and could not follow one to another site.
    if (response.status != 303 || context.request.header("wizardkit-upload").isEmpty()) {
      return response;
    }
    ResponseData forScript = ResponseData.empty(204);
    forScript.headers.putAll(response.headers);
    return forScript;
  }

  private ResponseData apply() throws IOException {
    TrialPost trial = new TrialPost(context, answers, target);
    posted.read(context.request, context.settings.limits(), trial);
    HiddenFields.useLocales(posted, context);
    Action action = Action.parse(Objects.toString(posted.get(HiddenFields.ACTION), Verb.NEXT.word));
    // A script may send no revision, and then overwrites what another tab has saved.
    String sent = posted.get(HiddenFields.REVISION);
    Long revision = sent == null ? null : DraftCommand.revision(sent, HiddenFields.REVISION);
    if (action.verb() == Verb.CHECK) {
      return new PageResponse(200, trial.checkedPage());
    }
    if (target.run() != null) {
      if (posted.get(HiddenFields.SHOWN) != null && context.isStranger()) {
        return trial.withoutCookie(target.run());
      }
      DraftResult<?> draft = new RunStart(context).create(target.id());
      NavigationSlice<?> navigation = draft.wizard().navigation();
      target = target.on(draft.id(), navigation.stepHistory().get(0));
      if (revision == null || navigation.visits().size() <= 1) {
        revision = draft.revision();
      }
    } else if (target.stepId() == null && action.verb() != Verb.CANCEL) {
      throw Problem.badRequest(Problem.Detail.of("noStep"));
    }
    return submit(action, revision != null ? revision : trial.found().revision(), true);
  }

  private ResponseData submit(Action action, long revision, boolean mayRepeat) {
    DraftResult<?> result =
        new DraftCommand(context, target.id(), target.stepId(), action)
            .run(revision, this::edit, wizard -> perform(action, wizard));
    PostReply reply = new PostReply(context, target, result);
    return switch (result.kind()) {
      case FINISHED -> ResponseData.redirect(context.urls.draft(target.id()));
      case CONFLICT -> mayRepeat ? overtaken(action, result, reply) : changed(reply);
      case BUSY -> reply.showAgain(answers, 409, Notice.BUSY);
      case TOO_LARGE -> reply.showAgain(answers, 413, Notice.LARGE);
      case FORBIDDEN -> throw Problem.forbidden();
      default -> after(action, result.outcome().orElseThrow(), reply);
    };
  }

  private @Nullable Outcome edit(Wizard<?> wizard, Uploads uploads) {
    String stepId = DraftCommand.openStep(wizard, target.stepId());
    if (stepId == null) {
      return null;
    }
    Outcome taken = answers.applyTo(wizard, stepId);
    if (taken instanceof Outcome.Refused) {
      return taken;
    }
    answersTaken = true;
    Map<String, List<String>> refusals =
        new Attachments(context, wizard).add(answers.filesFor(wizard, stepId), uploads);
    // As rejected input they outlast the redirect, and the next post forgets them.
    refusals.forEach((path, why) -> wizard.actions().rejectInput(path, "", String.join(" ", why)));
    return refusals.isEmpty() ? null : wizard.actions().validate().join();
  }

  private Outcome perform(Action action, Wizard<?> wizard) {
    Verb verb = action.verb();
    boolean forward =
        verb == Verb.NEXT || verb == Verb.FINISH || verb == Verb.SEND || verb == Verb.DETOUR;
    if (forward && answers.revealMoreOf(wizard)) {
      revealedFields = true;
      return new Outcome.Stayed();
    }
    String review = ReturnToReview.ahead(wizard, target.returnTo());
    if (verb == Verb.NEXT && action.argument().isEmpty() && review != null) {
      return new Action(Verb.OPEN, review).perform(context, wizard);
    } else if (verb == Verb.ADD_ROW || verb == Verb.REMOVE_ROW) {
      String path = answers.shift(wizard, wizard.state().currentStepId()).rename(action.argument());
      return new Action(verb, path).perform(context, wizard);
    }
    Outcome outcome = action.perform(context, wizard);
    if (verb == Verb.ADD_ENTRY && outcome instanceof Outcome.Moved) {
      restoreTypedText(wizard);
    }
    return outcome;
  }

  /** Gives a new entry what was typed for one that had been removed. */
  private void restoreTypedText(Wizard<?> wizard) {
    String gone = posted.get(HiddenFields.ABOUT);
    Section entry = HiddenFields.entryAround(wizard.state().currentStep());
    if (gone != null && entry != null) {
      String stepId = entry.id() + gone.substring(gone.lastIndexOf(']') + 1);
      if (entry.definition().steps().stream()
          .anyMatch(step -> stepId.equals(entry.id() + "." + step.id()))) {
        answers.applyTo(wizard, stepId);
      }
    }
  }

  private ResponseData after(Action action, Outcome outcome, PostReply reply) {
    if (outcome instanceof Outcome.Failed) {
      return reply.toRetry(action);
    }
    if (!answersTaken) {
      return reply.showAgain(answers, 409, Notice.REFUSED);
    }
    return revealedFields ? reply.toCurrent(Notice.MORE) : reply.after(action, outcome);
  }

  /** By the page's own first click, by another tab, by someone else or by a timer. */
  private ResponseData overtaken(Action action, DraftResult<?> now, PostReply reply) {
    String stepId = DraftCommand.openStep(now.wizard(), target.stepId());
    if (stepId == null) {
      return changed(reply);
    }
    Wizard<?> copy = now.wizardOn(stepId);
    StateSlice<?> stored = copy.state();
    answers.applyTo(copy, stepId);
    if (!stored.equals(copy.state())
        || !new Attachments(context, copy).holdsAll(answers.filesFor(copy, stepId))) {
      return changed(reply);
    }
    posted.files.clear();
    return switch (RepeatedPost.of(action, now.wizard(), copy)) {
      case DONE -> reply.toCurrent(null);
      case HARMLESS -> submit(action, now.revision(), false);
      case BINDING -> changed(reply);
    };
  }

  private ResponseData changed(PostReply reply) {
    return reply.showAgain(answers, 409, Notice.CHANGED);
  }
}
