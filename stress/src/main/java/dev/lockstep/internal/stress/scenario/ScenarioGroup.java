package dev.lockstep.internal.stress.scenario;

import java.util.Iterator;

/**
 * Scenarios of one sort, the most promising first.
 *
 * @param share of a budget, in proportion to those of the other groups
 * @param depth how far each is worth exploring past its interleavings with one interruption, in
 *     proportion to the least
 * @param scenarios may have no end
 */
public record ScenarioGroup(int share, int depth, Iterator<Scenario> scenarios) {}
