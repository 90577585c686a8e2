package dev.wizardkit.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One whole journey. With {@code -prof gc}, also its bytes. */
public class JourneyBenchmark extends Measured {
  @Param({"WIZARDKIT", "HAND_WRITTEN", "STATELESS4J", "WEB_FLOW", "STATEMACHINE"})
  public Entrant entrant = Entrant.WIZARDKIT;

  private Contender<?> contender;

  @Setup
  public void prepare() {
    contender = entrant.create();
    entrant.warmUp(contender);
  }

  @Benchmark
  public Form journey() {
    return contender.journey();
  }
}
