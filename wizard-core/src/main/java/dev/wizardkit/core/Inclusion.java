package dev.wizardkit.core;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Turns a sub-wizard's steps into steps of the wizard that includes it. */
final class Inclusion<T, S> {
  private final Lens<T, S> lens;
  private final Section section;
  private final @Nullable BiPredicate<T, WizardContext> enabledWhen;
  private final Ways<T> onward;

  /** A validator that several steps share must stay one, since its rest is checked once. */
  private final IdentityHashMap<StepValidator<? super S>, StepValidator<T>> validators =
      new IdentityHashMap<>();

  private final Map<Section, Section> sections = new HashMap<>();

  Inclusion(Lens<T, S> lens, Section.Builder<T> placement, Ways<T> onward) {
    this.lens = lens;
    this.section =
        new Section(lens.sectionId(), placement.title, lens.field().name(), lens.inner(), null);
    this.enabledWhen = placement.enabledWhen;
    this.onward = onward;
  }

  List<StepSpec<T>> steps() {
    return lens.inner().graph.nodes.stream().map(node -> lift(node.spec)).toList();
  }

  private StepSpec<T> lift(StepSpec<S> from) {
    StepSpec<T> to = new StepSpec<>(lens.stepId(from.id));
    to.title = from.title;
    to.description = from.description;
    to.meta.putAll(from.meta);
    to.section = lift(from.section);
    liftFields(from, to);
    liftRouting(from, to);
    from.validators.forEach(v -> to.validators.add(validators.computeIfAbsent(v, lens::validator)));
    from.asyncValidators.forEach(v -> to.asyncValidators.add(lens.asyncValidator(v)));
    to.validateOnce = from.validateOnce;
    from.onEnter.forEach(action -> to.onEnter.add(lens.action(action)));
    from.onLeave.forEach(action -> to.onLeave.add(lens.action(action)));
    from.onSubmit.forEach(hook -> to.onSubmit.add(lens.hook(hook)));
    from.load.forEach(hook -> to.load.add(lens.hook(hook)));
    return to;
  }

  private void liftFields(StepSpec<S> from, StepSpec<T> to) {
    from.fields.forEach(field -> to.fields.add(lens.path(field)));
    from.required.forEach(field -> to.required.add(lens.path(field)));
    from.shownWhen.forEach(
        (field, predicate) -> to.shownWhen.put(lens.path(field), lens.predicate(predicate)));
    from.dependsOn.forEach(
        (field, sources) ->
            to.dependsOn.put(lens.path(field), sources.stream().map(lens::path).toList()));
    from.options.forEach(
        (field, options) -> to.options.put(lens.path(field), lens.function(options)));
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
                    lens.predicate(gate.condition()),
                    lift(gate.bypass()),
                    gate.section() == null ? null : lift(gate.section()))));
    to.optional = from.optional;
    to.noReturn = from.noReturn;
    to.noCancel = from.noCancel;
    to.aborts = from.aborts;
    to.completes = from.completes && onward.ends() && onward.transitions().isEmpty();
  }

  private Ways<T> lift(Ways<S> ways) {
    return ways.map(lens::transition).continuedBy(onward);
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
                lens.stepId(s.id()), s.title(), lens.path(s.field()), s.definition(), parent));
  }
}
