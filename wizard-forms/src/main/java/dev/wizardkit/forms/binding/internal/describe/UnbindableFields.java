package dev.wizardkit.forms.binding.internal.describe;

import dev.wizardkit.core.Repeat;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.internal.access.CoreAccess;
import dev.wizardkit.core.internal.data.Members;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.internal.text.Converters;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the fields that no form could show, from the declared types alone: no session is started,
 * and none of the definition's callbacks runs.
 */
public final class UnbindableFields {
  public static final String NO_ROWS =
      "Make it a List or a Set, give it options, or add a converter to the Binder";
  public static final String CONTAINS_ITSELF =
      "It contains itself; list the parts that the step asks for";

  private final Converters converters;
  private final Step<?> step;
  private final String prefix;
  private final Set<String> problems;

  private UnbindableFields(
      Converters converters, Step<?> step, String prefix, Set<String> problems) {
    this.converters = converters;
    this.step = step;
    this.prefix = prefix;
    this.problems = problems;
  }

  /** All problems in one text, with those of sub-wizards and repeated sections; empty if none. */
  public static Optional<String> report(WizardDefinition<?> definition, Converters converters) {
    Set<String> problems = new LinkedHashSet<>();
    collect(definition, converters, "", problems);
    return problems.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Wizard \"%s\" has fields that cannot be bound:\n- %s"
                .formatted(definition.id(), String.join("\n- ", problems)));
  }

  private static void collect(
      WizardDefinition<?> definition, Converters converters, String prefix, Set<String> problems) {
    for (Step<?> step : definition.steps()) {
      Repeat repeat = step.repeat().orElse(null);
      if (repeat != null) {
        collect(repeat.definition(), converters, prefix + repeat.field() + "[].", problems);
        continue;
      }
      UnbindableFields fields = new UnbindableFields(converters, step, prefix, problems);
      for (String path : step.fields()) {
        fields.check(
            new FieldDeclaration(
                path,
                path,
                false,
                definition.fieldType(path),
                List.of(definition.dataType()),
                null));
      }
    }
  }

  private void check(FieldDeclaration field) {
    Class<?> type = Types.declaredClass(field.type());
    if (type == Object.class
        || type == Upload.class
        || type.isEnum()
        || converters.of(type) != null
        || ValueClasses.converterFor(type) != null
        || isAmong(CoreAccess.get().optionFields(step), field)) {
      return;
    }
    if (Types.isOptional(type)) {
      check(field.unwrapped(null));
    } else if (Types.isCollection(type)) {
      checkRows(field, type);
    } else if (Map.class.isAssignableFrom(type)) {
      check(field.entry("*", Types.contentOf(field.type()), null));
    } else if (!Types.permitted(type).isEmpty()) {
      Types.permitted(type).stream()
          .filter(each -> !field.owners().contains(each))
          .forEach(each -> checkParts(field, each));
    } else if (Types.propertiesOf(field.type()).isEmpty()) {
      add(field, remedyFor(type));
    } else if (field.owners().indexOf(type) > 0) {
      add(field, CONTAINS_ITSELF);
    } else {
      checkParts(field, field.type());
    }
  }

  private void checkRows(FieldDeclaration field, Class<?> type) {
    Type element = Types.contentOf(field.type());
    if (Types.hasRows(type)) {
      check(field.row(element, field.path() + "[]", true, null));
    } else if (!Types.declaredClass(element).isEnum() && element != Upload.class) {
      add(field, NO_ROWS);
    }
  }

  /** A part that the step may hide is taken to be hidden for this very reason. */
  private void checkParts(FieldDeclaration field, Type type) {
    Class<?> owner = Types.declaredClass(type);
    Types.propertiesOf(type).stream()
        .filter(part -> !field.leadsBack(owner, part.type()))
        .map(part -> field.child(owner, part, null))
        .filter(part -> !CoreAccess.get().conditionalFields(step).contains(part.path()))
        .forEach(this::check);
  }

  /** A type that only options can fill has the first row's in every row. */
  private static boolean isAmong(Set<String> paths, FieldDeclaration field) {
    String inAnyRow = field.path().replaceAll("\\[\\d+]", "[]");
    return paths.contains(field.path())
        || paths.stream().anyMatch(path -> path.replace("[0]", "[]").equals(inAnyRow));
  }

  private void add(FieldDeclaration field, String remedy) {
    problems.add(problem(prefix + field.path(), field.type(), remedy));
  }

  public static String remedyFor(Class<?> type) {
    if (Types.isAbstract(type)) {
      return "Seal it, add a converter for "
          + type.getSimpleName()
          + " to the Binder, or give the field options";
    }
    return "Add a converter for "
        + type.getSimpleName()
        + " to the Binder, or give the field options"
        + (Members.isJdk(type)
            ? ""
            : ". To ask for its parts, give it getters, and setters or a constructor that takes its fields");
  }

  public static String problem(String path, Type type, String remedy) {
    return "Field \"%s\" (%s) cannot be shown in a form. %s"
        .formatted(path, type.getTypeName(), remedy);
  }
}
