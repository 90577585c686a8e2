package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.Conditions;
import dev.wizardkit.core.internal.graph.Hook;
import dev.wizardkit.core.internal.graph.PartSpec;
import dev.wizardkit.core.internal.graph.RowRules;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.graph.StepSpec;
import dev.wizardkit.core.internal.graph.TransitionSpec;
import dev.wizardkit.core.internal.graph.WaysOut;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One step of a built definition. Immutable.
 *
 * @param <T> the wizard's data
 */
public final class Step<T> {
  private final StepSpec<T> spec;
  private final List<String> fields;
  private final Set<String> required;
  private final Set<String> conditional;
  private final List<StepValidator<? super T>> validators;
  private final List<Transition<T>> transitions;
  private final List<Bypass<T>> bypasses;
  private final Map<String, String> buttons = new LinkedHashMap<>();

  Step(StepSpec<T> spec) {
    this(spec, spec, Set.of());
  }

  /** The step as it is in one session, with the rules for each of its rows. */
  static <T> Step<T> of(StepNode<T> node) {
    return node.rules == node.spec && (node.spec.isHub() || node.leftToEntries.isEmpty())
        ? node.step
        : new Step<>(node.spec, node.rules, node.leftToEntries);
  }

  private Step(StepSpec<T> spec, StepSpec<T> rules, Set<String> leftToEntries) {
    Set<String> changing = new LinkedHashSet<>(rules.shownWhen.keySet());
    changing.addAll(leftToEntries);
    rules.dependsOn.forEach(
        (field, sources) -> {
          if (sources.stream().anyMatch(spec::owns)) {
            changing.add(field);
          }
        });
    this.conditional = Collections.unmodifiableSet(changing);
    this.required = Collections.unmodifiableSet(rules.required);
    this.spec = spec;
    this.fields = List.copyOf(spec.fields);
    this.validators = List.copyOf(spec.validators);
    Map<TransitionSpec<T>, Transition<T>> known = new HashMap<>();
    Function<WaysOut<T>, List<Transition<T>>> shown =
        ways ->
            ways.transitions().stream()
                .map(way -> known.computeIfAbsent(way, Transition::new))
                .toList();
    this.transitions = shown.apply(spec.ways);
    this.bypasses =
        spec.gates.stream()
            .map(
                gate ->
                    new Bypass<>(
                        Optional.ofNullable(gate.section()),
                        shown.apply(gate.bypass()),
                        gate.bypass().ends()))
            .toList();
    for (Transition<T> transition : transitions) {
      transition
          .event()
          .ifPresent(
              event -> transition.button().ifPresent(label -> buttons.putIfAbsent(event, label)));
    }
  }

  /** The id, which in a sub-wizard starts with its section's id and a dot. */
  public String id() {
    return spec.id;
  }

  /** The title; by default the id under which the step was declared. */
  public String title() {
    return spec.title;
  }

  /** The description; by default empty. */
  public String description() {
    return spec.description;
  }

  /** What the application attached for its views. */
  public Map<String, Object> meta() {
    return Collections.unmodifiableMap(spec.meta);
  }

  /** The innermost sub-wizard that the step is part of. */
  public Optional<Section> section() {
    return Optional.ofNullable(spec.section);
  }

  /** The paths of the fields that the step owns, in order. */
  public List<String> fields() {
    return fields;
  }

  /** Whether the field is one of {@link #fields()} or a part of one. */
  public boolean owns(String field) {
    return spec.owns(field);
  }

  /** The fields named by {@link Builder#required}. */
  public Set<String> requiredFields() {
    return required;
  }

  Set<String> conditionalFields() {
    return conditional;
  }

  Set<String> optionFields() {
    Set<String> named = new LinkedHashSet<>(spec.options.keySet());
    for (RowRules rows : spec.rows) {
      rows.rules()
          .options
          .keySet()
          .forEach(field -> named.add(FieldPath.child(rows.list() + "[]", field)));
    }
    return Collections.unmodifiableSet(named);
  }

  /** The synchronous validators, starting with those for each step. */
  public List<StepValidator<? super T>> validators() {
    return validators;
  }

  /** The ways out, with the implicit Next of a linear wizard. */
  public List<Transition<T>> transitions() {
    return transitions;
  }

  /**
   * How the step is passed over, for each predicate that can disable it: its sections', outermost
   * first, then its own.
   */
  public List<Bypass<T>> bypasses() {
    return bypasses;
  }

  /** The labels of the events that end users may send, by event. */
  public Map<String, String> buttons() {
    return Collections.unmodifiableMap(buttons);
  }

  /** The repeated section that this step is the hub of. */
  public Optional<Repeat> repeat() {
    return Optional.ofNullable(spec.repeat).map(Repeat::new);
  }

  /** The ids of the sections that this step lists, if it is a task list. */
  public List<String> tasks() {
    return spec.tasks.isEmpty() ? List.of() : spec.tasks.stream().map(PartSpec::id).toList();
  }

  /**
   * Whether it lists {@linkplain NavigationSlice#parts parts}: a repeated section's entries, or
   * tasks.
   */
  public boolean isHub() {
    return spec.isHub();
  }

  /** Whether it is a dead end, from which the run cannot go on. */
  public boolean isExit() {
    return spec.exit;
  }

  /** Whether it can be skipped. */
  public boolean isOptional() {
    return spec.optional;
  }

  /** Whether a predicate, its own or a section's, can disable it. */
  public boolean isConditional() {
    return !spec.gates.isEmpty();
  }

  /** Whether entering it closes the steps before it. */
  public boolean isNoReturn() {
    return spec.noReturn;
  }

  /** Whether a run that has come to it can no longer be cancelled or reset. */
  public boolean isNoCancel() {
    return spec.noCancel;
  }

  /**
   * Whether a success of its validators is kept, so that views must not ask for checks unprompted.
   */
  public boolean isValidatedOnce() {
    return spec.validateOnce;
  }

  /** Whether Next, when no branch matches, finishes the wizard here. */
  public boolean isLast() {
    return spec.ways.ends();
  }

  /** Whether entering it finishes the wizard. */
  public boolean completes() {
    return spec.completes;
  }

  /** Whether entering it aborts the wizard. */
  public boolean aborts() {
    return spec.aborts;
  }

  @Override
  public String toString() {
    return "Step[" + spec.id + "]";
  }

  /**
   * The ways that the route takes past a disabled step.
   *
   * @param section the section whose predicate does not hold; empty for the step's own
   * @param transitions the ways; events and timers among them are never taken
   * @param ends whether the route ends in a finish when no branch matches
   * @param <T> the wizard's data
   */
  public record Bypass<T>(
      Optional<Section> section, List<Transition<T>> transitions, boolean ends) {}

  /**
   * Configures a step. A {@code Consumer} of this builder can serve several wizards. Validators,
   * hooks and predicates add up, in the order given. Predicates must be pure and quick; in their
   * data, the answers of steps that the route has left out are blank.
   *
   * @param <T> the wizard's data
   */
  public static final class Builder<T> {
    final StepSpec<T> spec;

    /** Set once the definition is built, so that a builder which was kept cannot change it. */
    private boolean spent;

    private Builder(StepSpec<T> spec) {
      this.spec = spec;
    }

    static <T> void configure(StepSpec<T> spec, Consumer<Builder<T>> configuration) {
      Builder<T> builder = new Builder<>(spec);
      configuration.accept(builder);
      builder.spent = true;
    }

    private Builder<T> set(Consumer<StepSpec<T>> change) {
      if (spent) {
        throw new IllegalStateException("Step \"" + spec.id + "\" is built and cannot be changed");
      }
      change.accept(spec);
      return this;
    }

    /** Sets the title. */
    public Builder<T> title(String title) {
      return set(s -> s.title = requireNonNull(title, "title"));
    }

    /** Sets the description. */
    public Builder<T> description(String description) {
      return set(s -> s.description = requireNonNull(description, "description"));
    }

    /**
     * Attaches a value for views, such as an icon. All sessions share it, so it should be
     * immutable.
     */
    public Builder<T> meta(String key, Object value) {
      return set(s -> s.meta.put(requireNonNull(key, "key"), requireNonNull(value, "value")));
    }

    /** Owns these fields. A name may be a path: {@code address.city}, {@code items[1].qty}. */
    public Builder<T> fields(String... names) {
      return set(s -> s.fields.addAll(List.of(names)));
    }

    /** Owns these fields. */
    @SafeVarargs
    public final Builder<T> fields(Field<T, ?>... fields) {
      for (Field<T, ?> field : fields) {
        fields(field.name());
      }
      return this;
    }

    /**
     * Shows the field only while the predicate holds. Hidden, it is not validated and reads as
     * blank.
     */
    public Builder<T> showWhen(String field, Predicate<T> predicate) {
      return showWhen(field, Conditions.of(predicate));
    }

    /** As {@link #showWhen(String, Predicate)}, with the context. */
    public Builder<T> showWhen(String field, BiPredicate<T, WizardContext> predicate) {
      return set(s -> s.shownWhen.put(field, Conditions.both(s.shownWhen.get(field), predicate)));
    }

    /** As {@link #showWhen(String, Predicate)}. */
    public Builder<T> showWhen(Field<T, ?> field, Predicate<T> predicate) {
      return showWhen(field.name(), predicate);
    }

    /** As {@link #showWhen(String, BiPredicate)}. */
    public Builder<T> showWhen(Field<T, ?> field, BiPredicate<T, WizardContext> predicate) {
      return showWhen(field.name(), predicate);
    }

    /**
     * When the value of a source changes, this step must be passed again and the field is emptied,
     * unless the same edit changes it too.
     */
    public Builder<T> dependsOn(String field, String... sources) {
      return set(
          s ->
              s.dependsOn.merge(
                  field,
                  List.of(sources),
                  (a, b) -> Stream.concat(a.stream(), b.stream()).toList()));
    }

    /** As {@link #dependsOn(String, String...)}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // Only their names are read.
    public final Builder<T> dependsOn(Field<T, ?> field, Field<T, ?> source, Field<T, ?>... more) {
      return dependsOn(field.name(), names(source, more));
    }

    /**
     * Limits the field, or each element of a collection, to options computed from the answers. The
     * function must be pure and quick. An empty field passes; see {@link #required}. While a {@link
     * #dependsOn} source is unanswered, a function that throws or gives null offers nothing.
     */
    public Builder<T> options(String field, Function<T, ? extends Collection<?>> options) {
      requireNonNull(options, "options");
      return options(field, (data, context) -> options.apply(data));
    }

    /** As {@link #options(String, Function)}, with the context. */
    public Builder<T> options(
        String field, BiFunction<T, WizardContext, ? extends Collection<?>> options) {
      return set(s -> s.options.put(field, requireNonNull(options, "options")));
    }

    /** As {@link #options(String, Function)}. */
    public Builder<T> options(Field<T, ?> field, Function<T, ? extends Collection<?>> options) {
      return options(field.name(), options);
    }

    /** As {@link #options(String, BiFunction)}. */
    public Builder<T> options(
        Field<T, ?> field, BiFunction<T, WizardContext, ? extends Collection<?>> options) {
      return options(field.name(), options);
    }

    /**
     * Owns a list that is shown on one page, with rules that apply to each row and see that row.
     */
    @SuppressWarnings("unchecked") // The rules are only ever given rows of this list.
    public <E> Builder<T> rows(Field<T, List<E>> list, Consumer<RowBuilder<E>> configuration) {
      StepSpec<E> rules = new StepSpec<>(spec.id);
      configure(rules, row -> configuration.accept(new RowBuilder<>(row)));
      return fields(list.name())
          .set(s -> s.rows.add(new RowRules(list.name(), (StepSpec<Object>) rules)));
    }

    /**
     * Keeps the step on the route only while the predicate holds; otherwise it is passed over by
     * its own ways out.
     */
    public Builder<T> enabledWhen(Predicate<T> predicate) {
      return enabledWhen(Conditions.of(predicate));
    }

    /** As {@link #enabledWhen(Predicate)}, with the context. */
    public Builder<T> enabledWhen(BiPredicate<T, WizardContext> predicate) {
      return set(s -> s.enabledWhen = Conditions.both(s.enabledWhen, predicate));
    }

    /** Where Next leads when no branch matches and no choice is made. Replaces an earlier one. */
    public Builder<T> next(String stepId) {
      return set(s -> s.ways = s.ways.withNext(stepId));
    }

    /** Where Next leads when the predicate holds. The first branch that matches wins. */
    public Builder<T> branch(Predicate<T> predicate, String stepId) {
      return branch(Conditions.of(predicate), stepId);
    }

    /** As {@link #branch(Predicate, String)}, with the context. */
    public Builder<T> branch(BiPredicate<T, WizardContext> predicate, String stepId) {
      return add(TransitionSpec.branch(predicate, stepId));
    }

    /**
     * Steps of which the user picks one with {@code goNext(id)}. Until then the route assumes the
     * first.
     */
    public Builder<T> choices(String... stepIds) {
      for (String stepId : stepIds) {
        add(TransitionSpec.plain(Transition.Kind.CHOICE, stepId));
      }
      return this;
    }

    /** Lets the user skip the step. Its answers then read as blank. */
    public Builder<T> optional() {
      return set(s -> s.optional = true);
    }

    /** Entering the step checks all steps before it once more, and closes them. */
    public Builder<T> noReturn() {
      return set(s -> s.noReturn = true);
    }

    /**
     * From this step on, the run can be neither cancelled nor reset: for one that has been
     * submitted and waits. Going back to an earlier step lifts this, so it usually goes with {@link
     * #noReturn}.
     */
    public Builder<T> noCancel() {
      return set(s -> s.noCancel = true);
    }

    /** Owns these fields, and refuses null, blank text and empty collections in them. */
    public Builder<T> required(String... fields) {
      return set(s -> s.required.addAll(List.of(fields)));
    }

    /** As {@link #required(String...)}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // Only their names are read.
    public final Builder<T> required(Field<T, ?> field, Field<T, ?>... more) {
      return required(names(field, more));
    }

    static String[] names(Field<?, ?> first, Field<?, ?>[] more) {
      return Stream.concat(Stream.of(first), Arrays.stream(more))
          .map(Field::name)
          .toArray(String[]::new);
    }

    /** Adds a synchronous check. */
    public Builder<T> validate(StepValidator<? super T> validator) {
      return set(s -> s.validators.add(requireNonNull(validator, "validator")));
    }

    /** Adds a check that answers later. */
    public Builder<T> validateAsync(AsyncStepValidator<? super T> validator) {
      return set(s -> s.asyncValidators.add(requireNonNull(validator, "validator")));
    }

    /**
     * For a captcha or a one-time code: a success is kept until the step's own fields change, and
     * the step is never checked on an edit.
     */
    public Builder<T> validateOnce() {
      return set(s -> s.validateOnce = true);
    }

    /** Runs once the step is entered. A failure goes to {@code onError} and undoes nothing. */
    public Builder<T> onEnter(WizardAction<T> action) {
      return set(s -> s.onEnter.add(requireNonNull(action, "action")));
    }

    /**
     * Runs just before the step is left for another; a failure stops the move. When the run ends or
     * is reset it runs afterwards, and a failure goes to {@code onError}.
     */
    public Builder<T> onLeave(WizardAction<T> action) {
      return set(s -> s.onLeave.add(requireNonNull(action, "action")));
    }

    /**
     * Runs when the step is found valid on the way forward. After a success it runs again only if
     * the answers up to and including this step have changed. Several such hooks succeed or fail as
     * one.
     */
    public Builder<T> onSubmit(WizardAction<T> action) {
      return set(s -> s.onSubmit.add(Hook.of(action)));
    }

    /** As {@link #onSubmit}, answering later with data, of which the changed fields are taken. */
    public Builder<T> onSubmitAsync(
        BiFunction<T, WizardContext, ? extends CompletionStage<T>> hook) {
      return set(s -> s.onSubmit.add(hook::apply));
    }

    /**
     * Fetches data before the step is entered, except on going back; the changed fields are taken.
     * The first step is entered at once and loads afterwards.
     */
    public Builder<T> loadAsync(BiFunction<T, WizardContext, ? extends CompletionStage<T>> hook) {
      return set(s -> s.load.add(hook::apply));
    }

    /** Leads to the target when the event is sent. A step with events has no implicit Next. */
    public Builder<T> on(String event, String target) {
      return on(event, target, transition -> {});
    }

    /**
     * As {@link #on(String, String)}. Of an event's transitions, the first whose guards hold wins.
     */
    public Builder<T> on(
        String event, String target, Consumer<Transition.Builder<T>> configuration) {
      requireNonNull(event, "event");
      return add(
          new TransitionSpec<>(
              Transition.Kind.EVENT,
              target,
              Optional.of(event),
              Optional.empty(),
              Transition.Builder.configured(configuration)));
    }

    /** Leaves the step unchecked for the target once the session has been on it this long. */
    public Builder<T> after(Duration delay, String target) {
      return after(delay, target, transition -> {});
    }

    /**
     * As {@link #after(Duration, String)}. A timer whose guard does not hold when it falls due is
     * spent.
     */
    public Builder<T> after(
        Duration delay, String target, Consumer<Transition.Builder<T>> configuration) {
      requireNonNull(delay, "delay");
      return add(
          new TransitionSpec<>(
              Transition.Kind.TIMER,
              target,
              Optional.empty(),
              Optional.of(delay),
              Transition.Builder.configured(configuration)));
    }

    /** Entering the step finishes the wizard. */
    public Builder<T> completes() {
      return set(s -> s.completes = true);
    }

    /** Entering the step ends the wizard with {@code onAbort} instead of {@code onComplete}. */
    public Builder<T> aborts() {
      return set(s -> s.aborts = true);
    }

    /**
     * A dead end, such as "you cannot use this service". The run stays open and Back works, but
     * there is no Next. In a linear wizard, an exit that a branch leads to is not entered from the
     * step declared before it.
     */
    public Builder<T> exit() {
      return set(s -> s.exit = true);
    }

    private Builder<T> add(TransitionSpec<T> transition) {
      return set(s -> s.ways = s.ways.plus(transition));
    }
  }
}
