package dev.wizardkit.forms.binding.internal.errors;

import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to do about a broken stock constraint. No sentence holds the label, so each goes with a
 * noun, a question or a statement alike, in any gender and number.
 */
record DefaultSentences(FormWording texts, FieldBinding field) {
  static final String PREFIX = "wizardkit.sentence.";

  /** A built-in message, and what goes into it. */
  record Sentence(String key, List<String> arguments) {}

  Sentence missing() {
    return sentence(
        "required."
            + switch (field.kind()) {
              case CHECKBOX -> "tick";
              case CHOICE -> isYesOrNo() ? "yesOrNo" : "option";
              case MULTI_CHOICE -> "options";
              case FILE, FILES -> "file";
              case ROWS -> "rows";
              case GROUP -> "group";
              case INTEGER, DECIMAL -> "number";
              case DATE -> "date";
              case MONTH -> "month";
              case TIME -> "time";
              case DATE_TIME -> "dateTime";
              case EMAIL -> "email";
              case PHONE -> "phone";
              default -> "text";
            });
  }

  /** Null where the provider's own words say it best, as in "must contain only letters". */
  @Nullable Sentence of(ConstraintDescriptor<?> constraint, @Nullable Object value) {
    Map<String, Object> its = constraint.getAttributes();
    boolean inclusive = !Boolean.FALSE.equals(its.get("inclusive"));
    boolean box = field.kind() == FieldKind.CHECKBOX;
    String name = ConstraintMessages.nameOf(constraint);
    return switch (name) {
      case "NotNull", "NotBlank", "NotEmpty", "NullOrNotBlank", "NullOrNotEmpty" -> missing();
      case "AssertTrue" -> box ? missing() : sentence("yes");
      case "AssertFalse" -> sentence(box ? "untick" : "no");
      case "Min", "DecimalMin" -> sentence(inclusive ? "atLeast" : "above", its.get("value"));
      case "Max", "DecimalMax" -> sentence(inclusive ? "atMost" : "below", its.get("value"));
      case "Positive" -> sentence("above", 0);
      case "PositiveOrZero" -> sentence("atLeast", 0);
      case "Negative" -> sentence("below", 0);
      case "NegativeOrZero" -> sentence("atMost", 0);
      case "Range" ->
          Long.valueOf(Long.MAX_VALUE).equals(its.get("max"))
              ? sentence("atLeast", its.get("min"))
              : sentence("between", its.get("min"), its.get("max"));
      case "Digits" -> digits(its, value);
      case "Size", "Length", "CodePointLength" -> size(its, value);
      case "Past", "PastOrPresent", "Future", "FutureOrPresent" ->
          sentence(
              field.kind() != FieldKind.TIME
                  ? name
                  : name.startsWith("Past") ? "earlier" : "later");
      case "Null", "Email", "URL", "Pattern", "UniqueElements", "CreditCardNumber" ->
          sentence(name);
      case "LuhnCheck", "Mod10Check", "Mod11Check" -> sentence("checkDigit");
      case "Currency", "Normalized", "ScriptAssert" -> sentence("Pattern");
      default ->
          name.matches("\\p{Lu}{3,}|TituloEleitoral|KorRRN|IpAddress") ? identifier(name) : null;
    };
  }

  private static Sentence identifier(String name) {
    return new Sentence(
        PREFIX + "identifier",
        List.of(
            switch (name) {
              case "TituloEleitoral" -> "título eleitoral";
              case "KorRRN" -> "RRN";
              case "IpAddress" -> "IP";
              default -> name;
            }));
  }

  private Sentence digits(Map<String, Object> its, @Nullable Object value) {
    int whole = (Integer) its.getOrDefault("integer", 0);
    int fraction = (Integer) its.getOrDefault("fraction", 0);
    if (fraction == 0) {
      return sentence("wholeDigits", "0" + "9".repeat(whole));
    } else if (value instanceof BigDecimal number && number.signum() > 0) {
      BigDecimal limit = BigDecimal.TEN.pow(whole);
      return number.compareTo(limit) < 0
          ? sentence("decimals", fraction)
          : sentence("below", limit);
    }
    return sentence("digits", whole, fraction);
  }

  /** Names only the bound that was missed. */
  private Sentence size(Map<String, Object> its, @Nullable Object value) {
    int min = (Integer) its.getOrDefault("min", 0);
    int max = (Integer) its.getOrDefault("max", 0);
    String unit =
        switch (field.kind()) {
          case MULTI_CHOICE -> "options";
          case FILES -> "files";
          case ROWS -> "rows";
          default -> "characters";
        };
    boolean tooFew = ErrorWording.sizeOf(value) < min;
    if (tooFew && min == 1) {
      return missing();
    } else if (!tooFew && max == 1) {
      return sentence(unit + ".one");
    }
    return sentence(
        unit + (min == max ? ".exactly" : tooFew ? ".min" : ".max"), tooFew ? min : max);
  }

  private boolean isYesOrNo() {
    return field.description().options().stream()
        .map(option -> option.label())
        .collect(Collectors.toSet())
        .equals(Set.of(texts.yesOrNo(true), texts.yesOrNo(false)));
  }

  private Sentence sentence(String key, @Nullable Object... numbers) {
    return new Sentence(PREFIX + key, Stream.of(numbers).map(this::number).toList());
  }

  /** Without grouping, since a bound may be a year, and so that it can be typed as it is shown. */
  private String number(@Nullable Object bound) {
    BigDecimal number = new BigDecimal(String.valueOf(bound));
    NumberFormat format = NumberFormat.getNumberInstance(texts.locale());
    format.setGroupingUsed(false);
    format.setMaximumFractionDigits(Math.max(0, number.scale()));
    format.setMinimumFractionDigits(Math.max(0, number.scale()));
    return format.format(number);
  }
}
