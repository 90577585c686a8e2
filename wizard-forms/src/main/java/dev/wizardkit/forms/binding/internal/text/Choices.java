package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.core.internal.data.Digest;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.Converter;
import dev.wizardkit.forms.binding.FieldDescription.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The options of one field, and the text that selects each. Where two values have one text, a hash
 * of the content tells them apart: a position would not survive a reordered list.
 */
public final class Choices {
  private static final int HASH_LENGTH = 8;
  private static final Pattern GAP = Pattern.compile("[_ ]+");

  record Choice(Object value, String text, Option option) {}

  private final List<Choice> all = new ArrayList<>();
  private final @Nullable Converter<Object> converter;

  /** The labeller is given a value and its text. */
  public Choices(
      List<?> values,
      @Nullable Converter<Object> converter,
      BiFunction<Object, String, String> labeller) {
    this.converter = converter;
    if (values.isEmpty()) {
      return;
    }
    Map<String, Object> first = new HashMap<>();
    Set<String> shared = new HashSet<>();
    for (Object value : values) {
      String text = textOf(value, converter);
      Object other = first.putIfAbsent(text, value);
      if (other != null && !hashed(text, other).equals(hashed(text, value))) {
        shared.add(text);
      }
    }
    for (Object value : values) {
      String text = textOf(value, converter);
      String key = shared.contains(text) ? hashed(text, value) : text;
      all.add(new Choice(value, text, new Option(key, labeller.apply(value, text))));
    }
  }

  /** A value's text, the same in every locale where the type allows. */
  static String textOf(Object value, @Nullable Converter<?> converter) {
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    @SuppressWarnings("unchecked") // It is the converter of the value's type.
    Converter<Object> own = (Converter<Object>) converter;
    boolean builtIn = converter instanceof LocalizedConverter;
    return own == null || builtIn ? stableText(value) : own.format(value, Locale.ROOT);
  }

  /** Its {@code toString}, unless that is Object's, which differs for each copy. */
  public static String stableText(Object value) {
    String text = value.toString();
    Class<?> type = value.getClass();
    return text.endsWith("@" + Integer.toHexString(System.identityHashCode(value)))
            && text.startsWith(type.getName())
        ? hashed(type.getSimpleName(), value)
        : text;
  }

  private static String hashed(String text, Object value) {
    return text + "~" + Digest.ofContent(value).substring(0, HASH_LENGTH);
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public List<Option> options() {
    return all.isEmpty() ? List.of() : all.stream().map(Choice::option).toList();
  }

  /** The hints by the options' values: the one for an option's text, or else its own. */
  public Map<String, String> hints(Function<String, @Nullable String> byText) {
    if (all.isEmpty()) {
      return Map.of();
    }
    Map<String, String> hints = new HashMap<>();
    for (Choice choice : all) {
      String declared = byText.apply(choice.text());
      String hint = declared != null ? declared : OptionObjects.hint(choice.value());
      if (hint != null) {
        hints.put(choice.option().value(), hint);
      }
    }
    return Map.copyOf(hints);
  }

  /** The values of the options that have one of these texts or labels. */
  public Set<String> valuesNamed(List<String> names) {
    return all.stream()
        .filter(choice -> names.contains(choice.text()) || names.contains(choice.option().label()))
        .map(choice -> choice.option().value())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The choice of this value, or of a copy of it. */
  public @Nullable Choice of(Object value) {
    List<Choice> equal = matching(choice -> choice.value().equals(value));
    List<Choice> found =
        equal.isEmpty() ? matching(choice -> Values.equivalent(choice.value(), value)) : equal;
    return found.isEmpty() ? null : found.get(0);
  }

  /** The text for a value that is no option, changed if it would select one. */
  String apartFromAll(Object value, String text) {
    return converter == null && !matching(choice -> choice.text().equals(text)).isEmpty()
        ? hashed(text, value)
        : text;
  }

  /**
   * The choice that the text selects or, failing that, names. Throws ConversionException if it
   * could mean several.
   */
  @Nullable Choice chosenBy(String typed) {
    if (all.isEmpty()) {
      return null;
    }
    String posted = typed.replace("\r\n", "\n");
    String text = TypedText.trim(posted);
    String composed = Cleaning.CODE.apply(text);
    String word = loosely(text);
    List<Predicate<Choice>> tests =
        List.of(
            choice -> choice.option().value().replace("\r\n", "\n").equals(posted),
            choice -> choice.option().value().equals(text),
            choice -> Cleaning.composed(choice.option().value()).equals(composed),
            // The page was made while another option had the same text.
            choice ->
                posted.startsWith(choice.text() + "~")
                    && posted.equals(hashed(choice.text(), choice.value())),
            choice -> Cleaning.composed(choice.option().label()).equals(composed),
            choice -> loosely(choice.text()).equals(word),
            choice -> loosely(choice.option().label()).equals(word));
    for (Predicate<Choice> test : tests) {
      List<Choice> found = matching(test);
      if (found.stream().map(Choice::option).distinct().count() > 1) {
        throw new ConversionException("wizardkit.error.severalOptions");
      } else if (!found.isEmpty()) {
        return found.get(0);
      }
    }
    return null;
  }

  private List<Choice> matching(Predicate<Choice> test) {
    return all.isEmpty() ? List.of() : all.stream().filter(test).toList();
  }

  private static String loosely(String text) {
    return GAP.matcher(TypedText.fold(text)).replaceAll(" ");
  }
}
