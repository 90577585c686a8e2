package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.Digest;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.graph.Definition;
import dev.wizardkit.core.internal.graph.StepNode;
import dev.wizardkit.core.internal.route.HubErrors;
import dev.wizardkit.core.internal.route.RouteChecks;
import dev.wizardkit.core.internal.route.Submissions;
import dev.wizardkit.core.internal.state.ApiAccess;
import dev.wizardkit.core.internal.state.State;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a callback can know besides the data. Immutable. Inside a sub-wizard it describes the
 * sub-wizard.
 */
public final class WizardContext {
  /** How a sub-wizard's callback sees things. */
  record Scope(WizardDefinition<?> definition, String stepId, String prefix) {}

  private final State<?> state;
  private final StepNode<?> node;
  private final ApiAccess.Purpose purpose;
  private final @Nullable Scope scope;

  WizardContext(
      State<?> state, StepNode<?> node, ApiAccess.Purpose purpose, @Nullable Scope scope) {
    this.state = state;
    this.node = node;
    this.purpose = purpose;
    this.scope = scope;
  }

  WizardContext within(WizardDefinition<?> definition, String stepId, String field) {
    String prefix = (scope == null ? "" : scope.prefix) + field + ".";
    return new WizardContext(state, node, purpose, new Scope(definition, stepId, prefix));
  }

  /** Predicates run while the route is being found. */
  private boolean isRouted() {
    return purpose != ApiAccess.Purpose.PREDICATE;
  }

  String stepId() {
    return scope == null ? node.id() : scope.stepId;
  }

  /** The step that the callback is about, which need not be the current one. */
  public Step<?> step() {
    return scope == null ? node.step : scope.definition.step(scope.stepId);
  }

  /** The step's fields without the hidden ones. A predicate gets them all. */
  public List<String> fields() {
    List<String> shown = isRouted() ? shownFields(state) : node.step.fields();
    return scope == null
        ? shown
        : shown.stream()
            .filter(field -> field.startsWith(scope.prefix))
            .map(field -> field.substring(scope.prefix.length()))
            .toList();
  }

  private <T> List<String> shownFields(State<T> typed) {
    return typed.route().shownFields(typed.graph().nodes.get(node.index));
  }

  /**
   * Whether the field does not count in this check, because it is hidden or off the route. A
   * validator that stops at its first error must not stop at such a one. Never true in a predicate.
   */
  public boolean ignores(String field) {
    return isRouted()
        && !field.isEmpty()
        && ignores(state, scope == null ? field : scope.prefix + field);
  }

  private <T> boolean ignores(State<T> typed, String field) {
    StepNode<T> step = typed.graph().nodes.get(node.index);
    return (purpose != ApiAccess.Purpose.REST && step.spec.owns(field))
        ? typed.route().hides(step, field) || HubErrors.isLeftToEntry(typed, step, field)
        : RouteChecks.isAbandoned(typed, field);
  }

  /** The wizard's definition. */
  public WizardDefinition<?> definition() {
    return scope == null ? state.run.definition.api() : scope.definition;
  }

  /**
   * The paths of the secret fields in the callback's data, also those that an including wizard
   * marked. The path {@code ""} says that all of the data is secret, and {@code pets[].pin} stands
   * for that field in each entry.
   */
  public Set<String> secretFields() {
    Set<String> all = state.run.definition.secrets();
    if (scope == null) {
      return all;
    }
    String prefix = scope.prefix;
    return all.stream()
        .map(secret -> Definition.inRowsOf(prefix, secret))
        .filter(secret -> secret.startsWith(prefix) || FieldPath.covers(secret, prefix))
        .map(secret -> secret.startsWith(prefix) ? secret.substring(prefix.length()) : "")
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The session's locale. */
  public Locale locale() {
    return state.settings().locale();
  }

  /** The session's clock in the user's time zone; empty if that is not known. */
  public Optional<Clock> localClock() {
    return state.settings().localClock();
  }

  /**
   * The service that the session was given for this type.
   *
   * @throws IllegalArgumentException if there is none
   */
  public <S> S service(Class<S> type) {
    S service = findService(type).orElse(null);
    if (service == null) {
      throw new IllegalArgumentException(
          "The session has no service "
              + type.getName()
              + ". Its services are: "
              + state.settings().services.keySet().stream().map(Class::getName).sorted().toList());
    }
    return service;
  }

  /** As {@link #service}, for a callback that can do without. */
  public <S> Optional<S> findService(Class<S> type) {
    return state.settings().findService(type);
  }

  /** Whether the callback runs as part of an attempt to finish. Never true in a predicate. */
  public boolean isFinishing() {
    return purpose == ApiAccess.Purpose.FINISH || purpose == ApiAccess.Purpose.REST;
  }

  /**
   * An idempotency key: the same on every attempt to complete this run, also after a restore; new
   * after a reset.
   */
  public String completionKey() {
    return Digest.of(List.of(state.run.key()));
  }

  /**
   * An idempotency key: the same within this run for this step with the same answers up to and
   * including it.
   *
   * @throws IllegalStateException in a predicate, on which those answers depend
   */
  public String submissionKey() {
    if (!isRouted()) {
      throw new IllegalStateException("A predicate cannot ask for the submission key");
    }
    return submissionKey(state);
  }

  private <T> String submissionKey(State<T> typed) {
    return Submissions.key(typed, typed.graph().nodes.get(node.index));
  }
}
