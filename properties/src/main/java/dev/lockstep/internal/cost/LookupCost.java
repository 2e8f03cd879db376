package dev.lockstep.internal.cost;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.execution.Instances;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.source.LoopSource;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares the mean number of calls on keys that a lookup makes at two sizes. The allowances are
 * wide, so that neither a full table nor an unlucky skip list comes near them; linear work is 32
 * times as much at the larger size.
 */
enum LookupCost {
  CONSTANT(Law.CONSTANT_LOOKUP, false, 2, 8),
  SORTED(Law.LOGARITHMIC_LOOKUP, false, 4, 64),
  COLLIDING(Law.LOGARITHMIC_COLLISIONS, true, 4, 64);

  private static final int SMALL = 32;
  private static final int LARGE = 1024;

  final Law law;
  private final boolean colliding;
  private final int factor;
  private final int slack;

  LookupCost(Law law, boolean colliding, int factor, int slack) {
    this.law = law;
    this.colliding = colliding;
    this.factor = factor;
    this.slack = slack;
  }

  static List<LookupCost> applicable(Profile profile) {
    boolean countable =
        profile.family().isKeyed()
            && profile.keys().contains(ElementType.RANKED_KEY)
            && profile.sizeLimit() >= LARGE
            && !profile.has(Trait.IDENTITY)
            && (profile.subject().takesContents() || !profile.has(Trait.UNMODIFIABLE))
            && (numbersValues(profile) || !profile.has(Trait.UNIQUE_VALUES));
    Optional<CountedKey.Counter> trial =
        countable ? Measurement.of(() -> SORTED.lookUpAll(profile, SMALL)) : Optional.empty();
    return trial
        .map(
            counter ->
                Stream.of(values()).filter(cost -> cost.fits(profile, counter.hashed)).toList())
        .orElse(List.of());
  }

  /** A collection that never hashes, such as a small array map, claims no speed of that kind. */
  private boolean fits(Profile profile, boolean hashes) {
    Trait trait = law.trait();
    return (trait != null && profile.has(trait))
        || (this == SORTED ? profile.isSorted() : hashes && !profile.isSorted());
  }

  Optional<Finding> check(Profile profile) {
    return perLookup(profile, SMALL)
        .flatMap(
            small ->
                perLookup(profile, LARGE)
                    .filter(large -> large > factor * small + slack)
                    .map(large -> finding(profile, small, large)));
  }

  private Optional<Long> perLookup(Profile profile, int size) {
    return Measurement.of(() -> lookUpAll(profile, size).calls / reach() / size);
  }

  private CountedKey.Counter lookUpAll(Profile profile, int size) {
    CountedKey.Counter counter = new CountedKey.Counter();
    List<CountedKey> keys =
        IntStream.range(0, size).mapToObj(i -> key(profile, i, counter)).toList();
    List<Object> values =
        IntStream.range(0, size)
            .mapToObj(i -> numbersValues(profile) ? i + 1 : profile.values().get(0).nth(0))
            .toList();
    Object instance = Instances.filled(profile.subject(), keys, values);
    counter.calls = 0;
    counter.hashed = false;
    for (int i = 0; i < reach() * size; i++) {
      // An equal copy, as the very same object may be found without a call.
      Subject.holds(instance, key(profile, i, counter));
    }
    return counter;
  }

  /**
   * How many keys are looked up for each that is held. A tree must be quick to miss too, while a
   * sound table that is nearly full is not.
   */
  private int reach() {
    return this == CONSTANT ? 1 : 2;
  }

  /** With sortable keys, a tree of collisions would hide that a table ignores their hashes. */
  private boolean usesSortableKeys(Profile profile) {
    return this != CONSTANT || !profile.keys().contains(ElementType.KEY);
  }

  private CountedKey key(Profile profile, int id, CountedKey.Counter counter) {
    int hash = colliding ? 0 : new SplittableRandom(id).nextInt();
    return usesSortableKeys(profile)
        ? new CountedKey.Sortable(id, hash, counter)
        : new CountedKey(id, hash, counter);
  }

  private static boolean numbersValues(Profile profile) {
    return profile.values().get(0).equals(ElementType.INTEGER);
  }

  private Finding finding(Profile profile, long small, long large) {
    boolean map = profile.family().hasValues();
    String operation = map ? "containsKey" : "contains";
    String key = "new Key(i, " + (colliding ? "0" : "new SplittableRandom(i).nextInt()") + ")";
    ElementType valueType = profile.values().get(0);
    String value = numbersValues(profile) ? "i + 1" : Literals.source(valueType.nth(0));
    LoopSource script = new LoopSource(profile, "Key", Literals.typeName(valueType.type()));
    String lookUp = script.name() + "." + operation + "(" + key + ");";

    List<String> steps = new ArrayList<>(script.fill(String.valueOf(LARGE), key, value));
    steps.add(LoopSource.loop(String.valueOf(reach() * LARGE), lookUp));
    String lookups = reach() == 1 ? "size" : "(" + reach() + " * size)";
    List<String> measure = new ArrayList<>(script.fill("size", key, value));
    measure.addAll(
        List.of("calls = 0;", LoopSource.loop(lookups, lookUp), "return calls / " + lookups + ";"));
    String members =
        CountedKey.source(usesSortableKeys(profile))
            + "\n"
            + LoopSource.method("static long callsPerLookup(int size)", measure)
            + "\n"
            + LoopSource.main(
                List.of(
                    "long small = callsPerLookup(" + SMALL + ");",
                    "long large = callsPerLookup(" + LARGE + ");",
                    "System.out.println(\"Calls on keys per lookup: \" + small + \" among "
                        + SMALL
                        + " keys, \" + large + \" among "
                        + LARGE
                        + "\");",
                    "System.exit(large > " + factor + " * small + " + slack + " ? 1 : 0);"));
    return script.finding(
        law,
        List.of(operation),
        steps,
        "at most " + (factor * small + slack) + " calls on keys per lookup",
        large + " (" + small + " among " + SMALL + " keys)",
        members);
  }
}
