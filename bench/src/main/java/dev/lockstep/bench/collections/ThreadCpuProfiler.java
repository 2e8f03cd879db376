package dev.lockstep.bench.collections;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * The CPU time of the benchmark's own thread for each operation. It leaves out the time that other
 * processes take, and also that of the garbage collector's threads.
 */
public final class ThreadCpuProfiler implements InternalProfiler {
  static final String LABEL = "thread.cpu";

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final AtomicLong UNCOUNTED_NANOS = new AtomicLong();

  private long nanosBefore;

  /** Runs a fixture that comes between calls, which JMH's own clock leaves out too. */
  static void uncounted(Runnable fixture) {
    long start = THREADS.getCurrentThreadCpuTime();
    fixture.run();
    UNCOUNTED_NANOS.addAndGet(THREADS.getCurrentThreadCpuTime() - start);
  }

  @Override
  public String getDescription() {
    return "CPU time of the benchmark thread";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    nanosBefore = countedNanos();
  }

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    double nanos = (countedNanos() - nanosBefore) / (double) result.getMetadata().getAllOps();
    return List.of(new ScalarResult(LABEL, nanos, "ns/op", AggregationPolicy.AVG));
  }

  private static long countedNanos() {
    long nanos = -UNCOUNTED_NANOS.get();
    for (ThreadInfo thread : THREADS.getThreadInfo(THREADS.getAllThreadIds())) {
      if (thread != null && thread.getThreadName().contains("jmh-worker")) {
        nanos += THREADS.getThreadCpuTime(thread.getThreadId());
      }
    }
    return nanos;
  }
}
