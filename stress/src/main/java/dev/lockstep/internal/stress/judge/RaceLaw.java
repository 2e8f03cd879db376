package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.Suitability;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Level;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;

/** What a thread-safe subject is held to. Ids are stored in baselines: never rename one. */
public enum RaceLaw {
  ATOMICITY(
      "Single calls from several threads end as they could if made one after the other (ConcurrentMap, BlockingQueue)."),
  PROGRESS(
      "A call returns whatever other threads call meanwhile, and one that waits wakes once it can go on (ConcurrentMap, BlockingQueue)."),
  BOUND(
      "A bounded collection stays within its bound, and refuses or evicts only what it would on one thread (Collection.add)."),
  QUEUE_ORDER("A queue keeps its order across threads (Queue)."),
  BULK(
      "A bulk write may be done an element at a time, but it misses none that stays and harms no other (BlockingQueue, ConcurrentHashMap)."),
  CONDITIONAL_REMOVAL(
      "removeIf on a view of a map removes a mapping only while it has the value that was tested (ConcurrentMap)."),
  SEARCH(
      "A read that goes over several elements does not crash, and its answer fits what was there meanwhile (ConcurrentMap, NavigableMap)."),
  EMPTINESS(
      "isEmpty may lag behind another thread's call, but agrees with what its own thread has done (Collection.isEmpty)."),
  COUNT(
      "size is an estimate while another thread writes, but is never negative or beyond what that explains (Collection.size)."),
  TRAVERSAL(
      "An iterator goes on through a change, and shows once each element that stays (java.util.concurrent).");

  private final String rule;

  RaceLaw(String rule) {
    this.rule = rule;
  }

  /** The law that the call breaks by this damage. */
  static RaceLaw of(RaceCall call, Damage damage) {
    return switch (damage) {
      case IMPOSSIBLE_EMPTINESS -> EMPTINESS;
      case IMPOSSIBLE_SIZE -> COUNT;
      case WRONG_TRAVERSAL -> TRAVERSAL;
      case STALE_REMOVAL -> CONDITIONAL_REMOVAL;
      default -> {
        if (call.is(Operation.Mark.ITERATES)) {
          yield TRAVERSAL;
        }
        yield call.isAtomic() ? ATOMICITY : call.isBulkWrite() ? BULK : SEARCH;
      }
    };
  }

  /** The laws that the scenario is held to. */
  public static List<RaceLaw> atStakeIn(Scenario scenario, Profile profile) {
    return Stream.of(values()).filter(law -> law.appliesTo(scenario, profile)).toList();
  }

  public static List<String> ids() {
    return Stream.of(values()).map(RaceLaw::id).toList();
  }

  public String id() {
    return "race-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String rule() {
    return rule;
  }

  public boolean appliesTo(Scenario scenario, Profile profile) {
    return switch (this) {
      case ATOMICITY, PROGRESS -> true;
      // That a queue says when it is full is part of what its single calls return.
      case BOUND ->
          Suitability.overflows(scenario, profile)
              && (!profile.family().hasHead() || profile.has(Trait.EVICTS_ELDEST));
      case QUEUE_ORDER -> profile.family().hasHead();
      case BULK -> scenario.has(RaceCall::isBulkWrite);
      case CONDITIONAL_REMOVAL -> scenario.has(WeakWrites::isConditional);
      case SEARCH -> scenario.has(call -> of(call, Damage.EXCEPTION) == SEARCH);
      case EMPTINESS ->
          scenario.has(call -> call.counts() && !call.operation().name().equals("size"));
      case COUNT -> scenario.has(call -> call.operation().name().equals("size"));
      case TRAVERSAL -> scenario.has(RaceCall::traverses);
    };
  }

  /**
   * A law fails a run only if an interface or the user promises it. A wrong count never does,
   * because the size of a concurrent collection is an estimate.
   */
  public Level level(Profile profile) {
    boolean concurrentMap = ConcurrentMap.class.isAssignableFrom(profile.type());
    boolean promised =
        switch (this) {
          case ATOMICITY, PROGRESS, BULK, SEARCH -> true;
          case BOUND -> promises(profile, Trait.CAPACITY, Trait.EVICTS_ELDEST);
          case QUEUE_ORDER ->
              Deque.class.isAssignableFrom(profile.type())
                  || promises(profile, Trait.FIFO, Trait.LIFO, Trait.PRIORITY);
          case CONDITIONAL_REMOVAL -> concurrentMap;
          case EMPTINESS -> profile.family().hasHead();
          case COUNT -> false;
          case TRAVERSAL -> promises(profile, Trait.WEAKLY_CONSISTENT, Trait.SNAPSHOT_ITERATORS);
        };
    if (!promised) {
      return Level.NOTE;
    }
    boolean byInterface = concurrentMap || BlockingQueue.class.isAssignableFrom(profile.type());
    if (byInterface
        && EnumSet.of(ATOMICITY, PROGRESS, BULK, SEARCH, CONDITIONAL_REMOVAL).contains(this)) {
      return Level.CONTRACT;
    }
    return byInterface || promises(profile, Trait.THREAD_SAFE) ? Level.PROMISE : Level.NOTE;
  }

  private static boolean promises(Profile profile, Trait... any) {
    return Stream.of(any).anyMatch(profile.traits()::promises);
  }
}
