package dev.wizardkit.forms.binding.internal.errors;

import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import dev.wizardkit.forms.binding.internal.errors.DefaultSentences.Sentence;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Words the errors of a step's fields: the application's sentence for the rule, or else the message
 * that it set, or else a built-in sentence.
 */
public final class ErrorWording {
  /** Those of the built-in texts. A stored error may be in another than the page. */
  static final List<Locale> LANGUAGES =
      List.of(Locale.ENGLISH, Locale.GERMAN, Locale.FRENCH, Locale.forLanguageTag("es"));

  private static final Set<String> NEED_AN_ANSWER = Set.of("NotNull", "NotBlank", "NotEmpty");
  private static final Set<String> NOT_NULL =
      Set.of(
          "must not be null", "darf nicht null sein", "ne doit pas être nul", "no debe ser nulo");
  private static final Set<String> ENGINE_REQUIRED =
      Set.of("is required", "ist erforderlich", "est obligatoire", "es obligatorio");
  private static final Set<String> ENGINE_NOT_AN_OPTION =
      Set.of(
          "must be one of the options",
          "muss eine der angebotenen Optionen sein",
          "doit être l’une des options proposées",
          "debe ser una de las opciones");
  private static final Set<String> ENGINE_NOT_ACCEPTED =
      Set.of("is not accepted", "ist nicht zulässig", "n’est pas accepté", "no se acepta");
  private static final Pattern ENDS_A_SENTENCE = Pattern.compile("(?s).*[?.!？؟]");
  private static final Pattern KEY = Pattern.compile("[^\\s.]++\\.\\S++");

  private final FormWording texts;
  private final Locale sessionLocale;
  private final Supplier<MessageInterpolator> applications;
  private final Function<ConversionException, String> explain;

  /**
   * An error as it is worded.
   *
   * @param whole whether it is the application's sentence, which takes no label
   */
  public record Worded(String text, boolean whole) {}

  /** The names of a broken rule in the bundle, and the built-in words for it, if they apply. */
  private record Cause(List<String> names, @Nullable String text) {}

  public ErrorWording(
      FormWording texts,
      Locale sessionLocale,
      Supplier<MessageInterpolator> applications,
      Function<ConversionException, String> explain) {
    this.explain = explain;
    this.texts = texts;
    this.sessionLocale = sessionLocale;
    this.applications = applications;
  }

  /** The message or the text that it is the key of, unless it is "must not be null". */
  public String plainly(String message) {
    return NOT_NULL.contains(message) ? texts.message("wizardkit.error.required") : lookUp(message);
  }

  /** A single word may be meant as it is, so a key needs a dot. */
  private String lookUp(String message) {
    String text = KEY.matcher(message).matches() ? texts.findForValue(List.of(""), message) : null;
    return text == null ? message : text;
  }

  public Worded word(
      String stored, FieldBinding field, @Nullable Object value, @Nullable RejectedInput typed) {
    Cause cause;
    String message = stored;
    if (typed != null && typed.message().equals(stored)) {
      message = new StoredRejections(texts, explain).messageOf(typed, field);
      cause = ofTypedText(new RejectedInput(typed.text(), message), field);
    } else {
      cause = ofRule(message, field, value);
    }
    String own = ownSentence(field, cause.names());
    if (own != null) {
      return new Worded(own, true);
    }
    boolean renamed = NOT_NULL.contains(message) && texts.isReplaced("wizardkit.error.required");
    return new Worded(cause.text() == null || renamed ? plainly(message) : cause.text(), false);
  }

  /**
   * Adds what a list needs to say which field is meant.
   *
   * @param holders the labels of the rows and groups around the field, outermost first
   */
  public String inSummary(Worded error, String label, List<String> holders) {
    String where = holders.isEmpty() ? "" : " (" + String.join(", ", holders) + ")";
    String text = error.text();
    if (error.whole()) {
      return text + where;
    }
    String subject = label.replaceFirst("\\h*:$", "") + where;
    String key = "labelled";
    if (ENDS_A_SENTENCE.matcher(subject).matches()) {
      key = !text.isEmpty() && Character.isLowerCase(text.charAt(0)) ? "quoted" : "asked";
    }
    return say(key, subject, text);
  }

  /** For an error without a control. An application's message that is a sentence needs no label. */
  public String alone(Worded error, String message, String label) {
    String text = error.text();
    boolean needsSubject = !text.isEmpty() && Character.isLowerCase(text.charAt(0));
    if (error.whole() || (!needsSubject && text.equals(lookUp(message)))) {
      return text;
    }
    return needsSubject && !ENDS_A_SENTENCE.matcher(label).matches()
        ? label + " " + text
        : inSummary(error, label, List.of());
  }

  private @Nullable String ownSentence(FieldBinding field, List<String> names) {
    for (String name : names) {
      String sentence = texts.find(field.declaration().keys(), ".error." + name);
      if (sentence != null && !sentence.isBlank()) {
        return sentence;
      }
    }
    return null;
  }

  private Cause ofTypedText(RejectedInput typed, FieldBinding field) {
    String key = texts.builtInKeyOf(typed.message());
    if (typed.text().isBlank() || "wizardkit.error.empty".equals(key)) {
      return new Cause(List.of("required"), key == null ? null : missing(field));
    }
    if ("wizardkit.error.option".equals(key)) {
      return new Cause(List.of("invalid"), say("option"));
    }
    boolean ours =
        (key != null && Character.isLowerCase(typed.message().charAt(0)))
            || ENGINE_NOT_ACCEPTED.contains(typed.message());
    return new Cause(List.of("invalid"), ours ? say("answer", typed.message()) : null);
  }

  private Cause ofRule(String message, FieldBinding field, @Nullable Object value) {
    if (ENGINE_REQUIRED.contains(message) && field.description().required()) {
      return new Cause(List.of("required"), missing(field));
    } else if (ENGINE_NOT_AN_OPTION.contains(message)) {
      return new Cause(List.of("invalid"), say("option"));
    } else if (field.description().limits().maxBytes() != null
        && locales().stream().anyMatch(in -> ConstraintMessages.isOfUploadLimits(message, in))) {
      return new Cause(List.of("UploadLimits"), say("file", message));
    }
    List<ConstraintDescriptor<?>> rules = ConstraintMessages.of(field.declaration().constraints());
    for (Locale locale : locales()) {
      for (ConstraintDescriptor<?> rule : rules) {
        if (ConstraintMessages.isStock(message, rule, value, locale)) {
          return new Cause(names(rule, value), stockSentence(message, rule, field, value));
        }
      }
    }
    for (ConstraintDescriptor<?> rule : rules) {
      List<String> names = names(rule, value);
      if (ownSentence(field, names) != null
          && locales().stream()
              .anyMatch(
                  in -> ConstraintMessages.writes(applications.get(), message, rule, value, in))) {
        return new Cause(names, null);
      }
    }
    return new Cause(List.of(), null);
  }

  private static List<String> names(ConstraintDescriptor<?> rule, @Nullable Object value) {
    String name = ConstraintMessages.nameOf(rule);
    List<String> names = new ArrayList<>(List.of(name));
    if (NEED_AN_ANSWER.contains(name)
        || name.equals("AssertTrue")
        || (name.equals("Size") && sizeOf(value) == 0)) {
      names.add("required");
    }
    return names;
  }

  private @Nullable String stockSentence(
      String message, ConstraintDescriptor<?> rule, FieldBinding field, @Nullable Object value) {
    Sentence sentence = new DefaultSentences(texts, field).of(rule, value);
    if (sentence == null) {
      // Of the provider's remaining words, only those that start with a verb lack a subject.
      return message.matches("(must|muss|darf|doit|ne doit|debe|no debe) .*")
          ? say("answer", message)
          : null;
    }
    // The provider speaks more languages than the built-in sentences do.
    boolean translated =
        !speaks(sentence.key())
            && !ConstraintMessages.isStock(message, rule, value, Locale.ENGLISH);
    return translated ? null : texts.message(sentence.key(), sentence.arguments());
  }

  private String missing(FieldBinding field) {
    return texts.message(new DefaultSentences(texts, field).missing().key());
  }

  private String say(String key, String... arguments) {
    return texts.message(DefaultSentences.PREFIX + key, arguments);
  }

  private boolean speaks(String key) {
    String language = texts.locale().getLanguage();
    return texts.isReplaced(key)
        || LANGUAGES.stream().anyMatch(each -> each.getLanguage().equals(language));
  }

  static int sizeOf(@Nullable Object value) {
    return value instanceof CharSequence text ? text.length() : Values.elements(value).size();
  }

  private List<Locale> locales() {
    return Stream.concat(Stream.of(sessionLocale, texts.locale()), LANGUAGES.stream())
        .distinct()
        .toList();
  }
}
