package dev.wizardkit.forms.validation;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.forms.internal.BoundedCache;
import dev.wizardkit.forms.validation.internal.groups.ValidationGroups;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.Size;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a step with Jakarta Bean Validation. Messages are in the session's locale, come in the
 * same order every time, and never show a secret. At the finish, it checks whatever constraints of
 * the default group no step has claimed. A hidden field never stops a group sequence. Thread-safe,
 * and compared by factory and groups.
 */
public final class BeanRules implements StepValidator<Object> {
  private final ValidatorFactory factory;
  private final List<Class<?>> groups;
  private final Validators validators;

  /** Bounded, since each entry of a repeated section has fields of its own. */
  private final BoundedCache<List<String>, StepFieldsCheck> checks;

  private record ListField(Class<?> dataType, String path) {}

  private final BoundedCache<ListField, OptionalInt> maxSizes = new BoundedCache<>(1024);

  /** The fields of all steps, and those of them that their steps' rules check. */
  private record Claims(Set<String> asked, Set<String> claimed) {}

  private final BoundedCache<WizardDefinition<?>, Claims> claims =
      new BoundedCache<>(16, BeanRules::claimsIn);

  private final boolean prefersSessionsFactory;

  /** These rules with the factory that a session last offered, which is nearly always the same. */
  private volatile BeanRules withOfferedFactory = this;

  private BeanRules(
      ValidatorFactory factory, List<Class<?>> groups, boolean prefersSessionsFactory) {
    this.prefersSessionsFactory = prefersSessionsFactory;
    this.factory = requireNonNull(factory, "factory");
    this.groups = groups;
    this.validators = Validators.of(factory);
    this.checks = new BoundedCache<>(4096, fields -> new StepFieldsCheck(validators, fields));
  }

  /**
   * Checks the default group's constraints on the fields that the step shows, through
   * {@code @Valid}, and the class-level rules that report on those fields. The constraint
   * validators of other fields do not run. Uses the {@link ValidatorFactory} that the session has
   * as a service, or else a shared one of Hibernate Validator.
   */
  public static BeanRules ofFields() {
    return new BeanRules(DefaultFactory.INSTANCE, List.of(), true);
  }

  /** As {@link #ofFields()}, with the application's factory, which it never closes. */
  public static BeanRules ofFields(ValidatorFactory factory) {
    return new BeanRules(factory, List.of(), false);
  }

  /**
   * Checks all constraints of these groups or group sequences, whichever fields they are on.
   *
   * @throws IllegalArgumentException if no group is given or one is not an interface
   */
  public static BeanRules ofGroups(Class<?>... groups) {
    return new BeanRules(DefaultFactory.INSTANCE, checked(groups), true);
  }

  /** As {@link #ofGroups(Class...)}, with the application's factory, which it never closes. */
  public static BeanRules ofGroups(ValidatorFactory factory, Class<?>... groups) {
    return new BeanRules(factory, checked(groups), false);
  }

  private static List<Class<?>> checked(Class<?>... groups) {
    if (groups.length == 0) {
      throw new IllegalArgumentException("Name at least one group, or use BeanRules.ofFields()");
    }
    for (Class<?> group : groups) {
      if (!group.isInterface()) {
        throw new IllegalArgumentException("The group " + group.getName() + " is not an interface");
      }
    }
    return List.of(groups);
  }

  /** The factory whose constraints and messages are used, unless a session offers one. */
  public ValidatorFactory factory() {
    return factory;
  }

  /** The groups that are checked; empty for rules that go by fields. */
  public List<Class<?>> groups() {
    return groups;
  }

  private BeanRules inSession(WizardContext context) {
    if (!prefersSessionsFactory) {
      return this;
    }
    ValidatorFactory offered = context.findService(ValidatorFactory.class).orElse(factory);
    if (offered.equals(factory)) {
      return this;
    }
    BeanRules rules = withOfferedFactory;
    if (!rules.factory.equals(offered)) {
      rules = new BeanRules(offered, groups, false);
      withOfferedFactory = rules;
    }
    return rules;
  }

  @Override
  public ValidationResult validate(Object data, WizardContext context) {
    if (groups.isEmpty()) {
      StepFieldsCheck check = inSession(context).checks.get(List.copyOf(context.fields()));
      return report(data, context, () -> check.run(data, context));
    }
    Predicate<String> asked =
        field -> context.fields().stream().anyMatch(own -> FieldPath.covers(own, field));
    return validateWhole(data, context, groups, asked, field -> false);
  }

  @Override
  public ValidationResult validateRest(Object data, WizardContext context) {
    Claims known = claims.get(context.definition());
    return validateWhole(
        data,
        context,
        List.of(),
        field -> FieldPath.owner(known.asked(), field) != null,
        field -> FieldPath.owner(known.claimed(), field) != null);
  }

  private static Claims claimsIn(WizardDefinition<?> definition) {
    Set<String> claimed = new HashSet<>();
    Set<String> unclaimed = new HashSet<>();
    for (Step<?> step : definition.steps()) {
      boolean claims = step.validators().stream().anyMatch(BeanRules::goesByFields);
      (claims ? claimed : unclaimed).addAll(step.fields());
    }
    Set<String> asked = new HashSet<>(claimed);
    asked.addAll(unclaimed);
    // Of two steps that share a field, the one with the rules may be off the route.
    claimed.removeIf(field -> FieldPath.owner(unclaimed, field) != null);
    for (String field : unclaimed) {
      for (String at = field; !at.isEmpty(); at = FieldPath.holderOf(at)) {
        claimed.remove(at);
      }
    }
    return new Claims(asked, claimed);
  }

  /** The tightest {@code @Size} of the list, in the groups that these rules check there. */
  @Override
  public OptionalInt maxSize(String list, WizardContext context) {
    BeanRules rules = inSession(context);
    return rules.maxSizes.get(
        new ListField(context.definition().dataType(), list),
        key -> rules.declaredMaxSize(list, context));
  }

  private OptionalInt declaredMaxSize(String list, WizardContext context) {
    Validator validator = validators.plain();
    Set<Class<?>> checked = groups.isEmpty() ? ValidationGroups.DEFAULT : Set.copyOf(groups);
    PropertyDescriptor property = null;
    Class<?> holder = context.definition().dataType();
    String path = "";
    for (String name : list.split("\\.", -1)) {
      CascadableDescriptor cascade = ValidationGroups.cascadeOf(property);
      checked = cascade == null ? checked : ValidationGroups.convert(checked, cascade);
      property =
          ValidationGroups.propertyOf(
              validator.getConstraintsForClass(holder), FieldPath.withoutIndexes(name));
      path = FieldPath.child(path, name);
      holder = Types.declaredClass(Types.unwrap(context.definition().fieldType(path)));
    }
    if (property == null) {
      return OptionalInt.empty();
    }
    return property
        .findConstraints()
        .unorderedAndMatchingGroups(ValidationGroups.expand(checked).toArray(Class<?>[]::new))
        .getConstraintDescriptors()
        .stream()
        .flatMap(
            constraint ->
                Stream.concat(Stream.of(constraint), constraint.getComposingConstraints().stream()))
        .mapToInt(
            constraint ->
                constraint.getAnnotation() instanceof Size size ? size.max() : Integer.MAX_VALUE)
        .filter(max -> max != Integer.MAX_VALUE)
        .min();
  }

  private ValidationResult validateWhole(
      Object data,
      WizardContext context,
      List<Class<?>> inGroups,
      Predicate<String> asked,
      Predicate<String> checkedElsewhere) {
    // An object is ignored once all that steps own of it is, but it may have other parts.
    Predicate<String> ignoredWithItsParts =
        field ->
            context.ignores(field)
                && context.definition().steps().stream().anyMatch(step -> step.owns(field));
    FieldFilter filter =
        new FieldFilter(
            new ValidatorPaths(data, StepFieldsCheck.definitionOf(context)),
            checkedElsewhere.or(ignoredWithItsParts).negate(),
            field -> !context.ignores(field),
            asked);
    Validator validator = inSession(context).validators.filtered();
    Class<?>[] all = inGroups.toArray(Class<?>[]::new);
    return report(
        data,
        context,
        () -> {
          List<Violation> found = new ArrayList<>();
          FilteredValidation.run("", filter, found, validation -> validator.validate(data, all));
          return found;
        });
  }

  private static boolean goesByFields(StepValidator<?> validator) {
    return validator instanceof BeanRules rules && rules.groups.isEmpty();
  }

  private static ValidationResult report(
      Object data, WizardContext context, Supplier<List<Violation>> check) {
    SessionMessages.Session session =
        new SessionMessages.Session(context.locale(), new SecretTexts(context, data));
    List<Violation> found =
        SessionClock.within(context.localClock(), () -> SessionMessages.within(session, check));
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
