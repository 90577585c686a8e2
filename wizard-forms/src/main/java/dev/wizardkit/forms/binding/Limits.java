package dev.wizardkit.forms.binding;

import dev.wizardkit.forms.internal.MediaTypes;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a field's type and constraints allow, for hints, input attributes and schemas. Null means no
 * limit. The step's validators enforce them; a view need not. Immutable.
 */
public final class Limits extends ComparedByParts {
  private final @Nullable Bound min;
  private final @Nullable Bound max;
  private final @Nullable Integer fractionDigits;
  private final @Nullable Integer minSize;
  private final @Nullable Integer maxSize;
  private final @Nullable String pattern;
  private final @Nullable Tense tense;
  private final @Nullable Long maxBytes;
  private final List<String> contentTypes;

  Limits(
      @Nullable Bound min,
      @Nullable Bound max,
      @Nullable Integer fractionDigits,
      @Nullable Integer minSize,
      @Nullable Integer maxSize,
      @Nullable String pattern,
      @Nullable Tense tense,
      @Nullable Long maxBytes,
      List<String> contentTypes) {
    this.min = min;
    this.max = max;
    this.fractionDigits = fractionDigits;
    this.minSize = minSize;
    this.maxSize = maxSize;
    this.pattern = pattern;
    this.tense = tense;
    this.maxBytes = maxBytes;
    this.contentTypes = List.copyOf(contentTypes);
  }

  /** The lower bound of a number. */
  public @Nullable Bound min() {
    return min;
  }

  /** The upper bound of a number. */
  public @Nullable Bound max() {
    return max;
  }

  /** The most digits after the decimal point. */
  public @Nullable Integer fractionDigits() {
    return fractionDigits;
  }

  /** The fewest characters, selections, rows or files. */
  public @Nullable Integer minSize() {
    return minSize;
  }

  /** The most characters, selections, rows or files. */
  public @Nullable Integer maxSize() {
    return maxSize;
  }

  /** A Java regular expression that the whole text must match. */
  public @Nullable String pattern() {
    return pattern;
  }

  /** On which side of now a date or time must lie. */
  public @Nullable Tense tense() {
    return tense;
  }

  /** The most bytes in one file. */
  public @Nullable Long maxBytes() {
    return maxBytes;
  }

  /** The media types allowed for a file, such as {@code image/*}; empty for all. */
  public List<String> contentTypes() {
    return contentTypes;
  }

  @Override
  List<?> parts() {
    return Arrays.asList(
        min, max, fractionDigits, minSize, maxSize, pattern, tense, maxBytes, contentTypes);
  }

  /** Whether a file of this media type is allowed. Case, parameters and aliases do not count. */
  public boolean allowsContentType(String contentType) {
    return MediaTypes.allows(contentTypes, contentType);
  }

  boolean allowsMoreThan(int size) {
    return maxSize == null || size < maxSize;
  }

  boolean allowsFewerThan(int size) {
    return size > (minSize == null ? 0 : minSize);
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
