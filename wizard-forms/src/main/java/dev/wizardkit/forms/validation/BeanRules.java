package dev.wizardkit.forms.validation;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.forms.internal.Paths;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Checks a step with Jakarta Bean Validation. Messages are in the session's locale, come in the
 * same order every time, and never show a secret. At the finish, it checks whatever constraints of
 * the default group no step has claimed. Thread-safe, and compared by factory and groups.
 */
public final class BeanRules implements StepValidator<Object> {
  private final ValidatorFactory factory;
  private final List<Class<?>> groups;
  private final Validator validator;
  private final Map<List<String>, FieldsCheck> checks = new ConcurrentHashMap<>();

  private BeanRules(ValidatorFactory factory, List<Class<?>> groups) {
    this.factory = requireNonNull(factory, "factory");
    this.groups = groups;
    this.validator = Validators.whole(factory);
  }

  /**
   * Checks the default group's constraints on the fields that the step shows, through
   * {@code @Valid}, and the class-level rules that report on those fields. The constraint
   * validators of other fields do not run. Uses a shared Hibernate Validator factory.
   */
  public static BeanRules ofFields() {
    return ofFields(DefaultFactory.INSTANCE);
  }

  /** As {@link #ofFields()}, with the application's factory, which it never closes. */
  public static BeanRules ofFields(ValidatorFactory factory) {
    return new BeanRules(factory, List.of());
  }

  /**
   * Checks all constraints of these groups or group sequences, whichever fields they are on.
   *
   * @throws IllegalArgumentException if no group is given or one is not an interface
   */
  public static BeanRules ofGroups(Class<?>... groups) {
    return ofGroups(DefaultFactory.INSTANCE, groups);
  }

  /** As {@link #ofGroups(Class...)}, with the application's factory, which it never closes. */
  public static BeanRules ofGroups(ValidatorFactory factory, Class<?>... groups) {
    if (groups.length == 0) {
      throw new IllegalArgumentException("Name at least one group, or use BeanRules.ofFields()");
    }
    for (Class<?> group : groups) {
      if (!group.isInterface()) {
        throw new IllegalArgumentException("The group " + group.getName() + " is not an interface");
      }
    }
    return new BeanRules(factory, List.of(groups));
  }

  /** The factory whose constraints and messages are used. */
  public ValidatorFactory factory() {
    return factory;
  }

  /** The groups that are checked; empty for rules that go by fields. */
  public List<Class<?>> groups() {
    return groups;
  }

  @Override
  public ValidationResult validate(Object data, WizardContext context) {
    if (groups.isEmpty()) {
      FieldsCheck check = checkOf(context.fields());
      return report(data, context, () -> check.run(FieldsCheck.definitionOf(context), data));
    }
    return report(data, context, () -> violations(validator, data, groups));
  }

  @Override
  public ValidationResult validateRest(Object data, WizardContext context) {
    Set<String> claimed =
        context.definition().steps().stream()
            .filter(step -> step.validators().stream().anyMatch(BeanRules::goesByFields))
            .flatMap(step -> step.fields().stream())
            .collect(Collectors.toSet());
    Validator unclaimed =
        Validators.only(factory, (holder, name) -> !claimed.contains(Paths.child(holder, name)));
    return report(
        data,
        context,
        () -> {
          List<Violation> found = violations(unclaimed, data, List.of());
          found.removeIf(violation -> Paths.owner(claimed, violation.field()) != null);
          return found;
        });
  }

  private FieldsCheck checkOf(List<String> fields) {
    FieldsCheck check = checks.get(fields);
    return check != null
        ? check
        : checks.computeIfAbsent(List.copyOf(fields), own -> new FieldsCheck(factory, own));
  }

  private static boolean goesByFields(StepValidator<?> validator) {
    return validator instanceof BeanRules rules && rules.groups.isEmpty();
  }

  private static List<Violation> violations(
      Validator validator, Object data, List<Class<?>> groups) {
    List<Violation> found = new ArrayList<>();
    Violation.addAll(found, "", validator.validate(data, groups.toArray(new Class<?>[0])));
    return found;
  }

  private static ValidationResult report(
      Object data, WizardContext context, Supplier<List<Violation>> check) {
    SessionMessages.Session session =
        new SessionMessages.Session(context.locale(), new SecretTexts(context, data));
    List<Violation> found = SessionMessages.within(session, check);
    if (found.isEmpty()) {
      return ValidationResult.valid();
    }
    Map<String, List<String>> errors = new LinkedHashMap<>();
    for (Violation violation : Violation.inOrder(found)) {
      errors
          .computeIfAbsent(violation.field(), field -> new ArrayList<>())
          .add(violation.message());
    }
    return ValidationResult.of(errors);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BeanRules rules
        && factory.equals(rules.factory)
        && groups.equals(rules.groups);
  }

  @Override
  public int hashCode() {
    return Objects.hash(factory, groups);
  }

  @Override
  public String toString() {
    return groups.isEmpty() ? "BeanRules.ofFields()" : "BeanRules.ofGroups(" + groups + ")";
  }
}
