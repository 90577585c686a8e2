package dev.wizardkit.forms.validation;

import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import java.lang.annotation.ElementType;
import org.jspecify.annotations.Nullable;

/** Keeps the validator out of the properties that the {@link FilteredValidation} leaves out. */
record FilteredProperties(TraversableResolver delegate) implements TraversableResolver {

  @Override
  public boolean isReachable(
      @Nullable Object bean, Path.Node property, Class<?> root, Path holder, ElementType kind) {
    return FilteredValidation.current().reaches(bean, holder, property)
        && delegate.isReachable(bean, property, root, holder, kind);
  }

  @Override
  public boolean isCascadable(
      Object bean, Path.Node property, Class<?> root, Path holder, ElementType kind) {
    return delegate.isCascadable(bean, property, root, holder, kind);
  }
}
