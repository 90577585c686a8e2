package dev.wizardkit.core.internal.state;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Middleware;
import dev.wizardkit.core.Scheduler;
import dev.wizardkit.core.WizardAction;
import dev.wizardkit.core.WizardHost;
import dev.wizardkit.core.WizardPlugin;
import dev.wizardkit.core.internal.graph.Hook;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A session's configuration. Filled by its builder, and only read once it is copied. */
public final class Settings<T> implements Cloneable {
  public final ApiAccess api;

  public @Nullable Locale locale;
  public Map<Class<?>, Object> services = Map.of();
  public Function<Class<?>, Optional<?>> serviceLookup = type -> Optional.empty();
  public Executor executor = Runnable::run;
  public Clock clock = Clock.systemUTC();
  public @Nullable ZoneId zone;
  public Scheduler scheduler = (delay, task) -> Scheduler.system().schedule(delay, task);
  public Duration timeout = Duration.ofSeconds(30);
  public boolean prefilled;
  public List<WizardPlugin<T>> plugins = List.of();
  public List<Middleware<T>> middleware = List.of();
  public List<WizardAction<T>> onStepEnter = List.of();
  public List<WizardAction<T>> onStepLeave = List.of();
  public List<Hook<T, String>> onComplete = List.of();
  public List<Consumer<? super Throwable>> onError = List.of();
  public @Nullable WizardHost<T> host;

  public Settings(ApiAccess api) {
    this.api = api;
  }

  public static <E> List<E> plus(List<E> list, E element) {
    List<E> longer = new ArrayList<>(list);
    longer.add(requireNonNull(element));
    return longer;
  }

  public <S> Optional<S> findService(Class<S> type) {
    Object offered = services.get(type);
    return offered != null
        ? Optional.of(type.cast(offered))
        : serviceLookup.apply(type).map(type::cast);
  }

  public Locale locale() {
    return locale != null ? locale : Locale.getDefault();
  }

  /** A clock at UTC says nothing of the user: it is what clocks are when nobody chose a zone. */
  public Optional<Clock> localClock() {
    if (zone != null) {
      return Optional.of(clock.withZone(zone));
    }
    return clock.getZone().equals(ZoneOffset.UTC) ? Optional.empty() : Optional.of(clock);
  }

  @SuppressWarnings("unchecked") // A clone has the type of its source.
  public Settings<T> copy() {
    try {
      Settings<T> copy = (Settings<T>) clone();
      copy.executor = host != null ? host::afterSave : executor;
      copy.plugins = PluginOrder.of(plugins);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
