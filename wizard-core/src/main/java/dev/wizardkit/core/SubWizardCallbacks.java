package dev.wizardkit.core;

import dev.wizardkit.core.internal.data.DataField;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.core.internal.graph.CompletionStages;
import dev.wizardkit.core.internal.graph.FieldErrors;
import dev.wizardkit.core.internal.graph.Hook;
import dev.wizardkit.core.internal.graph.TransitionRules;
import dev.wizardkit.core.internal.graph.TransitionSpec;
import dev.wizardkit.core.internal.state.ApiAccess;
import java.util.OptionalInt;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets a sub-wizard's callbacks, written for data {@code S}, run in a wizard over {@code T}. */
record SubWizardCallbacks<T, S>(String sectionId, DataField<T> field, WizardDefinition<S> inner) {
  String stepId(String innerId) {
    return sectionId + "." + innerId;
  }

  String path(String innerField) {
    return innerField.isEmpty() ? "" : field.name() + "." + innerField;
  }

  String innerId(String stepId) {
    return stepId.startsWith(sectionId + ".") ? stepId.substring(sectionId.length() + 1) : stepId;
  }

  S get(T data) {
    Object value = field.get(data);
    return value == null ? inner.emptyData() : inner.dataType().cast(value);
  }

  private T set(T data, S value) {
    return value == field.get(data) || Values.same(value, get(data))
        ? data
        : field.set(data, value);
  }

  private WizardContext within(WizardContext context) {
    return context.within(inner, innerId(context.stepId()), field.name());
  }

  BiPredicate<T, WizardContext> predicate(BiPredicate<S, WizardContext> predicate) {
    return (data, context) -> predicate.test(get(data), within(context));
  }

  <R> BiFunction<T, WizardContext, R> function(BiFunction<S, WizardContext, ? extends R> function) {
    return (data, context) -> function.apply(get(data), within(context));
  }

  WizardAction<T> action(WizardAction<S> action) {
    return (data, context) -> {
      try {
        action.run(get(data), within(context));
      } catch (RejectedException e) {
        throw outer(e);
      }
    };
  }

  Hook<T, T> hook(Hook<S, S> hook) {
    return (data, context) -> {
      try {
        return map(
            hook.run(get(data), within(context)), value -> value == null ? data : set(data, value));
      } catch (RejectedException e) {
        throw outer(e);
      }
    };
  }

  StepValidator<T> validator(StepValidator<? super S> validator) {
    return new StepValidator<>() {
      @Override
      public ValidationResult validate(T data, WizardContext context) {
        return outer(validator.validate(get(data), within(context)));
      }

      @Override
      public OptionalInt maxSize(String list, WizardContext context) {
        String prefix = field.name() + ".";
        return list.startsWith(prefix)
            ? validator.maxSize(list.substring(prefix.length()), within(context))
            : OptionalInt.empty();
      }

      @Override
      public ValidationResult validateRest(T data, WizardContext context) {
        return outer(validator.validateRest(get(data), within(context)));
      }
    };
  }

  AsyncStepValidator<T> asyncValidator(AsyncStepValidator<? super S> validator) {
    return (data, context) -> map(validator.validate(get(data), within(context)), this::outer);
  }

  TransitionSpec<T> transition(TransitionSpec<S> transition) {
    TransitionRules<S> from = transition.rules();
    TransitionRules<T> to = new TransitionRules<>();
    to.guardName = from.guardName;
    to.button = from.button;
    to.unchecked = from.unchecked;
    to.guard = from.guard == null ? null : predicate(from.guard);
    from.asyncGuards.forEach(guard -> to.asyncGuards.add(function(guard)));
    from.updates.forEach(update -> to.updates.add(data -> set(data, update.apply(get(data)))));
    from.middleware.forEach(
        middleware ->
            to.middleware.add(move -> outer(middleware.intercept(inner(move)), move.data())));
    return new TransitionSpec<>(
        transition.kind(), stepId(transition.target()), transition.event(), transition.delay(), to);
  }

  private Move<S> inner(Move<T> move) {
    return new Move<>(
        innerId(move.from()),
        move.to().map(this::innerId).orElse(null),
        move.cause(),
        move.event().orElse(null),
        get(move.data()),
        move.timeOnStep(),
        within(move.context()));
  }

  private Middleware.Decision<T> outer(Middleware.Decision<S> decision, T data) {
    ApiAccess.Verdict<S> inner = decision.verdict;
    return new Middleware.Decision<>(
        inner.data() == null ? null : set(data, inner.data()),
        inner.target() == null ? null : stepId(inner.target()),
        inner.refusal(),
        inner.later() == null ? null : map(inner.later(), later -> outer(later, data)));
  }

  private ValidationResult outer(ValidationResult result) {
    return FieldErrors.renamed(result, this::path);
  }

  private RejectedException outer(RejectedException rejection) {
    return new RejectedException(outer(ValidationResult.of(rejection.errors())));
  }

  private <A extends @Nullable Object, B> CompletionStage<B> map(
      CompletionStage<A> stage, Function<A, B> mapper) {
    return CompletionStages.map(
        stage, mapper, cause -> cause instanceof RejectedException e ? outer(e) : cause);
  }
}
