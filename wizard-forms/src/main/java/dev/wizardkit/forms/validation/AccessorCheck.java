package dev.wizardkit.forms.validation;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Types;
import jakarta.validation.GroupSequence;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.MethodDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hibernate.validator.group.GroupSequenceProvider;
import org.jspecify.annotations.Nullable;

/**
 * The quick check of a record's component in the default group. The compiler copies a component's
 * constraints to its accessor, and checking a return value, unlike any check of a bean, does not go
 * through all other constraints.
 *
 * @param simple whether the value has no parts and null means null, so that it needs no filter
 */
record AccessorCheck(String field, Method accessor, boolean simple) {

  /** Null where these would not check exactly what validating the bean does. */
  static @Nullable List<AccessorCheck> allOf(BeanDescriptor bean, String at, Set<String> names) {
    Class<?> type = bean.getElementClass();
    if (!bean.isBeanConstrained()) {
      return List.of();
    } else if (!type.isRecord() || bean.hasConstraints() || redefinesDefaultGroup(bean)) {
      return null;
    }
    List<AccessorCheck> checks = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      String name = component.getName();
      PropertyDescriptor property =
          names.contains(name) ? bean.getConstraintsForProperty(name) : null;
      if (property != null) {
        MethodDescriptor method = bean.getConstraintsForMethod(name);
        if (method == null || !rules(property).equals(rules(method.getReturnValueDescriptor()))) {
          return null;
        }
        boolean simple =
            !property.isCascaded()
                && property.getConstrainedContainerElementTypes().isEmpty()
                && component.getType() != Boolean.class
                && !Types.isCollection(component.getType());
        checks.add(new AccessorCheck(FieldPath.child(at, name), component.getAccessor(), simple));
      }
    }
    return List.copyOf(checks);
  }

  void run(
      Validators validators,
      Object holder,
      @Nullable Object value,
      FieldFilter filter,
      List<Violation> found) {
    if (simple) {
      var broken =
          validators.unfiltered().forExecutables().validateReturnValue(holder, accessor, value);
      if (!broken.isEmpty()) {
        broken.stream()
            .map(each -> Violation.of(field, each))
            .filter(violation -> filter.counts().test(violation.field()))
            .forEach(found::add);
      }
      return;
    }
    FilteredValidation.run(
        field,
        filter,
        found,
        validation -> {
          validation.moveTo(holder, field);
          return validators
              .filtered()
              .forExecutables()
              .validateReturnValue(holder, accessor, value);
        });
  }

  /** A sequence from XML or a programmatic mapping shows only in what the default group matches. */
  private static boolean redefinesDefaultGroup(BeanDescriptor bean) {
    Class<?> type = bean.getElementClass();
    return type.isAnnotationPresent(GroupSequence.class)
        || type.isAnnotationPresent(GroupSequenceProvider.class)
        || bean.getConstrainedProperties().stream()
            .map(property -> property.findConstraints().unorderedAndMatchingGroups(Default.class))
            .flatMap(finder -> finder.getConstraintDescriptors().stream())
            .anyMatch(constraint -> !constraint.getGroups().contains(Default.class));
  }

  private static <D extends ElementDescriptor & CascadableDescriptor & ContainerDescriptor>
      List<Object> rules(D element) {
    return List.of(
        element.getConstraintDescriptors(),
        element.isCascaded(),
        element.getGroupConversions(),
        element.getConstrainedContainerElementTypes().stream()
            .map(AccessorCheck::rules)
            .collect(Collectors.toSet()));
  }
}
