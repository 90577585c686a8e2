package dev.wizardkit.forms.binding.internal.wording;

import dev.wizardkit.forms.internal.BoundedCache;
import dev.wizardkit.forms.internal.Bundles;
import dev.wizardkit.forms.internal.Placeholders;
import dev.wizardkit.forms.internal.TextDirection;
import dev.wizardkit.forms.internal.WizardTexts;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Looks up what users read, for one wizard in one locale: the application's text, then ours. */
public final class FormWording {
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[_\\-. ]+|(?<=\\p{Ll})(?=[\\p{Lu}\\d])|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private static final BoundedCache<Locale, ResourceBundle> BUILT_IN =
      Bundles.builtIn("dev.wizardkit.forms.binding.messages");
  private static final Function<String, String> IN_WORDS =
      BoundedCache.ofTexts(4096, FormWording::inWords);

  private final WizardTexts application;
  private final ResourceBundle builtIn;
  private final Locale locale;
  private final Locale userLocale;
  private final Quotations quotations;

  public FormWording(WizardTexts application, Locale locale, Locale userLocale) {
    this.application = application;
    this.builtIn = BUILT_IN.get(locale);
    this.locale = locale;
    this.userLocale = userLocale;
    this.quotations = Quotations.NONE;
  }

  private FormWording(FormWording plain, Quotations quotations) {
    this.application = plain.application;
    this.builtIn = plain.builtIn;
    this.locale = plain.locale;
    this.userLocale = plain.userLocale;
    this.quotations = quotations;
  }

  /** The wording that fills in the quotations of what it finds. */
  public FormWording quoting(Quotations answers) {
    return new FormWording(this, answers);
  }

  public Quotations quotations() {
    return quotations;
  }

  /** The locale in which the user may type, though nothing is shown in it. */
  public Locale userLocale() {
    return userLocale;
  }

  public Locale locale() {
    return locale;
  }

  /** The application's text for the first key that has one; this wizard's own comes first. */
  public @Nullable String findAsWritten(List<String> keys, String suffix) {
    for (int i = 0; i < keys.size(); i++) {
      String text = application.find(keys.get(i), suffix);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  /** As {@link #find(List, String)}, for a suffix that may hold an answer. */
  public @Nullable String findForValue(List<String> keys, String suffix) {
    for (String key : keys) {
      String text = application.findForValue(key, suffix);
      if (text != null) {
        return fill(text);
      }
    }
    return null;
  }

  public @Nullable String find(List<String> keys, String suffix) {
    String text = findAsWritten(keys, suffix);
    return text == null ? null : fill(text);
  }

  String fill(String text) {
    return text.contains("{{") ? quotations.fill(text, this::isolate) : text;
  }

  /** Keeps a user's text from reordering the sentence round it. */
  public String isolate(String quoted) {
    return quoted.isEmpty() ? quoted : TextDirection.isolate(quoted, locale);
  }

  /** The fallback may be a user's text, such as an option, so it quotes nothing. */
  public String find(List<String> keys, String suffix, String fallback) {
    String text = find(keys, suffix);
    return text == null ? fallback : text;
  }

  /** Whether the application has its own text for a built-in message. */
  public boolean isReplaced(String key) {
    return findAsWritten(List.of(key), "") != null;
  }

  /** The key of the built-in error that the message was written from, unless it is replaced. */
  public @Nullable String builtInKeyOf(String message) {
    String key = builtInKeyOf(message, locale);
    return key == null || isReplaced(key) ? null : key;
  }

  /** The key of the built-in error that reads like the message in a language. */
  public static @Nullable String builtInKeyOf(String message, Locale language) {
    ResourceBundle bundle = BUILT_IN.get(language);
    return bundle.keySet().stream()
        .filter(key -> key.startsWith("wizardkit.error.") && fits(message, bundle.getString(key)))
        .findAny()
        .orElse(null);
  }

  private static boolean fits(String message, String template) {
    int argument = template.indexOf('{');
    return argument < 0
        ? message.equals(template)
        : message.startsWith(template.substring(0, argument))
            && argument > 0
            && message.matches(
                ARGUMENT.matcher(Pattern.quote(template)).replaceAll("\\\\E.*\\\\Q"));
  }

  public String yesOrNo(boolean yes) {
    return message(yes ? "wizardkit.yes" : "wizardkit.no");
  }

  /** The label of a row, from the label that all rows share. */
  public String row(String label, int index) {
    return message("wizardkit.row", label, Integer.toString(index + 1));
  }

  public String message(String key, String... arguments) {
    return message(key, List.of(arguments));
  }

  public String message(String key, List<String> arguments) {
    String template = findAsWritten(List.of(key), "");
    if (template == null) {
      template = builtIn.containsKey(key) ? builtIn.getString(key) : key;
    }
    // Built-in messages are shared among steps and runs, so only the application's own keys quote.
    if (!key.startsWith("wizardkit.")) {
      return Placeholders.fill(template, arguments, this::fill);
    }
    return arguments.isEmpty() ? template : Placeholders.fill(template, arguments);
  }

  /** Makes "Birth date" of {@code birthDate}, {@code birth-date} and {@code BIRTH_DATE}. */
  public static String humanize(String name) {
    return IN_WORDS.apply(name);
  }

  private static String inWords(String name) {
    String words = WORD_BREAK.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    return words.isEmpty()
        ? name
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
