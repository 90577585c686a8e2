package com.example.claims;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

/** Its validator needs a bean, and its message is in the application's messages. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = OpenProject.Check.class)
@interface OpenProject {
  String message() default "{project.unknown}";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  record Check(Accounts accounts) implements ConstraintValidator<OpenProject, String> {
    @Override
    public boolean isValid(@Nullable String project, ConstraintValidatorContext context) {
      return project == null || accounts.isOpen(project);
    }
  }
}
