package dev.wizardkit.forms.validation;

import static java.util.Objects.requireNonNull;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Size;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidator;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorInitializationContext;
import org.jspecify.annotations.Nullable;

/**
 * Wraps each constraint validator, so that the {@link FilteredValidation} can switch it off, and so
 * that a box or a list that a form shows as required does not pass by being null.
 */
record FilteredConstraints(ConstraintValidatorFactory delegate)
    implements ConstraintValidatorFactory {

  @Override
  @SuppressWarnings("unchecked") // The provider uses the result only as a ConstraintValidator.
  public <T extends ConstraintValidator<?, ?>> @Nullable T getInstance(Class<T> type) {
    var validator = (ConstraintValidator<Annotation, @Nullable Object>) delegate.getInstance(type);
    return validator == null ? null : (T) new Switchable(validator);
  }

  @Override
  public void releaseInstance(ConstraintValidator<?, ?> validator) {
    delegate.releaseInstance(validator instanceof Switchable own ? own.delegate : validator);
  }

  private static final class Switchable
      implements HibernateConstraintValidator<Annotation, @Nullable Object> {
    private final ConstraintValidator<Annotation, @Nullable Object> delegate;
    private @Nullable Annotation constraint;

    /** What a form gives for the field when it is left alone, if the constraint requires more. */
    private @Nullable Object unanswered;

    Switchable(ConstraintValidator<Annotation, @Nullable Object> delegate) {
      this.delegate = delegate;
    }

    @Override
    public void initialize(
        ConstraintDescriptor<Annotation> descriptor,
        HibernateConstraintValidatorInitializationContext context) {
      if (delegate instanceof HibernateConstraintValidator<Annotation, @Nullable Object> extended) {
        extended.initialize(descriptor, context);
      }
    }

    @Override
    public void initialize(Annotation annotation) {
      delegate.initialize(annotation);
      constraint = annotation;
      if (annotation instanceof AssertTrue) {
        unanswered = false;
      } else if (annotation instanceof Size && takesCollections()) {
        unanswered = List.of();
      }
    }

    private boolean takesCollections() {
      return Arrays.stream(delegate.getClass().getMethods())
          .anyMatch(
              method ->
                  method.getName().equals("isValid")
                      && method.getParameterTypes()[0] == Collection.class);
    }

    @Override
    public boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
      FilteredValidation validation = FilteredValidation.current();
      if (!validation.starts(requireNonNull(constraint), value)) {
        return true;
      }
      boolean blank = value == null && unanswered != null && validation.isOnAskedField();
      boolean valid = delegate.isValid(blank ? unanswered : value, context);
      validation.ended();
      return valid;
    }
  }
}
