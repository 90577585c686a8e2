package dev.wizardkit.benchmarks;

/** The peers' states. */
enum Page {
  ONE,
  TWO,
  THREE,
  FOUR,
  FIVE,
  DONE
}
