package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.FieldPath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that was declared about a step. Filled while a definition is built, and only read afterwards.
 */
final class StepSpec<T> {
  /** A condition for being on the route, and the ways taken when it does not hold. */
  record Gate<T>(
      BiPredicate<T, WizardContext> condition, Ways<T> bypass, @Nullable Section section) {}

  final String id;
  String title;
  String description = "";
  final Map<String, Object> meta = new LinkedHashMap<>();
  @Nullable Section section;

  final Set<String> fields = new LinkedHashSet<>();
  final Set<String> required = new LinkedHashSet<>();
  final Map<String, BiPredicate<T, WizardContext>> shownWhen = new LinkedHashMap<>();
  final Map<String, List<String>> dependsOn = new LinkedHashMap<>();
  final Map<String, BiFunction<T, WizardContext, ? extends Collection<?>>> options =
      new LinkedHashMap<>();

  Ways<T> ways = Ways.none();

  /** Those of the enclosing sections, outermost first, then the step's own. */
  final List<Gate<T>> gates = new ArrayList<>();

  @Nullable BiPredicate<T, WizardContext> enabledWhen;
  boolean optional;
  boolean noReturn;
  boolean noCancel;
  boolean completes;
  boolean aborts;

  final List<StepValidator<? super T>> validators = new ArrayList<>();
  final List<AsyncStepValidator<? super T>> asyncValidators = new ArrayList<>();
  boolean validateOnce;

  final List<WizardAction<T>> onEnter = new ArrayList<>();
  final List<WizardAction<T>> onLeave = new ArrayList<>();
  final List<DataHook<T>> onSubmit = new ArrayList<>();
  final List<DataHook<T>> load = new ArrayList<>();

  StepSpec(String id) {
    this.id = id;
    this.title = id;
  }

  /** Settles the ways out, and lists the fields that only a rule has named. */
  void complete(Ways<T> onward) {
    if (enabledWhen != null) {
      // Being passed over must not turn an abort into a finish.
      gates.add(
          new Gate<>(
              enabledWhen,
              new Ways<>(onward.declared(), onward.implied(), onward.ends() && !aborts),
              null));
    }
    ways = completes || aborts ? new Ways<>(ways.declared(), List.of(), completes) : onward;
    ruledFields().filter(field -> !owns(field)).forEach(fields::add);
  }

  /** Undoes {@link #complete}, so that an including wizard can configure the step further. */
  void reopen() {
    Gate<T> own = gates.isEmpty() ? null : gates.get(gates.size() - 1);
    if (own != null && own.section() == null) {
      gates.remove(gates.size() - 1);
      enabledWhen = own.condition();
      ways = own.bypass();
    }
  }

  Stream<String> ruledFields() {
    return Stream.of(required, shownWhen.keySet(), dependsOn.keySet(), options.keySet())
        .flatMap(Set::stream);
  }

  boolean owns(String field) {
    for (String own : fields) {
      if (FieldPath.covers(own, field)) {
        return true;
      }
    }
    return false;
  }

  /** The step's own transitions, and those by which it is passed over. */
  Stream<Transition<T>> allTransitions() {
    return Stream.concat(Stream.of(ways), gates.stream().map(Gate::bypass))
        .flatMap(w -> w.transitions().stream());
  }
}
