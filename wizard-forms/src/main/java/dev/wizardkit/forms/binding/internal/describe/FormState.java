package dev.wizardkit.forms.binding.internal.describe;

import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.Repeat;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.internal.data.Containers;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One state of a session, with its data fetched once: beans and maps are copied on each fetch. */
public record FormState<T>(
    WizardDefinition<T> definition,
    StateSlice<T> state,
    T data,
    Map<String, RejectedInput> rejected) {

  /** With everything that was typed. */
  public static <T> FormState<T> of(Wizard<T> wizard) {
    StateSlice<T> state = wizard.state();
    return new FormState<>(wizard.definition(), state, state.data(), state.rejectedInputs());
  }

  /** With abandoned answers blank. */
  public static <T> FormState<T> ofAnswers(Wizard<T> wizard) {
    StateSlice<T> state = wizard.state();
    return new FormState<>(wizard.definition(), state, state.answers(), state.rejectedInputs());
  }

  public @Nullable Object read(String path) {
    return definition.read(data, path);
  }

  /** Without a hub's list, which is filled through its entries' steps. */
  public List<String> fields(String stepId) {
    String list = state.step(stepId).repeat().map(Repeat::field).orElse(null);
    return list == null
        ? state.fields(stepId)
        : state.fields(stepId).stream().filter(field -> !FieldPath.covers(list, field)).toList();
  }

  /** Null if the field is not limited to options. */
  public @Nullable List<?> options(String path) {
    return state.options(path).orElse(null);
  }

  public boolean isSecret(String path) {
    return isSecret(definition, path);
  }

  /** Takes any name, and counts what is secret in one row as secret in each. */
  public static boolean isSecret(WizardDefinition<?> definition, String path) {
    if (definition.secretFields().isEmpty()) {
      return false;
    }
    String field = FieldPath.withoutIndexes(path);
    return definition.secretFields().stream()
        .map(FieldPath::withoutIndexes)
        .anyMatch(secret -> field.equals(secret) || field.startsWith(secret + "."));
  }

  /** The class of what is at the path: as declared or, where that leaves it open, as found. */
  public Class<?> classAt(String path) {
    Class<?> declared =
        path.isEmpty()
            ? definition.dataType()
            : Types.declaredClass(Types.unwrap(definition.fieldType(path)));
    Object value =
        declared == Object.class || Types.isAbstract(declared)
            ? Containers.unwrap(read(path))
            : null;
    return value == null ? declared : value.getClass();
  }
}
