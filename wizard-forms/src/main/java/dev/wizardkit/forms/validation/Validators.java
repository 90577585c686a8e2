package dev.wizardkit.forms.validation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorContext;
import jakarta.validation.ValidatorFactory;
import org.hibernate.validator.HibernateValidatorContext;

/**
 * A factory's validators, which write a session's messages.
 *
 * @param plain checks all that it is given
 * @param local as {@code plain}, by the {@link SessionClock}
 * @param filtered checks what the {@link FilteredValidation} under way lets it
 */
record Validators(Validator plain, Validator local, Validator filtered) {
  /** Hibernate Validator keeps the constraint validators of one replacement factory at a time. */
  private static final Cache<ValidatorFactory, Validators> SHARED =
      Caffeine.newBuilder().weakKeys().weakValues().executor(Runnable::run).build();

  static Validators of(ValidatorFactory factory) {
    return SHARED.get(factory, Validators::create);
  }

  /** A replaced clock competes for that one place too, so it is used only when it is needed. */
  Validator unfiltered() {
    return SessionClock.isLocal() ? local : plain;
  }

  private static Validators create(ValidatorFactory factory) {
    SessionClock clock = new SessionClock(factory.getClockProvider());
    ValidatorContext filtered =
        context(factory)
            .clockProvider(clock)
            .traversableResolver(new FilteredProperties(factory.getTraversableResolver()))
            .constraintValidatorFactory(
                new FilteredConstraints(factory.getConstraintValidatorFactory()));
    if (filtered instanceof HibernateValidatorContext hibernate) {
      // The filter has to hear of each property just before its constraint is checked.
      hibernate.enableTraversableResolverResultCache(false);
    }
    return new Validators(
        context(factory).getValidator(),
        context(factory).clockProvider(clock).getValidator(),
        filtered.getValidator());
  }

  private static ValidatorContext context(ValidatorFactory factory) {
    ValidatorContext context =
        factory
            .usingContext()
            .messageInterpolator(new SessionMessages(factory.getMessageInterpolator()));
    return context instanceof HibernateValidatorContext hibernate
        ? hibernate.failFast(false)
        : context;
  }
}
