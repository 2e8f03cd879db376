package dev.lockstep.internal.document;

import org.jspecify.annotations.Nullable;

/**
 * How far a check got. Reports store it, so its components are never renamed.
 *
 * @param largestSize the most elements that the subject was seen to hold
 * @param coverage null if none of the subject's classes was instrumented
 * @param corpusSize how many programs were kept for mutation
 * @param blind why the subject's branches did not guide the search; null if they did
 */
public record Reach(
    int largestSize, @Nullable CodeCoverage coverage, int corpusSize, @Nullable String blind) {}
