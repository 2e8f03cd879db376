package dev.lockstep.internal.stress.judge;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.stress.scenario.CallRole;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is still required of the calls that need not be atomic. */
final class NonAtomicRules {
  private NonAtomicRules() {}

  /** Judges one call's answer, given the interleavings that explain all atomic results. */
  static Damage judge(
      Scenario scenario,
      Kind kind,
      List<Interleaving> explanations,
      int call,
      @Nullable Object answer) {
    CallRole role = scenario.calls().get(call).role();
    if (role == CallRole.TRAVERSES) {
      return explanations.stream().anyMatch(each -> isFairTraversal(each, Unchecked.list(answer)))
          ? Damage.NONE
          : Damage.WRONG_TRAVERSAL;
    }
    for (Interleaving each : explanations) {
      Range sizes = sizes(scenario, each, call);
      // A queue may count by walking its links, and stop early when another thread takes the head.
      int fewest = kind == Kind.QUEUE && role == CallRole.COUNTS ? 0 : sizes.least;
      boolean possible =
          answer instanceof Integer size
              ? fewest <= size && size <= sizes.most
              : Boolean.TRUE.equals(answer) ? sizes.least == 0 : sizes.most > 0;
      if (possible) {
        return Damage.NONE;
      }
    }
    return role == CallRole.COUNTS ? Damage.IMPOSSIBLE_SIZE : Damage.IMPOSSIBLE_EMPTINESS;
  }

  private record Range(int least, int most) {}

  /** A count must include the thread's own earlier calls, and may include the other thread's. */
  private static Range sizes(Scenario scenario, Interleaving interleaving, int call) {
    int split = scenario.first().size();
    int least = interleaving.sizeAtStart();
    int most = least;
    for (int other = 0; other < scenario.calls().size(); other++) {
      int growth = interleaving.growth(other);
      if ((other < split) != (call < split)) {
        least += Math.min(growth, 0);
        most += Math.max(growth, 0);
      } else if (other < call) {
        least += growth;
        most += growth;
      }
    }
    return new Range(Math.max(least, 0), most);
  }

  /**
   * Whether the traversal gave every element that was there throughout, none that was never there,
   * and none twice.
   */
  private static boolean isFairTraversal(Interleaving interleaving, List<@Nullable Object> seen) {
    Set<@Nullable Object> always = new HashSet<>(interleaving.states().get(0));
    Set<@Nullable Object> ever = new HashSet<>();
    for (List<@Nullable Object> state : interleaving.states()) {
      always.retainAll(new HashSet<>(state));
      ever.addAll(state);
    }
    Set<@Nullable Object> distinct = new HashSet<>(seen);
    return distinct.size() == seen.size() && distinct.containsAll(always) && ever.containsAll(seen);
  }
}
