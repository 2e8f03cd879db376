package dev.lockstep.internal.check;

/**
 * How far a check got. Reports store it, so its components are never renamed.
 *
 * @param largestSize the most elements that the subject was seen to hold
 */
public record Reach(int largestSize) {}
