package dev.wizardkit.benchmarks;

import java.util.concurrent.TimeUnit;

/** The contenders, by name. */
public enum Entrant {
  WIZARDKIT,
  HAND_WRITTEN,
  STATELESS4J,
  WEB_FLOW,
  STATEMACHINE;

  Contender<?> create() {
    return switch (this) {
      case WIZARDKIT -> new WizardKit();
      case HAND_WRITTEN -> new HandWritten();
      case STATELESS4J -> new Stateless();
      case WEB_FLOW -> new WebFlow();
      case STATEMACHINE -> new SpringStatemachine();
    };
  }

  /** Statemachine's reactive chains need far longer than the others until they are compiled. */
  void warmUp(Contender<?> contender) {
    long end = System.nanoTime() + (this == STATEMACHINE ? TimeUnit.SECONDS.toNanos(30) : 0);
    while (System.nanoTime() < end) {
      contender.journey();
    }
  }
}
