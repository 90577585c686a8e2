package dev.wizardkit.forms.web.internal.post;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.internal.ReturnToReview;
import dev.wizardkit.forms.web.internal.command.Action;
import dev.wizardkit.forms.web.internal.command.DraftCommand;
import dev.wizardkit.forms.web.internal.context.Detours;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.control.FieldModel;
import dev.wizardkit.forms.web.internal.detour.DetourDeparture;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.page.EntryPages;
import dev.wizardkit.forms.web.internal.page.HiddenFields;
import dev.wizardkit.forms.web.internal.page.MessagePages;
import dev.wizardkit.forms.web.internal.page.Notice;
import dev.wizardkit.forms.web.internal.page.PageContent;
import dev.wizardkit.forms.web.internal.page.PageResponse;
import dev.wizardkit.forms.web.internal.page.StepPages;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the browser gets after a post: the way to the next page, or its own page again. */
record PostReply(RequestContext context, PostTarget target, DraftResult<?> draft) {
  ResponseData toCurrent(@Nullable Notice notice) {
    return ResponseData.redirect(currentUrl(notice));
  }

  ResponseData toRetry(Action action) {
    return ResponseData.redirect(
        Urls.withParameter(currentUrl(Notice.FAILED), "retry", action.toString()));
  }

  /** For a post whose answers were saved. */
  ResponseData after(Action action, Outcome outcome) {
    if (action.verb() == Action.Verb.DETOUR) {
      return outcome instanceof Outcome.Stayed ? depart(action) : notDeparted(outcome);
    }
    if (outcome instanceof Outcome.Refused || outcome instanceof Outcome.Invalid) {
      return toCurrent(isExplained(outcome) ? null : Notice.REFUSED);
    }
    if (action.verb() == Action.Verb.UPDATE) {
      ErrorTranslation.apply(context, draft);
    }
    String here = currentUrl(null);
    return ResponseData.redirect(
        switch (action.verb()) {
          case SAVE -> ResumeLinkDelivery.savedUrl(context.settings, context, draft.id());
          case LEAVE -> context.urls.draft(draft.id()) + "?cancel";
          case ASK_REMOVE -> Urls.withParameter(here, "remove", action.argument());
          case ADD_ROW -> here + "#" + newRow(action.argument());
          case REMOVE_ROW -> here + "#" + FieldModel.id(FieldPath.holderOf(action.argument()));
          default -> here;
        });
  }

  private ResponseData notDeparted(Outcome outcome) {
    if (!DraftCommand.currentStep(draft.wizard()).equals(target.stepId())) {
      return toCurrent(Notice.EARLIER);
    }
    return toCurrent(isExplained(outcome) ? null : Notice.REFUSED);
  }

  private ResponseData depart(Action action) {
    DetourDeparture departure = DetourDeparture.from(context, draft, "");
    if (departure instanceof DetourDeparture.Leaves leaves) {
      // Not a redirect: the policy's form-action would have to name every site on the way.
      // Someone who has been there already first reads why it takes another visit.
      return new PageResponse(200, MessagePages.leaving(context, leaves.url(), leaves.again()))
          .with("Refresh", leaves.again() ? "" : "0; url=" + leaves.url())
          .withoutReferrer();
    } else if (departure instanceof DetourDeparture.Recovered recovered) {
      return new PostReply(context, target, Problem.unlessFound(recovered.draft()))
          .afterRecovery(action);
    }
    return departure instanceof DetourDeparture.Overtaken
        ? toCurrent(Notice.CHANGED)
        : toRetry(action);
  }

  private ResponseData afterRecovery(Action action) {
    Outcome outcome = draft.outcome().orElse(null);
    if (draft.kind() == DraftResult.Kind.FINISHED) {
      return ResponseData.redirect(context.urls.draft(draft.id()));
    } else if (outcome == null) {
      return toCurrent(draft.kind() == DraftResult.Kind.TOO_LARGE ? Notice.LARGE : Notice.CHANGED);
    } else if (outcome instanceof Outcome.Failed) {
      return toRetry(action);
    }
    return toCurrent(Detours.isAnyResultKept(context, draft) ? Notice.KEPT : null);
  }

  /** Shows what was typed, which is not saved, on a page that can be posted again. */
  ResponseData showAgain(PostedAnswers answers, int status, Notice notice) {
    String permanentId = target.stepId();
    if (permanentId == null) {
      return toCurrent(notice);
    }
    if (draft.wizard().navigation().currentId(permanentId).isEmpty()) {
      return entryIsGone(answers, permanentId);
    }
    String stepId = DraftCommand.openStep(draft.wizard(), permanentId);
    if (stepId == null) {
      return toCurrent(Notice.CLOSED);
    }
    Wizard<?> copy = draft.wizardOn(stepId);
    answers.applyWithoutSecretsTo(copy, stepId);
    PageContent page = StepPages.of(context, draft, copy, target.returnTo());
    StepPages.addNotice(page, notice, null);
    if (answers.haveFilesOrSecrets()) {
      page.notice += " " + page.texts.get("notice.again");
    }
    return new PageResponse(status, page);
  }

  private ResponseData entryIsGone(PostedAnswers answers, String stepId) {
    String entry = Objects.toString(answers.posted().get(HiddenFields.ENTRY), "");
    Map<String, List<String>> typed = answers.typedIn(entry);
    // A second click on Back, whose first has dropped the blank entry.
    if (typed.isEmpty()
        && Action.Verb.BACK.word.equals(answers.posted().get(HiddenFields.ACTION))) {
      return toCurrent(null);
    }
    PageContent page = EntryPages.removed(context, draft, stepId, entry, typed);
    if (answers.haveFilesOrSecrets()) {
      page.description += " " + page.texts.get("notice.again");
    }
    return new PageResponse(409, page);
  }

  /** Whether the errors on the next page say why the move did not happen. */
  private boolean isExplained(Outcome outcome) {
    Wizard<?> wizard = draft.wizard();
    boolean elsewhere = !DraftCommand.currentStep(wizard).equals(target.stepId());
    return !wizard.validation().isValid() && (outcome instanceof Outcome.Invalid || elsewhere);
  }

  private String newRow(String list) {
    List<FormField> rows =
        context.bind(draft.wizard()).step().field(list).map(FormField::children).orElse(List.of());
    return rows.isEmpty()
        ? FieldModel.id(list)
        : FieldModel.firstControl(rows.get(rows.size() - 1));
  }

  private String currentUrl(@Nullable Notice notice) {
    String url = context.urls.step(draft.id(), DraftCommand.currentStep(draft.wizard()));
    url = Urls.withParameter(url, "return", ReturnToReview.kept(draft.wizard(), target.returnTo()));
    return Urls.withParameter(url, "notice", notice == null ? null : notice.word());
  }
}
