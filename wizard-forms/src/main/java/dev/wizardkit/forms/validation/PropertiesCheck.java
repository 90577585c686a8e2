package dev.wizardkit.forms.validation;

import dev.wizardkit.forms.internal.Paths;
import jakarta.validation.GroupSequence;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.executable.ExecutableValidator;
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
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.validator.group.GroupSequenceProvider;
import org.jspecify.annotations.Nullable;

/**
 * Checks some properties of one class, with all that they cascade to, and its class-level rules.
 * {@code validateProperty} would do neither of the last two.
 */
interface PropertiesCheck {

  /** Adds the holder's violations; {@code read} gives the value at a path of the wizard's data. */
  void run(Object holder, Function<String, @Nullable Object> read, List<Violation> found);

  /** Prepares the check of a holder of this type at the path {@code at}. */
  static PropertiesCheck of(ValidatorFactory factory, String at, Class<?> type, Set<String> names) {
    Validator whole = Validators.whole(factory);
    BeanDescriptor bean = whole.getConstraintsForClass(type);
    if (!bean.isBeanConstrained()) {
      return (holder, read, found) -> {};
    }
    PropertiesCheck direct = ByAccessor.of(whole.forExecutables(), bean, at, names);
    if (direct != null) {
      return direct;
    }
    Validator filtered =
        Validators.only(factory, (holder, name) -> !holder.isEmpty() || names.contains(name));
    return (holder, read, found) -> Violation.addAll(found, at, filtered.validate(holder));
  }

  /**
   * The quick way for records. The compiler copies a component's constraints to its accessor, and
   * checking a return value, unlike any check of a bean, does not go through all other constraints.
   */
  record ByAccessor(ExecutableValidator validator, List<Accessor> accessors)
      implements PropertiesCheck {

    record Accessor(String field, Method method) {}

    /** Null where this would not check exactly what validating the bean does. */
    static @Nullable ByAccessor of(
        ExecutableValidator validator, BeanDescriptor bean, String at, Set<String> names) {
      Class<?> type = bean.getElementClass();
      if (!type.isRecord() || bean.hasConstraints() || redefinesDefaultGroup(type)) {
        return null;
      }
      List<Accessor> accessors = new ArrayList<>();
      for (RecordComponent component : type.getRecordComponents()) {
        String name = component.getName();
        PropertyDescriptor property =
            names.contains(name) ? bean.getConstraintsForProperty(name) : null;
        if (property != null) {
          MethodDescriptor method = bean.getConstraintsForMethod(name);
          if (method == null || !rules(property).equals(rules(method.getReturnValueDescriptor()))) {
            return null;
          }
          accessors.add(new Accessor(Paths.child(at, name), component.getAccessor()));
        }
      }
      return new ByAccessor(validator, List.copyOf(accessors));
    }

    @Override
    public void run(Object holder, Function<String, @Nullable Object> read, List<Violation> found) {
      for (Accessor accessor : accessors) {
        Object value = read.apply(accessor.field());
        Violation.addAll(
            found,
            accessor.field(),
            validator.validateReturnValue(holder, accessor.method(), value));
      }
    }

    private static boolean redefinesDefaultGroup(Class<?> type) {
      return type.isAnnotationPresent(GroupSequence.class)
          || type.isAnnotationPresent(GroupSequenceProvider.class);
    }

    private static <D extends ElementDescriptor & CascadableDescriptor & ContainerDescriptor>
        List<Object> rules(D element) {
      return List.of(
          element.getConstraintDescriptors(),
          element.isCascaded(),
          element.getGroupConversions(),
          element.getConstrainedContainerElementTypes().stream()
              .map(ByAccessor::rules)
              .collect(Collectors.toSet()));
    }
  }
}
