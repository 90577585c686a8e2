package dev.wizardkit.core;

import dev.wizardkit.core.internal.graph.StepSpec;
import dev.wizardkit.core.internal.graph.WaysOut;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Turns a sub-wizard's steps into steps of the wizard that includes it. */
final class SubWizardSteps<T, S> {
  private final SubWizardCallbacks<T, S> callbacks;
  private final Section section;
  private final @Nullable BiPredicate<T, WizardContext> enabledWhen;
  private final WaysOut<T> onward;

  /** A validator that several steps share must stay one, since its rest is checked once. */
  private final IdentityHashMap<StepValidator<? super S>, StepValidator<T>> validators =
      new IdentityHashMap<>();

  private final Map<Section, Section> sections = new HashMap<>();

  SubWizardSteps(
      SubWizardCallbacks<T, S> callbacks, Section.Builder<T> placement, WaysOut<T> onward) {
    this.callbacks = callbacks;
    this.section =
        new Section(
            callbacks.sectionId(),
            placement.title,
            callbacks.field().name(),
            callbacks.inner(),
            null);
    this.enabledWhen = placement.enabledWhen;
    this.onward = onward;
  }

  List<StepSpec<T>> steps() {
    return callbacks.inner().built.graph().nodes.stream().map(node -> lift(node.spec)).toList();
  }

  private StepSpec<T> lift(StepSpec<S> from) {
    StepSpec<T> to = new StepSpec<>(callbacks.stepId(from.id));
    to.title = from.title;
    to.description = from.description;
    to.meta.putAll(from.meta);
    to.section = lift(from.section);
    liftFields(from, to);
    liftRouting(from, to);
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
    to.completes = from.completes && onward.ends() && onward.transitions().isEmpty();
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
