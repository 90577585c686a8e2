package dev.wizardkit.forms.web;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Progress;
import dev.wizardkit.core.StepStatus;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.web.Action.Verb;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A page as the Mustache templates see it. */
final class PageModel {
  private static final List<String> TEXTS =
      List.of(
          "errorPrefix",
          "errorSummary",
          "progress",
          "optional",
          "change",
          "remove",
          "upload",
          "choose",
          "noAnswer",
          "secretSaved",
          "timeLeft",
          "working",
          "unfinished");

  private PageModel() {}

  static Model of(Page page) {
    Wording wording = page.wording();
    Model texts = new Model();
    TEXTS.forEach(key -> texts.put(key, wording.get(key)));
    Map<Boolean, List<Page.Button>> byAside =
        page.buttons().stream().collect(Collectors.partitioningBy(PageModel::isAside));
    Model model =
        new Model()
            .with("text", texts)
            .with("kind", word(page.kind()))
            .with("succeeded", page.kind() == Page.Kind.COMPLETED || page.kind() == Page.Kind.SAVED)
            .with("lang", page.locale().toLanguageTag())
            .with("wizardTitle", page.wizardTitle())
            .with("sectionTitle", page.sectionTitle().orElse(null))
            .with("title", page.title())
            .with("description", page.description().orElse(null))
            .with("notice", page.notice().orElse(null))
            .with("retry", page.retry().map(PageModel::button).orElse(null))
            .with("formUrl", page.formUrl())
            .with("formEncoding", page.formEncoding())
            .with("hiddenFields", Model.each(page.hiddenFields(), PageModel::hidden))
            .with("hasButtons", !page.buttons().isEmpty())
            .with("buttons", Model.each(requireNonNull(byAside.get(false)), PageModel::button))
            .with("asideButtons", Model.each(requireNonNull(byAside.get(true)), PageModel::button))
            .with("hasLinks", !page.links().isEmpty())
            .with("links", Model.each(page.links(), PageModel::link));
    page.form().ifPresent(form -> addStep(model, page, form));
    return model;
  }

  private static void addStep(Model model, Page page, StepForm form) {
    List<Model> errors = errors(form);
    boolean hasInnerButtons =
        page.retry().isPresent()
            || form.allFields().stream()
                .anyMatch(field -> field.kind() == FieldKind.ROWS || Attachments.takesFiles(field));
    // Enter presses the form's first button, which must not be a row's Remove, nor Back.
    Page.Button first =
        page.buttons().stream().filter(Page.Button::isPrimary).findFirst().orElse(null);
    String enter = first == null ? page.updateAction() : first.action();
    model
        .with("stepId", form.stepId())
        .with("isStep", true)
        .with("transition", word(form.transition()))
        .with("readOnly", !page.isEditable())
        .with("checks", page.content.checksOnLeave)
        .with("enterAction", page.isEditable() && (hasInnerButtons || first == null) ? enter : null)
        .with("hasErrors", !errors.isEmpty())
        .with("summary", errors)
        .with("fields", Model.each(form.fields(), field -> FieldModel.of(page, field, null)))
        .with("review", page.review().map(answers -> review(page, answers)).orElse(null))
        .with("timer", page.timeLeft().map(left -> timer(page.wording(), left)).orElse(null))
        .with("progress", progress(page, page.progress().orElseThrow()));
  }

  private static List<Model> errors(StepForm form) {
    List<Model> errors = new ArrayList<>();
    form.errors().forEach(error -> errors.add(new Model().with("message", error)));
    form.fields().forEach(field -> addErrors(field, "", errors));
    return errors;
  }

  private static void addErrors(FormField field, String context, List<Model> errors) {
    String label = context + field.label();
    for (String error : field.errors()) {
      String joint = label.matches("(?s).*[?:.!]") ? " " : ": ";
      errors.add(
          new Model()
              .with("message", label + joint + error)
              .with("target", FieldModel.firstControl(field)));
    }
    String inner = field.kind() == FieldKind.ROWS ? context : label + ": ";
    field.children().forEach(child -> addErrors(child, inner, errors));
  }

  private static Model progress(Page page, Progress progress) {
    String position = Integer.toString(progress.position());
    String total = Integer.toString(progress.total());
    return new Model()
        .with("position", progress.position())
        .with("percent", progress.percent())
        .with("hasStages", progress.total() > 1)
        .with(
            "label",
            page.wording().get(page.content.endIsKnown ? "stepOf" : "step", position, total))
        .with("stages", Model.each(page.stages(), stage -> stage(page, stage)));
  }

  private static Model stage(Page page, Page.Stage stage) {
    StepStatus status = stage.status();
    boolean opened = status == StepStatus.CURRENT && !stage.steps().isEmpty();
    boolean done = status == StepStatus.PASSED || status == StepStatus.SKIPPED;
    return new Model()
        .with("title", stage.title())
        .with("status", word(status))
        .with("statusText", done ? page.wording().get("status." + word(status)) : null)
        .with("current", status == StepStatus.CURRENT && !opened)
        .with("action", stage.action().orElse(null))
        .with("opened", opened)
        .with("steps", Model.each(stage.steps(), step -> stage(page, step)));
  }

  private static Model review(Page page, Review review) {
    List<Model> sections = new ArrayList<>();
    for (Review.Section section : review.sections()) {
      if (section.title() != null) {
        sections.add(section(page, section.title(), section.steps()));
      } else {
        section.steps().forEach(step -> sections.add(section(page, step.title(), List.of(step))));
      }
    }
    return new Model().with("sections", sections);
  }

  private static Model section(Page page, String title, List<Review.StepAnswers> steps) {
    List<Model> answers = new ArrayList<>();
    for (Review.StepAnswers step : steps) {
      for (Review.Answer answer : step.answers()) {
        answers.add(
            answer(page, answer).with("changeUrl", page.changeUrl(step.stepId()).orElse(null)));
      }
    }
    return new Model().with("title", title).with("answers", answers);
  }

  private static Model answer(Page page, Review.Answer answer) {
    return new Model()
        .with("label", answer.label())
        .with("value", answer.uploads().isEmpty() ? answer.text() : null)
        .with("uploads", Model.each(answer.uploads(), upload -> FieldModel.upload(page, upload)))
        .with("hasChildren", !answer.children().isEmpty())
        .with("children", Model.each(answer.children(), child -> answer(page, child)))
        .with("changeUrl", null);
  }

  private static Model timer(Wording wording, Duration left) {
    if (left.toDays() >= 2) {
      return new Model().with("clock", wording.get("days", Long.toString(left.toDays())));
    }
    long seconds = left.plusMillis(999).toSeconds();
    String clock =
        seconds < 3600
            ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
            : String.format(
                Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    return new Model().with("seconds", seconds).with("clock", clock);
  }

  private static boolean isAside(Page.Button button) {
    return button.action().equals(Verb.SAVE.word) || button.action().equals(Verb.LEAVE.word);
  }

  private static Model button(Page.Button button) {
    return new Model()
        .with("action", button.action())
        .with("label", button.label())
        .with("primary", button.isPrimary());
  }

  private static Model link(Page.Link link) {
    return new Model().with("url", link.url()).with("label", link.label());
  }

  private static Model hidden(Map.Entry<String, String> field) {
    return new Model().with("name", field.getKey()).with("value", field.getValue());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
