package dev.lockstep.internal.vocabulary;

import org.jspecify.annotations.Nullable;

/** The raw material of an argument. A collection uses the key as its element. */
public record Item(@Nullable Object key, @Nullable Object value) {}
