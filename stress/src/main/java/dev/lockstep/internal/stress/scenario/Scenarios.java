package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The scenarios that suit a subject. The same arguments give the same ones, and none twice. */
public final class Scenarios {
  private static final int SMALL = 5;

  /** A subject may allow so few scenarios that drawing never finds a new one. */
  private static final int MOST_FAILED_DRAWS = 500;

  private final Profile profile;
  private final InitialStates states;
  private final BasicCalls basic;
  private final OperationScenarios operations;
  private final List<List<ScenarioDraft>> byVerb;
  private final Part part;
  private final Random random;
  private final Set<List<Object>> seen = new HashSet<>();

  /** One of several parts that have no scenario in common, counted from 0. */
  public record Part(int index, int count) implements Serializable {
    public static final Part WHOLE = new Part(0, 1);

    <T> List<T> of(List<T> all) {
      return IntStream.range(0, all.size())
          .filter(i -> i % count == index)
          .mapToObj(all::get)
          .toList();
    }
  }

  /**
   * Scenarios of one sort, the most promising first.
   *
   * @param share of a budget, in proportion to those of the other groups
   * @param depth how far each is worth exploring past its interleavings with one interruption, in
   *     proportion to the least
   * @param scenarios may have no end
   */
  public record Group(int share, int depth, Iterator<Scenario> scenarios) {}

  /** The subject resizes at the given sizes. */
  public Scenarios(Profile profile, List<Integer> resizeSizes, long seed, Part part) {
    this.part = part;
    this.profile = profile;
    this.states = new InitialStates(profile, resizeSizes);
    this.basic = new BasicCalls(profile);
    List<Verb> verbs = isJudged(profile) ? Verb.all(profile) : List.of();
    this.operations = new OperationScenarios(profile, states, basic, verbs);
    this.byVerb = part.of(operations.byVerb());
    this.random = new Random(seed * part.count() + part.index());
  }

  /** Whether the subject claims to be thread-safe, and so is judged and not just observed. */
  public static boolean isJudged(Profile profile) {
    return profile.has(Trait.THREAD_SAFE);
  }

  /** Whether the state has so many elements that the judge cannot follow each of them. */
  public static boolean isLarge(Scenario scenario, Profile profile) {
    return scenario.prefix().size() > SMALL || profile.has(Profile.Habit.PREFILLED);
  }

  /** Whether the subject refuses or evicts at an exact size, and so can be raced past it. */
  public static boolean hasExactBound(Profile profile) {
    return profile.traits().sizeLimit() < profile.traits().number(Trait.MAX_SIZE);
  }

  /**
   * What a run must get through to count as evidence: the first usable scenario of each list. There
   * is a list for each operation or, for a subject that is only observed, for each probe.
   */
  public List<Iterator<Scenario>> essential() {
    List<List<ScenarioDraft>> lists =
        isJudged(profile)
            ? byVerb
            : new MisuseScenarios(profile, states, basic).all().stream().map(List::of).toList();
    return lists.stream().map(drafts -> written(drafts)).toList();
  }

  /** All the others. The last group is drawn at random. */
  public List<Group> groups() {
    if (!isJudged(profile)) {
      return List.of();
    }
    List<Verb> verbs = operations.verbs();
    BasicScenarios basics = new BasicScenarios(profile, states, basic);
    DrawnScenarios drawn = new DrawnScenarios(states, basic, verbs, random);
    int ofSubject = (int) part.of(verbs).stream().filter(verb -> verb.view() == null).count();
    int[] failed = {0};
    return List.of(
        new Group(9, 1, written(Lists.inTurns(byVerb.subList(0, ofSubject)))),
        new Group(5, 1, written(Lists.inTurns(byVerb.subList(ofSubject, byVerb.size())))),
        new Group(4, 8, written(part.of(Lists.inTurns(basics.byState())))),
        new Group(3, 2, written(part.of(Lists.inTurns(basics.oneWithTwo())))),
        new Group(4, 1, written(part.of(operations.besideRestructuring()))),
        new Group(2, 1, written(shuffled(part.of(operations.pairsOfWrites())))),
        new Group(3, 50, written(part.of(Lists.inTurns(basics.threeThreads())))),
        new Group(
            3,
            8,
            Stream.generate(() -> write(drawn.next()))
                .takeWhile(
                    each -> (failed[0] = each.isEmpty() ? failed[0] + 1 : 0) < MOST_FAILED_DRAWS)
                .flatMap(Optional::stream)
                .iterator()));
  }

  private List<ScenarioDraft> shuffled(List<ScenarioDraft> drafts) {
    List<ScenarioDraft> shuffled = new ArrayList<>(drafts);
    Collections.shuffle(shuffled, random);
    return shuffled;
  }

  private Iterator<Scenario> written(List<ScenarioDraft> drafts) {
    return drafts.stream().flatMap(draft -> write(draft).stream()).iterator();
  }

  private Optional<Scenario> write(ScenarioDraft draft) {
    return ScenarioWriter.write(profile, draft.state(), draft.threads())
        .filter(scenario -> Suitability.suits(scenario, profile))
        .filter(scenario -> seen.add(List.of(scenario.prefix(), scenario.threads())));
  }
}
