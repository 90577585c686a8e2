package dev.wizardkit.forms.binding;

import dev.wizardkit.forms.internal.MediaTypes;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.jspecify.annotations.Nullable;

/**
 * Limits the size and type of an {@link Upload}, or of each one in a list. Null is valid, and an
 * empty file is not. Limit the number of files with {@code @Size}. Views find the limits in {@link
 * Limits}.
 */
@Documented
@Constraint(validatedBy = UploadLimits.Validator.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
public @interface UploadLimits {

  /** The most bytes that one file may have. The default is 10 MB. */
  long maxBytes() default 10_000_000;

  /**
   * The media types allowed, such as {@code application/pdf} or {@code image/*}; by default all.
   */
  String[] types() default {};

  /** The error message. By default it names the limit that was broken. */
  String message() default "";

  /** The validation groups. */
  Class<?>[] groups() default {};

  /** The Bean Validation payload. */
  Class<? extends Payload>[] payload() default {};

  /** Checks the constraint. It is public for the validation provider, not for applications. */
  final class Validator implements ConstraintValidator<UploadLimits, Object> {
    private long maxBytes;
    private List<String> types = List.of();
    private boolean hasOwnMessage;

    /** Called by the validation provider. */
    public Validator() {}

    @Override
    public void initialize(UploadLimits limits) {
      maxBytes = limits.maxBytes();
      types = List.of(limits.types());
      hasOwnMessage = !limits.message().isEmpty();
    }

    @Override
    public boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
      if (value instanceof Collection<?> uploads) {
        return uploads.stream().filter(Objects::nonNull).allMatch(each -> isValid(each, context));
      }
      if (value == null) {
        return true;
      }
      if (!(value instanceof Upload upload)) {
        throw new IllegalStateException(
            "@UploadLimits is for Upload and List<Upload>, not for " + value.getClass().getName());
      }
      if (upload.size() == 0) {
        return refuse(context, "{dev.wizardkit.UploadLimits.empty}", "");
      }
      if (upload.size() > maxBytes) {
        return refuse(context, "{dev.wizardkit.UploadLimits.size}", readable(maxBytes));
      }
      return MediaTypes.judge(types, upload.contentType(), upload.fileName(), new byte[0])
              .isPresent()
          || refuse(context, "{dev.wizardkit.UploadLimits.type}", String.join(", ", types));
    }

    private boolean refuse(ConstraintValidatorContext context, String template, String limit) {
      if (!hasOwnMessage) {
        context.disableDefaultConstraintViolation();
        context
            .unwrap(HibernateConstraintValidatorContext.class)
            .addMessageParameter("limit", limit)
            .buildConstraintViolationWithTemplate(template)
            .addConstraintViolation();
      }
      return false;
    }

    /** The largest unit that gives the limit exactly, as a whole number. */
    private static String readable(long bytes) {
      long[] sizes = {1L << 30, 1_000_000_000, 1 << 20, 1_000_000, 1 << 10, 1_000};
      String[] units = {"GiB", "GB", "MiB", "MB", "KiB", "kB"};
      for (int i = 0; i < sizes.length; i++) {
        if (bytes >= sizes[i] && bytes % sizes[i] == 0) {
          return bytes / sizes[i] + " " + units[i];
        }
      }
      return bytes + " B";
    }
  }
}
