package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.stress.judge.Damage;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.stress.scenario.RaceCall;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Groups failures by their cause, so that one race is one finding. A call that is not atomic fails
 * against nearly every other, and a faulty method fails in every call that goes through it.
 */
final class RaceBlame {
  /** What a call counts for where it was interrupted, or raced against itself. */
  private static final double SUSPECT = 1;

  /** Slightly less, so that a call is named rather than a method that only it goes through. */
  private static final double METHOD = 0.9;

  /** The other calls. A read that lacks a lock is never the one to be interrupted. */
  private static final double RIVAL = 0.45;

  /** The basic writes are the rivals of every call, so their taking part says little. */
  private static final double BASIC_RIVAL = 0.1;

  /** In a sample no call is known to be interrupted, so the basic one may be. */
  private static final double SAMPLED_BASIC_RIVAL = 0.2;

  private static final Set<RaceLaw> OF_SEVERAL_CALLS =
      EnumSet.of(RaceLaw.ATOMICITY, RaceLaw.PROGRESS, RaceLaw.BOUND, RaceLaw.QUEUE_ORDER);

  /**
   * One race.
   *
   * @param failures the one to show first
   */
  record Group(String operation, List<FailedScenario> failures) {
    FailedScenario shown() {
      return failures.get(0);
    }
  }

  private RaceBlame() {}

  /** The failures must be in the order in which they were found. */
  static List<Group> of(List<FailedScenario> failures) {
    List<FailedScenario> left = new ArrayList<>(failures);

    List<Group> groups = new ArrayList<>();
    for (RaceLaw law : RaceLaw.values()) {
      while (left.stream().anyMatch(each -> each.law() == law)) {
        List<FailedScenario> own = left.stream().filter(each -> each.law() == law).toList();
        Group group =
            OF_SEVERAL_CALLS.contains(law) ? byLikeliestCause(own, left) : byWeakCall(own);
        groups.add(group);
        left.removeAll(group.failures());
      }
    }
    return groups;
  }

  private static Group byLikeliestCause(List<FailedScenario> own, List<FailedScenario> all) {
    String cause = likeliestCause(own);
    List<FailedScenario> core =
        own.stream().filter(each -> each.calls(cause) || each.methods().contains(cause)).toList();
    FailedScenario first = core.get(0);
    List<RaceCall> calls = first.scenario().calls();
    RaceCall blamed =
        calls.stream()
            .filter(call -> call.signature().equals(cause))
            .findFirst()
            .or(first::suspect)
            .orElse(calls.get(0));
    List<FailedScenario> members = new ArrayList<>(core);
    members.sort(
        Comparator.comparing((FailedScenario each) -> !each.calls(blamed.signature()))
            .thenComparing(FailedScenario.CLEAREST));
    Set<String> methods = commonMethods(core, cause);
    for (FailedScenario other : all) {
      boolean inSameCode = !Collections.disjoint(methods, other.methods());
      // A stale removal needs a fault of its own, unless the call that it rests on is at fault.
      boolean ofSameCall =
          other.law() != RaceLaw.CONDITIONAL_REMOVAL
              && ((other.isSampled() && (hasSuspectOf(other, core) || hasKinOf(other, blamed)))
                  || (other.law() != first.law() && other.calls(blamed.signature())));
      if ((inSameCode || ofSameCall)
          && mayFollowFrom(other.law(), first.law())
          && !members.contains(other)) {
        members.add(other);
      }
    }
    return new Group(blamed.name(), members);
  }

  /** The signature of a call, or the name of a method. */
  private static String likeliestCause(List<FailedScenario> failures) {
    // Where Lincheck has seen a race, chance must not decide its name.
    List<FailedScenario> explored = failures.stream().filter(each -> !each.isSampled()).toList();
    Map<String, Double> scores = new LinkedHashMap<>();
    for (FailedScenario each : explored.isEmpty() ? failures : explored) {
      List<RaceCall> calls = each.scenario().calls();
      double weight = Math.pow(calls.size(), -2);
      Map<String, Double> own = new LinkedHashMap<>();
      for (RaceCall call : calls) {
        boolean alone =
            calls.stream().allMatch(other -> other.signature().equals(call.signature()));
        own.put(
            call.signature(),
            alone || each.suspects(call.signature())
                ? SUSPECT
                : !call.isBasic() ? RIVAL : each.isSampled() ? SAMPLED_BASIC_RIVAL : BASIC_RIVAL);
      }
      each.methods().forEach(method -> own.put(method, METHOD));
      own.forEach((cause, score) -> scores.merge(cause, weight * score, Double::sum));
    }
    return Collections.max(scores.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** A sample says nothing of methods, so it goes by the calls that Lincheck has found at fault. */
  private static boolean hasSuspectOf(FailedScenario sampled, List<FailedScenario> members) {
    return members.stream()
        .flatMap(member -> member.suspect().stream())
        .anyMatch(call -> sampled.calls(call.signature()));
  }

  private static boolean hasKinOf(FailedScenario sampled, RaceCall blamed) {
    return sampled
        .scenario()
        .has(call -> call.restsOn(blamed) || (blamed.isBasic() && blamed.restsOn(call)));
  }

  /** The methods that a faulty call was in whenever it was interrupted. Others may use them too. */
  private static Set<String> commonMethods(List<FailedScenario> members, String cause) {
    List<List<String>> stacks =
        members.stream()
            .filter(each -> each.suspects(cause))
            .map(FailedScenario::methods)
            .filter(methods -> !methods.isEmpty())
            .toList();
    Set<String> common = new HashSet<>(stacks.isEmpty() ? List.of(cause) : stacks.get(0));
    stacks.forEach(common::retainAll);
    return common;
  }

  /** Damage by a call that is not atomic also shows to the weak calls that race it. */
  private static boolean mayFollowFrom(RaceLaw effect, RaceLaw cause) {
    return effect == cause || (cause == RaceLaw.ATOMICITY && effect != RaceLaw.PROGRESS);
  }

  /** The views of a map and the forms of a traversal share their code, and so their faults. */
  private static Group byWeakCall(List<FailedScenario> all) {
    List<FailedScenario> clear = all.stream().filter(each -> !each.isAmbiguous()).toList();
    List<FailedScenario> own = clear.isEmpty() ? all : clear;
    List<FailedScenario> members = new ArrayList<>(List.of(own.get(0)));
    Set<String> signs = new HashSet<>(signsOf(own.get(0)));
    for (int size = 0; size < members.size(); ) {
      size = members.size();
      for (FailedScenario other : own) {
        if (!members.contains(other) && !Collections.disjoint(signs, signsOf(other))) {
          members.add(other);
          signs.addAll(signsOf(other));
        }
      }
    }
    // The plainest call gives the name: one on the subject itself, and early in the tables.
    RaceCall blamed =
        members.stream()
            .min(
                Comparator.comparing(FailedScenario::isSampled)
                    .thenComparing(each -> weakCall(each).steps().size())
                    .thenComparing(each -> weakCall(each).operation(), RaceCall.WIDEST_FIRST)
                    .thenComparing(each -> Catalog.ALL.indexOf(weakCall(each).operation()))
                    .thenComparing(each -> weakCall(each).name()))
            .map(RaceBlame::weakCall)
            .orElseThrow();
    members.sort(
        Comparator.comparing((FailedScenario each) -> !each.suspects(blamed.signature()))
            .thenComparing(FailedScenario.CLEAREST));
    List<FailedScenario> explained =
        all.stream().filter(each -> !own.contains(each) && hasSuspectOf(each, members)).toList();
    members.addAll(explained);
    return new Group(blamed.name(), members);
  }

  private static List<String> signsOf(FailedScenario failed) {
    List<String> signs = new ArrayList<>(failed.methods());
    signs.add(weakCall(failed).operation().name());
    if (failed.law() == RaceLaw.TRAVERSAL
        || failed.failure().verdict().damage() == Damage.EXCEPTION) {
      signs.add(failed.failure().verdict().name());
    }
    return signs;
  }

  private static RaceCall weakCall(FailedScenario failed) {
    return failed.suspect().orElseThrow();
  }
}
