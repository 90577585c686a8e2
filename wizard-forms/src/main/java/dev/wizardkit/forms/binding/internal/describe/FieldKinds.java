package dev.wizardkit.forms.binding.internal.describe;

import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.forms.binding.Converter;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.internal.text.NumberConverter;
import dev.wizardkit.forms.binding.internal.text.TemporalConverter;
import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which kinds and which types go together. */
public final class FieldKinds {
  private static final Map<FieldKind, Class<?>> TYPES =
      Map.of(
          FieldKind.INTEGER, Long.class,
          FieldKind.DECIMAL, BigDecimal.class,
          FieldKind.CHECKBOX, Boolean.class,
          FieldKind.DATE, LocalDate.class,
          FieldKind.TIME, LocalTime.class,
          FieldKind.DATE_TIME, LocalDateTime.class,
          FieldKind.MONTH, YearMonth.class,
          FieldKind.FILE, Upload.class,
          FieldKind.FILES, List.class,
          FieldKind.MULTI_CHOICE, List.class);

  private FieldKinds() {}

  public static FieldKind parse(String name, String path) {
    try {
      return FieldKind.valueOf(name.strip().toUpperCase(Locale.ROOT).replace('-', '_'));
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(
          "Field \"%s\" is given the kind \"%s\". Kinds are: %s"
              .formatted(path, name, Arrays.toString(FieldKind.values())),
          e);
    }
  }

  /** The type that a key of map data holds when it is declared to be of this kind. */
  public static Class<?> typeOf(FieldKind kind) {
    return kind == FieldKind.ROWS ? List.class : TYPES.getOrDefault(kind, String.class);
  }

  /** The kind of a single value that is not chosen from options. */
  public static FieldKind of(Class<?> type, @Nullable Converter<?> converter) {
    if (converter instanceof NumberConverter numbers) {
      return numbers.isWhole() ? FieldKind.INTEGER : FieldKind.DECIMAL;
    } else if (converter instanceof TemporalConverter<?> temporal) {
      return temporal.kind();
    }
    for (Map.Entry<FieldKind, Class<?>> entry : TYPES.entrySet()) {
      if (entry.getValue() == Types.box(type)) {
        return entry.getKey();
      }
    }
    return type == URI.class ? FieldKind.URL : FieldKind.TEXT;
  }

  /** Whether a control of the kind holds one value as text, so that it can stand in for another. */
  public static boolean holdsOneText(FieldKind kind) {
    return switch (kind) {
      case MULTI_CHOICE, FILE, FILES, GROUP, ROWS -> false;
      default -> true;
    };
  }
}
