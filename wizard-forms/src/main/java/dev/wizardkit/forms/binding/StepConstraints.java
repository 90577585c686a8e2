package dev.wizardkit.forms.binding;

import dev.wizardkit.core.Step;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the constraints of a step's fields, in the factory and the groups that its rules use. */
final class StepConstraints {
  private final Validator validator;
  private final Class<?>[] groups;

  StepConstraints(Step<?> step) {
    List<BeanRules> rules =
        step.validators().stream()
            .filter(BeanRules.class::isInstance)
            .map(BeanRules.class::cast)
            .toList();
    validator = (rules.isEmpty() ? BeanRules.ofFields() : rules.get(0)).factory().getValidator();
    groups =
        Stream.concat(Stream.of(Default.class), rules.stream().flatMap(r -> r.groups().stream()))
            .toArray(Class<?>[]::new);
  }

  @Nullable ElementDescriptor ofProperty(Class<?> owner, String name) {
    return validator.getConstraintsForClass(owner).getConstraintsForProperty(name);
  }

  static @Nullable ElementDescriptor ofElements(@Nullable ElementDescriptor collection) {
    return collection instanceof ContainerDescriptor container
        ? container.getConstrainedContainerElementTypes().stream().findFirst().orElse(null)
        : null;
  }

  FieldConstraints read(@Nullable ElementDescriptor field) {
    List<ConstraintDescriptor<?>> constraints = new ArrayList<>(checked(field));
    // A view has one control for a list of files, so it needs the elements' limits there.
    checked(ofElements(field)).stream()
        .filter(constraint -> constraint.getAnnotation() instanceof UploadLimits)
        .forEach(constraints::add);
    return new FieldConstraints(constraints);
  }

  private List<ConstraintDescriptor<?>> checked(@Nullable ElementDescriptor element) {
    return element == null
        ? List.of()
        : List.copyOf(
            element
                .findConstraints()
                .unorderedAndMatchingGroups(groups)
                .getConstraintDescriptors());
  }
}
