package dev.wizardkit.forms.web.internal.post;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.internal.body.FileFields;
import dev.wizardkit.forms.web.internal.command.Attachments;
import dev.wizardkit.forms.web.internal.command.DraftCommand;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.context.RunStart;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.page.HiddenFields;
import dev.wizardkit.forms.web.internal.page.Notice;
import dev.wizardkit.forms.web.internal.page.PageContent;
import dev.wizardkit.forms.web.internal.page.PageResponse;
import dev.wizardkit.forms.web.internal.page.StepPages;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tries a post's answers on a copy of its page's step, and saves nothing. */
final class TrialPost implements FileFields {
  private final RequestContext context;
  private final PostedAnswers answers;
  private final PostTarget target;
  private @Nullable DraftResult<?> found;

  TrialPost(RequestContext context, PostedAnswers answers, PostTarget target) {
    this.context = context;
    this.answers = answers;
    this.target = target;
  }

  /** The page as it would be with these answers, for the script. */
  PageContent checkedPage() {
    Wizard<?> copy = copy().orElseThrow(() -> Problem.badRequest(Problem.Detail.of("stepClosed")));
    // The script could not match the fields of an entry that has moved with those on its page.
    if (answers.shift(copy, copy.state().currentStepId()).hasMoved()) {
      throw Problem.badRequest(Problem.Detail.of("stepClosed"));
    }
    answers.applyTo(copy, copy.state().currentStepId());
    if (!copy.state().currentStep().isValidatedOnce()) {
      copy.actions().validate().join();
    }
    return target.run() != null
        ? StepPages.first(context, copy, target.run())
        : StepPages.of(context, found(), copy, target.returnTo());
  }

  /** The first page again, for a browser that did not send the cookie which came with it. */
  ResponseData withoutCookie(String run) {
    Wizard<?> copy = new RunStart(context).preview();
    answers.applyWithoutSecretsTo(copy, copy.state().currentStepId());
    PageContent page = StepPages.first(context, copy, run);
    StepPages.addNotice(page, Notice.COOKIES, null);
    if (answers.haveFilesOrSecrets()) {
      page.notice += " " + page.texts.get("notice.again");
    }
    PageResponse response = new PageResponse(409, page);
    boolean heldBack = context.request.header("sec-fetch-site").equals("cross-site");
    return heldBack ? response : context.withVisitorCookie(response);
  }

  /** The field as it is stored or, if it is not shown there, with the answers posted before it. */
  @Override
  public Optional<FormField> find(String name) {
    Wizard<?> copy = copy().orElse(null);
    if (copy == null) {
      return Optional.empty();
    }
    String path = answers.shift(copy, copy.state().currentStepId()).rename(name);
    Attachments attachments = new Attachments(context, copy);
    return attachments
        .field(path)
        .or(
            () -> {
              HiddenFields.useLocales(answers.posted(), context);
              answers.applyTo(copy, copy.state().currentStepId());
              return attachments.field(path);
            });
  }

  @Override
  public boolean areClosed() {
    return copy().isEmpty();
  }

  private Optional<Wizard<?>> copy() {
    if (target.run() != null) {
      return Optional.of(new RunStart(context).preview());
    }
    DraftResult<?> draft = found();
    String stepId =
        draft.kind() == DraftResult.Kind.OK
            ? DraftCommand.openStep(draft.wizard(), target.stepId())
            : null;
    if (stepId == null) {
      return Optional.empty();
    }
    Wizard<?> copy = draft.wizardOn(stepId);
    return StepPages.mayAnswer(draft, copy) ? Optional.of(copy) : Optional.empty();
  }

  DraftResult<?> found() {
    if (found == null) {
      found = context.find(target.id());
    }
    return found;
  }
}
