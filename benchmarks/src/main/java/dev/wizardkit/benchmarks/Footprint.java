package dev.wizardkit.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Locale;

/**
 * Prints the heap that one session holds while it waits on the third step. The strings are
 * constants, and so not counted. Needs a collector that compacts fully: {@code -XX:+UseSerialGC
 * -XX:MarkSweepDeadRatio=0}.
 */
public final class Footprint {
  private static final int SESSIONS = 20_000;

  private Footprint() {}

  public static void main(String[] args) {
    for (Entrant entrant : Entrant.values()) {
      System.out.printf(Locale.ROOT, "%-14s %,8d bytes%n", entrant, bytesParked(entrant.create()));
    }
  }

  private static long bytesParked(Contender<?> contender) {
    Object[] parked = new Object[SESSIONS];
    try {
      Arrays.setAll(parked, i -> contender.toThirdStep());
      long withSessions = heapInUse();
      Arrays.fill(parked, null);
      return Math.round((withSessions - heapInUse()) / (double) SESSIONS);
    } finally {
      Reference.reachabilityFence(parked);
      Reference.reachabilityFence(contender);
    }
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
