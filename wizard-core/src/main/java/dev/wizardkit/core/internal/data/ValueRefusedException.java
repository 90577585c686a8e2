package dev.wizardkit.core.internal.data;

/** The data's own constructor or setter threw on a value. */
public final class ValueRefusedException extends IllegalArgumentException {
  ValueRefusedException(Class<?> type, Throwable cause) {
    super(
        type.getSimpleName() + " threw " + cause.getClass().getSimpleName() + " on a value", cause);
  }
}
