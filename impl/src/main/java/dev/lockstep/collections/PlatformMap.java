package dev.lockstep.collections;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** On Java 21 and newer, the jar swaps this for one that extends {@code SequencedMap}. */
interface PlatformMap<K extends @Nullable Object, V extends @Nullable Object> extends Map<K, V> {}
