package dev.lockstep.internal.stress.scenario;

import java.util.List;

/**
 * The state in which a race starts.
 *
 * @param name what is special about it, such as {@code same bucket}
 * @param held the keys or elements that are there, in the order of insertion
 * @param spare keys of the same family that are not
 * @param used whether the first spare key has been inserted and removed again, which may leave a
 *     tombstone or move an index
 */
record InitialState(String name, List<Object> held, List<Object> spare, boolean used) {
  /** The number of keys that two threads of two calls each can insert. */
  static final int SPARE = 4;

  /** Holds the first {@code size} of the keys. */
  static InitialState of(String name, List<Object> keys, int size) {
    return new InitialState(name, keys.subList(0, size), keys.subList(size, keys.size()), false);
  }

  InitialState afterUse() {
    return new InitialState("after a removal", held, spare, true);
  }

  Object eldest() {
    return held(0);
  }

  Object newest() {
    return held(held.size() - 1);
  }

  /** The key at this index or, in an empty state, the key that is inserted first. */
  Object held(int index) {
    return held.isEmpty() ? absent(0) : held.get(index % held.size());
  }

  Object absent(int index) {
    return spare.get(index % spare.size());
  }
}
