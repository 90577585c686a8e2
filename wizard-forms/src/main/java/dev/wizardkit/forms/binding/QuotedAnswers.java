package dev.wizardkit.forms.binding;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import dev.wizardkit.forms.binding.internal.describe.FieldOccurrence;
import dev.wizardkit.forms.binding.internal.describe.FormState;
import dev.wizardkit.forms.binding.internal.describe.SharedFields;
import dev.wizardkit.forms.binding.internal.text.Converters;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import dev.wizardkit.forms.binding.internal.wording.Quotations;
import dev.wizardkit.forms.internal.BoundedCache;
import dev.wizardkit.forms.internal.KeptAnswers;
import dev.wizardkit.forms.internal.LastPage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answers and computed values that the texts of a wizard, or of one of its sections, can quote.
 * It reads nothing until something is quoted, and serves one call on one thread.
 */
final class QuotedAnswers implements Quotations {
  private static final System.Logger LOG = System.getLogger(QuotedAnswers.class.getName());
  private static final BoundedCache<String, Boolean> WARNED = new BoundedCache<>(1024);

  private final Wizard<?> wizard;
  private final @Nullable Section section;
  private final Converters converters;
  private final @Nullable SharedFields shared;
  private final FormWording texts;
  private final Map<String, Optional<String>> known = new HashMap<>();
  private @Nullable FormState<?> answers;

  QuotedAnswers(
      Wizard<?> wizard,
      @Nullable Section section,
      Converters converters,
      @Nullable SharedFields shared,
      FormWording texts) {
    this.wizard = wizard;
    this.section = section;
    this.converters = converters;
    this.shared = shared;
    this.texts = texts;
  }

  @Override
  public @Nullable String textOf(String name, String source) {
    String text = known.computeIfAbsent(name, key -> Optional.ofNullable(quote(key))).orElse(null);
    if (text == null) {
      warnOnce(name, source);
    }
    return text;
  }

  private @Nullable String quote(String name) {
    String text = lookUp(name);
    if (text == null) {
      return name.equals("reference") ? wizard.state().reference().orElse(null) : null;
    }
    LastPage.Reading reading = LastPage.reading(wizard);
    if (reading != null) {
      reading.quotations.put(name, text);
    }
    return text;
  }

  /** Not at the start, since most sources of texts cannot list their keys. */
  private void warnOnce(String name, String source) {
    String warning =
        "A text of wizard \"%s\" quotes {{%s}}, which is no field or value of \"%s\". Users see it as written, in: %s"
            .formatted(
                wizard.definition().id(),
                name,
                (section == null ? wizard.definition() : section.definition()).id(),
                source.replaceAll("\\R", "\\\\n"));
    WARNED.get(
        warning,
        first -> {
          LOG.log(System.Logger.Level.WARNING, first);
          return true;
        });
  }

  private @Nullable String lookUp(String name) {
    if (answers == null) {
      answers = FormState.ofAnswers(wizard);
    }
    String path = section == null ? name : FieldPath.child(section.field(), name);
    KeptAnswers kept = LastPage.restored(wizard);
    if (kept != null) {
      WizardDefinition<?> own = section == null ? wizard.definition() : section.definition();
      boolean named = ComputedValues.exists(own, name) || exists(answers, path);
      return kept.quotations().getOrDefault(name, named ? "" : null);
    }
    String computed = ComputedValues.textOf(name, answers, section, this::display);
    return computed != null ? computed : answer(answers, name, path);
  }

  private String display(Object value) {
    Class<?> type = value instanceof Enum<?> each ? each.getDeclaringClass() : value.getClass();
    String plain = FieldDescriber.name(value, converters.of(type), texts);
    return value instanceof Enum<?> constant
        ? texts.find(List.of(type.getSimpleName()), "." + constant.name(), plain)
        : plain;
  }

  private @Nullable String answer(FormState<?> now, String name, String path) {
    if (!exists(now, path)) {
      return null;
    }
    // A hub owns its whole list, but an entry's own steps say which of its fields are asked for.
    boolean inEntry = section != null && section.field().contains("[");
    String stepId = stepShowing(now, path, inEntry);
    boolean askedButNotShown =
        stepId == null
            && ((section != null && isAsked(section.definition(), name))
                || (!inEntry && isAsked(now.definition(), path)));
    // A blank number or flag would read as "0" or "No".
    if (now.isSecret(path) || askedButNotShown) {
      return "";
    }
    FieldDescriber describer =
        new FieldDescriber(
            now, stepId == null ? now.state().currentStepId() : stepId, converters, shared, texts);
    FieldBinding binding = describer.binding(path);
    return binding == null
        ? null
        : new AnswerPresenter(now, texts).quote(FieldOccurrence.of(binding));
  }

  private @Nullable String stepShowing(FormState<?> now, String path, boolean inEntry) {
    for (String id : wizard.navigation().route()) {
      Step<?> step = now.state().step(id);
      if ((!inEntry || step.section().isPresent())
          && step.owns(path)
          && !now.state().isHidden(id, path)) {
        return id;
      }
    }
    return null;
  }

  /** Map data has any key, so there the key must be asked for or be present. */
  private static boolean exists(FormState<?> now, String path) {
    try {
      return now.definition().fieldType(path) != Object.class
          || isAsked(now.definition(), path)
          || now.read(path) != null;
    } catch (IllegalArgumentException noSuchField) {
      return false;
    }
  }

  private static boolean isAsked(WizardDefinition<?> definition, String path) {
    return definition.steps().stream().anyMatch(step -> step.owns(path));
  }
}
