package dev.wizardkit.forms.binding;

import dev.wizardkit.forms.binding.internal.describe.FieldDeclaration;
import dev.wizardkit.forms.binding.internal.text.DateParts;
import dev.wizardkit.forms.binding.internal.text.FieldCodec;
import dev.wizardkit.forms.binding.internal.text.TemporalConverter;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the application's bundle says about a field's control, as far as the field can use it. */
record ControlSettings(
    @Nullable String prefix,
    @Nullable String suffix,
    FieldStyle style,
    Map<String, String> optionHints,
    Set<String> exclusive,
    @Nullable TextLimit textLimit,
    @Nullable DateParts dateParts,
    Map<String, String> partLabels) {
  private static final System.Logger LOG = System.getLogger(ControlSettings.class.getName());

  /** Fields are described for each request, and one warning is enough. */
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  private static final int MAX_WARNINGS = 1000;

  private static final Set<FieldKind> TYPED =
      Set.of(
          FieldKind.TEXT,
          FieldKind.EMAIL,
          FieldKind.PHONE,
          FieldKind.URL,
          FieldKind.INTEGER,
          FieldKind.DECIMAL,
          FieldKind.TIME);

  /** Whether the bundle asks for a style that only a choice has. */
  static boolean asksForChoice(FieldDeclaration field, FormWording texts) {
    FieldStyle style = declaredStyle(field, texts);
    return style != FieldStyle.DEFAULT && style != FieldStyle.PARTS;
  }

  static ControlSettings of(
      FieldDeclaration field,
      FieldKind kind,
      Limits limits,
      @Nullable FieldCodec codec,
      FormWording texts) {
    FieldStyle style = style(field, kind, codec, texts);
    DateParts parts = style == FieldStyle.PARTS ? DateParts.of(kind, texts.locale()) : null;
    Map<String, String> labels = new HashMap<>();
    for (String name : parts == null ? List.<String>of() : parts.names()) {
      labels.put(
          name,
          texts.find(field.keys(), "." + name + ".label", texts.message("wizardkit.part." + name)));
    }
    for (String key :
        kind == FieldKind.CHOICE ? List.of(".prefix", ".suffix") : List.<String>of()) {
      if (setting(field, key, texts) != null) {
        warn(field, key, "a choice has no unit, so put it into the options' labels");
      }
    }
    return new ControlSettings(
        TYPED.contains(kind) ? text(field, ".prefix", texts) : null,
        TYPED.contains(kind) ? text(field, ".suffix", texts) : null,
        style,
        codec == null
            ? Map.of()
            : codec
                .choices()
                .hints(
                    name ->
                        stripped(texts.findForValue(field.keys(), ".option." + name + ".hint"))),
        codec != null && kind == FieldKind.MULTI_CHOICE ? exclusive(field, codec, texts) : Set.of(),
        codec == null || codec.secret() ? null : textLimit(field, kind, limits, texts),
        parts,
        labels);
  }

  private static FieldStyle style(
      FieldDeclaration field, FieldKind kind, @Nullable FieldCodec codec, FormWording texts) {
    FieldStyle style = declaredStyle(field, texts);
    boolean fits =
        style == FieldStyle.PARTS
            ? (kind == FieldKind.DATE || kind == FieldKind.MONTH)
                && codec != null
                && !codec.secret()
                && codec.converter() instanceof TemporalConverter<?> temporal
                && temporal.kind() == kind
            : style == FieldStyle.DEFAULT || kind == FieldKind.CHOICE;
    if (!fits) {
      warn(field, ".style", "this field of the kind " + kind + " cannot have the style " + style);
    }
    if (fits && style != FieldStyle.DEFAULT && field.type() == boolean.class) {
      warnOnce(
          "The field "
              + field.keys().get(0)
              + " is a primitive boolean, so its choice starts on No and can be passed unanswered."
              + " Declare it as @NotNull Boolean to ask for an answer");
    }
    return fits ? style : FieldStyle.DEFAULT;
  }

  private static FieldStyle declaredStyle(FieldDeclaration field, FormWording texts) {
    String name = setting(field, ".style", texts);
    for (FieldStyle style : FieldStyle.ALL) {
      if (style.name().equalsIgnoreCase(name)) {
        return style;
      }
    }
    if (name != null) {
      warn(field, ".style", "\"" + name + "\" is none of parts, radios, list and search");
    }
    return FieldStyle.DEFAULT;
  }

  private static Set<String> exclusive(
      FieldDeclaration field, FieldCodec codec, FormWording texts) {
    String names = setting(field, ".exclusive", texts);
    if (names == null) {
      return Set.of();
    }
    Set<String> values = codec.choices().valuesNamed(List.of(names));
    if (values.isEmpty()) {
      values = codec.choices().valuesNamed(List.of(names.split("\\s*,\\s*", -1)));
    }
    if (values.isEmpty() && !codec.choices().isEmpty()) {
      warn(field, ".exclusive", "\"" + names + "\" is not among the options at present");
    }
    return values;
  }

  private static @Nullable TextLimit textLimit(
      FieldDeclaration field, FieldKind kind, Limits limits, FormWording texts) {
    if (kind != FieldKind.TEXT && kind != FieldKind.MULTILINE) {
      return null;
    }
    String words = setting(field, ".maxWords", texts);
    if (words != null && words.matches("[1-9]\\d{0,8}")) {
      return new TextLimit(Integer.parseInt(words), true, texts);
    } else if (words != null) {
      warn(field, ".maxWords", "\"" + words + "\" is not a whole number above 0");
    }
    Integer characters = limits.maxSize();
    String count = setting(field, ".count", texts);
    boolean counts = count == null ? kind == FieldKind.MULTILINE : Boolean.parseBoolean(count);
    return counts && characters != null ? new TextLimit(characters, false, texts) : null;
  }

  private static @Nullable String text(FieldDeclaration field, String key, FormWording texts) {
    return stripped(texts.find(field.keys(), key));
  }

  /** A setting quotes no answer, which could then change a rule. */
  private static @Nullable String setting(FieldDeclaration field, String key, FormWording texts) {
    return stripped(texts.findAsWritten(field.keys(), key));
  }

  private static @Nullable String stripped(@Nullable String text) {
    return text == null || text.isBlank() ? null : text.strip();
  }

  private static void warn(FieldDeclaration field, String key, String reason) {
    warnOnce("The bundle key " + field.keys().get(0) + key + " is ignored: " + reason);
  }

  private static void warnOnce(String warning) {
    if (WARNED.size() < MAX_WARNINGS && WARNED.add(warning)) {
      LOG.log(System.Logger.Level.WARNING, warning);
    }
  }

  /** Money is not written with one decimal: £12.5 reads as £12.50. */
  Object withCents(Object value) {
    return value instanceof BigDecimal amount
            && amount.scale() == 1
            && (isCurrency(prefix) || isCurrency(suffix))
        ? amount.setScale(2)
        : value;
  }

  private static boolean isCurrency(@Nullable String unit) {
    return unit != null
        && unit.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
  }

  /** The answer with its unit: £12, CHF 12, 12 kg, 12%. */
  String withUnit(String answer) {
    String before = prefix == null ? "" : prefix.matches(".*\\p{L}") ? prefix + " " : prefix;
    String after = suffix == null ? "" : suffix.matches("[%°@./].*") ? suffix : " " + suffix;
    return before + answer + after;
  }

  List<DatePart> partsOf(String text, boolean hasErrors) {
    if (dateParts == null) {
      return List.of();
    }
    Map<String, String> typed = dateParts.split(text);
    Set<String> wrong = hasErrors ? dateParts.wrongIn(text) : Set.of();
    return dateParts.names().stream()
        .map(
            name ->
                new DatePart(
                    name,
                    partLabels.getOrDefault(name, name),
                    typed.getOrDefault(name, ""),
                    wrong.contains(name)))
        .toList();
  }
}
