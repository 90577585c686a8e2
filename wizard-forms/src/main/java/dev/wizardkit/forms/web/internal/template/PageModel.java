package dev.wizardkit.forms.web.internal.template;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Progress;
import dev.wizardkit.core.StepStatus;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Motion;
import dev.wizardkit.forms.binding.Outline;
import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.internal.BoundedCache;
import dev.wizardkit.forms.internal.TextDirection;
import dev.wizardkit.forms.web.Page.Kind;
import dev.wizardkit.forms.web.internal.body.FileFields;
import dev.wizardkit.forms.web.internal.command.Action.Verb;
import dev.wizardkit.forms.web.internal.control.FieldModel;
import dev.wizardkit.forms.web.internal.page.IndicatorEntry;
import dev.wizardkit.forms.web.internal.page.PageButton;
import dev.wizardkit.forms.web.internal.page.PageContent;
import dev.wizardkit.forms.web.internal.page.PageLink;
import dev.wizardkit.forms.web.internal.text.NamedValues;
import dev.wizardkit.forms.web.internal.text.TemplateValues;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A page as the Mustache templates see it. */
final class PageModel {
  private static final BoundedCache<Enum<?>, String> WORDS =
      new BoundedCache<>(
          64, constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));

  private PageModel() {}

  /** Takes whether the templates include the one for hubs. */
  static TemplateValues of(PageContent page, boolean listsParts, Supplier<String> pageUrl) {
    WebTexts texts = page.texts;

    List<TemplateValues> aside = new ArrayList<>();
    List<TemplateValues> main = new ArrayList<>();
    for (PageButton button : listsParts ? page.buttons : page.buttonsWithHub()) {
      (isAside(button) ? aside : main).add(button(button));
    }
    TemplateValues model =
        new TemplateValues(48, name -> name.equals("pageUrl") ? pageUrl.get() : null)
            .with("text", new TemplateValues(0, texts::find))
            .with("kind", word(page.kind))
            .with("succeeded", page.kind == Kind.COMPLETED || page.kind == Kind.SAVED)
            .with("lang", texts.locale().toLanguageTag())
            .with("dir", TextDirection.isRightToLeft(texts.locale()) ? "rtl" : "ltr")
            .with("wizardTitle", texts.wizardTitle())
            .with("sectionTitle", page.section)
            .with("title", page.title)
            .with("description", page.description)
            .with("body", FieldModel.html(page.body))
            .with("reference", page.reference)
            .with("review", page.review == null ? null : review(page, page.review))
            .with("notice", page.notice)
            .with("linkPrompt", page.linkPrompt)
            .with("retry", page.retry == null ? null : button(page.retry))
            .with("formUrl", page.formUrl)
            .with("formEncoding", page.formEncoding())
            .with("hiddenFields", NamedValues.each(page.hiddenFields, PageModel::hidden))
            .with("hasButtons", !page.buttons.isEmpty())
            .with("buttons", main)
            .with("asideButtons", aside)
            .with("hasLinks", !page.links.isEmpty())
            .with("links", NamedValues.each(page.links, PageModel::link));
    return page.form == null ? model : addStep(model, page, page.form);
  }

  private static TemplateValues addStep(TemplateValues model, PageContent page, StepForm form) {
    List<TemplateValues> errors = ErrorSummary.of(form, page.texts);
    return model
        .with("stepId", form.stepId())
        .with("isStep", true)
        .with("transition", form.motion().effect().name().toLowerCase(Locale.ROOT))
        .with("transitionTiming", timing(form.motion()))
        .with("uploading", uploadTexts(page))
        .with("readOnly", !page.editable)
        .with("checks", page.checksOnLeave)
        .with("enterAction", page.editable ? enterAction(page, form) : null)
        .with("hasErrors", !errors.isEmpty())
        .with("summary", errors)
        .with("fields", NamedValues.each(form.fields(), field -> FieldModel.of(page, field, null)))
        .with("question", FieldModel.question(page, form.fields()))
        .with("hub", page.hub == null ? null : HubModel.of(page.hub))
        .with("timer", page.timeLeft == null ? null : timer(page.texts, page.timeLeft))
        .with("progress", progress(page, requireNonNull(page.progress)));
  }

  /** Enter presses the form's first button, which must not be a row's Remove, nor Back. */
  private static @Nullable String enterAction(PageContent page, StepForm form) {
    boolean hasInnerButtons = page.retry != null || page.hub != null;
    for (FormField field : form.allFields()) {
      hasInnerButtons |= field.kind() == FieldKind.ROWS || FileFields.takesFiles(field);
    }
    for (PageButton button : page.buttons) {
      if (button.primary()) {
        return hasInnerButtons ? button.action() : null;
      }
    }
    return Verb.UPDATE.word;
  }

  private static TemplateValues progress(PageContent page, Progress progress) {
    Outline outline = requireNonNull(page.outline);
    String position = Integer.toString(outline.position());
    String total = Integer.toString(outline.items().size());
    return new TemplateValues()
        .with("position", progress.position())
        .with("percent", outline.percent())
        .with("placeInPart", outline.placeInPart())
        .with("hasStages", outline.items().size() > 1 || outline.placeInPart() != null)
        .with("label", page.texts.get(outline.isEndKnown() ? "stepOf" : "step", position, total))
        .with("stages", stages(page, page.stages));
  }

  private static List<TemplateValues> stages(PageContent page, List<IndicatorEntry> stages) {
    return stages.isEmpty() ? List.of() : NamedValues.each(stages, stage -> stage(page, stage));
  }

  private static TemplateValues stage(PageContent page, IndicatorEntry stage) {
    StepStatus status = stage.status();
    boolean opened = status == StepStatus.CURRENT && !stage.steps().isEmpty();
    String statusKey =
        switch (status) {
          case PASSED -> "status.passed";
          case SKIPPED -> "status.skipped";
          default -> null;
        };
    return new TemplateValues()
        .with("title", stage.title())
        .with("status", word(status))
        .with("statusText", statusKey == null ? null : page.texts.get(statusKey))
        .with("current", status == StepStatus.CURRENT && !opened)
        .with("action", stage.action())
        .with("opened", opened)
        .with("steps", stages(page, stage.steps()));
  }

  private static TemplateValues review(PageContent page, Review review) {
    List<TemplateValues> sections = new ArrayList<>();
    for (Review.Section section : review.sections()) {
      if (section.title() != null) {
        sections.add(section(page, section.title(), section.steps()));
      } else {
        section.steps().forEach(step -> sections.add(section(page, step.title(), List.of(step))));
      }
    }
    return new TemplateValues().with("heading", page.texts.get("copy")).with("sections", sections);
  }

  private static TemplateValues section(
      PageContent page, String title, List<Review.StepAnswers> steps) {
    List<TemplateValues> answers = new ArrayList<>();
    for (Review.StepAnswers step : steps) {
      for (Review.Answer answer : step.answers()) {
        answers.add(answer(page, answer).replace("changeUrl", page.changeUrls.get(step.stepId())));
      }
    }
    return new TemplateValues().with("title", title).with("answers", answers);
  }

  private static TemplateValues answer(PageContent page, Review.Answer answer) {
    return new TemplateValues()
        .with("label", answer.label())
        .with("value", answer.uploads().isEmpty() ? answer.text() : null)
        .with(
            "uploads",
            NamedValues.each(answer.uploads(), upload -> FieldModel.upload(page, upload)))
        .with("hasChildren", !answer.children().isEmpty())
        .with("children", NamedValues.each(answer.children(), child -> answer(page, child)))
        .with("changeUrl", null);
  }

  private static TemplateValues timer(WebTexts texts, Duration left) {
    if (left.toDays() >= 2) {
      return new TemplateValues().with("clock", texts.get("days", Long.toString(left.toDays())));
    }
    long seconds = left.plusMillis(999).toSeconds();
    String format = seconds < 3600 ? "%2$d:%3$02d" : "%d:%02d:%02d";
    String clock =
        String.format(Locale.ROOT, format, seconds / 3600, seconds / 60 % 60, seconds % 60);
    return new TemplateValues().with("seconds", seconds).with("clock", clock);
  }

  private static @Nullable String timing(Motion motion) {
    return motion.effect() == Motion.Effect.NONE
        ? null
        : motion.duration().toMillis()
            + "ms "
            + motion.easing()
            + " "
            + motion.delay().toMillis()
            + "ms";
  }

  private static @Nullable TemplateValues uploadTexts(PageContent page) {
    if (!page.takesFiles()) {
      return null;
    }
    TemplateValues texts = new TemplateValues();
    for (String name : List.of("progress", "stop", "failed", "tooLarge")) {
      texts.with(name, page.texts.get("uploading." + name));
    }
    return texts;
  }

  private static boolean isAside(PageButton button) {
    return button.action().equals(Verb.SAVE.word) || button.action().equals(Verb.LEAVE.word);
  }

  private static TemplateValues button(PageButton button) {
    return new TemplateValues()
        .with("action", button.action())
        .with("label", button.label())
        .with("primary", button.primary());
  }

  private static TemplateValues link(PageLink link) {
    return new TemplateValues().with("url", link.url()).with("label", link.label());
  }

  private static TemplateValues hidden(Map.Entry<String, String> field) {
    return new TemplateValues().with("name", field.getKey()).with("value", field.getValue());
  }

  static String word(Enum<?> constant) {
    return WORDS.get(constant);
  }
}
