package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The states to start from. A method gives none if the subject's key types cannot make one. */
final class InitialStates {
  /** Every sample builds its state anew, so a larger one would take time from other scenarios. */
  static final int LARGEST = 256;

  /** Just short of, at and past the length where the JDK's maps turn a chain into a tree. */
  private static final List<Integer> CHAINS = List.of(8, 9, 12);

  private final Profile profile;
  private final List<Integer> resizeSizes;

  InitialStates(Profile profile, List<Integer> resizeSizes) {
    this.profile = profile;
    this.resizeSizes = resizeSizes;
  }

  /** Keys in no pattern, so that a resize moves some of them and leaves others. */
  static List<Object> scattered(Profile profile, int count) {
    return keys(families(profile, "shuffled").get(0), count);
  }

  /** Whether the reference can be given the subject's capacity. */
  static boolean refusesWhenFull(Profile profile) {
    return profile.kind() == Kind.QUEUE
        && profile.has(Trait.CAPACITY)
        && !profile.has(Trait.PRIORITY)
        && profile.traits().number(Trait.CAPACITY) == profile.traits().sizeLimit();
  }

  boolean hasRoom(int size) {
    return size <= profile.traits().sizeLimit();
  }

  List<InitialState> plain(String name, int size) {
    return state(name, profile.keys().get(0).first(size + InitialState.SPARE), size);
  }

  List<InitialState> sameBucket(int size) {
    return families(profile, "one hash", "colliding").stream()
        .limit(2)
        .flatMap(
            family -> state("same bucket", keys(family, size + InitialState.SPARE), size).stream())
        .toList();
  }

  /** The states that are one insertion away from a resize. */
  List<InitialState> resizing() {
    List<InitialState> states = new ArrayList<>();
    for (int size : resizeSizes) {
      states.addAll(state("across a resize", scattered(profile, size + InitialState.SPARE), size));
    }
    return states;
  }

  List<InitialState> full() {
    int capacity = profile.traits().number(Trait.CAPACITY);
    return refusesWhenFull(profile) && capacity <= LARGEST
        ? join(List.of(plain("nearly full", capacity - 1), plain("full", capacity)))
        : List.of();
  }

  List<InitialState> small() {
    List<InitialState> empty = plain("empty", 0);
    return profile.kind().isKeyed()
        ? join(List.of(empty, plain("a few elements", 3), sameBucket(3)))
        : join(List.of(empty, plain("one element", 1), plain("two elements", 2)));
  }

  /** The states in which a keyed collection does more than link or unlink one entry. */
  List<InitialState> structured() {
    List<InitialState> states = new ArrayList<>(resizing());
    CHAINS.forEach(size -> states.addAll(sameBucket(size)));
    for (String name : List.of("same low bits", "prefixes")) {
      families(profile, name).stream()
          .limit(1)
          .forEach(family -> states.addAll(state(name, keys(family, 4 + InitialState.SPARE), 4)));
    }
    return states;
  }

  List<InitialState> all() {
    return join(List.of(small(), structured()));
  }

  /**
   * The key families of these names. Those of the first name come first, and the rest follow the
   * order of the subject's key types.
   */
  private static List<KeyFamily> families(Profile profile, String... names) {
    return profile.keys().stream()
        .flatMap(type -> KeyFamily.of(type).stream())
        .filter(family -> Set.of(names).contains(family.name()))
        .sorted(Comparator.comparing(family -> !family.name().equals(names[0])))
        .toList();
  }

  private static List<Object> keys(KeyFamily family, int count) {
    return IntStream.range(0, 4 * count)
        .mapToObj(index -> family.nth(index, 0))
        .distinct()
        .limit(count)
        .toList();
  }

  private static List<InitialState> state(String name, List<Object> keys, int size) {
    return keys.size() > size ? List.of(InitialState.of(name, keys, size)) : List.of();
  }

  private static List<InitialState> join(List<List<InitialState>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }
}
