package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.graph.DefinitionCheck;
import dev.wizardkit.core.internal.graph.StepSpec;
import dev.wizardkit.core.internal.graph.WaysOut;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The steps and sub-wizards as they were declared, and their expansion into one flat list of steps.
 */
final class Declarations<T> {
  sealed interface Entry<T> {
    String id();
  }

  record StepEntry<T>(String id, Consumer<Step.Builder<T>> configuration) implements Entry<T> {}

  record SectionEntry<T, S>(
      String id,
      String field,
      WizardDefinition<S> inner,
      Consumer<Section.Builder<T>> configuration)
      implements Entry<T> {}

  final List<StepSpec<T>> steps = new ArrayList<>();
  final Set<String> secrets = new LinkedHashSet<>();

  /** A section's id stands for its first step. */
  private final Map<String, String> firstSteps = new HashMap<>();

  private final DataModel<T> model;
  private final boolean linear;
  private final List<String> problems;

  Declarations(
      List<Entry<T>> entries,
      Map<String, Consumer<Step.Builder<T>>> included,
      boolean linear,
      DataModel<T> model,
      List<String> problems) {
    this.model = model;
    this.linear = linear;
    this.problems = problems;
    Set<String> ids = new HashSet<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry<T> entry = entries.get(i);
      String following = i + 1 < entries.size() ? entries.get(i + 1).id() : null;
      if (!ids.add(entry.id())) {
        problems.add(DefinitionCheck.duplicate(entry.id()));
      }
      if (entry instanceof StepEntry<T> step) {
        add(step, following);
      } else if (entry instanceof SectionEntry<T, ?> section) {
        add(section, following);
      }
    }
    if (!firstSteps.isEmpty()) {
      for (StepSpec<T> step : steps) {
        Consumer<Step.Builder<T>> configuration = included.get(step.id);
        if (configuration != null) {
          step.reopen();
          Step.Builder.configure(step, configuration);
          step.complete(step.ways);
        }
        step.ways = resolve(step.ways);
        step.gates.replaceAll(
            gate -> new StepSpec.Gate<>(gate.condition(), resolve(gate.bypass()), gate.section()));
      }
    }
  }

  String resolve(String id) {
    return firstSteps.getOrDefault(id, id);
  }

  private WaysOut<T> resolve(WaysOut<T> ways) {
    return ways.map(transition -> transition.retargeted(resolve(transition.target())));
  }

  private void add(StepEntry<T> entry, @Nullable String following) {
    StepSpec<T> spec = new StepSpec<>(entry.id());
    Step.Builder.configure(spec, entry.configuration());
    spec.complete(spec.ways.completed(linear, following));
    steps.add(spec);
  }

  private <S> void add(SectionEntry<T, S> entry, @Nullable String following) {
    Section.Builder<T> placement = new Section.Builder<>(entry.id());
    entry.configuration().accept(placement);
    WaysOut<T> onward = placement.ways.completed(linear, following);
    DataField<T> field;
    try {
      field = model.field(entry.field());
      if (!field.takes(entry.inner().dataType())) {
        throw new IllegalArgumentException(
            "Field \"%s\" takes %s, not %s"
                .formatted(
                    entry.field(), field.type().getTypeName(), entry.inner().dataType().getName()));
      }
    } catch (IllegalArgumentException e) {
      problems.add("Sub-wizard \"" + entry.id() + "\": " + e.getMessage());
      // A stand-in keeps this one problem from showing as several.
      StepSpec<T> standIn = new StepSpec<>(entry.id());
      standIn.ways = onward;
      steps.add(standIn);
      return;
    }
    SubWizardCallbacks<T, S> callbacks = new SubWizardCallbacks<>(entry.id(), field, entry.inner());
    steps.addAll(new SubWizardSteps<>(callbacks, placement, onward).steps());
    firstSteps.put(entry.id(), callbacks.stepId(entry.inner().initialStep().id()));
    entry.inner().secretFields().forEach(secret -> secrets.add(callbacks.path(secret)));
  }
}
