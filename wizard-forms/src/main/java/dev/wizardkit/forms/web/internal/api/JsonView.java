package dev.wizardkit.forms.web.internal.api;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Progress;
import dev.wizardkit.core.Section;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Timers;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.Confirmation;
import dev.wizardkit.forms.binding.ErrorText;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Guidance;
import dev.wizardkit.forms.binding.Motion;
import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.internal.context.Detours;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.detour.DetourDeparture;
import dev.wizardkit.forms.web.internal.http.ResponseBuffer;
import dev.wizardkit.forms.web.internal.http.ResponseData;
import dev.wizardkit.forms.web.internal.text.NamedValues;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * A draft as the JSON API shows it. Each member is named here, so that no refactoring renames it,
 * and in the resource {@code openapi.json}, against which the tests check every response.
 */
final class JsonView {
  private final RequestContext context;
  private final DraftResult<?> draft;
  private final Wizard<?> wizard;
  private final BoundWizard form;
  private final Supplier<BoundWizard> copy;

  JsonView(RequestContext context, DraftResult<?> draft) {
    this.context = context;
    this.draft = draft;
    this.wizard = draft.wizard();
    this.form = context.bind(wizard);
    this.copy = () -> context.bind(context.find(draft.id()).wizard());
  }

  static ResponseData response(int status, String type, Object document) {
    ResponseBuffer json = new ResponseBuffer();
    JsonMapper.shared().writeValue(json, document);
    return new ResponseData(status, json::content)
        .with("Content-Type", type)
        .with("Content-Length", Long.toString(json.size()));
  }

  static NamedValues summary(DraftResult<?> draft) {
    return new NamedValues()
        .with("id", draft.id())
        .with("revision", draft.revision())
        .with("currentStepId", draft.wizard().state().currentStepId())
        .with("updatedAt", draft.updatedAt().toString())
        .with("expiresAt", draft.expiresAt().toString());
  }

  NamedValues view(Map<String, List<String>> moreErrors) {
    return view(moreErrors, null);
  }

  NamedValues leavingFor(DetourDeparture.Leaves departure) {
    return view(Map.of(), departure);
  }

  private NamedValues view(
      Map<String, List<String>> moreErrors, DetourDeparture.@Nullable Leaves departure) {
    StateSlice<?> state = wizard.state();
    Map<String, List<String>> errors = new LinkedHashMap<>(wizard.validation().errors());
    errors.putAll(moreErrors);
    StepForm step = form.step();
    boolean active = state.status() == WizardStatus.ACTIVE;
    Timers timers = wizard.timers();
    return new NamedValues()
        .with("id", draft.id())
        .with("revision", draft.revision())
        .with("expiresAt", draft.expiresAt().toString())
        .with(
            "state",
            new NamedValues()
                .with("currentStepId", state.currentStepId())
                .with("data", form.values())
                .with("isCompleted", state.isCompleted())
                .with("status", state.status().name()))
        .with(
            "validation",
            new NamedValues().with("isValid", errors.isEmpty()).with("errors", errors))
        .with("navigation", navigation(active && draft.mayEdit()))
        .with("step", step(step))
        .with("review", active && step.showsReview() ? review(form.review()) : null)
        .with("confirmation", form.confirmation().map(this::confirmation).orElse(null))
        .with("detour", active && draft.mayEdit() ? detour(departure) : null)
        .with("timer", timers.remaining().map(left -> timer(left, timers)).orElse(null));
  }

  private @Nullable NamedValues detour(DetourDeparture.@Nullable Leaves departure) {
    String stepId = wizard.state().currentStepId();
    if (!Detours.existsOn(context, stepId)) {
      return null;
    }
    boolean kept = Detours.isResultKept(context, draft, stepId);
    WebTexts texts = context.texts().about(form);
    String again = departure != null && departure.again() ? texts.get("leaving.again") : null;
    return new NamedValues()
        .with("label", Detours.label(texts, stepId, kept))
        .with("notice", departure == null ? Detours.notice(context, texts, draft, stepId) : again)
        .with("url", departure == null ? null : departure.url());
  }

  private NamedValues navigation(boolean mayEdit) {
    NavigationSlice<?> navigation = wizard.navigation();
    Step<?> step = wizard.state().currentStep();
    Progress progress = navigation.progress();
    List<String> events =
        step.buttons().keySet().stream().filter(navigation::can).filter(draft::maySend).toList();
    return new NamedValues()
        .with("canEdit", mayEdit)
        .with("canGoNext", mayEdit && navigation.canGoNext())
        .with("canGoPrevious", mayEdit && navigation.canGoPrevious())
        .with("canSkip", mayEdit && navigation.canSkip())
        .with("canCancel", mayEdit && navigation.canCancel())
        .with("isFirstStep", navigation.isFirstStep())
        .with("isLastStep", navigation.isLastStep())
        .with("stepHistory", navigation.stepHistory())
        .with("visitedSteps", navigation.visitedSteps())
        .with("availableSteps", navigation.availableSteps())
        .with("route", navigation.route())
        .with("nextSteps", navigation.nextSteps())
        .with("skipTargets", navigation.skipTargets())
        .with("steps", NamedValues.each(navigation.route(), this::stage))
        .with("outline", HubJson.of(form.outline()))
        .with("events", NamedValues.each(events, this::event))
        .with(
            "progress",
            new NamedValues()
                .with("position", progress.position())
                .with("total", progress.total())
                .with("percent", progress.percent()));
  }

  private NamedValues event(String event) {
    String label = form.buttonLabel(wizard.state().currentStepId(), event);
    return new NamedValues().with("event", event).with("label", label);
  }

  private NamedValues stage(String stepId) {
    Optional<Section> section = wizard.definition().step(stepId).section();
    return new NamedValues()
        .with("id", stepId)
        .with("title", form.stepTitle(stepId))
        .with("section", section.map(form::sectionTitle).orElse(null))
        .with("status", wizard.navigation().stepStatus(stepId).name());
  }

  private NamedValues step(StepForm step) {
    return new NamedValues()
        .with("id", step.stepId())
        .with("title", step.title())
        .with("permanentId", wizard.navigation().permanentId(step.stepId()))
        .with("caption", form.caption(step.stepId()).orElse(null))
        .with("hub", form.hub().map(hub -> HubJson.of(hub, draft.mayEdit())).orElse(null))
        .with("isExit", wizard.state().currentStep().isExit())
        .with("heading", step.heading())
        .with("errors", step.errors())
        .with("description", step.description())
        .with("body", guidance(step.body()))
        .with("transition", step.transition().name())
        .with("motion", motion(step.motion()))
        .with("fields", NamedValues.each(step.fields(), JsonView::field))
        .with("schema", JsonSchema.of(wizard, step, ChangeableFields.of(wizard, step, copy)));
  }

  private static NamedValues motion(Motion motion) {
    return new NamedValues()
        .with("effect", motion.effect().name())
        .with("duration", motion.duration().toMillis())
        .with("easing", motion.easing())
        .with("delay", motion.delay().toMillis());
  }

  private static NamedValues field(FormField field) {
    FieldDescription about = field.description();
    return JsonControl.of(field)
        .with("name", field.path())
        .with("label", field.label())
        .with("hint", about.hint())
        .with("before", guidance(field.before()))
        .with("help", guidance(field.help()))
        .with("isHeading", field.isHeading())
        .with("errors", NamedValues.each(field.errorTexts(), JsonView::error))
        .with("kind", about.kind().name())
        .with("required", about.required())
        .with("secret", about.secret())
        .with("autocomplete", about.autocomplete())
        .with("answered", field.answered())
        .with("text", field.kind() == FieldKind.MULTI_CHOICE ? null : field.text())
        .with("fields", NamedValues.each(field.children(), JsonView::field));
  }

  private static @Nullable NamedValues guidance(@Nullable Guidance guidance) {
    return guidance == null
        ? null
        : new NamedValues().with("html", guidance.html()).with("text", guidance.text());
  }

  private static NamedValues error(ErrorText error) {
    return new NamedValues().with("atField", error.atField()).with("inSummary", error.inSummary());
  }

  private NamedValues confirmation(Confirmation confirmation) {
    Review answers = confirmation.answers();
    return new NamedValues()
        .with("reference", confirmation.reference())
        .with("body", guidance(confirmation.body()))
        .with("answers", answers == null ? null : review(answers));
  }

  private List<NamedValues> review(Review review) {
    List<NamedValues> steps = new ArrayList<>();
    for (Review.Section section : review.sections()) {
      for (Review.StepAnswers step : section.steps()) {
        steps.add(
            new NamedValues()
                .with("id", step.stepId())
                .with("title", step.title())
                .with("section", section.title())
                .with("changeable", step.changeable() && draft.mayEdit())
                .with("answers", NamedValues.each(step.answers(), JsonView::answer)));
      }
    }
    return steps;
  }

  private static NamedValues answer(Review.Answer answer) {
    return new NamedValues()
        .with("name", answer.path())
        .with("label", answer.label())
        .with("text", answer.text())
        .with("answers", NamedValues.each(answer.children(), JsonView::answer));
  }

  private static NamedValues timer(Duration left, Timers timers) {
    return new NamedValues()
        .with("remainingMillis", left.toMillis())
        .with("isPaused", timers.isPaused());
  }
}
