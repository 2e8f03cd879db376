package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.stress.scenario.CallRole;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.report.Level;
import java.util.Deque;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;

/** What a thread-safe subject is held to. Ids are stored in baselines: never rename one. */
public enum RaceLaw {
  ATOMICITY(
      "Calls from two threads end as they could if made one after the other (ConcurrentMap, BlockingQueue)."),
  PROGRESS(
      "A call returns, whatever another thread calls meanwhile (ConcurrentMap, BlockingQueue)."),
  EMPTINESS(
      "isEmpty may lag behind another thread's call, but agrees with what its own thread has done (Collection.isEmpty)."),
  COUNT(
      "size is an estimate while another thread writes, but is never negative or beyond what that explains (Collection.size)."),
  TRAVERSAL(
      "An iterator goes on through a change, and shows once each element that stays (java.util.concurrent)."),
  QUEUE_ORDER("A queue keeps its order across threads (Queue).");

  private final String rule;

  RaceLaw(String rule) {
    this.rule = rule;
  }

  /** The law that this damage breaks. */
  public static RaceLaw brokenBy(Damage damage, Scenario scenario) {
    return switch (damage) {
      case HANG -> PROGRESS;
      case IMPOSSIBLE_EMPTINESS -> EMPTINESS;
      case IMPOSSIBLE_SIZE -> COUNT;
      case OUT_OF_TURN -> QUEUE_ORDER;
      case WRONG_TRAVERSAL, FAIL_FAST -> TRAVERSAL;
      case EXCEPTION -> scenario.has(CallRole.TRAVERSES) ? TRAVERSAL : ATOMICITY;
      default -> ATOMICITY;
    };
  }

  public String id() {
    return "race-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String rule() {
    return rule;
  }

  public boolean appliesTo(Scenario scenario, Kind kind) {
    return switch (this) {
      case ATOMICITY, PROGRESS -> true;
      case EMPTINESS -> scenario.has(CallRole.TESTS_EMPTINESS);
      case COUNT -> scenario.has(CallRole.COUNTS);
      case TRAVERSAL -> scenario.has(CallRole.TRAVERSES);
      case QUEUE_ORDER -> kind == Kind.QUEUE;
    };
  }

  /**
   * A law fails a run only if an interface or the user promises it. A wrong count never does,
   * because the size of a concurrent collection is an estimate.
   */
  public Level level(Profile profile) {
    boolean promised =
        switch (this) {
          case ATOMICITY, PROGRESS -> true;
          case EMPTINESS -> profile.kind() == Kind.QUEUE;
          case COUNT -> false;
          case TRAVERSAL -> promises(profile, Trait.WEAKLY_CONSISTENT, Trait.SNAPSHOT_ITERATORS);
          case QUEUE_ORDER ->
              Deque.class.isAssignableFrom(profile.type())
                  || promises(profile, Trait.FIFO, Trait.LIFO, Trait.PRIORITY);
        };
    if (!promised) {
      return Level.NOTE;
    }
    boolean byInterface =
        ConcurrentMap.class.isAssignableFrom(profile.type())
            || BlockingQueue.class.isAssignableFrom(profile.type());
    if (byInterface && (this == ATOMICITY || this == PROGRESS)) {
      return Level.CONTRACT;
    }
    return byInterface || promises(profile, Trait.THREAD_SAFE) ? Level.PROMISE : Level.NOTE;
  }

  private static boolean promises(Profile profile, Trait... any) {
    return Stream.of(any).anyMatch(profile.traits()::promises);
  }
}
