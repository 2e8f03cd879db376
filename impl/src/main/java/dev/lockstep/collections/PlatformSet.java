package dev.lockstep.collections;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** On Java 21 and newer, the jar swaps this for one that extends {@code SequencedSet}. */
interface PlatformSet<E extends @Nullable Object> extends Set<E>, OrderedCollection<E> {}
