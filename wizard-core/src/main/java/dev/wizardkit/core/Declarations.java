package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.DefinitionCheck;
import dev.wizardkit.core.internal.graph.PartSpec;
import dev.wizardkit.core.internal.graph.StepSpec;
import dev.wizardkit.core.internal.graph.TransitionSpec;
import dev.wizardkit.core.internal.graph.WaysOut;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps, sub-wizards and hubs as they were declared, and their expansion into one flat list of
 * steps.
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

  record RepeatEntry<T, E>(
      String id,
      String field,
      WizardDefinition<E> inner,
      Consumer<Repeat.Builder<T, E>> configuration)
      implements Entry<T> {}

  record TaskListEntry<T>(String id, List<String> sectionIds) implements Entry<T> {}

  /** An entry once it is configured, and before it is known what follows it. */
  private record Placed<T>(
      String id,
      WaysOut<T> ways,
      boolean isUnconditionalExit,
      Function<WaysOut<T>, List<StepSpec<T>>> steps) {}

  final List<StepSpec<T>> steps = new ArrayList<>();
  final Set<String> secrets = new LinkedHashSet<>();

  /** Where the route begins unless the definition says otherwise. */
  final String first;

  /** What a task list can name. A section's id stands for its first step. */
  private final Map<String, PartSpec> sections = new HashMap<>();

  private final Map<String, Consumer<Step.Builder<T>>> further;
  private final Set<String> tasks = new HashSet<>();
  private final DataModel<T> model;
  private final List<String> problems;

  /** {@code further} is what {@code configureStep} added to hubs and to the steps of sections. */
  Declarations(
      List<Entry<T>> entries,
      Map<String, Consumer<Step.Builder<T>>> further,
      boolean linear,
      DataModel<T> model,
      List<String> problems) {
    this.further = further;
    this.model = model;
    this.problems = problems;
    Set<String> ids = new HashSet<>();
    for (Entry<T> entry : entries) {
      if (!ids.add(entry.id())) {
        problems.add(DefinitionCheck.duplicate(entry.id()));
      }
      if (entry instanceof TaskListEntry<T> list) {
        list.sectionIds().stream()
            .filter(id -> !tasks.add(id))
            .forEach(id -> problems.add("The section \"" + id + "\" is listed as a task twice"));
      }
    }
    List<Placed<T>> placed = entries.stream().map(this::place).toList();
    Set<String> named =
        placed.stream()
            .flatMap(entry -> entry.ways.transitions().stream())
            .map(TransitionSpec::target)
            .collect(Collectors.toSet());
    // Nobody falls into a task, or into an exit that a branch leads to.
    Predicate<Placed<T>> inSequence =
        entry ->
            !tasks.contains(entry.id) && !(entry.isUnconditionalExit && named.contains(entry.id));
    first =
        placed.stream()
            .filter(entry -> !tasks.contains(entry.id))
            .findFirst()
            .orElse(placed.get(0))
            .id;
    for (int i = 0; i < placed.size(); i++) {
      Placed<T> entry = placed.get(i);
      boolean isTask = tasks.contains(entry.id);
      String following =
          isTask
              ? null
              : placed.subList(i + 1, placed.size()).stream()
                  .filter(inSequence)
                  .findFirst()
                  .map(Placed::id)
                  .orElse(null);
      for (StepSpec<T> step : entry.steps.apply(entry.ways.completed(linear, following))) {
        step.partId = isTask && step.partId == null ? entry.id : step.partId;
        steps.add(step);
      }
    }
    for (StepSpec<T> step : steps) {
      step.ways = resolve(step.ways);
      step.gates.replaceAll(
          gate -> new StepSpec.Gate<>(gate.condition(), resolve(gate.bypass()), gate.section()));
    }
  }

  /**
   * Gives a step the wizard's validators and its public form, and arranges the same for its
   * entries' steps.
   */
  static <T> void finish(
      StepSpec<T> step,
      List<StepValidator<? super T>> validators,
      Map<String, Object> defaultMeta) {
    step.validators.addAll(0, validators);
    defaultMeta.forEach(step.meta::putIfAbsent);
    if (step.repeat != null) {
      step.repeat = step.repeat.finishedBy(ofEntry -> finish(ofEntry, validators, defaultMeta));
    }
    step.step = new Step<>(step);
  }

  String resolve(String id) {
    PartSpec section = sections.get(id);
    return section == null ? id : section.start();
  }

  private WaysOut<T> resolve(WaysOut<T> ways) {
    return ways.map(transition -> transition.retargeted(resolve(transition.target())));
  }

  private Placed<T> place(Entry<T> entry) {
    StepSpec<T> spec = new StepSpec<>(entry.id());
    if (entry instanceof SectionEntry<T, ?> section) {
      return placeSection(section);
    } else if (entry instanceof RepeatEntry<T, ?> repeat) {
      configureRepeat(repeat, spec);
    } else if (entry instanceof StepEntry<T> step) {
      Step.Builder.configure(spec, step.configuration());
    }
    Step.Builder.configure(spec, further.getOrDefault(entry.id(), step -> {}));
    return new Placed<>(
        spec.id,
        spec.ways,
        spec.exit && spec.enabledWhen == null,
        onward -> {
          spec.complete(onward);
          if (entry instanceof TaskListEntry<T> list) {
            spec.tasks = tasksOf(list);
          }
          return List.of(spec);
        });
  }

  private List<PartSpec> tasksOf(TaskListEntry<T> list) {
    if (list.sectionIds().isEmpty() || !sections.keySet().containsAll(list.sectionIds())) {
      problems.add(
          "The task list \"%s\" names %s. It needs sections that include or repeat declare: %s"
              .formatted(list.id(), list.sectionIds(), new TreeSet<>(sections.keySet())));
    }
    return list.sectionIds().stream().flatMap(id -> Stream.ofNullable(sections.get(id))).toList();
  }

  private <S> Placed<T> placeSection(SectionEntry<T, S> entry) {
    Section.Builder<T> placement = new Section.Builder<>(entry.id());
    entry.configuration().accept(placement);
    DataField<T> field = fieldFor(entry.id(), entry.field(), entry.inner());
    if (field == null) {
      // A stand-in keeps this one problem from showing as several.
      declare(entry.id(), entry.id(), entry.id(), placement.after);
      return place(new StepEntry<>(entry.id(), step -> step.spec.ways = placement.ways));
    }
    SubWizardCallbacks<T, S> callbacks = new SubWizardCallbacks<>(entry.id(), field, entry.inner());
    declare(
        entry.id(),
        placement.title,
        callbacks.stepId(entry.inner().initialStep().id()),
        placement.after);
    entry.inner().secretFields().forEach(secret -> secrets.add(callbacks.path(secret)));
    if (tasks.contains(entry.id())) {
      requireNoLoop(entry.id(), entry.inner());
    }
    return new Placed<>(
        entry.id(),
        placement.ways,
        false,
        onward -> {
          List<StepSpec<T>> lifted =
              new SubWizardSteps<>(
                      callbacks,
                      placement.title,
                      placement.enabledWhen,
                      onward,
                      tasks.contains(entry.id()))
                  .steps();
          for (StepSpec<T> step : lifted) {
            Consumer<Step.Builder<T>> configuration = further.get(step.id);
            if (configuration != null) {
              step.reopen();
              Step.Builder.configure(step, configuration);
              step.complete(step.ways);
            }
          }
          return lifted;
        });
  }

  private <E> void configureRepeat(RepeatEntry<T, E> entry, StepSpec<T> hub) {
    Repeat.Builder<T, E> repeat = new Repeat.Builder<>();
    entry.configuration().accept(repeat);
    hub.title = repeat.title != null ? repeat.title : hub.title;
    hub.enabledWhen = repeat.enabledWhen;
    declare(hub.id, hub.title, hub.id, repeat.after);
    requireNoLoop(hub.id, entry.inner());
    if (fieldFor(hub.id, FieldPath.row(entry.field(), 0), entry.inner()) != null) {
      hub.fields.add(entry.field());
      hub.repeat = SubWizardSteps.repeat(hub, entry.field(), entry.inner(), repeat, model);
      entry.inner().secretFields().forEach(secret -> secrets.add(entry.field() + "[]." + secret));
    }
  }

  private void declare(String id, String title, String start, List<String> after) {
    sections.put(id, new PartSpec(id, title, start, List.copyOf(after)));
    if (!after.isEmpty() && !tasks.contains(id)) {
      problems.add("The section \"" + id + "\" has after(), but no task list names it");
    }
  }

  private void requireNoLoop(String id, WizardDefinition<?> inner) {
    if (inner.built.graph().hasLoop) {
      problems.add(
          "The steps of \""
              + id
              + "\" lead back to each other. In a part of a hub they must lead to its end");
    }
  }

  private @Nullable DataField<T> fieldFor(String id, String name, WizardDefinition<?> inner) {
    try {
      DataField<T> field = model.field(name);
      if (!field.takes(inner.dataType())) {
        throw new IllegalArgumentException(
            "Field \"%s\" takes %s, not %s"
                .formatted(name, field.type().getTypeName(), inner.dataType().getName()));
      }
      return field;
    } catch (IllegalArgumentException e) {
      problems.add("Sub-wizard \"" + id + "\": " + e.getMessage());
      return null;
    }
  }
}
