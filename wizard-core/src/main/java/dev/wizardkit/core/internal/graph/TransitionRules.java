package dev.wizardkit.core.internal.graph;

import dev.wizardkit.core.Middleware;
import dev.wizardkit.core.WizardContext;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a transition asks and does. Filled while a definition is built, and only read afterwards.
 */
public final class TransitionRules<T> {
  public @Nullable BiPredicate<T, WizardContext> guard;
  public final List<BiFunction<T, WizardContext, ? extends CompletionStage<Boolean>>> asyncGuards =
      new ArrayList<>();
  public final List<UnaryOperator<T>> updates = new ArrayList<>();
  public final List<Middleware<T>> middleware = new ArrayList<>();
  public @Nullable String guardName;
  public @Nullable String button;
  public boolean unchecked;
}
