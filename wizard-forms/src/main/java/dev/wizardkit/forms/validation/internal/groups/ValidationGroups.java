package dev.wizardkit.forms.validation.internal.groups;

import dev.wizardkit.core.internal.data.Types;
import jakarta.validation.GroupSequence;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ContainerElementTypeDescriptor;
import jakarta.validation.metadata.GroupConversionDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows groups through sequences, inheritance and {@code @ConvertGroup}. */
public final class ValidationGroups {
  /** The default group alone. */
  public static final Set<Class<?>> DEFAULT = Set.of(Default.class);

  private ValidationGroups() {}

  /** The groups with the members of their sequences and all that they extend. */
  public static Set<Class<?>> expand(Collection<Class<?>> groups) {
    Set<Class<?>> all = new LinkedHashSet<>();
    groups.forEach(group -> addExpanded(group, all));
    return all;
  }

  private static void addExpanded(Class<?> group, Set<Class<?>> all) {
    if (all.add(group) && group.isInterface()) {
      GroupSequence sequence = group.getAnnotation(GroupSequence.class);
      for (Class<?> part : sequence == null ? group.getInterfaces() : sequence.value()) {
        addExpanded(part, all);
      }
    }
  }

  /** The {@code @Valid} on the property or on its elements, however deep; null if it has none. */
  public static <D extends CascadableDescriptor & ContainerDescriptor>
      @Nullable CascadableDescriptor cascadeOf(@Nullable D property) {
    if (property == null) {
      return null;
    }
    for (ContainerElementTypeDescriptor element : property.getConstrainedContainerElementTypes()) {
      CascadableDescriptor cascade = isMapKey(element) ? null : cascadeOf(element);
      if (cascade != null && !(property.isCascaded() && cascade.getGroupConversions().isEmpty())) {
        return cascade;
      }
    }
    return property.isCascaded() ? property : null;
  }

  /**
   * The constraints of a property, which are filed under the name of its field or of its getter.
   */
  public static @Nullable PropertyDescriptor propertyOf(BeanDescriptor bean, String name) {
    PropertyDescriptor found = bean.getConstraintsForProperty(name);
    for (String other : Types.namesOf(bean.getElementClass(), name)) {
      found = found != null ? found : bean.getConstraintsForProperty(other);
    }
    return found;
  }

  /** Whether it describes the keys of a map, for which there is no control. */
  public static boolean isMapKey(ContainerElementTypeDescriptor element) {
    return Map.class.isAssignableFrom(element.getContainerClass())
        && Objects.equals(element.getTypeArgumentIndex(), 0);
  }

  /** The groups that are checked below the {@code @Valid}, when these are checked above it. */
  public static Set<Class<?>> convert(Set<Class<?>> groups, CascadableDescriptor cascade) {
    Set<GroupConversionDescriptor> conversions = cascade.getGroupConversions();
    if (conversions.isEmpty()) {
      return groups;
    }
    Set<Class<?>> converted = new LinkedHashSet<>();
    for (Class<?> group : expand(groups)) {
      if (!group.isAnnotationPresent(GroupSequence.class)) {
        List<GroupConversionDescriptor> from =
            conversions.stream().filter(conversion -> conversion.getFrom() == group).toList();
        converted.add(from.isEmpty() ? group : from.get(0).getTo());
      }
    }
    return converted;
  }
}
