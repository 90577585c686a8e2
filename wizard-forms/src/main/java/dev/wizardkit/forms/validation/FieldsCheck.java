package dev.wizardkit.forms.validation;

import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.internal.Paths;
import dev.wizardkit.forms.internal.Types;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The check of one list of fields, prepared once. Safe from any thread. */
final class FieldsCheck {
  private final ValidatorFactory factory;
  private final Validator whole;
  private final Set<String> fields;
  private final List<Holder> holders = new ArrayList<>();

  /**
   * An object on the way to a field. It is checked from there, so that a step's own field counts
   * with or without {@code @Valid} above it, and so that its class-level rules run.
   */
  private record Holder(String path, Set<String> names, Map<Class<?>, PropertiesCheck> checks) {}

  FieldsCheck(ValidatorFactory factory, List<String> fields) {
    this.factory = factory;
    this.whole = Validators.whole(factory);
    this.fields = Set.copyOf(fields);
    Map<String, Set<String>> names = new LinkedHashMap<>();
    for (String field : fields) {
      // The constraints of one row are declared on its list.
      String property = field.replaceFirst("(\\[\\d+])+$", "");
      for (String at = property; !at.isEmpty(); at = Paths.parent(at)) {
        names.computeIfAbsent(Paths.parent(at), holder -> new HashSet<>());
      }
      names
          .computeIfAbsent(Paths.parent(property), holder -> new HashSet<>())
          .add(Paths.last(property));
    }
    names.forEach((path, own) -> holders.add(new Holder(path, own, new ConcurrentHashMap<>())));
  }

  <T> List<Violation> run(WizardDefinition<T> definition, T data) {
    List<Violation> found = new ArrayList<>();
    Function<String, @Nullable Object> read = path -> definition.read(data, path);
    for (Holder holder : holders) {
      Object value = holder.path().isEmpty() ? data : read.apply(holder.path());
      if (value == null) {
        checkAbsent(definition, holder, found);
      } else if (!(value instanceof Map || value instanceof List)) {
        checkOf(holder, value.getClass()).run(value, read, found);
      }
    }
    found.removeIf(violation -> Paths.owner(fields, violation.field()) == null);
    return found;
  }

  @SuppressWarnings("unchecked") // It is only given the data that came with the context.
  static WizardDefinition<Object> definitionOf(WizardContext context) {
    return (WizardDefinition<Object>) context.definition();
  }

  private PropertiesCheck checkOf(Holder holder, Class<?> type) {
    PropertiesCheck check = holder.checks().get(type);
    if (check == null) {
      check = PropertiesCheck.of(factory, holder.path(), type, holder.names());
      holder.checks().put(type, check);
    }
    return check;
  }

  /** A step that asks for {@code address.city} must not pass because there is no address yet. */
  private void checkAbsent(WizardDefinition<?> definition, Holder holder, List<Violation> found) {
    Class<?> type = Types.erase(definition.fieldType(holder.path()));
    for (String name : holder.names()) {
      if (whole.getConstraintsForClass(type).getConstraintsForProperty(name) != null) {
        Object unset =
            Types.unset(Types.erase(definition.fieldType(Paths.child(holder.path(), name))));
        Violation.addAll(found, holder.path(), whole.validateValue(type, name, unset));
      }
    }
  }
}
