package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The states to start from. A method gives none if the subject's key types cannot make one. */
record InitialStates(Profile profile, List<Integer> resizeSizes) {
  /** Every run of a scenario builds its state anew, so a larger one would take too long. */
  static final int LARGEST = 256;

  /** The number of keys that three threads of three calls each are given. */
  private static final int SPARE = 12;

  /** Just short of, at and past the length where the JDK's maps turn a chain into a tree. */
  private static final List<Integer> CHAINS = List.of(8, 9, 12);

  /** Keys in no pattern, so that a resize moves some of them and leaves others. */
  static List<Object> scattered(Profile profile, int count) {
    return keys(families(profile, "shuffled").get(0), count);
  }

  /** Where keys have an order, the first spare ones lie between, below and above the first two. */
  List<InitialState> plain(String name, int size) {
    List<Object> keys = new ArrayList<>(profile.keys().get(0).first(size + SPARE));
    if (profile.order() != null && size > 0 && keys.size() > size + 2) {
      Object below = keys.remove(0);
      Object between = keys.remove(1);
      keys.addAll(size, List.of(between, below));
    }
    return state(name, keys, size);
  }

  List<InitialState> sameBucket(int size) {
    return families(profile, "one hash", "colliding").stream()
        .filter(family -> profile.family().isKeyed() && profile.order() == null)
        .limit(2)
        .flatMap(family -> state("same bucket", keys(family, size + SPARE), size).stream())
        .toList();
  }

  /** The states that are one insertion away from a resize. */
  List<InitialState> resizing() {
    List<InitialState> states = new ArrayList<>();
    for (int size : resizeSizes) {
      states.addAll(state("across a resize", scattered(profile, size + SPARE), size));
    }
    return states;
  }

  /** The states at a bound that the oracle can follow past its end. */
  List<InitialState> full() {
    int limit = profile.traits().sizeLimit();
    return Scenarios.hasExactBound(profile) && limit <= LARGEST
        ? Lists.join(plain("full", limit), plain("nearly full", limit - 1))
        : List.of();
  }

  /** With two elements, one and none. */
  List<InitialState> small() {
    return Lists.join(
        Lists.join(plain("two elements", 2), plain("one element", 1)), plain("empty", 0));
  }

  /** The states in which a collection does more than link or unlink one entry. */
  List<InitialState> structured() {
    List<InitialState> states = new ArrayList<>(resizing());
    small().stream().filter(state -> state.size() < 2).map(this::afterUse).forEach(states::add);
    states.addAll(plain("a few elements", 4));
    if (profile.family().isKeyed()) {
      states.addAll(sameBucket(3));
      for (String name : List.of("same low bits", "prefixes")) {
        for (KeyFamily family : Lists.first(families(profile, name))) {
          states.addAll(state(name, keys(family, 4 + SPARE), 4));
        }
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

  /** The state that holds the first so many of the keys. */
  private List<InitialState> state(String name, List<Object> keys, int size) {
    if (keys.size() <= size || size > profile.traits().sizeLimit()) {
      return List.of();
    }
    Operation insertion = Catalog.insertion(profile.family());
    List<RaceCall> prefix =
        IntStream.range(0, size).mapToObj(i -> call(insertion, keys.get(i), i)).toList();
    return List.of(
        new InitialState(name, keys.subList(0, size), keys.subList(size, keys.size()), prefix));
  }

  /**
   * The same contents after a key has come and gone, which may leave a tombstone or move an index.
   */
  private InitialState afterUse(InitialState state) {
    List<RaceCall> use =
        Stream.of(Catalog.insertion(profile.family()), Catalog.removal(profile.family()))
            .map(operation -> call(operation, state.absent(0), 0))
            .toList();
    return new InitialState(
        "after a removal", state.held(), state.spare(), Lists.join(use, state.prefix()));
  }

  private RaceCall call(Operation operation, Object key, int value) {
    return RaceCall.of(profile, operation, ScenarioWriter.row(profile, key, value)).orElseThrow();
  }
}
