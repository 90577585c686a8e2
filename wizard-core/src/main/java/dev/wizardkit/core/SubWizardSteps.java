package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.PartSpec;
import dev.wizardkit.core.internal.graph.RepeatSpec;
import dev.wizardkit.core.internal.graph.RowRules;
import dev.wizardkit.core.internal.graph.StepSpec;
import dev.wizardkit.core.internal.graph.WaysOut;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Turns a sub-wizard's steps into steps of the wizard that includes it. */
final class SubWizardSteps<T, S> {
  private final SubWizardCallbacks<T, S> callbacks;
  private Section section;
  private final @Nullable BiPredicate<T, WizardContext> enabledWhen;
  private final WaysOut<T> onward;

  /** Whether the steps are a part of a hub, whose end leads back to it. */
  private final boolean isPart;

  /** A validator that several steps share must stay one, since its rest is checked once. */
  private IdentityHashMap<StepValidator<? super S>, StepValidator<T>> validators =
      new IdentityHashMap<>();

  private Map<Section, Section> sections = new HashMap<>();

  SubWizardSteps(
      SubWizardCallbacks<T, S> callbacks,
      String title,
      @Nullable BiPredicate<T, WizardContext> enabledWhen,
      WaysOut<T> onward,
      boolean isPart) {
    this.callbacks = callbacks;
    this.section =
        new Section(
            callbacks.sectionId(), title, callbacks.field().name(), callbacks.inner(), null);
    this.enabledWhen = enabledWhen;
    this.onward = onward;
    this.isPart = isPart;
  }

  /** Each entry of a repeated section is a sub-wizard at its row. */
  static <T, E> RepeatSpec<T> repeat(
      StepSpec<T> hub,
      String list,
      WizardDefinition<E> inner,
      Repeat.Builder<T, E> repeat,
      DataModel<T> model) {
    IntFunction<SubWizardCallbacks<T, E>> entry =
        index ->
            new SubWizardCallbacks<>(
                FieldPath.row(hub.id, index), model.field(FieldPath.row(list, index)), inner);
    Function<E, @Nullable String> label = repeat.label;
    return new RepeatSpec<>(
        list,
        repeat.fixed,
        inner,
        (data, index) -> label.apply(Values.copyData(entry.apply(index).get(data))),
        index ->
            new SubWizardSteps<>(entry.apply(index), hub.title, null, WaysOut.end(), true).steps());
  }

  List<StepSpec<T>> steps() {
    return callbacks.inner().built.graphs().steps.stream()
        .map(step -> step.partId == null ? lift(step) : forParts().lift(step))
        .toList();
  }

  /** The parts of the sub-wizard's own hubs end at those, and are turned off with them. */
  private SubWizardSteps<T, S> forParts() {
    SubWizardSteps<T, S> parts =
        new SubWizardSteps<>(callbacks, section.title(), null, WaysOut.end(), true);
    parts.section = section;
    parts.sections = sections;
    parts.validators = validators;
    return parts;
  }

  private void liftHub(StepSpec<S> from, StepSpec<T> to) {
    to.partId = from.partId == null ? null : callbacks.stepId(from.partId);
    to.tasks =
        from.tasks.stream()
            .map(
                task ->
                    new PartSpec(
                        callbacks.stepId(task.id()),
                        task.title(),
                        callbacks.stepId(task.start()),
                        task.after().stream().map(callbacks::stepId).toList()))
            .toList();
    RepeatSpec<S> repeat = from.repeat;
    if (repeat != null) {
      to.repeat =
          new RepeatSpec<>(
              callbacks.path(repeat.field()),
              repeat.fixed(),
              repeat.definition(),
              (data, index) -> repeat.label().apply(callbacks.get(data), index),
              index -> {
                // Entries are made from any thread, and must leave nothing behind here.
                SubWizardSteps<T, S> entry = forParts();
                entry.sections = new HashMap<>(sections);
                entry.validators = new IdentityHashMap<>(validators);
                return repeat.entrySteps().apply(index).stream().map(entry::lift).toList();
              });
    }
  }

  private StepSpec<T> lift(StepSpec<S> from) {
    StepSpec<T> to = new StepSpec<>(callbacks.stepId(from.id));
    to.title = from.title;
    to.description = from.description;
    to.meta.putAll(from.meta);
    to.section = lift(from.section);
    liftFields(from, to);
    liftRouting(from, to);
    liftHub(from, to);
    from.validators.forEach(
        v -> to.validators.add(validators.computeIfAbsent(v, callbacks::validator)));
    from.asyncValidators.forEach(v -> to.asyncValidators.add(callbacks.asyncValidator(v)));
    to.validateOnce = from.validateOnce;
    from.onEnter.forEach(action -> to.onEnter.add(callbacks.action(action)));
    from.onLeave.forEach(action -> to.onLeave.add(callbacks.action(action)));
    from.onSubmit.forEach(hook -> to.onSubmit.add(callbacks.hook(hook)));
    from.load.forEach(hook -> to.load.add(callbacks.hook(hook)));
    return to;
  }

  private void liftFields(StepSpec<S> from, StepSpec<T> to) {
    from.fields.forEach(field -> to.fields.add(callbacks.path(field)));
    from.rows.forEach(row -> to.rows.add(new RowRules(callbacks.path(row.list()), row.rules())));
    from.required.forEach(field -> to.required.add(callbacks.path(field)));
    from.shownWhen.forEach(
        (field, predicate) ->
            to.shownWhen.put(callbacks.path(field), callbacks.predicate(predicate)));
    from.dependsOn.forEach(
        (field, sources) ->
            to.dependsOn.put(
                callbacks.path(field), sources.stream().map(callbacks::path).toList()));
    from.options.forEach(
        (field, options) -> to.options.put(callbacks.path(field), callbacks.function(options)));
  }

  /**
   * Whatever would finish the sub-wizard, a {@code completes()} step too, leads on if the wizard
   * does.
   */
  private void liftRouting(StepSpec<S> from, StepSpec<T> to) {
    to.ways = lift(from.ways);
    if (enabledWhen != null) {
      to.gates.add(new StepSpec.Gate<>(enabledWhen, onward, section));
    }
    from.gates.forEach(
        gate ->
            to.gates.add(
                new StepSpec.Gate<>(
                    callbacks.predicate(gate.condition()),
                    lift(gate.bypass()),
                    gate.section() == null ? null : lift(gate.section()))));
    to.optional = from.optional;
    to.noReturn = from.noReturn;
    to.noCancel = from.noCancel;
    to.aborts = from.aborts;
    to.exit = from.exit;
    to.completes = from.completes && !isPart && onward.ends() && onward.transitions().isEmpty();
  }

  private WaysOut<T> lift(WaysOut<S> ways) {
    return ways.map(callbacks::transition).continuedBy(onward);
  }

  private Section lift(@Nullable Section inner) {
    if (inner == null) {
      return section;
    }
    Section parent = lift(inner.parent().orElse(null));
    return sections.computeIfAbsent(
        inner,
        s ->
            new Section(
                callbacks.stepId(s.id()),
                s.title(),
                callbacks.path(s.field()),
                s.definition(),
                parent));
  }
}
