package dev.lockstep.internal.guard;

import java.time.Duration;

/**
 * What one call into a subject may use.
 *
 * @param bytes how much it may allocate before it is treated as having filled the heap
 */
public record Allowance(Duration time, long bytes) {
  public static Allowance of(Duration time) {
    return new Allowance(time, Long.MAX_VALUE);
  }
}
