package dev.lockstep.internal.stress.explore;

import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.judge.RaceVerdict;
import dev.lockstep.internal.stress.judge.ScenarioVerifier;
import dev.lockstep.internal.stress.plan.Screening;
import dev.lockstep.internal.stress.scenario.Lists;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.stress.scenario.Suitability;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Makes a failing scenario smaller for as long as some interleaving of it breaks the same law. */
record ScenarioShrinker(ModelChecker checker, Profile profile) {
  private static final long MOST_WORK = 1_200_000;

  RaceSighting shrink(RaceSighting first, ModelChecker.Allowance allowance) {
    // What it tries must not count among the scenarios of the run.
    Screening screening = new Screening(profile);
    long limit = checker.work() + MOST_WORK;
    RaceSighting best = first;
    Set<Scenario> tried = new HashSet<>();
    Iterator<Scenario> candidates = smaller(best.scenario());
    while (checker.work() < limit) {
      ScenarioVerifier verifier =
          screening.next(candidates, each -> tried.add(each) && Suitability.suits(each, profile));
      if (verifier == null) {
        break;
      }
      RaceLaw law = best.verdict().law();
      RaceSighting found =
          checker
              .explore(verifier, allowance, (verdict, seen) -> explains(verdict, law))
              .sighting();
      if (found != null
          && explains(found.verdict(), law)
          && screening.agreesInAllOrders(verifier)) {
        best = found;
        candidates = smaller(verifier.scenario());
      }
    }
    return best;
  }

  /** Where a bulk write is not needed for the damage, it was not to blame. */
  private static boolean explains(RaceVerdict verdict, RaceLaw law) {
    return verdict.breaksLaw()
        && (verdict.law() == law || (law == RaceLaw.BULK && verdict.law() == RaceLaw.ATOMICITY));
  }

  /** Each is a step simpler: a call less, a call made before the race, or two threads made one. */
  private static Iterator<Scenario> smaller(Scenario scenario) {
    List<RaceCall> prefix = scenario.prefix();
    List<List<RaceCall>> threads = scenario.threads();
    List<Scenario> smaller = new ArrayList<>();
    for (int thread = 0; thread < threads.size(); thread++) {
      List<RaceCall> calls = threads.get(thread);
      smaller.add(of(prefix, replaced(threads, thread, List.of())));
      for (int call = calls.size() - 1; call >= 0; call--) {
        smaller.add(of(prefix, replaced(threads, thread, without(calls, call, call + 1))));
      }
      smaller.add(
          of(
              Lists.join(prefix, calls.subList(0, 1)),
              replaced(threads, thread, without(calls, 0, 1))));
      for (int other = 0; other < threads.size(); other++) {
        List<RaceCall> both = Lists.join(calls, threads.get(other));
        if (other != thread && both.size() <= Scenario.MOST_CALLS_OF_A_THREAD) {
          smaller.add(of(prefix, replaced(replaced(threads, thread, both), other, List.of())));
        }
      }
    }
    for (int length = prefix.size(); length > 0; length /= 2) {
      for (int from = 0; from + length <= prefix.size(); from += length) {
        smaller.add(of(without(prefix, from, from + length), threads));
      }
    }
    return smaller.stream().filter(each -> each.threads().size() > 1).iterator();
  }

  private static Scenario of(List<RaceCall> prefix, List<List<RaceCall>> threads) {
    return new Scenario("", prefix, threads.stream().filter(calls -> !calls.isEmpty()).toList());
  }

  private static List<List<RaceCall>> replaced(
      List<List<RaceCall>> threads, int thread, List<RaceCall> calls) {
    List<List<RaceCall>> changed = new ArrayList<>(threads);
    changed.set(thread, calls);
    return changed;
  }

  private static List<RaceCall> without(List<RaceCall> calls, int from, int to) {
    return Lists.join(calls.subList(0, from), calls.subList(to, calls.size()));
  }
}
