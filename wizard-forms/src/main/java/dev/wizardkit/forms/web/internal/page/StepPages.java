package dev.wizardkit.forms.web.internal.page;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.internal.ReturnToReview;
import dev.wizardkit.forms.web.Page.Kind;
import dev.wizardkit.forms.web.internal.command.Action.Verb;
import dev.wizardkit.forms.web.internal.command.DraftCommand;
import dev.wizardkit.forms.web.internal.context.Detours;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.context.RunStart;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the page of a step, from a copy of the wizard that stands on it. */
public final class StepPages {
  private static final int MAX_BLANK_ROWS = 10;

  private final RequestContext context;
  private final Wizard<?> wizard;
  private final BoundWizard form;
  private final WebTexts texts;
  private final @Nullable DraftResult<?> draft;
  private final @Nullable String returnTo;
  private final boolean mayEdit;

  private StepPages(
      RequestContext context,
      Wizard<?> wizard,
      @Nullable DraftResult<?> draft,
      @Nullable String returnTo) {
    this.context = context;
    this.wizard = wizard;
    this.form = context.bind(wizard);
    this.texts = context.texts().about(form);
    this.draft = draft;
    this.returnTo = ReturnToReview.kept(wizard, returnTo);
    this.mayEdit = draft == null || draft.mayEdit();
  }

  /** The page of a run that has no draft yet. */
  public static PageContent first(RequestContext context, Wizard<?> preview, String run) {
    PageContent page = new StepPages(context, preview, null, null).page();
    HiddenFields.addTo(page, context, new RunStart(context).url(run), 0);
    return page;
  }

  public static PageContent of(
      RequestContext context, DraftResult<?> draft, Wizard<?> copy, @Nullable String returnTo) {
    dropBlankEntry(context, draft.wizard(), copy);
    StepPages pages = new StepPages(context, copy, draft, returnTo);
    PageContent page = pages.page();
    page.draftId = draft.id();
    page.timeLeft = copy.timers().isPaused() ? null : copy.timers().remaining().orElse(null);
    String url = context.urls.step(draft.id(), DraftCommand.currentStep(copy));
    HiddenFields.addTo(
        page, context, Urls.withParameter(url, "return", pages.returnTo), draft.revision());
    return page;
  }

  /** The browser's Back button shows a hub as it will be once a new entry has been left blank. */
  private static void dropBlankEntry(RequestContext context, Wizard<?> stored, Wizard<?> copy) {
    NavigationSlice<?> navigation = stored.navigation();
    if (copy.state().currentStep().repeat().isPresent()) {
      navigation
          .partOf(stored.state().currentStepId())
          .filter(entry -> entry.status() == HubPart.Status.NOT_STARTED)
          .filter(entry -> copy.state().matches(entry.hubId()))
          .ifPresent(entry -> context.bind(copy).removeEntry(navigation.permanentId(entry.id())));
    }
  }

  /** The retry comes from the URL, so it counts only if the page has such a button anyway. */
  public static void addNotice(PageContent page, @Nullable Notice notice, @Nullable String retry) {
    page.notice = notice == null ? page.notice : page.texts.get("notice." + notice.word());
    if (notice == Notice.FAILED && page.buttons.stream().anyMatch(b -> b.action().equals(retry))) {
      page.retry = new PageButton(requireNonNull(retry), page.texts.get("retry"), true);
    }
  }

  public static boolean mayAnswer(DraftResult<?> draft, Wizard<?> copy) {
    return draft.mayEdit()
        || copy.state().currentStep().buttons().keySet().stream().anyMatch(draft::maySend);
  }

  private PageContent page() {
    boolean editable = draft == null || mayAnswer(draft, wizard);
    StepForm shown = editable ? withBlankRows() : form.step();
    Step<?> step = wizard.state().currentStep();
    NavigationSlice<?> navigation = wizard.navigation();
    PageContent page = new PageContent(context, texts, Kind.STEP, shown.heading());
    page.body = shown.body();
    page.form = shown;
    page.description = shown.description();
    page.step = step;
    page.section = form.caption(step.id()).orElse(null);
    page.hub =
        form.hub()
            .map(hub -> new HubButtons(hub, DraftCommand.currentStep(wizard), mayEdit))
            .orElse(null);
    page.editable = editable;
    page.checksOnLeave = editable && !shown.fields().isEmpty();
    page.progress = navigation.progress();
    page.outline = form.outline();
    page.stages = StepIndicator.of(page.outline.items(), navigation, draft != null && mayEdit);
    addForwardButtons(page, step);
    addOtherButtons(page.buttons);
    if (shown.showsReview()) {
      addReview(page, DraftCommand.currentStep(wizard));
    }
    return page;
  }

  /** A list that needs rows shows them blank. They become real when they are posted. */
  private StepForm withBlankRows() {
    StepForm step = form.step();
    boolean added = false;
    for (FormField field : step.allFields()) {
      Integer min = field.description().limits().minSize();
      // A blank row would mend the list, and take its error off the page.
      if (field.kind() == FieldKind.ROWS && min != null && field.errors().isEmpty()) {
        for (int rows = field.children().size(); rows < Math.min(min, MAX_BLANK_ROWS); rows++) {
          form.addRow(step.stepId(), field.path());
          added = true;
        }
      }
    }
    return added ? form.step() : step;
  }

  private void addForwardButtons(PageContent page, Step<?> step) {
    List<PageButton> buttons = page.buttons;
    NavigationSlice<?> navigation = wizard.navigation();
    if (mayEdit && navigation.canGoNext()) {
      if (leadsOnBy(step, Transition.Kind.CHOICE) && !navigation.nextSteps().isEmpty()) {
        for (String id : navigation.nextSteps()) {
          buttons.add(new PageButton(Verb.NEXT.with(id), form.stepTitle(id), true));
        }
      } else {
        boolean ends =
            navigation.isLastStep()
                || navigation.nextSteps().stream()
                    .anyMatch(id -> wizard.definition().step(id).completes());
        String key = returnTo != null ? "return" : ends ? "finish" : "next";
        buttons.add(new PageButton(Verb.NEXT.word, texts.get(key), true));
      }
    }
    if (mayEdit && Detours.existsOn(context, step.id())) {
      boolean kept = draft != null && Detours.isResultKept(context, draft, step.id());
      page.notice = draft == null ? null : Detours.notice(context, texts, draft, step.id());
      buttons.add(new PageButton(Verb.DETOUR.word, Detours.label(texts, step.id(), kept), true));
    }
    for (String event : step.buttons().keySet()) {
      // A guard may come to hold through what is typed on this very page.
      boolean possible = navigation.can(event) || !step.fields().isEmpty();
      if (possible && (draft == null || draft.maySend(event))) {
        String label = form.buttonLabel(step.id(), event);
        buttons.add(new PageButton(Verb.SEND.with(event), label, buttons.isEmpty()));
      }
    }
  }

  private void addOtherButtons(List<PageButton> buttons) {
    if (!mayEdit) {
      return;
    }
    if (wizard.navigation().canSkip()) {
      addSkipButtons(buttons, wizard.state().currentStep());
    }
    if (wizard.navigation().canGoPrevious()) {
      buttons.add(button(Verb.BACK));
    }
    buttons.add(button(Verb.SAVE));
    if (draft != null && draft.wizard().navigation().canCancel()) {
      buttons.add(button(Verb.LEAVE));
    }
  }

  private void addSkipButtons(List<PageButton> buttons, Step<?> step) {
    List<String> targets = wizard.navigation().skipTargets();
    if (targets.size() < 2 || leadsOnBy(step, Transition.Kind.NEXT)) {
      buttons.add(button(Verb.SKIP));
    }
    for (String id : targets.size() < 2 ? List.<String>of() : targets) {
      String label = texts.get("skipTo", form.stepTitle(id));
      buttons.add(new PageButton(Verb.SKIP.with(id), label, false));
    }
  }

  private static boolean leadsOnBy(Step<?> step, Transition.Kind kind) {
    for (Transition<?> way : step.transitions()) {
      if (way.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  private PageButton button(Verb verb) {
    return new PageButton(verb.word, texts.get(verb.word), false);
  }

  private void addReview(PageContent page, String reviewId) {
    page.review = form.review();
    if (draft == null || !mayEdit) {
      return;
    }
    for (Review.Section section : page.review.sections()) {
      for (Review.StepAnswers step : section.steps()) {
        if (step.changeable()) {
          String url =
              context.urls.step(draft.id(), wizard.navigation().permanentId(step.stepId()));
          page.changeUrls.put(step.stepId(), Urls.withParameter(url, "return", reviewId));
        }
      }
    }
  }
}
