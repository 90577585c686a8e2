package dev.wizardkit.forms.binding.internal.text;

import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.Converter;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FieldStyle;
import dev.wizardkit.forms.binding.internal.text.Choices.Choice;
import java.lang.System.Logger.Level;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the single values of one field, by its options and its type's converter.
 *
 * @param converter null for a type that is known by its options alone
 * @param untyped whether the field takes any value, as an undeclared key of map data does
 */
public record FieldCodec(
    Class<?> type,
    @Nullable Converter<Object> converter,
    Choices choices,
    boolean secret,
    boolean untyped,
    InputStyle style) {
  private static final System.Logger LOG = System.getLogger(FieldCodec.class.getName());

  /** The codec that also knows the field's kind and constraints. */
  public FieldCodec describedAs(FieldDescription field) {
    return new FieldCodec(type, converter, choices, secret, untyped, style.describedAs(field));
  }

  /** Null unless the field is a date that is asked for in parts. */
  public @Nullable DateParts dateParts() {
    FieldDescription field = style.field();
    return field != null && field.style() == FieldStyle.PARTS
        ? DateParts.of(field.kind(), style.locale())
        : null;
  }

  /** Gives null for no answer; throws ConversionException for what is not a value. */
  public @Nullable Object read(@Nullable Object given) {
    if (given == null) {
      return null;
    }
    if (given instanceof String text) {
      DateParts parts = dateParts();
      return readText(parts != null && parts.isJoined(text) ? parts.asWhole(text) : text, style);
    }
    Converter<?> anyConverter = converter;
    if (given instanceof Number number
        && anyConverter instanceof NumberConverter numbers
        && !untyped) {
      return numbers.convert(number, style.locale());
    }
    boolean literal = given instanceof Number || given instanceof Boolean;
    if (Types.box(type).isInstance(given) || (untyped && literal)) {
      return given;
    }
    if (literal) {
      return readText(
          given.toString(), new InputStyle(Locale.ROOT, Locale.ROOT, style.texts(), style.field()));
    }
    throw new ConversionException("wizardkit.error.single");
  }

  /** The text that a control holds for the value. */
  public String write(Object value) {
    Choice choice = choices.of(value);
    if (choice != null) {
      return choice.option().value();
    }
    return converter == null || !Types.box(type).isInstance(value)
        ? choices.apartFromAll(value, Choices.textOf(value, null))
        : converter.format(value, style.locale());
  }

  /** The value as a JSON scalar that {@link #read} takes back. */
  public Object plain(Object value) {
    if (value instanceof Number || value instanceof Boolean || value instanceof String) {
      return value;
    }
    return converter instanceof TemporalConverter<Object> temporal && type.isInstance(value)
        ? temporal.toIso().apply(value)
        : write(value);
  }

  /** The text that a reader sees for the value. */
  public String display(Object value) {
    Choice choice = choices.of(value);
    if (choice != null) {
      return choice.option().label();
    }
    return converter == null ? Choices.textOf(value, null) : write(value);
  }

  private @Nullable Object readText(String typed, InputStyle typedIn) {
    String text = secret ? typed : Cleaning.of(type, style.field()).apply(typed);
    if (text.isEmpty()) {
      return null;
    }
    Choice choice = choices.chosenBy(typed);
    if (choice != null) {
      return choice.value();
    }
    if (converter == null) {
      throw new ConversionException("wizardkit.error.option");
    }
    try {
      // Options may change with this very input, so it is the engine that enforces them.
      if (converter instanceof LocalizedConverter<Object> localized) {
        return localized.parse(text, typedIn);
      }
      boolean address = type == String.class && style.kind() == FieldKind.URL && !secret;
      return converter.parse(address ? WebAddresses.withScheme(text) : text, typedIn.locale());
    } catch (ConversionException e) {
      throw e;
    } catch (RuntimeException e) {
      LOG.log(
          Level.DEBUG, "The converter for {0} threw {1}", type.getName(), e.getClass().getName());
      throw new ConversionException("wizardkit.error.invalid");
    }
  }
}
