package dev.lockstep.internal.document;

import dev.lockstep.report.Report;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that one check learnt.
 *
 * @param otherIds by a finding's id, the other ids under which a baseline may know its bug
 * @param doubt why the run is no pass even if nothing fails, with a remedy; null if it may pass
 */
public record CheckResult(
    Report report, Reach reach, Map<String, Set<String>> otherIds, @Nullable String doubt) {}
