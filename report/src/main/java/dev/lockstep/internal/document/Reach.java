package dev.lockstep.internal.document;

import dev.lockstep.internal.subject.MethodCounts;
import dev.lockstep.internal.subject.OwnMethods;
import org.jspecify.annotations.Nullable;

/**
 * How far a check got. Reports store it, so its components are never renamed.
 *
 * @param largestSize the most elements that the subject was seen to hold
 * @param coverage null if none of the subject's classes was instrumented
 * @param corpusSize how many programs were kept for mutation
 * @param blind why the subject's branches did not guide the search; null if they did
 * @param ownMethods what became of its methods beside those of java.util; null in older reports
 * @param methods how many of its public methods were judged and called; null in older reports
 */
public record Reach(
    int largestSize,
    @Nullable CodeCoverage coverage,
    int corpusSize,
    @Nullable String blind,
    OwnMethods.@Nullable Listing ownMethods,
    @Nullable MethodCounts methods) {}
