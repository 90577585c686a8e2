package dev.wizardkit.core;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A session's configuration. Filled by {@link Wizard.Builder}, and only read once it is copied. */
final class Settings<T> {
  private static final Settings<?> DEFAULTS = new Settings<>();

  @Nullable Locale locale;
  Map<Class<?>, Object> services = Map.of();
  Executor executor = Runnable::run;
  Clock clock = Clock.systemUTC();
  Scheduler scheduler = (delay, task) -> Scheduler.system().schedule(delay, task);
  Duration timeout = Duration.ofSeconds(30);
  boolean prefilled;
  List<WizardPlugin<T>> plugins = List.of();
  List<Middleware<T>> middleware = List.of();
  List<WizardAction<T>> onStepEnter = List.of();
  List<WizardAction<T>> onStepLeave = List.of();
  List<DataHook<T>> onComplete = List.of();
  List<Consumer<? super Throwable>> onError = List.of();
  @Nullable WizardHost<T> host;

  @SuppressWarnings("unchecked") // The defaults hold nothing typed.
  static <T> Settings<T> defaults() {
    return (Settings<T>) DEFAULTS;
  }

  static <E> List<E> plus(List<E> list, E element) {
    List<E> longer = new ArrayList<>(list);
    longer.add(requireNonNull(element));
    return longer;
  }

  Locale locale() {
    return locale != null ? locale : Locale.getDefault();
  }

  Settings<T> copy() {
    Settings<T> copy = new Settings<>();
    copy.locale = locale;
    copy.services = services;
    copy.executor = host != null ? host::afterSave : executor;
    copy.clock = clock;
    copy.scheduler = scheduler;
    copy.timeout = timeout;
    copy.prefilled = prefilled;
    copy.plugins = PluginOrder.of(plugins);
    copy.middleware = middleware;
    copy.onStepEnter = onStepEnter;
    copy.onStepLeave = onStepLeave;
    copy.onComplete = onComplete;
    copy.onError = onError;
    copy.host = host;
    return copy;
  }
}
