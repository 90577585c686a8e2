package dev.wizardkit.core.preset;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every combination of some options being on and off. */
final class Switches {
  private Switches() {}

  static Stream<Object[]> two() {
    return of(2);
  }

  static Stream<Object[]> three() {
    return of(3);
  }

  static Stream<Object[]> six() {
    return of(6);
  }

  private static Stream<Object[]> of(int count) {
    return IntStream.range(0, 1 << count)
        .mapToObj(
            bits -> IntStream.range(0, count).mapToObj(i -> ((bits >> i) & 1) == 1).toArray());
  }
}
