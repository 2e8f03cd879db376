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
    return this == ELAPSED ? options : options.addProfiler(ThreadCpuProfiler.class);
  }

  double nanosPerCall(IterationResult iteration) {
    return this == ELAPSED
        ? iteration.getPrimaryResult().getScore()
        : requireNonNull(iteration.getSecondaryResults().get(ThreadCpuProfiler.LABEL)).getScore();
  }
}
