package dev.lockstep.internal.stress.scenario;

import java.util.List;

/**
 * The state in which a race starts.
 *
 * @param name what is special about it, such as {@code same bucket}
 * @param held the keys or elements that are there, in the order of insertion
 * @param spare keys of the same family that are not
 * @param prefix the calls that lead to it
 */
record InitialState(String name, List<Object> held, List<Object> spare, List<RaceCall> prefix) {

  int size() {
    return held.size();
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
