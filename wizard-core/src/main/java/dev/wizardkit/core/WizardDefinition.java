package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.wizardkit.core.internal.access.CoreAccess;
import dev.wizardkit.core.internal.data.DataModel;
import dev.wizardkit.core.internal.graph.CompletionStages;
import dev.wizardkit.core.internal.graph.Definition;
import dev.wizardkit.core.internal.graph.DefinitionCheck;
import dev.wizardkit.core.internal.graph.Graph;
import dev.wizardkit.core.internal.graph.Graphs;
import dev.wizardkit.core.internal.graph.Hook;
import dev.wizardkit.core.internal.route.RouteMemo;
import dev.wizardkit.core.internal.state.Router;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A wizard's steps, rules and hooks. Immutable: build it once and run any number of {@link Wizard}s
 * from it.
 *
 * @param <T> the data: a record, a JavaBean or a map. A named module must open its package
 */
public final class WizardDefinition<T> {
  static {
    CoreAccess.install(new CoreAccessAdapter());
  }

  final Definition<T> built;
  final Map<String, Function<T, ?>> values;
  final Router<T> router = new RouteMemo<>();
  private final Class<T> dataType;
  private final List<Step<T>> steps;

  private WizardDefinition(
      Builder<T> builder, DataModel<T> model, Graphs<T> graphs, Set<String> secrets) {
    this.dataType = builder.dataType;
    this.steps = graphs.steps.stream().map(step -> requireNonNull(step.step)).toList();
    this.values = Map.copyOf(builder.values);
    this.built =
        new Definition<>(
            this,
            builder.id,
            builder.version,
            model,
            graphs,
            Collections.unmodifiableSet(secrets),
            List.copyOf(builder.onComplete),
            List.copyOf(builder.onCancel),
            List.copyOf(builder.onAbort));
  }

  /** A wizard in which a step leads to the one declared after it, unless it says otherwise. */
  public static <T> Builder<T> createLinearWizard(String id, Class<T> dataType) {
    return new Builder<>(id, dataType, true);
  }

  /** As {@link #createLinearWizard(String, Class)}, over a map. */
  public static Builder<Map<String, Object>> createLinearWizard(String id) {
    return createLinearWizard(id, mapType());
  }

  /** A wizard in which each step names its ways out. A step with none is a last step. */
  public static <T> Builder<T> createWizard(String id, Class<T> dataType) {
    return new Builder<>(id, dataType, false);
  }

  /** As {@link #createWizard(String, Class)}, over a map. */
  public static Builder<Map<String, Object>> createWizard(String id) {
    return createWizard(id, mapType());
  }

  @SuppressWarnings("unchecked") // There is no class literal for a generic type.
  private static Class<Map<String, Object>> mapType() {
    return (Class<Map<String, Object>>) (Class<?>) Map.class;
  }

  /** The wizard's id. */
  public String id() {
    return built.id();
  }

  /** The version that snapshots carry. */
  public int version() {
    return built.version();
  }

  /** The data's class; {@code Map} for a map. */
  public Class<T> dataType() {
    return dataType;
  }

  /**
   * All steps, those of sub-wizards too, in the order declared. Those of a repeated section's
   * entries are in its {@linkplain Repeat#definition() definition}.
   */
  public List<Step<T>> steps() {
    return steps;
  }

  /**
   * The step with this id, which may be one of an entry, as in {@code pets[0].name}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Step<T> step(String id) {
    return requireNonNull(built.graphs().step(id).step);
  }

  /** Where the route begins. A session passes over it if it is disabled. */
  public Step<T> initialStep() {
    return built.graph().initial.step;
  }

  /**
   * The paths of the fields marked secret. {@code pets[].pin} stands for that field in each entry.
   */
  public Set<String> secretFields() {
    return built.secrets();
  }

  /** Whether the field is marked secret, or is a part of one that is. */
  public boolean isSecret(String field) {
    return built.isSecret(field);
  }

  /**
   * The field's declared type; {@code Object} inside map data.
   *
   * @throws IllegalArgumentException if there is no such field
   */
  public Type fieldType(String field) {
    return built.model().field(field).type();
  }

  /**
   * Reads a field of the given data. Under a parent or a row that is missing, it is empty.
   *
   * @throws IllegalArgumentException if there is no such field
   */
  public @Nullable Object read(T data, String field) {
    return built.model().field(field).get(data);
  }

  /**
   * New data without answers: a record of nulls, zeros and empty collections, a new bean, or an
   * empty map.
   */
  public T emptyData() {
    return built.model().empty();
  }

  @Override
  public String toString() {
    return "WizardDefinition[" + id() + "]";
  }

  /**
   * Collects a definition. Hooks add up, in the order given. Not safe from several threads; it can
   * go on being used after {@link #build()}, which leaves built definitions as they are.
   *
   * @param <T> the wizard's data
   */
  public static final class Builder<T> {
    private final String id;
    private final Class<T> dataType;
    private final boolean linear;
    private final List<Declarations.Entry<T>> entries = new ArrayList<>();
    private final Map<String, Consumer<Step.Builder<T>>> further = new HashMap<>();
    private final List<StepValidator<? super T>> validators = new ArrayList<>();
    private final Map<String, Function<T, ?>> values = new HashMap<>();
    private final List<Hook<T, String>> onComplete = new ArrayList<>();
    private final List<WizardAction<T>> onCancel = new ArrayList<>();
    private final List<WizardAction<T>> onAbort = new ArrayList<>();
    private final Set<String> secrets = new LinkedHashSet<>();
    private final Map<String, Object> defaultMeta = new LinkedHashMap<>();
    private @Nullable String initialStep;
    private int version = 1;

    private Builder(String id, Class<T> dataType, boolean linear) {
      this.id = requireNonNull(id, "id");
      this.dataType = requireNonNull(dataType, "dataType");
      this.linear = linear;
    }

    /** Adds a step without fields or rules. */
    public Builder<T> step(String id) {
      return step(id, step -> {});
    }

    /** Adds a step. The configuration runs at each {@link #build()}. */
    public Builder<T> step(String id, Consumer<Step.Builder<T>> configuration) {
      entries.add(
          new Declarations.StepEntry<>(
              requireNonNull(id, "id"), requireNonNull(configuration, "configuration")));
      return this;
    }

    /**
     * Configures a step further that was added already, as by a preset. A step of a sub-wizard is
     * named {@code section.step}, and what is added to it sees the data, fields and steps of this
     * wizard.
     *
     * @throws IllegalArgumentException if there is no such step
     */
    public Builder<T> configureStep(String id, Consumer<Step.Builder<T>> configuration) {
      requireNonNull(configuration, "configuration");
      List<String> known =
          entries.stream()
              .flatMap(
                  entry ->
                      entry instanceof Declarations.SectionEntry<T, ?> section
                          ? section.inner().steps().stream()
                              .map(step -> section.id() + "." + step.id())
                          : Stream.of(entry.id()))
              .toList();
      if (!known.contains(id)) {
        throw new IllegalArgumentException(Graph.unknownStep(id, known));
      }
      further.merge(id, configuration, Consumer::andThen);
      return this;
    }

    /**
     * Adds a sub-wizard whose data is the given field. Its steps join the route as {@code id.step},
     * and {@code id} as a target stands for its first step. Its callbacks see its own data, steps
     * and definition. Its last steps lead on; its {@code onComplete}, {@code onCancel} and {@code
     * onAbort} do not run.
     */
    public <S> Builder<T> include(String id, Field<T, S> field, WizardDefinition<S> subWizard) {
      return include(id, field, subWizard, section -> {});
    }

    /**
     * As {@link #include(String, Field, WizardDefinition)}, with a title, a predicate or ways out.
     */
    public <S> Builder<T> include(
        String id,
        Field<T, S> field,
        WizardDefinition<S> subWizard,
        Consumer<Section.Builder<T>> configuration) {
      return include(id, field.name(), subWizard, configuration);
    }

    /** As {@link #include(String, Field, WizardDefinition, Consumer)}, at a path. */
    public Builder<T> include(
        String id,
        String field,
        WizardDefinition<?> subWizard,
        Consumer<Section.Builder<T>> configuration) {
      entries.add(
          new Declarations.SectionEntry<>(
              requireNonNull(id, "id"),
              requireNonNull(field, "field"),
              requireNonNull(subWizard, "subWizard"),
              configuration));
      return this;
    }

    /**
     * Adds a repeated section: a hub that owns the list, and from which the user goes through the
     * given definition once for each entry. An entry's steps are named {@code id[0].step}, and
     * their callbacks see that entry's data. They can have no barrier, event, timer or loop.
     */
    public <E> Builder<T> repeat(String id, Field<T, List<E>> list, WizardDefinition<E> entry) {
      return repeat(id, list, entry, repeat -> {});
    }

    /** As {@link #repeat(String, Field, WizardDefinition)}, with a title, labels or a predicate. */
    public <E> Builder<T> repeat(
        String id,
        Field<T, List<E>> list,
        WizardDefinition<E> entry,
        Consumer<Repeat.Builder<T, E>> configuration) {
      return repeat(id, list.name(), entry, configuration);
    }

    /** As {@link #repeat(String, Field, WizardDefinition, Consumer)}, at a path. */
    public <E> Builder<T> repeat(
        String id,
        String list,
        WizardDefinition<E> entry,
        Consumer<Repeat.Builder<T, E>> configuration) {
      entries.add(
          new Declarations.RepeatEntry<>(
              requireNonNull(id, "id"),
              requireNonNull(list, "list"),
              requireNonNull(entry, "entry"),
              requireNonNull(configuration, "configuration")));
      return this;
    }

    /**
     * Adds a hub over sections that {@code include} or {@code repeat} declare, before or after it.
     * The user does them in any order, and the hub leads on once all are done. They can have no
     * barrier, event, timer or loop.
     */
    public Builder<T> taskList(String id, String... sectionIds) {
      entries.add(new Declarations.TaskListEntry<>(requireNonNull(id, "id"), List.of(sectionIds)));
      return this;
    }

    /**
     * Names a value that texts can quote. It is computed from the answers, and only when it is
     * quoted.
     */
    public Builder<T> value(String name, Function<T, ?> function) {
      values.put(requireNonNull(name, "name"), requireNonNull(function, "function"));
      return this;
    }

    /** Where the route begins; by default at the step declared first. */
    public Builder<T> initialStep(String id) {
      initialStep = requireNonNull(id, "id");
      return this;
    }

    /** The version, by default 1. Raise it when stored drafts need a migration. */
    public Builder<T> version(int version) {
      this.version = version;
      return this;
    }

    /** Gives this {@linkplain Step.Builder#meta metadata} to every step that lacks the key. */
    public Builder<T> defaultMeta(String key, Object value) {
      defaultMeta.put(requireNonNull(key, "key"), requireNonNull(value, "value"));
      return this;
    }

    /** Checks every step with this validator, before the step's own. */
    public Builder<T> validateEachStep(StepValidator<? super T> validator) {
      validators.add(requireNonNull(validator, "validator"));
      return this;
    }

    /**
     * Receives the result, once every step on the route is passed and valid. If it fails, the run
     * goes on.
     */
    public Builder<T> onComplete(WizardAction<T> action) {
      onComplete.add(Hook.of(action));
      return this;
    }

    /** As {@link #onComplete}, ending later. What the stage gives is ignored. */
    public Builder<T> onCompleteAsync(
        BiFunction<T, WizardContext, ? extends CompletionStage<?>> hook) {
      requireNonNull(hook, "hook");
      onComplete.add(
          (data, context) -> CompletionStages.map(hook.apply(data, context), result -> null));
      return this;
    }

    /**
     * As {@link #onComplete}, giving the {@linkplain StateSlice#reference() reference} that the
     * confirmation shows.
     */
    public Builder<T> completeWith(CompletionAction<T> action) {
      requireNonNull(action, "action");
      onComplete.add((data, context) -> completedFuture(action.run(data, context)));
      return this;
    }

    /** As {@link #completeWith}, ending later. */
    public Builder<T> completeWithAsync(
        BiFunction<T, WizardContext, ? extends CompletionStage<String>> hook) {
      onComplete.add(hook::apply);
      return this;
    }

    /** Runs after the run was cancelled. A failure goes to {@code onError}. */
    public Builder<T> onCancel(WizardAction<T> action) {
      onCancel.add(requireNonNull(action, "action"));
      return this;
    }

    /** Runs after an {@code aborts()} step was entered. A failure goes to {@code onError}. */
    public Builder<T> onAbort(WizardAction<T> action) {
      onAbort.add(requireNonNull(action, "action"));
      return this;
    }

    /** Marks fields that stores encrypt and views never show. */
    public Builder<T> secret(String... fields) {
      secrets.addAll(List.of(fields));
      return this;
    }

    /** As {@link #secret(String...)}. */
    @SafeVarargs
    public final Builder<T> secret(Field<T, ?>... fields) {
      for (Field<T, ?> field : fields) {
        secrets.add(field.name());
      }
      return this;
    }

    /**
     * Checks the definition and prepares it for running.
     *
     * @throws WizardDefinitionException with all problems found
     */
    public WizardDefinition<T> build() {
      DataModel<T> model;
      try {
        model = new DataModel<>(dataType);
      } catch (IllegalArgumentException e) {
        throw new WizardDefinitionException(id, List.of(String.valueOf(e.getMessage())));
      }
      if (entries.isEmpty()) {
        throw new WizardDefinitionException(id, List.of("It has no steps"));
      }
      List<String> problems = new ArrayList<>();
      if (id.isBlank()) {
        problems.add("Its id is blank");
      }
      if (version < 1) {
        problems.add("Its version is " + version + ". Versions start at 1");
      }
      Declarations<T> declarations = new Declarations<>(entries, further, linear, model, problems);
      declarations.secrets.addAll(secrets);
      List<StepValidator<? super T>> eachStep = List.copyOf(validators);
      Map<String, Object> meta = new LinkedHashMap<>(defaultMeta);
      declarations.steps.forEach(step -> Declarations.finish(step, eachStep, meta));
      String initial = declarations.resolve(initialStep != null ? initialStep : declarations.first);
      new DefinitionCheck<>(declarations.steps, model, problems).run(initial, declarations.secrets);
      if (!problems.isEmpty()) {
        throw new WizardDefinitionException(id, problems.stream().distinct().toList());
      }
      model.allowLeavingOut(new OptionalPaths<>(declarations.steps));
      return new WizardDefinition<>(
          this, model, new Graphs<>(declarations.steps, initial, model), declarations.secrets);
    }
  }
}
