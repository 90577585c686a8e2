package dev.wizardkit.forms.binding.internal.wording;

import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.internal.Bundles;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Looks up what users read, for one wizard in one locale: the application's text, then ours. */
public final class FormWording {
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[_\\-. ]+|(?<=\\p{Ll})(?=[\\p{Lu}\\d])|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private final Binder.Messages application;
  private final ResourceBundle builtIn;
  private final String wizardId;
  private final Locale locale;
  private final Locale userLocale;

  public FormWording(
      Binder.Messages application, String wizardId, Locale locale, Locale userLocale) {
    this.application = application;
    this.builtIn =
        Bundles.inLanguage(
            locale, l -> ResourceBundle.getBundle("dev.wizardkit.forms.binding.messages", l));
    this.wizardId = wizardId;
    this.locale = locale;
    this.userLocale = userLocale;
  }

  /** The locale in which the user may type, though nothing is shown in it. */
  public Locale userLocale() {
    return userLocale;
  }

  public Locale locale() {
    return locale;
  }

  /** The application's text for the first key that has one; this wizard's own comes first. */
  public @Nullable String find(List<String> keys, String suffix) {
    for (String key : keys) {
      String text = application.find(wizardId + "." + key + suffix, locale);
      if (text == null) {
        text = application.find(key + suffix, locale);
      }
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  public String find(List<String> keys, String suffix, String fallback) {
    String text = find(keys, suffix);
    return text == null ? fallback : text;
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

  /** One pass over the template, so an argument is never itself taken for a template. */
  public String message(String key, List<String> arguments) {
    String template =
        find(List.of(key), "", builtIn.containsKey(key) ? builtIn.getString(key) : key);
    return ARGUMENT
        .matcher(template)
        .replaceAll(
            match -> {
              int index = Integer.parseInt(match.group(1));
              return Matcher.quoteReplacement(
                  index < arguments.size() ? arguments.get(index) : match.group());
            });
  }

  /** Makes "Birth date" of {@code birthDate}, {@code birth-date} and {@code BIRTH_DATE}. */
  public static String humanize(String name) {
    String words = WORD_BREAK.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    return words.isEmpty()
        ? name
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
