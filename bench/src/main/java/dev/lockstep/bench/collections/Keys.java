package dev.lockstep.bench.collections;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded keys, and orders in which to use them. */
final class Keys {
  private Keys() {}

  /** Random strings of about 12 characters. Different seeds give different keys. */
  static String[] random(int count, long seed) {
    return new Random(seed)
        .longs(count, 0, Long.MAX_VALUE)
        .mapToObj(bits -> Long.toString(bits, Character.MAX_RADIX))
        .map(Keys::hashed)
        .toArray(String[]::new);
  }

  /** The numbers from 0 up, in boxes of their own except for the first few. */
  static Integer[] run(int count) {
    return IntStream.range(0, count).boxed().toArray(Integer[]::new);
  }

  /** All 2^pairs strings of that many "Aa" and "BB", which share one hash code. */
  static String[] colliding(int pairs) {
    return shuffled(
        IntStream.range(0, 1 << pairs)
            .mapToObj(bits -> Integer.toBinaryString(bits | (1 << pairs)).substring(1))
            .map(bits -> bits.replace("0", "Aa").replace("1", "BB"))
            .toArray(String[]::new));
  }

  /** A string works out its hash code at first use, which is no part of a map's cost. */
  private static String hashed(String key) {
    int unused = key.hashCode();
    return key;
  }

  static String[] shuffled(String[] keys) {
    String[] copy = keys.clone();
    Collections.shuffle(Arrays.asList(copy), new Random(1));
    return copy;
  }

  /** An endless run of uniform draws, with a period too long for a branch predictor to learn. */
  static final class Draws {
    private final Object[] draws;
    private int next;

    Draws(Object[] keys, long seed) {
      int length = Math.max(1 << 17, Integer.highestOneBit(keys.length) * 4);
      draws =
          new Random(seed).ints(length, 0, keys.length).mapToObj(index -> keys[index]).toArray();
    }

    Object next() {
      return draws[next++ & (draws.length - 1)];
    }
  }
}
