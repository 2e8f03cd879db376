package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The states to start from. A method gives none if the subject's key types cannot make one. */
final class InitialStates {
  /** Every run of a scenario builds its state anew, so a larger one would take too long. */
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

  /** Where keys have an order, the first spare ones lie between, below and above the first two. */
  List<InitialState> plain(String name, int size) {
    List<Object> keys = new ArrayList<>(profile.keys().get(0).first(size + InitialState.SPARE));
    if (profile.order() != null && size > 0 && keys.size() > size + 2) {
      Object below = keys.remove(0);
      Object between = keys.remove(1);
      keys.addAll(size, List.of(between, below));
    }
    return state(name, keys, size);
  }

  List<InitialState> sameBucket(int size) {
    return families(profile, "one hash", "colliding").stream()
        .filter(family -> profile.order() == null)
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

  /** The states at a bound that the oracle can follow past its end. */
  List<InitialState> full() {
    int limit = profile.traits().sizeLimit();
    return Scenarios.hasExactBound(profile) && limit <= LARGEST
        ? join(List.of(plain("full", limit), plain("nearly full", limit - 1)))
        : List.of();
  }

  /** With two elements, one and none. */
  List<InitialState> small() {
    return join(List.of(plain("two elements", 2), plain("one element", 1), plain("empty", 0)));
  }

  /** The states in which a collection does more than link or unlink one entry. */
  List<InitialState> structured() {
    List<InitialState> states = new ArrayList<>(resizing());
    small().stream()
        .filter(state -> state.size() < 2)
        .forEach(state -> states.add(state.afterUse(profile)));
    states.addAll(plain("a few elements", 4));
    if (profile.family().isKeyed()) {
      states.addAll(sameBucket(3));
      for (String name : List.of("same low bits", "prefixes")) {
        families(profile, name).stream()
            .limit(1)
            .forEach(family -> states.addAll(state(name, keys(family, 4 + InitialState.SPARE), 4)));
      }
      CHAINS.forEach(size -> states.addAll(sameBucket(size)));
    }
    return states;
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

  private List<InitialState> state(String name, List<Object> keys, int size) {
    return keys.size() > size && size <= profile.traits().sizeLimit()
        ? List.of(InitialState.of(profile, name, keys, size))
        : List.of();
  }

  static <T> List<T> join(List<List<T>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }
}
