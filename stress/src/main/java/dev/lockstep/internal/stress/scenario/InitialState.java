package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The state in which a race starts.
 *
 * @param name what is special about it, such as {@code same bucket}
 * @param held the keys or elements that are there, in the order of insertion
 * @param spare keys of the same family that are not
 * @param prefix the calls that lead to it
 */
record InitialState(String name, List<Object> held, List<Object> spare, List<RaceCall> prefix) {
  /** The number of keys that three threads of three calls each are given. */
  static final int SPARE = 12;

  /** Holds the first {@code size} of the keys. */
  static InitialState of(Profile profile, String name, List<Object> keys, int size) {
    List<RaceCall> prefix =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    RaceCall.of(
                        profile,
                        Catalog.insertion(profile.family()),
                        Row.of(keys.get(i), profile.values().get(0).nth(i))))
            .toList();
    return new InitialState(name, keys.subList(0, size), keys.subList(size, keys.size()), prefix);
  }

  /**
   * The same contents after a key has come and gone, which may leave a tombstone or move an index.
   */
  InitialState afterUse(Profile profile) {
    Row passing = Row.of(absent(0), profile.values().get(0).nth(0));
    Operation removal = Catalog.removal(profile.family());
    List<RaceCall> longer = new ArrayList<>();
    longer.add(RaceCall.of(profile, Catalog.insertion(profile.family()), passing));
    longer.add(
        removal.rows() == 0
            ? RaceCall.of(profile, removal)
            : RaceCall.of(profile, removal, passing));
    longer.addAll(prefix);
    return new InitialState("after a removal", held, spare, longer);
  }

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
