package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Selects the scenarios for a subject.
 *
 * <p>In none do both threads write and then read. A class that publishes by release and acquire may
 * let each miss the other's write, and java.util.concurrent promises no more than that.
 */
public final class Scenarios {
  private Scenarios() {}

  /** Whether the subject claims to be thread-safe, and so is judged and not just observed. */
  public static boolean isJudged(Profile profile) {
    return profile.has(Trait.THREAD_SAFE);
  }

  /** Gives the same scenarios for the same arguments, so that a fork can make them again. */
  public static List<Scenario> of(Profile profile, List<Integer> resizeSizes, long seed) {
    InitialStates states = new InitialStates(profile, resizeSizes);
    ScenarioCollector collector = new ScenarioCollector(profile);
    if (!isJudged(profile)) {
      new MisuseScenarios(profile, states, collector).collect();
    } else if (profile.kind().isKeyed()) {
      new KeyedScenarios(profile, states, collector).collect(new Random(seed));
    } else if (profile.kind() == Kind.QUEUE) {
      new QueueScenarios(profile, states, collector).collect(new Random(seed));
    } else {
      new ListScenarios(profile, states, collector).collect();
    }
    Set<List<String>> seen = new HashSet<>();
    return collector.scenarios().stream()
        .filter(each -> each.calls().stream().allMatch(call -> call.appliesTo(profile.type())))
        .filter(each -> keepsToItsSides(each, profile))
        .filter(each -> keepsWithinBounds(each, profile))
        .filter(each -> !each.has(CallRole.TRAVERSES) || mayIterate(profile))
        .filter(each -> seen.add(ScenarioListing.of(each, profile.kind())))
        .toList();
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static boolean keepsToItsSides(Scenario scenario, Profile profile) {
    Predicate<CallRole> produces =
        role -> profile.kind() == Kind.QUEUE ? role == CallRole.INSERTS : role.writes();
    Predicate<CallRole> consumes =
        role -> role == CallRole.TRAVERSES || (role.isAtomic() && role != CallRole.INSERTS);
    return !(profile.has(Trait.SINGLE_PRODUCER) && both(scenario, produces))
        && !(profile.has(Trait.SINGLE_CONSUMER) && both(scenario, consumes));
  }

  private static boolean both(Scenario scenario, Predicate<CallRole> test) {
    return scenario.first().stream().map(RaceCall::role).anyMatch(test)
        && scenario.second().stream().map(RaceCall::role).anyMatch(test);
  }

  /**
   * Only a queue is raced past its bound, because it refuses at an exact size. A cache may evict
   * early, late or on another thread.
   */
  private static boolean keepsWithinBounds(Scenario scenario, Profile profile) {
    Set<Object> all = new HashSet<>(scenario.keys());
    all.addAll(scenario.named());
    int limit = profile.traits().sizeLimit();
    return all.size() <= limit
        || (InitialStates.refusesWhenFull(profile) && scenario.keys().size() <= limit);
  }

  /** The iterators of Hashtable and of the synchronized wrappers need the caller's lock. */
  private static boolean mayIterate(Profile profile) {
    return !isJudged(profile)
        || profile.has(Trait.WEAKLY_CONSISTENT)
        || profile.has(Trait.SNAPSHOT_ITERATORS);
  }
}
