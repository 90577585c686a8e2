package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.AsyncStepValidator;
import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.WizardAction;
import dev.wizardkit.core.WizardContext;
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
public final class StepSpec<T> {
  /** A condition for being on the route, and the ways taken when it does not hold. */
  public record Gate<T>(
      BiPredicate<T, WizardContext> condition, WaysOut<T> bypass, @Nullable Section section) {}

  /** The public form, once the step is complete. */
  public @Nullable Step<T> step;

  public final String id;
  public String title;
  public String description = "";
  public final Map<String, Object> meta = new LinkedHashMap<>();
  public @Nullable Section section;

  public final Set<String> fields = new LinkedHashSet<>();
  public final Set<String> required = new LinkedHashSet<>();
  public final Map<String, BiPredicate<T, WizardContext>> shownWhen = new LinkedHashMap<>();
  public final Map<String, List<String>> dependsOn = new LinkedHashMap<>();
  public final Map<String, BiFunction<T, WizardContext, ? extends Collection<?>>> options =
      new LinkedHashMap<>();

  public WaysOut<T> ways = WaysOut.none();

  /** Those of the enclosing sections, outermost first, then the step's own. */
  public final List<Gate<T>> gates = new ArrayList<>();

  public @Nullable BiPredicate<T, WizardContext> enabledWhen;
  public boolean optional;
  public boolean noReturn;
  public boolean noCancel;
  public boolean completes;
  public boolean aborts;
  public boolean exit;

  /** Set for the hub of a repeated section. */
  public @Nullable RepeatSpec<T> repeat;

  /** The sections of a task list. */
  public List<PartSpec> tasks = List.of();

  /** The section of a task list that the step is directly in. */
  public @Nullable String partId;

  public final List<RowRules> rows = new ArrayList<>();

  public final List<StepValidator<? super T>> validators = new ArrayList<>();
  public final List<AsyncStepValidator<? super T>> asyncValidators = new ArrayList<>();
  public boolean validateOnce;

  public final List<WizardAction<T>> onEnter = new ArrayList<>();
  public final List<WizardAction<T>> onLeave = new ArrayList<>();
  public final List<Hook<T, T>> onSubmit = new ArrayList<>();
  public final List<Hook<T, T>> load = new ArrayList<>();

  public StepSpec(String id) {
    this.id = id;
    this.title = id;
  }

  /** Settles the ways out, and lists the fields that only a rule has named. */
  public void complete(WaysOut<T> onward) {
    if (enabledWhen != null) {
      // Being passed over must not turn an abort into a finish.
      gates.add(
          new Gate<>(
              enabledWhen,
              new WaysOut<>(onward.declared(), onward.implied(), onward.ends() && !aborts),
              null));
    }
    ways =
        completes || aborts || exit ? new WaysOut<>(ways.declared(), List.of(), completes) : onward;
    ruledFields().filter(field -> !owns(field)).forEach(fields::add);
  }

  /** Undoes {@link #complete}, so that an including wizard can configure the step further. */
  public void reopen() {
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

  /** A copy of the rules for fields alone, to which those for rows can be added. */
  StepSpec<T> fieldRules() {
    StepSpec<T> copy = new StepSpec<>(id);
    copy.required.addAll(required);
    copy.shownWhen.putAll(shownWhen);
    copy.dependsOn.putAll(dependsOn);
    copy.options.putAll(options);
    return copy;
  }

  public boolean isHub() {
    return repeat != null || !tasks.isEmpty();
  }

  public boolean owns(String field) {
    for (String own : fields) {
      if (FieldPath.covers(own, field)) {
        return true;
      }
    }
    return false;
  }

  /** The step's own transitions, and those by which it is passed over. */
  Stream<TransitionSpec<T>> allTransitions() {
    return Stream.concat(Stream.of(ways), gates.stream().map(Gate::bypass))
        .flatMap(w -> w.transitions().stream());
  }

  @Override
  public String toString() {
    return "Step \"" + id + "\"";
  }
}
