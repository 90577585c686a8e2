package dev.wizardkit.forms.binding.internal.errors;

import jakarta.validation.MessageInterpolator;
import jakarta.validation.ValidationException;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.hibernate.validator.messageinterpolation.ResourceBundleMessageInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * Tells which constraint a message comes from, by writing each one's message again. Errors are
 * plain strings in the engine and in stored drafts, so they cannot say it themselves.
 */
final class ConstraintMessages {
  /** Reads none of the application's {@code ValidationMessages}. */
  private static final MessageInterpolator STOCK =
      new ResourceBundleMessageInterpolator(locale -> null);

  private static final String MASK = "••••••••";

  private ConstraintMessages() {}

  /** An element's constraints, and those that they are composed of. */
  static List<ConstraintDescriptor<?>> of(@Nullable ElementDescriptor element) {
    List<ConstraintDescriptor<?>> all = new ArrayList<>();
    if (element != null) {
      collect(element.getConstraintDescriptors(), all);
    }
    return all;
  }

  private static void collect(
      Collection<ConstraintDescriptor<?>> constraints, List<ConstraintDescriptor<?>> all) {
    for (ConstraintDescriptor<?> constraint : constraints) {
      all.add(constraint);
      collect(constraint.getComposingConstraints(), all);
    }
  }

  static String nameOf(ConstraintDescriptor<?> constraint) {
    return constraint.getAnnotation().annotationType().getSimpleName();
  }

  /** Whether the message is the provider's own for this constraint, in this locale. */
  static boolean isStock(
      String message, ConstraintDescriptor<?> constraint, @Nullable Object value, Locale locale) {
    String type = constraint.getAnnotation().annotationType().getName();
    return constraint.getMessageTemplate().equals("{" + type + ".message}")
        && (type.startsWith("jakarta.validation.") || type.startsWith("org.hibernate.validator."))
        && writes(STOCK, message, constraint, value, locale);
  }

  /** Its validator picks one of several templates, so the constraint's own tells nothing. */
  static boolean isOfUploadLimits(String message, Locale locale) {
    ResourceBundle bundle = ResourceBundle.getBundle("ContributorValidationMessages", locale);
    return bundle.keySet().stream()
        .filter(key -> key.startsWith("dev.wizardkit.UploadLimits."))
        .anyMatch(key -> message.startsWith(bundle.getString(key).replaceFirst("\\{.*", "")));
  }

  static boolean writes(
      MessageInterpolator writer,
      String message,
      ConstraintDescriptor<?> constraint,
      @Nullable Object value,
      Locale locale) {
    String template = constraint.getMessageTemplate();
    return message.equals(writer.interpolate(template, new Broken(constraint, value), locale))
        || (message.contains(MASK)
            && message.equals(writer.interpolate(template, new Broken(constraint, MASK), locale)));
  }

  private record Broken(ConstraintDescriptor<?> constraint, @Nullable Object value)
      implements MessageInterpolator.Context {
    @Override
    public ConstraintDescriptor<?> getConstraintDescriptor() {
      return constraint;
    }

    @Override
    public @Nullable Object getValidatedValue() {
      return value;
    }

    @Override
    public <T> T unwrap(Class<T> type) {
      throw new ValidationException("Not a " + type.getName());
    }
  }
}
