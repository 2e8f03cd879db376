package dev.lockstep.bench.collections;

import static java.util.Objects.requireNonNull;

import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** What counts as the time of a benchmark. */
enum Clock {
  /** JMH's own measure, for an idle machine. */
  ELAPSED,

  /** For a machine that has other work. Of no use where threads wait for each other. */
  THREAD_CPU;

  ChainedOptionsBuilder configure(ChainedOptionsBuilder options) {
    // Without -Xbatch, a compiler that is short of a core may not finish within the warm-up.
    return this == ELAPSED
        ? options
        : options.addProfiler(ThreadCpuProfiler.class).jvmArgsAppend("-Xbatch");
  }

  double nanosPerCall(IterationResult iteration) {
    return this == ELAPSED
        ? iteration.getPrimaryResult().getScore()
        : requireNonNull(iteration.getSecondaryResults().get(ThreadCpuProfiler.LABEL)).getScore();
  }
}
