package dev.wizardkit.forms.drafts.internal.mapping;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Instances;
import dev.wizardkit.core.internal.data.Members;
import dev.wizardkit.core.internal.data.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the fields whose declared types the default mapper cannot bring back. */
public final class UnstorableFields {
  private final List<String> problems = new ArrayList<>();
  private final Collection<Class<?>> namedTypes;
  private final Set<Class<?>> seen = new HashSet<>();

  private UnstorableFields(Collection<Class<?>> namedTypes) {
    this.namedTypes = namedTypes;
  }

  /** Each with its field, its type and the remedy. A class's own fields are reported once. */
  public static List<String> in(Class<?> dataType, Collection<Class<?>> namedTypes) {
    UnstorableFields fields = new UnstorableFields(namedTypes);
    fields.check("", dataType);
    return List.copyOf(fields.problems);
  }

  private void check(String path, Type type) {
    Class<?> raw = Types.declaredClass(type);
    if (Types.isOptional(raw)) {
      check(path, Types.unwrap(type));
    } else if (Types.isCollection(raw) || Map.class.isAssignableFrom(raw)) {
      check(path + (Types.isCollection(raw) ? "[]" : ".*"), Types.contentOf(type));
    } else if (Members.isJdk(raw)) {
      if (AutoCloseable.class.isAssignableFrom(raw)
          || Runnable.class.isAssignableFrom(raw)
          || raw.isAnnotationPresent(FunctionalInterface.class)) {
        add(path, type, "It is no data: declare the field transient, or keep a key to it instead");
      }
    } else if (Types.isAbstract(raw)) {
      if (!raw.isSealed() && namedTypes.stream().noneMatch(raw::isAssignableFrom)) {
        add(path, type, "Seal it, or name each of its classes with DraftFormat.Builder.type");
      }
      Types.permitted(raw).forEach(each -> check(path, each));
    } else if (!raw.isEnum()) {
      checkObject(path, type, raw);
    }
  }

  private void checkObject(String path, Type type, Class<?> raw) {
    if (!raw.isRecord()
        && Instances.defaultConstructor(raw) == null
        && !Instances.needsArguments(raw)) {
      add(
          path,
          type,
          "Give it a constructor that takes its fields or nothing, or use DraftFormat.Builder.mapper");
    } else if (seen.add(raw)) {
      Members.state(raw)
          .forEach(
              field -> check(FieldPath.child(path, field.getName()), Types.typeOf(field, type)));
    }
  }

  private void add(String path, Type type, String remedy) {
    problems.add(
        "Field \"%s\" (%s) cannot be stored in a draft. %s"
            .formatted(path, type.getTypeName(), remedy));
  }
}
