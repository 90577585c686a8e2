package dev.wizardkit.core.internal.state;

/** Finds a state's route. It lets a state keep its route without knowing how that is found. */
public interface Router<T> {
  Route<T> find(State<T> state);
}
