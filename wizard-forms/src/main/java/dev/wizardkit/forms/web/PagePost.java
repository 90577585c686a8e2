package dev.wizardkit.forms.web;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.Uploads;
import dev.wizardkit.forms.web.Action.Verb;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies a posted page to its draft. */
final class PagePost {
  private final Exchange exchange;
  private final FormBody posted;
  private final PostedAnswers answers;
  private PostTarget target;
  private boolean answersTaken;
  private boolean revealedFields;

  PagePost(Exchange exchange, FormBody posted, PostTarget target) {
    this.exchange = exchange;
    this.posted = posted;
    this.answers = new PostedAnswers(exchange, posted);
    this.target = target;
  }

  WebResponse respond() throws IOException {
    Rehearsal rehearsal = new Rehearsal(exchange, answers, target);
    posted.read(exchange.request, exchange.site.limits(), rehearsal);
    exchange.useShownLocale(posted.get(Controls.LOCALE));
    Action action = Action.parse(Objects.toString(posted.get(Page.ACTION), Verb.NEXT.word));
    // A script may send no revision, and then overwrites what another tab has saved.
    String sent = posted.get(Controls.REVISION);
    Long revision = sent == null ? null : Controls.revision(sent, Controls.REVISION);
    if (action.verb() == Verb.CHECK) {
      return exchange.show(200, rehearsal.checkedPage());
    }
    if (target.run() != null) {
      DraftResult<?> draft =
          Problem.unlessFound(exchange.site.create(exchange.actor(), target.id()));
      NavigationSlice<?> navigation = draft.wizard().navigation();
      target = target.on(navigation.stepHistory().get(0));
      if (revision == null || navigation.visits().size() <= 1) {
        revision = draft.revision();
      }
    } else if (target.stepId() == null && action.verb() != Verb.CANCEL) {
      throw Problem.badRequest("Post to the address of a step.");
    }
    return submit(action, revision != null ? revision : rehearsal.found().revision(), true);
  }

  private WebResponse submit(Action action, long revision, boolean mayRepeat) {
    DraftResult<?> result =
        new DraftCommand(exchange, target.id(), target.stepId(), action)
            .run(revision, this::edit, wizard -> perform(action, wizard));
    PostReply reply = new PostReply(exchange, target, result);
    return switch (result.kind()) {
      case FINISHED -> WebResponse.redirect(exchange.urls.draft(target.id()));
      case CONFLICT -> mayRepeat ? overtaken(action, result, reply) : changed(reply);
      case BUSY -> reply.showAgain(answers, 409, Notice.BUSY);
      case TOO_LARGE -> reply.showAgain(answers, 413, Notice.LARGE);
      case FORBIDDEN -> throw Problem.forbidden();
      default -> after(action, result.outcome().orElseThrow(), reply);
    };
  }

  private @Nullable Outcome edit(Wizard<?> wizard, Uploads uploads) {
    if (target.stepId() == null) {
      return null;
    }
    Outcome taken = answers.applyTo(wizard, target.stepId());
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
    if (forward && answers.revealMoreOf(exchange.bind(wizard).step())) {
      revealedFields = true;
      return new Outcome.Stayed();
    }
    String review = StepPages.aheadOf(wizard, target.returnTo());
    return verb == Verb.NEXT && action.argument().isEmpty() && review != null
        ? wizard.navigation().goToStep(review).join()
        : action.perform(exchange, wizard);
  }

  private WebResponse after(Action action, Outcome outcome, PostReply reply) {
    if (outcome instanceof Outcome.Failed) {
      return reply.toRetry(action);
    }
    if (!answersTaken) {
      return reply.showAgain(answers, 409, Notice.REFUSED);
    }
    return revealedFields ? reply.toCurrent(Notice.MORE) : reply.after(action, outcome);
  }

  /** By the page's own first click, by another tab, by someone else or by a timer. */
  private WebResponse overtaken(Action action, DraftResult<?> now, PostReply reply) {
    String stepId = target.stepId();
    if (stepId == null || !DraftCommand.isOpen(now.wizard(), stepId)) {
      return changed(reply);
    }
    Wizard<?> copy = now.wizardOn(stepId);
    StateSlice<?> stored = copy.state();
    answers.applyTo(copy, stepId);
    if (!stored.equals(copy.state()) || !new Attachments(exchange, copy).holdsAll(posted.files)) {
      return changed(reply);
    }
    posted.files.clear();
    return switch (Repeat.of(action, now.wizard(), copy)) {
      case DONE -> reply.toCurrent(null);
      case HARMLESS -> submit(action, now.revision(), false);
      case BINDING -> changed(reply);
    };
  }

  private WebResponse changed(PostReply reply) {
    return reply.showAgain(answers, 409, Notice.CHANGED);
  }
}
