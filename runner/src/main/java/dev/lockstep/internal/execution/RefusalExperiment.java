package dev.lockstep.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.oracle.Expectation;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.outcome.Outcome.Grounds;
import dev.lockstep.internal.rule.Probing;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether an exception is a subject's rule about elements, by offering the same elements
 * to new instances. A rule shows with the element alone or beside one other; what needs more than
 * that, such as a resize or a long chain, is a fault.
 */
public final class RefusalExperiment {
  /** Each try makes an instance, which may be slow. */
  private static final int MOST_TRIED_SINGLY = 100;

  private final Profile profile;
  private final Row plain;

  private RefusalExperiment(Profile profile) {
    this.profile = profile;
    this.plain = profile.plainRow(0);
  }

  /** Each experiment makes instances, so only those are made whose result the oracle would heed. */
  static Grounds grounds(Expectation expectation, Throwable thrown) {
    Call call = expectation.call();
    List<Row> rows = call.rows();
    boolean opens = call.operation().is(Operation.Mark.OPENS);
    Predicate<Grounds> matters =
        grounds ->
            opens || expectation.permitsRefusal(new Outcome.Thrown(thrown.getClass(), grounds));
    if ((rows.isEmpty() && !opens) || !matters.test(Grounds.INELIGIBLE_ELEMENT)) {
      return Grounds.UNKNOWN;
    }
    boolean deliberate = ThrowSite.isDeliberate(thrown);
    if (!deliberate && !(thrown instanceof ClassCastException)) {
      return Grounds.UNKNOWN;
    }
    RefusalExperiment experiment = new RefusalExperiment(call.profile());
    OptionalInt first = experiment.firstRefused(rows);
    int from = first.orElse(0);
    int to = first.isPresent() ? from + 1 : rows.size();
    if (deliberate
        && experiment.refusalsOf(rows.subList(from, to)).anyMatch(thrown.getClass()::equals)) {
      return Grounds.INELIGIBLE_ELEMENT;
    } else if (matters.test(Grounds.CLASHING_ELEMENT)
        && (first.isPresent() || !call.step().hasSeries())
        && experiment.clashes(call, from, to, thrown, deliberate)) {
      return Grounds.CLASHING_ELEMENT;
    }
    return deliberate ? Grounds.DELIBERATE : Grounds.UNKNOWN;
  }

  /** How an empty instance refuses one of the step's keys or values, if it does. */
  public static Optional<Class<?>> refusal(Profile profile, Step step) {
    return step.hasSeries()
        ? Optional.empty()
        : new RefusalExperiment(profile).refusalsOf(step.rows()).findFirst();
  }

  /** Of many rows, the index of the first that a new instance refuses in turn. */
  private OptionalInt firstRefused(List<Row> rows) {
    if (rows.size() <= MOST_TRIED_SINGLY || thrownBy(rows) == null) {
      return OptionalInt.empty();
    }
    int taken = 0;
    for (int refused = rows.size(); refused - taken > 1; ) {
      int middle = (taken + refused) >>> 1;
      if (thrownBy(rows.subList(0, middle)) == null) {
        taken = middle;
      } else {
        refused = middle;
      }
    }
    return OptionalInt.of(taken);
  }

  private Stream<Class<?>> refusalsOf(List<Row> rows) {
    if (rows.isEmpty() || thrownBy(plain) != null) {
      // A subject that refuses even the plainest element has a fault, not a rule.
      return Stream.empty();
    }
    return rows.stream()
        .flatMap(
            row ->
                IntStream.range(0, plain.columns())
                    .boxed()
                    .flatMap(column -> refusalOf(column, row.get(column))));
  }

  /** How the part is refused in an element that is otherwise plain, if by a rule. */
  private Stream<Class<?>> refusalOf(int column, @Nullable Object part) {
    Throwable thrown = part == null ? null : thrownBy(plain.with(column, part));
    // A sentinel may stand for null, and be refused as null is. Any other NPE is a crash.
    boolean rule =
        thrown != null
            && ThrowSite.isDeliberate(thrown)
            && (!(thrown instanceof NullPointerException)
                || thrownBy(plain.with(column, null)) != null);
    return rule ? Stream.of(requireNonNull(thrown).getClass()) : Stream.empty();
  }

  /** The JVM's own failed cast counts only between elements of different classes. */
  private boolean clashes(Call call, int from, int to, Throwable thrown, boolean deliberate) {
    List<Row> rows = call.rows();
    if (from == to || thrownBy(plain, profile.plainRow(1)) != null) {
      return false;
    }
    List<Row> held = call.store().whole().rows();
    for (int i = from; i < to; i++) {
      Row row = rows.get(i);
      for (Row other : partners(row, held, rows.subList(0, i))) {
        if ((deliberate || areOfTwoClasses(row, other))
            && thrownBy(other) == null
            && thrownBy(row) == null) {
          Throwable again = thrownBy(other, row);
          if (again != null && again.getClass() == thrown.getClass()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean areOfTwoClasses(Row one, Row other) {
    return one.key() != null
        && other.key() != null
        && one.key().getClass() != other.key().getClass();
  }

  /** The elements that a rule is likely to compare a row with. */
  private static Set<Row> partners(Row row, List<Row> held, List<Row> givenBefore) {
    Set<Row> partners = new LinkedHashSet<>();
    List<Predicate<Row>> relations =
        List.of(
            other -> areOfTwoClasses(row, other),
            other -> Objects.equals(other.key(), row.key()),
            other -> Objects.equals(other.value(), row.value()));
    for (List<Row> some : List.of(held, givenBefore)) {
      relations.forEach(
          related -> some.stream().filter(related).findFirst().ifPresent(partners::add));
      if (!some.isEmpty()) {
        partners.addAll(List.of(some.get(0), some.get(some.size() - 1)));
      }
      // A rule of order compares with the least or the greatest, wherever the reference has those.
      if (row.key() instanceof Comparable) {
        List<Row> alike =
            some.stream()
                .filter(other -> other.key() != null && !areOfTwoClasses(row, other))
                .toList();
        Comparator<Row> byKey = Comparator.comparing(Row::key, Unchecked.naturalOrder());
        alike.stream().min(byKey).ifPresent(partners::add);
        alike.stream().max(byKey).ifPresent(partners::add);
      }
    }
    return partners;
  }

  private @Nullable Throwable thrownBy(Row... rows) {
    return thrownBy(List.of(rows));
  }

  private @Nullable Throwable thrownBy(List<Row> rows) {
    try {
      return OpenInstances.closing(
          () -> Probing.thrownBy(() -> Instances.filled(profile.subject(), rows)));
    } catch (Error noRefusal) {
      return null;
    }
  }
}
