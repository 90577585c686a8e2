package dev.wizardkit.forms.binding;

import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.StateSlice;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One state of a session, with its data fetched once: beans and maps are copied on each fetch. */
record Moment<T>(
    WizardDefinition<T> definition,
    StateSlice<T> state,
    T data,
    Map<String, RejectedInput> rejected) {

  /** With everything that was typed. */
  static <T> Moment<T> of(Wizard<T> wizard) {
    StateSlice<T> state = wizard.state();
    return new Moment<>(wizard.definition(), state, state.data(), state.rejectedInputs());
  }

  /** With abandoned answers blank. */
  static <T> Moment<T> ofAnswers(Wizard<T> wizard) {
    StateSlice<T> state = wizard.state();
    return new Moment<>(wizard.definition(), state, state.answers(), state.rejectedInputs());
  }

  @Nullable Object read(String path) {
    return definition.read(data, path);
  }

  List<String> fields(String stepId) {
    return state.fields(stepId);
  }

  /** Null if the field is not limited to options. */
  @Nullable List<?> options(String path) {
    return state.options(path).orElse(null);
  }

  /** What is secret in one row is secret in each. */
  boolean isSecret(String path) {
    String field = FieldPath.withoutIndexes(path);
    return definition.secretFields().stream()
        .map(FieldPath::withoutIndexes)
        .anyMatch(secret -> field.equals(secret) || field.startsWith(secret + "."));
  }

  /** The class of what is at the path: as declared or, in map data, as found. */
  Class<?> classAt(String path) {
    Class<?> declared =
        path.isEmpty() ? definition.dataType() : Types.declaredClass(definition.fieldType(path));
    Object value = declared == Object.class ? read(path) : null;
    return value == null ? declared : value.getClass();
  }
}
