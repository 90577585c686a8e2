package dev.wizardkit.forms.web;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Progress;
import dev.wizardkit.core.Section;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Timers;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.drafts.DraftResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;

/**
 * A draft as the JSON API shows it. Each member is named here, so that no refactoring renames it.
 */
final class JsonView {
  private final DraftResult<?> draft;
  private final Wizard<?> wizard;
  private final BoundWizard form;

  JsonView(Exchange exchange, DraftResult<?> draft) {
    this.draft = draft;
    this.wizard = draft.wizard();
    this.form = exchange.bind(wizard);
  }

  static WebResponse response(int status, String type, Model document) {
    return WebResponse.of(status, type, JsonMapper.shared().writeValueAsBytes(document));
  }

  static Model summary(DraftResult<?> draft) {
    return new Model()
        .with("id", draft.id())
        .with("revision", draft.revision())
        .with("currentStepId", draft.wizard().state().currentStepId())
        .with("updatedAt", draft.updatedAt().toString())
        .with("expiresAt", draft.expiresAt().toString());
  }

  Model view(Map<String, List<String>> moreErrors) {
    StateSlice<?> state = wizard.state();
    Map<String, List<String>> errors = new LinkedHashMap<>(wizard.validation().errors());
    errors.putAll(moreErrors);
    StepForm step = form.step();
    boolean active = state.status() == WizardStatus.ACTIVE;
    Timers timers = wizard.timers();
    return new Model()
        .with("id", draft.id())
        .with("revision", draft.revision())
        .with("expiresAt", draft.expiresAt().toString())
        .with(
            "state",
            new Model()
                .with("currentStepId", state.currentStepId())
                .with("data", form.values())
                .with("isCompleted", state.isCompleted())
                .with("status", state.status().name()))
        .with("validation", new Model().with("isValid", errors.isEmpty()).with("errors", errors))
        .with("navigation", navigation(active && draft.mayEdit()))
        .with("step", step(step))
        .with("review", active && step.showsReview() ? review() : null)
        .with("timer", timers.remaining().map(left -> timer(left, timers)).orElse(null));
  }

  private Model navigation(boolean mayEdit) {
    NavigationSlice<?> navigation = wizard.navigation();
    Step<?> step = wizard.state().currentStep();
    Progress progress = navigation.progress();
    List<String> events =
        step.buttons().keySet().stream().filter(navigation::can).filter(draft::maySend).toList();
    return new Model()
        .with("canEdit", mayEdit)
        .with("canGoNext", mayEdit && navigation.canGoNext())
        .with("canGoPrevious", mayEdit && navigation.canGoPrevious())
        .with("canSkip", mayEdit && navigation.canSkip())
        .with("isFirstStep", navigation.isFirstStep())
        .with("isLastStep", navigation.isLastStep())
        .with("stepHistory", navigation.stepHistory())
        .with("visitedSteps", navigation.visitedSteps())
        .with("availableSteps", navigation.availableSteps())
        .with("route", navigation.route())
        .with("nextSteps", navigation.nextSteps())
        .with("steps", Model.each(navigation.route(), this::stage))
        .with(
            "events",
            Model.each(
                events,
                event ->
                    new Model()
                        .with("event", event)
                        .with("label", form.buttonLabel(step.id(), event))))
        .with(
            "progress",
            new Model()
                .with("position", progress.position())
                .with("total", progress.total())
                .with("percent", progress.percent()));
  }

  private Model stage(String stepId) {
    Optional<Section> section = wizard.definition().step(stepId).section();
    return new Model()
        .with("id", stepId)
        .with("title", form.stepTitle(stepId))
        .with("section", section.map(form::sectionTitle).orElse(null))
        .with("status", wizard.navigation().stepStatus(stepId).name());
  }

  private Model step(StepForm step) {
    return new Model()
        .with("id", step.stepId())
        .with("title", step.title())
        .with("description", step.description())
        .with("transition", step.transition().name())
        .with("fields", Model.each(step.fields(), JsonView::field))
        .with("schema", JsonSchema.of(step));
  }

  private static Model field(FormField field) {
    FieldDescription about = field.description();
    return new Model()
        .with("name", field.path())
        .with("label", field.label())
        .with("hint", about.hint())
        .with("kind", about.kind().name())
        .with("required", about.required())
        .with("secret", about.secret())
        .with("autocomplete", about.autocomplete())
        .with("answered", field.answered())
        .with("text", field.kind() == FieldKind.MULTI_CHOICE ? null : field.text())
        .with(
            "options",
            Model.each(
                about.options(),
                option -> new Model().with("value", option.value()).with("label", option.label())))
        .with("fields", Model.each(field.children(), JsonView::field));
  }

  private List<Model> review() {
    List<Model> steps = new ArrayList<>();
    for (Review.Section section : form.review().sections()) {
      for (Review.StepAnswers step : section.steps()) {
        steps.add(
            new Model()
                .with("id", step.stepId())
                .with("title", step.title())
                .with("section", section.title())
                .with("changeable", step.changeable() && draft.mayEdit())
                .with("answers", Model.each(step.answers(), JsonView::answer)));
      }
    }
    return steps;
  }

  private static Model answer(Review.Answer answer) {
    return new Model()
        .with("name", answer.path())
        .with("label", answer.label())
        .with("text", answer.text())
        .with("answers", Model.each(answer.children(), JsonView::answer));
  }

  private static Model timer(Duration left, Timers timers) {
    return new Model().with("remainingMillis", left.toMillis()).with("isPaused", timers.isPaused());
  }
}
