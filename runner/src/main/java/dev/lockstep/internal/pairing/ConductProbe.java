package dev.lockstep.internal.pairing;

import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.pairing.UnmodelledTrial.End;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.unmodelled.CallPlan;
import dev.lockstep.internal.unmodelled.Conduct;
import dev.lockstep.internal.unmodelled.Conduct.Keeps;
import dev.lockstep.internal.unmodelled.Conduct.Numbers;
import dev.lockstep.internal.unmodelled.Conduct.Trust;
import dev.lockstep.internal.unmodelled.Conduct.Use;
import dev.lockstep.internal.unmodelled.Material.Need;
import dev.lockstep.internal.unmodelled.Safety;
import dev.lockstep.internal.unmodelled.UnmodelledCall;
import dev.lockstep.internal.vocabulary.Row;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Finds out by experiment how a method without a meaning can be called and judged. Where its
 * arguments are elements, collections and functions, no crash in a trial excuses one in the search.
 */
final class ConductProbe {
  private static final int SMALL = 5;
  private static final int LARGER = 9;

  /** Past the third level of a tree of arrays of 32, and harmless for a quadratic method. */
  private static final int MOST_SIZE = 1100;

  /**
   * A result with more than so many elements for each of the subject's is made only of a small one.
   */
  private static final int MOST_GROWTH = 3;

  /** Beyond the table of a small collection, and harmless as a capacity. */
  private static final int FAR = 200;

  private static final int MOST_GIVEN = 4;
  private static final int REPEATS = 6;

  private static final Conduct EXPERIMENT =
      new Conduct(Numbers.AS_GIVEN, Trust.FULL, Use.SHOWN, Keeps.NOTHING, 0, Integer.MAX_VALUE);

  private final Profile profile;
  private final CallPlan plan;
  private final PublicMember method;
  private final List<Row> rows;
  private final List<UnmodelledTrial> plain = new ArrayList<>();
  private Function<List<Row>, UnmodelledTrial> start;

  ConductProbe(Profile profile, CallPlan plan) {
    this.profile = profile;
    this.plan = plan;
    this.method = plan.method();
    this.rows = PairingTrial.items(profile, LARGER + MOST_GIVEN, 0);
    this.start = trials(EXPERIMENT);
  }

  private Function<List<Row>, UnmodelledTrial> trials(Conduct conduct) {
    Operation operation = new UnmodelledCall(profile, plan, conduct).operation();
    Profile calling = profile.with(Repertoire.of(profile).plus(List.of(operation), Map.of()));
    return contents -> new UnmodelledTrial(calling, operation, contents);
  }

  /** Empty if the method cannot be called. It throws if the method waits or starts a thread. */
  Optional<Conduct> run() {
    plain.add(call(SMALL, held(), 1, i -> i + 1).counting());
    if (plain.get(0).end == End.STOPPED) {

      return mayLoop()
          ? Optional.empty()
          : Optional.of(conduct(Numbers.FIXED, Trust.FULL, Use.DROPPED, SMALL));
    }
    plain.add(call(SMALL, absent(), 0, i -> i + 1).checking());
    if (plan.needs(Need.ROWS) || plan.needs(Need.SIBLING)) {
      plain.add(call(SMALL, List.of(), 2, i -> i + 1));
    }
    if (plan.needs(Need.ROWS) && isGuess()) {
      // An array may have to hold pairs, or no more than the collection does.
      plain.add(call(2, rows.subList(LARGER, LARGER + 3), 1, i -> i + 1));
    }
    Numbers numbers = plan.needs(Need.NUMBER) ? numbers() : Numbers.FIXED;
    if (!explodes()) {
      plain.add(call(LARGER, held(), 1, i -> i + 1).counting());
    }
    // A method may wait only while there is nothing to take.
    boolean vouched = !plan.needs(Need.NUMBER) || numbers != Numbers.FIXED;
    End empty =
        vouched && numbers != Numbers.INDEXES && plain.get(0).end != End.NOT_CALLED
            ? call(0, absent(), 1, i -> 0).end
            : End.NOT_CALLED;
    if (all(End.NOT_CALLED) || (mayLoop() && (any(End.STOPPED) || empty == End.STOPPED))) {
      return Optional.empty();
    } else if (!vouched
        || Safety.trustsItsCaller((Method) method.member())
        || any(End.MISUSED)
        || (mayReorder() && method.resultType() == void.class)
        || (isGuess() && any(End.BROKE))
        || followsALookup()) {
      return Optional.of(
          conduct(Numbers.FIXED, Trust.NONE, Use.DROPPED, explodes() ? SMALL : LARGER));
    }
    UnmodelledTrial first = plain.get(0);
    // The size of something that is no collection of java.util may count something else.
    boolean traversed =
        plain.stream().anyMatch(each -> each.resultSize >= 0)
            && (plain.get(1).resultAgrees
                || (first.result != null && Family.isJavaUtil(first.result.getClass())));
    Conduct conduct =
        conduct(
            numbers,
            Trust.FULL,
            traversed ? Use.TRAVERSED : Use.DROPPED,
            explodes() ? SMALL : MOST_SIZE);
    if (profile.has(Trait.NO_ITERATOR) || (profile.updatesReturn() && !profile.isPersistent())) {
      // Nothing can show what the call has left in such a receiver.
      return Optional.of(conduct.with(Trust.NONE));
    } else if (givesAnInstance() && !explodes() && goesOn(conduct.with(Use.KEPT))) {
      return Optional.of(conduct.with(Use.KEPT));
    }
    boolean full = profile.isPersistent() || (!isSetter() && goesOn(conduct));
    return Optional.of(full ? conduct : conduct.with(Trust.LAST_CALL));
  }

  private Conduct conduct(Numbers numbers, Trust trust, Use use, int mostSize) {
    return new Conduct(numbers, trust, use, keeps(), leastSize(numbers), mostSize);
  }

  private boolean isGuess() {
    return plan.needs(Need.GUESS)
        || plan.needs(Need.NUMBER)
        || plan.options().keyFirst()
        || plain.get(0).before.isEmpty();
  }

  /** A loop that ends only when a function or a number says so is no fault. */
  private boolean mayLoop() {
    return isGuess() || plan.needs(Need.ANSWER);
  }

  private List<Row> held() {
    return List.of(rows.get(2), rows.get(0), rows.get(4), rows.get(1)).subList(0, given());
  }

  private List<Row> absent() {
    return rows.subList(LARGER, LARGER + given());
  }

  private int given() {
    return Math.min(MOST_GIVEN, Math.max(2, Collections.frequency(plan.needs(), Need.ROW)));
  }

  private UnmodelledTrial call(int size, List<Row> given, int choice, IntUnaryOperator number) {
    return call(() -> start.apply(rows.subList(0, size)), given, choice, number);
  }

  /** A first call may wait for a class to be loaded, so only a second wait counts. */
  private UnmodelledTrial call(
      Supplier<UnmodelledTrial> filled, List<Row> given, int choice, IntUnaryOperator number) {
    int count = Collections.frequency(plan.needs(), Need.NUMBER);
    int[] numbers =
        IntStream.rangeClosed(0, plan.needs().size())
            .map(i -> i < count ? number.applyAsInt(i) : choice)
            .toArray();
    UnmodelledTrial trial = filled.get().call(given, numbers);
    if (trial.end == End.WAITED && !trial.stopped) {
      trial = filled.get().call(given, numbers);
    }
    if (trial.end == End.WAITED || trial.end == End.STARTED_A_THREAD) {
      throw new IllegalStateException(method.name() + " must not be called again.");
    }
    return trial;
  }

  private boolean any(End end) {
    return plain.stream().anyMatch(each -> each.end == end);
  }

  private boolean all(End end) {
    return plain.stream().allMatch(each -> each.end == end);
  }

  private static boolean isClean(UnmodelledTrial trial) {
    return trial.end == End.RETURNED || trial.end == End.REFUSED;
  }

  private boolean explodes() {
    return plain.stream()
        .anyMatch(each -> each.resultSize > MOST_GROWTH * Math.max(SMALL, each.before.size()));
  }

  /**
   * A number is vouched for if no number makes the method crash, or if it works for each index and
   * throws just past the size. A slot of a table, or an offset into an array, does neither.
   */
  private Numbers numbers() {
    if (plan.method().parameters().stream().anyMatch(Class::isArray)
        || !plain.stream().allMatch(ConductProbe::isClean)) {
      return Numbers.FIXED;
    }
    boolean boundBySize = true;
    boolean checked = true;
    for (int wish : List.of(SMALL, LARGER)) {
      int size = plain.get(0).before.size() == SMALL ? wish : plain.get(0).before.size();
      for (IntUnaryOperator index :
          List.<IntUnaryOperator>of(
              i -> size - 1, i -> size / 2, i -> 0, i -> i == 0 ? 0 : size - 1)) {
        UnmodelledTrial trial = call(wish, held(), 1, index).counting();
        if (!isClean(trial)) {
          return Numbers.FIXED;
        }
        plain.add(trial);
        if (explodes()) {
          return Numbers.FIXED;
        }
      }
      UnmodelledTrial beyond = call(wish, held(), 1, i -> size + 1).counting();
      boundBySize &= beyond.threw;
      checked &= isClean(beyond) && isClean(call(wish, held(), 1, i -> size).counting());
    }
    if (checked
        && IntStream.of(-1, FAR)
            .allMatch(number -> isClean(call(SMALL, held(), 1, i -> number).counting()))) {
      return Numbers.POSITIONS;
    }
    return boundBySize ? Numbers.INDEXES : Numbers.FIXED;
  }

  /**
   * Whether the first argument is a key: the call turns on whether that is there, and not on which
   * other keys are. The plan is one that gives a key.
   */
  boolean takesAKey() {
    List<Row> rising =
        IntStream.range(0, SMALL + 2).mapToObj(i -> profile.plainRow(20 + 3 * i)).toList();
    Row key = rising.get(SMALL);
    List<List<?>> seen = new ArrayList<>();
    for (int[] places :
        new int[][] {{0, 2, 3, 4, SMALL}, {1, 2, 3, 4, SMALL}, {0, 2, 3, 4, SMALL + 1}}) {
      UnmodelledTrial trial =
          call(
              () -> start.apply(IntStream.of(places).mapToObj(rising::get).toList()),
              List.of(key),
              1,
              i -> i + 1);
      if (trial.end != End.RETURNED || Math.abs(trial.after.size() - trial.before.size()) > 1) {
        return false;
      }
      seen.add(
          Arrays.asList(
              method.resultType().isPrimitive() ? trial.result : null, trial.after.size()));
    }
    return seen.get(0).equals(seen.get(1)) && !seen.get(0).equals(seen.get(2));
  }

  private boolean followsALookup() {
    return !any(End.BROKE)
        && call(
                    () -> start.apply(rows.subList(0, SMALL)).lookingUp(absent().get(0)),
                    held(),
                    1,
                    i -> i + 1)
                .end
            == End.BROKE;
  }

  private int leastSize(Numbers numbers) {
    int tried = plain.get(0).before.size();
    int taken =
        plain.stream().mapToInt(each -> each.before.size() - each.after.size()).min().orElse(0);
    // A call that always takes out so many, and leaves some, may count on their being there.
    int least = Math.max(needsElements() ? 1 : 0, plain.get(0).after.isEmpty() ? 0 : taken);
    return Math.min(tried, numbers == Numbers.FIXED && plan.needs(Need.NUMBER) ? SMALL - 1 : least);
  }

  /**
   * A method that gives an element or takes one out may leave it to its caller that there is one.
   */
  private boolean needsElements() {
    Class<?> result = method.resultType();
    UnmodelledTrial first = plain.get(0);
    boolean isElement =
        first.before.stream()
            .flatMap(Row::parts)
            .anyMatch(part -> Objects.equals(part, first.result));
    boolean total =
        result == void.class
            || result == boolean.class
            || result == int.class
            || result == String.class
            || result.isArray()
            || first.resultSize >= 0;
    return isElement
        || !total
        || !Dialect.USUAL.meaningsOf(method).isEmpty()
        || plain.stream()
            .anyMatch(
                each ->
                    each.after.size() == each.before.size() - 1
                        || each.resultSize == each.before.size() - 1);
  }

  private Keeps keeps() {
    if (profile.has(Trait.EVICTS) || plan.needs(Need.SIBLING)) {
      return Keeps.NOTHING;
    } else if (Dialect.isWord(".reorders", method.name()) && profile.family().columns() == 1) {
      return Keeps.ALL;
    }
    boolean tunes =
        Dialect.isWord("upkeep", method.name())
            && method.parameters().isEmpty()
            && !CharSequence.class.isAssignableFrom(profile.type());
    return tunes ? Keeps.EACH_DISTINCT : Keeps.NOTHING;
  }

  /**
   * What a method does with its arguments, if it shows nothing for them, may show only much later.
   */
  private boolean isSetter() {
    boolean silent =
        method.resultType() == void.class || profile.type().isInstance(plain.get(0).result);
    return ((silent && !plan.needs().isEmpty()) || method.name().startsWith("set"))
        && plain.stream().allMatch(each -> each.after.equals(each.before));
  }

  /** The order that is given may differ from the subject's only on elements that no trial has. */
  private boolean mayReorder() {
    return plan.needs(Need.ORDER) && profile.order() != null;
  }

  private boolean givesAnInstance() {
    Adaptation adaptation = profile.adaptation();
    Class<?> type =
        adaptation != null && profile.isPersistent() ? adaptation.declared() : profile.type();
    return profile.sizeLimit() == Integer.MAX_VALUE
        && !mayReorder()
        && plain.stream().allMatch(each -> each.end != End.RETURNED || type.isInstance(each.result))
        && any(End.RETURNED);
  }

  /** Whether the call leaves the same each time, and the program can go on from there. */
  private boolean goesOn(Conduct conduct) {
    boolean keeps = conduct.use() == Use.KEPT;
    start =
        trials(
            new Conduct(
                Numbers.AS_GIVEN,
                Trust.FULL,
                keeps ? Use.KEPT : Use.DROPPED,
                Keeps.NOTHING,
                0,
                Integer.MAX_VALUE));
    int size = explodes() ? SMALL : LARGER;
    boolean changes = keeps || plain.stream().anyMatch(each -> !each.after.equals(each.before));
    Set<List<?>> outcomes = new HashSet<>();
    for (int i = 0; changes && i < REPEATS; i++) {
      UnmodelledTrial trial = call(size, held(), 1, number -> number + 1);
      outcomes.add(Arrays.asList(trial.after, trial.kept()));
    }
    List<UnmodelledTrial> trials =
        IntStream.range(0, plan.needs().isEmpty() ? 1 : 2)
            .mapToObj(choice -> call(SMALL, choice == 0 ? held() : absent(), choice, i -> i + 1))
            .toList();
    return outcomes.size() < 2
        && (!keeps
            || trials.stream().anyMatch(each -> each.kept() != null && !each.kept().isEmpty()))
        && trials.stream().allMatch(UnmodelledTrial::goesOn);
  }
}
