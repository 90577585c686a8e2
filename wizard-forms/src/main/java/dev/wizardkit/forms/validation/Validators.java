package dev.wizardkit.forms.validation;

import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorContext;
import jakarta.validation.ValidatorFactory;
import java.lang.annotation.ElementType;
import java.util.function.BiPredicate;
import org.hibernate.validator.HibernateValidatorContext;

/** Makes validators that keep the factory's settings and write a session's messages. */
final class Validators {
  private Validators() {}

  static Validator whole(ValidatorFactory factory) {
    return context(factory).getValidator();
  }

  /**
   * A validator that neither checks nor enters the properties that the filter turns down. The
   * filter is given the path of the property's holder and the property's name.
   */
  static Validator only(ValidatorFactory factory, BiPredicate<String, String> filter) {
    ValidatorContext context =
        context(factory)
            .traversableResolver(new Filtered(factory.getTraversableResolver(), filter));
    if (context instanceof HibernateValidatorContext hibernate) {
      // The filter is cheaper than the cache in front of it.
      hibernate.enableTraversableResolverResultCache(false);
    }
    return context.getValidator();
  }

  private static ValidatorContext context(ValidatorFactory factory) {
    return factory
        .usingContext()
        .messageInterpolator(new SessionMessages(factory.getMessageInterpolator()));
  }

  private record Filtered(TraversableResolver delegate, BiPredicate<String, String> filter)
      implements TraversableResolver {

    @Override
    public boolean isReachable(
        Object bean, Path.Node property, Class<?> root, Path holder, ElementType kind) {
      return filter.test(Violation.fieldOf("", holder), property.getName())
          && delegate.isReachable(bean, property, root, holder, kind);
    }

    @Override
    public boolean isCascadable(
        Object bean, Path.Node property, Class<?> root, Path holder, ElementType kind) {
      return delegate.isCascadable(bean, property, root, holder, kind);
    }
  }
}
