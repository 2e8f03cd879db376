package dev.lockstep.internal.stress.scenario;

/**
 * A call whose key and index are chosen. A {@link ScenarioWriter} gives it values, and replaces the
 * element that a list or a queue is to store.
 */
record CallTemplate(Verb verb, Object key, int index) {}
