package dev.wizardkit.forms.web.internal.api;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.access.CoreAccess;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.StepForm;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the fields that another value in the same request may hide, or give other options. */
final class ChangeableFields {
  private ChangeableFields() {}

  /** Takes a source of copies of the wizard, to try the step out on. */
  static Set<String> of(Wizard<?> wizard, StepForm step, Supplier<BoundWizard> copy) {
    Set<String> paths =
        new HashSet<>(CoreAccess.get().conditionalFields(wizard.state().currentStep()));
    List<FormField> all = step.allFields();
    List<FormField> choices =
        all.stream().filter(field -> hasComputedOptions(wizard, field)).toList();
    if (choices.isEmpty() || all.size() == 1) {
      return paths;
    }
    // An options function need not declare what it reads.
    for (Map<String, @Nullable Object> trial : List.of(blanks(all), otherChoices(all))) {
      List<FormField> inDoubt =
          choices.stream()
              .filter(field -> !paths.contains(field.path()))
              .filter(field -> trial.keySet().stream().anyMatch(path -> !path.equals(field.path())))
              .toList();
      if (!inDoubt.isEmpty()) {
        Map<String, Object> options = optionsWith(trial, copy, step);
        inDoubt.stream()
            .filter(field -> !field.description().options().equals(options.get(field.path())))
            .forEach(field -> paths.add(field.path()));
      }
    }
    return paths;
  }

  private static boolean hasComputedOptions(Wizard<?> wizard, FormField field) {
    int options = field.description().options().size();
    if (options == 0) {
      return false;
    }
    Type type = wizard.definition().fieldType(field.path());
    Type value = type instanceof ParameterizedType of ? of.getActualTypeArguments()[0] : type;
    return !(value instanceof Class<?> plain
        && plain.isEnum()
        && plain.getEnumConstants().length == options);
  }

  private static Map<String, @Nullable Object> blanks(List<FormField> fields) {
    Map<String, @Nullable Object> blanks = new HashMap<>();
    fields.stream()
        .filter(field -> field.answered() && field.description().children().isEmpty())
        .forEach(field -> blanks.put(field.path(), null));
    return blanks;
  }

  /** Only what a user could pick: made-up text might reach a service. */
  private static Map<String, @Nullable Object> otherChoices(List<FormField> fields) {
    Map<String, @Nullable Object> values = new HashMap<>();
    for (FormField field : fields) {
      if (field.kind() == FieldKind.CHECKBOX) {
        values.put(field.path(), true);
      }
      field.description().options().stream()
          .filter(option -> !option.value().equals(field.text()))
          .forEach(option -> values.put(field.path(), option.value()));
    }
    return values;
  }

  private static Map<String, Object> optionsWith(
      Map<String, @Nullable Object> values, Supplier<BoundWizard> copies, StepForm step) {
    Map<String, Object> options = new HashMap<>();
    try {
      BoundWizard copy = copies.get();
      copy.applyValues(step.stepId(), values);
      copy.step(step.stepId())
          .allFields()
          .forEach(field -> options.put(field.path(), field.description().options()));
    } catch (RuntimeException needsAnAnswer) {
      // Then the options do rest on the step's answers.
    }
    return options;
  }
}
