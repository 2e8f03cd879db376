package dev.lockstep.internal.shrink;

import dev.lockstep.internal.execution.Site;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;

/**
 * The step that a failure is blamed on, which may be long before the one that fails.
 *
 * @param index its place in the program
 * @param law the law that it broke
 * @param operation its name in a finding
 */
public record Culprit(int index, Law law, String operation, Site site) {
  static Culprit of(int index, Law law, Call call) {
    return new Culprit(index, law, call.name(), Site.of(call));
  }
}
