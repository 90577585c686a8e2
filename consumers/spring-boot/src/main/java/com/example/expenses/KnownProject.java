package com.example.expenses;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.jspecify.annotations.Nullable;

/** The code of a project in the ledger. */
@Target({ElementType.FIELD, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = KnownProject.Check.class)
@interface KnownProject {
  String message() default "there is no project {code}";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Spring creates it, and so injects the ledger. */
  final class Check implements ConstraintValidator<KnownProject, String> {
    private final Ledger ledger;

    Check(Ledger ledger) {
      this.ledger = ledger;
    }

    @Override
    public boolean isValid(@Nullable String code, ConstraintValidatorContext context) {
      if (code == null || ledger.hasProject(code)) {
        return true;
      }
      context.unwrap(HibernateConstraintValidatorContext.class).addMessageParameter("code", code);
      return false;
    }
  }
}
