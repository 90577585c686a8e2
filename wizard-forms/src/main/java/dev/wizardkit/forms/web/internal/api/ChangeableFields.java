package dev.wizardkit.forms.web.internal.api;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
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
    Set<String> paths = new HashSet<>(wizard.definition().step(step.stepId()).conditionalFields());
    List<FormField> all = step.allFields();
    List<FormField> choices =
        all.stream().filter(field -> hasComputedOptions(wizard, field)).toList();
    if (!choices.isEmpty() && all.size() > 1 && all.stream().anyMatch(FormField::answered)) {
      // An options function need not declare what it reads.
      Map<String, Object> blank = optionsWhenBlank(copy, step);
      choices.stream()
          .filter(field -> !field.description().options().equals(blank.get(field.path())))
          .forEach(field -> paths.add(field.path()));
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

  private static Map<String, Object> optionsWhenBlank(Supplier<BoundWizard> copies, StepForm step) {
    Map<String, @Nullable Object> blanks = new HashMap<>();
    step.allFields().stream()
        .filter(field -> field.description().children().isEmpty())
        .forEach(field -> blanks.put(field.path(), null));
    Map<String, Object> options = new HashMap<>();
    try {
      BoundWizard copy = copies.get();
      copy.applyValues(step.stepId(), blanks);
      copy.step(step.stepId())
          .allFields()
          .forEach(field -> options.put(field.path(), field.description().options()));
    } catch (RuntimeException needsAnAnswer) {
      // Then the options do rest on the step's answers.
    }
    return options;
  }
}
