package dev.wizardkit.core;

/** A registered listener or a scheduled task. */
@FunctionalInterface
public interface Subscription extends AutoCloseable {
  /** Stops further calls. Safe from any thread, and more than once. */
  @Override
  void close();
}
