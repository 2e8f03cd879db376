package dev.lockstep.internal.stress.judge;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.stress.scenario.Lists;
import dev.lockstep.internal.stress.scenario.RaceCall;
import dev.lockstep.internal.stress.scenario.SafeValues;
import dev.lockstep.internal.stress.scenario.Scenario;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What is required of a read that need not be atomic, given all that it may have run through. */
record WeakReads(Profile profile, Transitions transitions) {
  /** With more combinations than this, nearly any answer has one that explains it. */
  private static final int MOST_MIXTURES = 512;

  Damage judge(History history, int index, RaceCall call, @Nullable Object result) {
    if (call.law() == Law.LOOKUP || call.law() == Law.NAVIGATION) {
      return isFairSearch(history.window(index), call, result)
          ? Damage.NONE
          : Damage.IMPOSSIBLE_ANSWER;
    } else if (result instanceof SafeValues.Thrown) {
      return Damage.EXCEPTION;
    } else if (call.counts()) {
      return ofCount(history, index, result);
    }
    return !call.traverses() || isFairTraversal(history.window(index), call, Unchecked.list(result))
        ? Damage.NONE
        : Damage.WRONG_TRAVERSAL;
  }

  /** A count must include its own thread's earlier calls, and may include any of the others'. */
  private Damage ofCount(History history, int index, @Nullable Object result) {
    Scenario scenario = history.scenario();
    int least = history.start().size();
    int most = least;
    for (History.Point point : history.points()) {
      if (scenario.threadOf(point.call()) != scenario.threadOf(index)) {
        least += Math.min(point.growth(), 0);
        most += Math.max(point.growth(), 0);
      } else if (point.call() < index) {
        least += point.growth();
        most += point.growth();
      }
    }
    if (result instanceof Integer size) {
      // A queue may count by walking its links, and stop early when another thread takes the head.
      int fewest = profile.family().hasHead() ? 0 : Math.max(least, 0);
      return fewest <= size && size <= most ? Damage.NONE : Damage.IMPOSSIBLE_SIZE;
    }
    return (Objects.equals(result, true) ? least <= 0 : most > 0)
        ? Damage.NONE
        : Damage.IMPOSSIBLE_EMPTINESS;
  }

  /** The answer must be right for contents in which each key is as it was at some moment. */
  private boolean isFairSearch(List<List<Row>> window, RaceCall call, @Nullable Object result) {
    Predicate<List<Row>> explains =
        contents -> transitions.after(contents, call.steps(), result) != null;
    if (window.stream().anyMatch(explains)) {
      return true;
    }
    List<List<Row>> mixtures = List.of(List.of());
    for (Object key : window.stream().flatMap(List::stream).map(Row::key).distinct().toList()) {
      List<List<Row>> forms =
          window.stream()
              .map(
                  contents ->
                      contents.stream().filter(row -> Objects.equals(row.key(), key)).toList())
              .distinct()
              .toList();
      mixtures =
          mixtures.stream()
              .flatMap(head -> forms.stream().map(form -> Lists.join(head, form)))
              .toList();
      if (mixtures.size() > MOST_MIXTURES) {
        return !(result instanceof SafeValues.Thrown thrown)
            || thrown.is(NoSuchElementException.class);
      }
    }
    return mixtures.stream().anyMatch(explains);
  }

  /** Each key that stays must come once and in its order, and nothing that was never there. */
  private boolean isFairTraversal(
      List<List<Row>> window, RaceCall call, List<@Nullable Object> seen) {
    Set<Row> ever = new HashSet<>();
    window.forEach(ever::addAll);
    List<@Nullable Object> staying = null;
    Set<@Nullable Object> passing = new HashSet<>();
    boolean ordered = false;
    for (List<Row> contents : window) {
      if (transitions.expected(contents, call.steps()).orElse(null)
          instanceof Expected.Elements all) {
        List<@Nullable Object> keys = keysOf(all.elements(), call, ever);
        staying = staying == null ? keys : staying;
        staying.retainAll(new HashSet<>(keys));
        passing.addAll(keys);
        ordered = all.ordered() && (profile.isSorted() || !profile.family().isKeyed());
      }
    }
    List<@Nullable Object> required = requireNonNull(staying);
    required.forEach(passing::remove);
    List<@Nullable Object> keys = keysOf(seen, call, ever);
    if (!new Expected.Including(required, new ArrayList<>(passing)).admits(keys)
        || !seen.stream().allMatch(each -> hasFairValue(each, ever, passing))) {
      return false;
    }
    keys.removeIf(passing::contains);
    return !ordered || keys.equals(required);
  }

  /** The value of an entry is undefined once another thread has removed it, and some give null. */
  private static boolean hasFairValue(
      @Nullable Object element, Set<Row> ever, Set<@Nullable Object> passing) {
    Row row = Elements.row(element);
    return row.columns() == 1
        || ever.contains(row)
        || (row.value() == null && passing.contains(row.key()));
  }

  /** No two keys ever have the same value, so a value stands for its key. */
  private static List<@Nullable Object> keysOf(
      List<@Nullable Object> elements, RaceCall call, Set<Row> ever) {
    Map<@Nullable Object, @Nullable Object> byValue = new HashMap<>();
    ever.forEach(row -> byValue.put(row.value(), row.key()));
    List<@Nullable Object> keys = new ArrayList<>(elements);
    keys.replaceAll(
        element ->
            switch (call.projection()) {
              case KEYS -> element;
              case VALUES -> byValue.get(element);
              case ENTRIES ->
                  Elements.row(element).columns() > 1 ? Elements.row(element).key() : null;
            });
    return keys;
  }
}
