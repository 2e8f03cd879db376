package dev.lockstep.internal.cost;

import dev.lockstep.internal.element.CountedKey;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.execution.Instances;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.guard.Attempt;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.source.LoopSource;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Finding;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * Compares the mean number of calls on keys that a lookup makes at two sizes. The allowances are
 * wide, so that neither a full table nor an unlucky skip list comes near them; linear work is 32
 * times as much at the larger size.
 *
 * @param reach how many keys are looked up for each that is held. A tree must be quick to miss too,
 *     while a sound table that is nearly full is not.
 */
record LookupCost(Profile profile, ElementType values, Law law, int factor, int slack, int reach)
    implements CostCheck {
  private static final int SMALL = 32;
  private static final int LARGE = 1024;

  static List<LookupCost> of(Profile profile) {
    ElementType values = Supplies.values(profile).orElse(null);
    if (values == null
        || !profile.family().isKeyed()
        || !profile.keys().contains(ElementType.RANKED_KEY)
        || profile.sizeLimit() < LARGE
        || profile.has(Trait.IDENTITY)
        || (profile.has(Trait.UNMODIFIABLE) && !profile.subject().takesContents())) {
      return List.of();
    }
    LookupCost sorted = new LookupCost(profile, values, Law.LOGARITHMIC_LOOKUP, 4, 64, 2);
    List<LookupCost> all =
        List.of(
            new LookupCost(profile, values, Law.CONSTANT_LOOKUP, 2, 8, 1),
            sorted,
            new LookupCost(profile, values, Law.LOGARITHMIC_COLLISIONS, 4, 64, 2));
    return Attempt.of(Attempt.BRIEF, () -> sorted.lookUpAll(SMALL))
        .map(trial -> all.stream().filter(cost -> cost.fits(trial.hashed)).toList())
        .orElse(List.of());
  }

  /** A collection that never hashes, such as a small array map, claims no speed of that kind. */
  private boolean fits(boolean hashes) {
    Trait trait = law.trait();
    return (trait != null && profile.has(trait))
        || (profile.isSorted()
            ? law == Law.LOGARITHMIC_LOOKUP
            : hashes && law != Law.LOGARITHMIC_LOOKUP);
  }

  @Override
  public List<Law> laws() {
    return List.of(law);
  }

  @Override
  public List<Finding> check() {
    return Attempt.of(Attempt.BRIEF, () -> List.of(perLookup(SMALL), perLookup(LARGE)))
        .filter(calls -> calls.get(1) > factor * calls.get(0) + slack)
        .map(calls -> List.of(finding(calls.get(0), calls.get(1))))
        .orElse(List.of());
  }

  private long perLookup(int size) {
    return lookUpAll(size).calls / reach / size;
  }

  private CountedKey.Counter lookUpAll(int size) {
    CountedKey.Counter counter = new CountedKey.Counter();
    ElementType keys = keys(counter);
    List<Object> held = keys.first(size);
    Object instance = Instances.filled(profile.subject(), held, values.first(size));
    counter.calls = 0;
    counter.hashed = false;
    try {
      // These are equal copies, as the very same object may be found without a call.
      keys.first(reach * size).forEach(key -> Subject.holds(instance, key));
    } finally {
      // The subject may hold its keys weakly.
      Reference.reachabilityFence(held);
    }
    return counter;
  }

  private ElementType keys(CountedKey.Counter counter) {
    boolean colliding = law == Law.LOGARITHMIC_COLLISIONS;
    IntUnaryOperator hash = id -> colliding ? 0 : new SplittableRandom(id).nextInt();
    String arguments = colliding ? "($n, 0)" : "($n, new SplittableRandom($n).nextInt())";
    // With sortable keys, a tree of collisions would hide that a table ignores their hashes.
    return law == Law.CONSTANT_LOOKUP && profile.keys().contains(ElementType.KEY)
        ? Supplies.of(
            CountedKey.class,
            "new CountedKey" + arguments,
            id -> new CountedKey(id, hash.applyAsInt(id), counter))
        : Supplies.of(
            CountedKey.Sortable.class,
            "new CountedKey.Sortable" + arguments,
            id -> new CountedKey.Sortable(id, hash.applyAsInt(id), counter));
  }

  private Finding finding(long small, long large) {
    LoopSource source = new LoopSource(profile, keys(new CountedKey.Counter()), values);
    Operation lookUp = new PlainCalls(profile.family()).basic(BasicCall.CONTAINS);
    String statement = source.call(lookUp, source.key("i")) + ";";
    List<String> shown = new ArrayList<>(source.fill(String.valueOf(LARGE)));
    shown.add(LoopSource.loop(String.valueOf(reach * LARGE), statement));
    String lookups = reach == 1 ? "size" : "(" + reach + " * size)";
    List<String> measure = new ArrayList<>(source.fill("size"));
    measure.add("CountedKey.calls = 0;");
    measure.add(LoopSource.loop(lookups, statement));
    measure.add("return CountedKey.calls / " + lookups + ";");
    return source.finding(
        law,
        List.of(lookUp.name()),
        shown,
        "at most " + (factor * small + slack) + " calls on keys per lookup",
        large + " (" + small + " among " + SMALL + " keys)",
        Past.filled(SMALL)
            .compare(Past.filled(LARGE), "Calls on keys per lookup", factor, slack, measure));
  }
}
