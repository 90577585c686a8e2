package dev.wizardkit.benchmarks.served;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** CPU time and allocation, of one thread or of several. */
record Cost(long cpuNanos, long bytes) {
  static final Cost NONE = new Cost(0, 0);
  private static final ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  /** What the thread has used since it started. */
  static Cost of(Thread thread) {
    return new Cost(
        THREADS.getThreadCpuTime(thread.getId()), THREADS.getThreadAllocatedBytes(thread.getId()));
  }

  Cost plus(Cost other) {
    return new Cost(cpuNanos + other.cpuNanos, bytes + other.bytes);
  }

  Cost minus(Cost other) {
    return new Cost(cpuNanos - other.cpuNanos, bytes - other.bytes);
  }
}
