package dev.wizardkit.forms.binding;

import dev.wizardkit.forms.binding.Limits.Bound;
import dev.wizardkit.forms.binding.Limits.Tense;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.CompositionType;
import org.hibernate.validator.constraints.ConstraintComposition;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.Range;
import org.hibernate.validator.constraints.URL;
import org.jspecify.annotations.Nullable;

/**
 * What one field's constraints tell a view. Where several set one limit, the tightest counts.
 * Immutable.
 */
final class FieldConstraints {
  private static final int LONGEST_SINGLE_LINE = 255;

  private final List<Annotation> annotations = new ArrayList<>();
  private final boolean needsValue;
  private final boolean needsTick;
  private final boolean needsElements;
  private final FieldKind textKind;
  private final Limits limits;

  /** Only the constraints that validation reaches, the {@code enforced}, make a field required. */
  FieldConstraints(
      Collection<ConstraintDescriptor<?>> described, Collection<ConstraintDescriptor<?>> enforced) {
    enforced.forEach(this::add);
    needsValue = has(NotNull.class) || needsContent();
    needsTick = has(AssertTrue.class);
    needsElements = minSize() != null;
    described.stream().filter(constraint -> !enforced.contains(constraint)).forEach(this::add);
    textKind = readTextKind();
    limits = readLimits();
  }

  private void add(ConstraintDescriptor<?> constraint) {
    annotations.add(constraint.getAnnotation());
    ConstraintComposition composition =
        constraint.getAnnotation().annotationType().getAnnotation(ConstraintComposition.class);
    if (composition == null || composition.value() == CompositionType.AND) {
      constraint.getComposingConstraints().forEach(this::add);
    }
  }

  boolean needsValue() {
    return needsValue;
  }

  boolean needsTick() {
    return needsTick;
  }

  boolean needsElements() {
    return needsElements;
  }

  /** The kind of a string with these constraints. */
  FieldKind textKind() {
    return textKind;
  }

  Limits limits() {
    return limits;
  }

  private FieldKind readTextKind() {
    if (has(Email.class)) {
      return FieldKind.EMAIL;
    }
    if (has(URL.class)) {
      return FieldKind.URL;
    }
    Integer longest = maxSize();
    return longest != null && longest > LONGEST_SINGLE_LINE ? FieldKind.MULTILINE : FieldKind.TEXT;
  }

  private Limits readLimits() {
    return new Limits(
        min(),
        max(),
        all(Digits.class, Digits::fraction).min(Integer::compare).orElse(null),
        minSize(),
        maxSize(),
        pattern(),
        tense(),
        all(UploadLimits.class, UploadLimits::maxBytes).min(Long::compare).orElse(null),
        all(UploadLimits.class, limits -> List.of(limits.types())).findFirst().orElse(List.of()));
  }

  private boolean needsContent() {
    return has(NotBlank.class) || has(NotEmpty.class);
  }

  private @Nullable Bound min() {
    return Stream.of(
            all(Range.class, range -> new Bound(BigDecimal.valueOf(range.min()), true)),
            all(Min.class, min -> new Bound(BigDecimal.valueOf(min.value()), true)),
            all(DecimalMin.class, min -> new Bound(new BigDecimal(min.value()), min.inclusive())),
            all(Positive.class, positive -> new Bound(BigDecimal.ZERO, false)),
            all(PositiveOrZero.class, positive -> new Bound(BigDecimal.ZERO, true)))
        .flatMap(Function.identity())
        .max(Comparator.comparing(Bound::value).thenComparing(bound -> !bound.inclusive()))
        .orElse(null);
  }

  private @Nullable Bound max() {
    return Stream.of(
            // The default of @Range stands for "no bound".
            Stream.concat(all(Max.class, Max::value), all(Range.class, Range::max))
                .filter(max -> max != Long.MAX_VALUE)
                .map(max -> new Bound(BigDecimal.valueOf(max), true)),
            all(DecimalMax.class, max -> new Bound(new BigDecimal(max.value()), max.inclusive())),
            all(Negative.class, negative -> new Bound(BigDecimal.ZERO, false)),
            all(NegativeOrZero.class, negative -> new Bound(BigDecimal.ZERO, true)))
        .flatMap(Function.identity())
        .min(Comparator.comparing(Bound::value).thenComparing(Bound::inclusive))
        .orElse(null);
  }

  private @Nullable Integer minSize() {
    int min =
        Stream.concat(all(Size.class, Size::min), all(Length.class, Length::min))
            .reduce(needsContent() ? 1 : 0, Math::max);
    return min == 0 ? null : min;
  }

  private @Nullable Integer maxSize() {
    int max =
        Stream.concat(all(Size.class, Size::max), all(Length.class, Length::max))
            .reduce(Integer.MAX_VALUE, Math::min);
    return max == Integer.MAX_VALUE ? null : max;
  }

  /** Leaves out patterns with flags, which a view would apply more strictly than the server. */
  private @Nullable String pattern() {
    return all(Pattern.class, Function.identity())
        .filter(pattern -> pattern.flags().length == 0 && !pattern.regexp().equals(".*"))
        .map(Pattern::regexp)
        .sorted()
        .reduce((first, second) -> "(?=(?:" + first + ")$)(?:" + second + ")")
        .orElse(null);
  }

  private @Nullable Tense tense() {
    return Stream.of(
            all(Past.class, past -> Tense.PAST),
            all(Future.class, future -> Tense.FUTURE),
            all(PastOrPresent.class, past -> Tense.PAST_OR_PRESENT),
            all(FutureOrPresent.class, future -> Tense.FUTURE_OR_PRESENT))
        .flatMap(Function.identity())
        .findFirst()
        .orElse(null);
  }

  private boolean has(Class<? extends Annotation> type) {
    return annotations.stream().anyMatch(type::isInstance);
  }

  private <A extends Annotation, V> Stream<V> all(Class<A> type, Function<A, V> attribute) {
    return annotations.stream().filter(type::isInstance).map(type::cast).map(attribute);
  }
}
