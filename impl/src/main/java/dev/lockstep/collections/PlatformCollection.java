package dev.lockstep.collections;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** On Java 21 and newer, the jar swaps this for one that extends {@code SequencedCollection}. */
interface PlatformCollection<E extends @Nullable Object> extends Collection<E> {}
