package dev.wizardkit.forms.validation;

import static dev.wizardkit.forms.validation.internal.groups.ValidationGroups.DEFAULT;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.internal.data.Containers;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.forms.validation.internal.groups.ValidationGroups;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The check of the fields that a step shows, prepared once. Safe from any thread. */
final class StepFieldsCheck {
  private final Validators validators;
  private final Set<String> fields;

  /** The fields, with a list in place of its row: a row's constraints are declared on the list. */
  private final Set<String> properties = new HashSet<>();

  private final Map<String, Holder> holders = new HashMap<>();
  private final Holder root;

  /**
   * An object on the way to a field. It is checked from there, so that a step's own field counts
   * with or without {@code @Valid} above it, and so that its class-level rules run.
   *
   * @param names its properties that the step asks for
   */
  private record Holder(
      String path, Set<String> names, List<Holder> children, Map<Class<?>, Prepared> byClass) {}

  /**
   * What is known of a holder of one class.
   *
   * @param accessors null if it has to be validated as a bean
   * @param cascades the {@code @Valid} on the way to each child that has one, by the child's path
   */
  private record Prepared(
      BeanDescriptor bean,
      @Nullable List<AccessorCheck> accessors,
      Map<String, CascadableDescriptor> cascades) {}

  StepFieldsCheck(Validators validators, List<String> fields) {
    this.validators = validators;
    this.fields = Set.copyOf(fields);
    this.root = holder("");
    for (String field : fields) {
      String property = field.replaceFirst("(\\[\\d+])+$", "");
      properties.add(property);
      holder(FieldPath.holderOf(property)).names().add(FieldPath.last(property));
    }
  }

  private Holder holder(String path) {
    Holder holder = holders.get(path);
    if (holder == null) {
      holder = new Holder(path, new HashSet<>(), new ArrayList<>(), new ConcurrentHashMap<>());
      holders.put(path, holder);
      if (!path.isEmpty()) {
        holder(FieldPath.holderOf(path)).children().add(holder);
      }
    }
    return holder;
  }

  List<Violation> run(Object data, WizardContext context) {
    Run run = new Run(data, context);
    run.visit(root, DEFAULT, false);
    return run.found;
  }

  @SuppressWarnings("unchecked") // It is only given the data that came with the context.
  static WizardDefinition<Object> definitionOf(WizardContext context) {
    return (WizardDefinition<Object>) context.definition();
  }

  private Prepared prepare(Holder holder, Class<?> type) {
    BeanDescriptor bean = validators.plain().getConstraintsForClass(type);
    Map<String, CascadableDescriptor> cascades = new HashMap<>();
    for (Holder child : holder.children()) {
      CascadableDescriptor cascade =
          ValidationGroups.cascadeOf(
              ValidationGroups.propertyOf(bean, FieldPath.last(child.path())));
      if (cascade != null) {
        cascades.put(child.path(), cascade);
      }
    }
    return new Prepared(bean, AccessorCheck.allOf(bean, holder.path(), holder.names()), cascades);
  }

  private final class Run {
    final List<Violation> found = new ArrayList<>();
    private final Object data;
    private final WizardContext context;
    private final WizardDefinition<Object> definition;
    private final FieldFilter own;

    Run(Object data, WizardContext context) {
      this.data = data;
      this.context = context;
      this.definition = definitionOf(context);
      this.own =
          new FieldFilter(
              new ValidatorPaths(data, definition), this::isAsked, this::counts, this::isAsked);
    }

    private boolean counts(String field) {
      return FieldPath.owner(fields, field) != null && !context.ignores(field);
    }

    private boolean isAsked(String field) {
      return properties.contains(field) || counts(field);
    }

    /**
     * Checks the holder, unless the check of one above has {@code covered} it, and those below it.
     */
    void visit(Holder holder, Set<Class<?>> groups, boolean covered) {
      Object value =
          holder.path().isEmpty() ? data : Containers.unwrap(definition.read(data, holder.path()));
      Class<?> type =
          value == null
              ? Types.declaredClass(Types.unwrap(definition.fieldType(holder.path())))
              : value.getClass();
      if (Types.isCollection(type) || Map.class.isAssignableFrom(type)) {
        holder.children().forEach(child -> visit(child, groups, covered));
        return;
      }
      Prepared prepared = holder.byClass().get(type);
      if (prepared == null) {
        prepared = prepare(holder, type);
        holder.byClass().put(type, prepared);
      }
      boolean converted = !groups.equals(DEFAULT);
      if (value == null) {
        checkAbsent(holder, prepared.bean(), groups);
      } else if (!covered && converted) {
        // The groups may be a sequence, which keeps its order only within one validation.
        FieldFilter throughHolders =
            new FieldFilter(
                own.paths(),
                field -> holders.containsKey(field) || isAsked(field),
                own.counts(),
                own.asks());
        checkBean(holder, value, groups, throughHolders);
      } else if (!covered) {
        checkDefaultGroup(holder, value, prepared.accessors());
      }
      for (Holder child : holder.children()) {
        CascadableDescriptor cascade = prepared.cascades().get(child.path());
        if (cascade == null) {
          visit(child, DEFAULT, false);
        } else {
          visit(child, ValidationGroups.convert(groups, cascade), covered || converted);
        }
      }
    }

    private void checkDefaultGroup(
        Holder holder, Object value, @Nullable List<AccessorCheck> accessors) {
      if (accessors == null) {
        checkBean(holder, value, DEFAULT, own);
        return;
      }
      for (AccessorCheck check : accessors) {
        check.run(validators, value, definition.read(data, check.field()), own, found);
      }
    }

    private void checkBean(Holder holder, Object value, Set<Class<?>> groups, FieldFilter filter) {
      Class<?>[] all = groups.toArray(Class<?>[]::new);
      FilteredValidation.run(
          holder.path(), filter, found, validation -> validators.filtered().validate(value, all));
    }

    /** A step that asks for {@code address.city} must not pass because there is no address yet. */
    private void checkAbsent(Holder holder, BeanDescriptor bean, Set<Class<?>> groups) {
      Class<?> type = bean.getElementClass();
      Class<?>[] all = groups.toArray(Class<?>[]::new);
      for (String name : holder.names()) {
        PropertyDescriptor property = ValidationGroups.propertyOf(bean, name);
        if (property != null) {
          Object unset = definition.read(data, FieldPath.child(holder.path(), name));
          Object absent = unset instanceof Collection || unset instanceof Map ? null : unset;
          FilteredValidation.run(
              holder.path(),
              own,
              found,
              validation ->
                  validators
                      .filtered()
                      .validateValue(type, property.getPropertyName(), absent, all));
        }
      }
    }
  }
}
