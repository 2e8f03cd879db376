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
final class Stages {
  /** Every sample builds its stage anew, so a larger one would starve the other scenarios. */
  static final int LARGEST = 256;

  /** Just short of, at and past the length where the JDK's maps turn a chain into a tree. */
  private static final List<Integer> CHAINS = List.of(8, 9, 12);

  private final Profile profile;
  private final List<Integer> resizeSizes;

  Stages(Profile profile, List<Integer> resizeSizes) {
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

  List<Stage> plain(String name, int size) {
    return stage(name, profile.keys().get(0).first(size + Stage.SPARE), size);
  }

  List<Stage> sameBucket(int size) {
    return families(profile, "one hash", "colliding").stream()
        .limit(2)
        .flatMap(family -> stage("same bucket", keys(family, size + Stage.SPARE), size).stream())
        .toList();
  }

  /** One insertion away from a resize. */
  List<Stage> resizing() {
    List<Stage> stages = new ArrayList<>();
    for (int size : resizeSizes) {
      stages.addAll(stage("across a resize", scattered(profile, size + Stage.SPARE), size));
    }
    return stages;
  }

  List<Stage> full() {
    int capacity = profile.traits().number(Trait.CAPACITY);
    return refusesWhenFull(profile) && capacity <= LARGEST
        ? join(List.of(plain("nearly full", capacity - 1), plain("full", capacity)))
        : List.of();
  }

  List<Stage> small() {
    List<Stage> empty = plain("empty", 0);
    return profile.kind().isKeyed()
        ? join(List.of(empty, plain("a few elements", 3), sameBucket(3)))
        : join(List.of(empty, plain("one element", 1), plain("two elements", 2)));
  }

  /** Where a keyed collection does more than link or unlink one entry. */
  List<Stage> structured() {
    List<Stage> stages = new ArrayList<>(resizing());
    CHAINS.forEach(size -> stages.addAll(sameBucket(size)));
    for (String name : List.of("same low bits", "prefixes")) {
      families(profile, name).stream()
          .limit(1)
          .forEach(family -> stages.addAll(stage(name, keys(family, 4 + Stage.SPARE), 4)));
    }
    return stages;
  }

  List<Stage> all() {
    return join(List.of(small(), structured()));
  }

  /** In the order of the subject's key types, but those with a chosen hash code first. */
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

  private static List<Stage> stage(String name, List<Object> keys, int size) {
    return keys.size() > size ? List.of(Stage.of(name, keys, size)) : List.of();
  }

  private static List<Stage> join(List<List<Stage>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }
}
