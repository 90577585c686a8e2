package dev.wizardkit.benchmarks;

/** The peers' events. */
enum Trigger {
  NEXT,
  BACK,
  FINISH
}
