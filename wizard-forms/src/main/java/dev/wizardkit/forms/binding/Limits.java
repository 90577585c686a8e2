package dev.wizardkit.forms.binding;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a field's type and constraints allow, for hints, input attributes and schemas. Null means no
 * limit. The step's validators enforce them; a view need not. Immutable.
 *
 * @param min the lower bound of a number
 * @param max the upper bound of a number
 * @param fractionDigits the most digits after the decimal point
 * @param minSize the fewest characters, selections, rows or files
 * @param maxSize the most characters, selections, rows or files
 * @param pattern a Java regular expression that the whole text must match
 * @param tense on which side of now a date or time must lie
 * @param maxBytes the most bytes in one file
 * @param contentTypes the media types allowed for a file, such as {@code image/*}; empty for all
 */
public record Limits(
    @Nullable Bound min,
    @Nullable Bound max,
    @Nullable Integer fractionDigits,
    @Nullable Integer minSize,
    @Nullable Integer maxSize,
    @Nullable String pattern,
    @Nullable Tense tense,
    @Nullable Long maxBytes,
    List<String> contentTypes) {

  /** Copies the list. */
  public Limits {
    contentTypes = List.copyOf(contentTypes);
  }

  /** Whether a file of this media type is allowed. Case and parameters do not count. */
  public boolean allowsContentType(String contentType) {
    return matchesAny(contentTypes, contentType);
  }

  boolean allowsMoreThan(int size) {
    return maxSize == null || size < maxSize;
  }

  boolean allowsFewerThan(int size) {
    return size > (minSize == null ? 0 : minSize);
  }

  static boolean matchesAny(List<String> allowed, String contentType) {
    String type = contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    String family = type.substring(0, type.indexOf('/') + 1) + "*";
    return allowed.isEmpty()
        || allowed.stream()
            .anyMatch(
                one ->
                    one.equalsIgnoreCase(type)
                        || one.equalsIgnoreCase(family)
                        || one.equals("*/*"));
  }

  /**
   * One end of a range of numbers.
   *
   * @param value where the range ends
   * @param inclusive whether that value is itself allowed
   */
  public record Bound(BigDecimal value, boolean inclusive) {}

  /** The constraints {@code @Past}, {@code @Future} and their forms that allow the present. */
  public enum Tense {
    PAST,
    PAST_OR_PRESENT,
    FUTURE_OR_PRESENT,
    FUTURE
  }
}
