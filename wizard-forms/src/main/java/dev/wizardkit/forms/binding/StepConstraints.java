package dev.wizardkit.forms.binding;

import static dev.wizardkit.forms.validation.internal.groups.ValidationGroups.DEFAULT;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.validation.internal.groups.ValidationGroups;
import jakarta.validation.GroupSequence;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the constraints of a step's fields, in the factory and the groups that its rules use. */
final class StepConstraints {
  private static final FieldConstraints NONE = new FieldConstraints(List.of(), List.of());

  /** Weak, so that it holds no factory's metadata longer than the factory does. */
  private static final Cache<ElementDescriptor, Map<List<Check>, FieldConstraints>> KNOWN =
      Caffeine.newBuilder().weakKeys().maximumSize(20_000).executor(Runnable::run).build();

  private final Step<?> step;
  private final Function<String, Class<?>> classAt;
  private final List<Scope> scopes = new ArrayList<>();
  private final ValidatorFactory factory;
  private final Validator validator;

  /** The rules that the step was given by the wizard, or sub-wizard, whose data is at the path. */
  private record Scope(String path, List<BeanRules> rules) {
    Set<Class<?>> groups() {
      Set<Class<?>> groups = DEFAULT;
      for (BeanRules each : rules) {
        if (!each.groups().isEmpty()) {
          groups = new HashSet<>(groups);
          groups.addAll(each.groups());
        }
      }
      return groups;
    }

    boolean goesByFields() {
      return rules.isEmpty() || rules.stream().anyMatch(each -> each.groups().isEmpty());
    }
  }

  /**
   * An object that holds a field, directly or not.
   *
   * @param property its property on the way to the field
   */
  private record Holder(String path, Class<?> type, String property) {}

  /**
   * How one scope checks a field. No index is in it, so all rows and entries share the result.
   *
   * @param holder null if the field is the scope's own object
   */
  private record Check(
      Set<Class<?>> groups, boolean reached, @Nullable Class<?> holder, String property) {}

  StepConstraints(Step<?> step, Function<String, Class<?>> classAt) {
    this.step = step;
    this.classAt = classAt;
    addScope("", step);
    for (Section in = step.section().orElse(null); in != null; in = in.parent().orElse(null)) {
      addScope(in.field(), in.definition().step(step.id().substring(in.id().length() + 1)));
    }
    factory = (scopes.isEmpty() ? BeanRules.ofFields() : scopes.get(0).rules().get(0)).factory();
    validator = factory.getValidator();
    if (scopes.isEmpty() || !scopes.get(0).path().isEmpty()) {
      scopes.add(new Scope("", List.of()));
    }
  }

  ValidatorFactory factory() {
    return factory;
  }

  private void addScope(String path, Step<?> step) {
    List<BeanRules> rules = new ArrayList<>(1);
    for (Object each : step.validators()) {
      if (each instanceof BeanRules beanRules) {
        rules.add(beanRules);
      }
    }
    if (!rules.isEmpty()) {
      scopes.add(new Scope(path, rules));
    }
  }

  @Nullable PropertyDescriptor ofProperty(Class<?> owner, String name) {
    return ValidationGroups.propertyOf(validator.getConstraintsForClass(owner), name);
  }

  static @Nullable ElementDescriptor ofElements(@Nullable ElementDescriptor collection) {
    return collection instanceof ContainerDescriptor container
        ? container.getConstrainedContainerElementTypes().stream()
            .filter(element -> !ValidationGroups.isMapKey(element))
            .findFirst()
            .orElse(null)
        : null;
  }

  /** Those of the field's constraints that apply at this path. */
  FieldConstraints read(@Nullable ElementDescriptor field, String path) {
    if (field == null) {
      return NONE;
    }
    List<Check> checks = new ArrayList<>(scopes.size());
    for (Scope scope : scopes) {
      List<Holder> holders = holders(scope.path(), path);
      Set<Class<?>> groups = scope.groups();
      boolean reached = true;
      for (int i = 1; i < holders.size(); i++) {
        Holder above = holders.get(i - 1);
        CascadableDescriptor cascade =
            ValidationGroups.cascadeOf(ofProperty(above.type(), above.property()));
        if (cascade != null) {
          groups = ValidationGroups.convert(groups, cascade);
        } else if (scope.goesByFields() && !isAskedAsAWhole(holders.get(i), path)) {
          groups = DEFAULT;
        } else {
          // A step without rules is described as declared: the application checks it its own way.
          reached &= scopes.size() == 1 && scope.rules().isEmpty();
        }
      }
      Holder last = holders.isEmpty() ? null : holders.get(holders.size() - 1);
      checks.add(
          last == null
              ? new Check(groups, reached, null, "")
              : new Check(groups, reached, last.type(), last.property()));
    }
    return KNOWN
        .get(field, unused -> new ConcurrentHashMap<>())
        .computeIfAbsent(checks, unused -> collect(field, checks));
  }

  private FieldConstraints collect(ElementDescriptor field, List<Check> checks) {
    Set<ConstraintDescriptor<?>> described = new LinkedHashSet<>();
    Set<ConstraintDescriptor<?>> enforced = new LinkedHashSet<>();
    for (Check check : checks) {
      Set<Class<?>> groups = ValidationGroups.expand(check.groups());
      if (groups.contains(Default.class)) {
        groups.addAll(defaultSequence(check));
      }
      Set<ConstraintDescriptor<?>> found = inGroups(field, groups);
      // A view has one control for a list of files, so it needs the elements' limits there.
      inGroups(ofElements(field), groups).stream()
          .filter(constraint -> constraint.getAnnotation() instanceof UploadLimits)
          .forEach(found::add);
      described.addAll(found);
      if (check.reached()) {
        enforced.addAll(found);
      }
    }
    return new FieldConstraints(described, enforced);
  }

  /** From the one at {@code top} down. Collections and maps are passed through. */
  private List<Holder> holders(String top, String field) {
    List<Holder> holders = new ArrayList<>();
    for (String at = field; at.length() > top.length(); at = FieldPath.holderOf(at)) {
      Class<?> type = classAt.apply(FieldPath.holderOf(at));
      if (!Types.isCollection(type) && !Map.class.isAssignableFrom(type)) {
        holders.add(0, new Holder(FieldPath.holderOf(at), type, FieldPath.last(at)));
      }
    }
    return holders;
  }

  private boolean isAskedAsAWhole(Holder holder, String field) {
    return Objects.requireNonNullElse(FieldPath.owner(Set.copyOf(step.fields()), field), field)
            .length()
        <= holder.path().length();
  }

  /** The metadata leaves out sequences within a class's sequence, and that of a superclass. */
  private Set<Class<?>> defaultSequence(Check check) {
    for (Class<?> type = check.holder(); type != null; type = type.getSuperclass()) {
      GroupSequence sequence = type.getAnnotation(GroupSequence.class);
      if (sequence != null && ofProperty(type, check.property()) != null) {
        return ValidationGroups.expand(List.of(sequence.value()));
      }
    }
    return Set.of();
  }

  private static Set<ConstraintDescriptor<?>> inGroups(
      @Nullable ElementDescriptor element, Set<Class<?>> groups) {
    Set<ConstraintDescriptor<?>> found = new LinkedHashSet<>();
    if (element != null) {
      element.getConstraintDescriptors().stream()
          .filter(constraint -> !Collections.disjoint(constraint.getGroups(), groups))
          .forEach(found::add);
      if (groups.contains(Default.class)) {
        // This adds what a provider or a mapping has made of the default group.
        found.addAll(
            element
                .findConstraints()
                .unorderedAndMatchingGroups(Default.class)
                .getConstraintDescriptors());
      }
    }
    return found;
  }
}
