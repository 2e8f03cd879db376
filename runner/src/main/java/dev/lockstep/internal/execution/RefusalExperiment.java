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
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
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
    this.plain = plainItem(0);
  }

  /** Each experiment makes instances, so only those are made whose result the oracle would heed. */
  static Grounds grounds(Expectation expectation, Throwable thrown) {
    Call call = expectation.call();
    List<Row> items = call.rows();
    boolean opens = call.operation().is(Operation.Mark.OPENS);
    Predicate<Grounds> matters =
        grounds ->
            opens || expectation.permitsRefusal(new Outcome.Thrown(thrown.getClass(), grounds));
    if ((items.isEmpty() && !opens) || !matters.test(Grounds.INELIGIBLE_ELEMENT)) {
      return Grounds.UNKNOWN;
    }
    boolean deliberate = ThrowSite.isDeliberate(thrown);
    if (!deliberate && !(thrown instanceof ClassCastException)) {
      return Grounds.UNKNOWN;
    }
    RefusalExperiment experiment = new RefusalExperiment(call.profile());
    OptionalInt first = experiment.firstRefused(items);
    int from = first.orElse(0);
    int to = first.isPresent() ? from + 1 : items.size();
    if (deliberate
        && experiment.refusalsOf(items.subList(from, to)).anyMatch(thrown.getClass()::equals)) {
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

  /** Of many items, the index of the first that a new instance refuses in turn. */
  private OptionalInt firstRefused(List<Row> items) {
    if (items.size() <= MOST_TRIED_SINGLY || thrownBy(items.toArray(Row[]::new)) == null) {
      return OptionalInt.empty();
    }
    int taken = 0;
    for (int refused = items.size(); refused - taken > 1; ) {
      int middle = (taken + refused) >>> 1;
      if (thrownBy(items.subList(0, middle).toArray(Row[]::new)) == null) {
        taken = middle;
      } else {
        refused = middle;
      }
    }
    return OptionalInt.of(taken);
  }

  private Stream<Class<?>> refusalsOf(List<Row> items) {
    if (items.isEmpty() || thrownBy(plain) != null) {
      // A subject that refuses even the plainest element has a fault, not a rule.
      return Stream.empty();
    }
    return items.stream()
        .flatMap(
            item ->
                Stream.concat(
                    refusalOf(item.key(), key -> Row.of(key, plain.value())),
                    refusalOf(
                        profile.family().hasValues() ? item.value() : null,
                        value -> Row.of(plain.key(), value))));
  }

  private Stream<Class<?>> refusalOf(
      @Nullable Object part, Function<@Nullable Object, Row> inPlace) {
    Throwable thrown = part == null ? null : thrownBy(inPlace.apply(part));
    // A sentinel may stand for null, and be refused as null is. Otherwise that exception is a
    // crash.
    boolean rule =
        thrown != null
            && ThrowSite.isDeliberate(thrown)
            && (!(thrown instanceof NullPointerException) || thrownBy(inPlace.apply(null)) != null);
    return rule ? Stream.of(requireNonNull(thrown).getClass()) : Stream.empty();
  }

  /** The JVM's own failed cast counts only between elements of different classes. */
  private boolean clashes(Call call, int from, int to, Throwable thrown, boolean deliberate) {
    List<Row> items = call.rows();
    if (from == to || thrownBy(plain, plainItem(1)) != null) {
      return false;
    }
    List<Row> held = call.store().whole().rows();
    for (int i = from; i < to; i++) {
      Row item = items.get(i);
      for (Row other : partners(item, held, items.subList(0, i))) {
        if ((deliberate || areOfTwoClasses(item, other))
            && thrownBy(other) == null
            && thrownBy(item) == null) {
          Throwable again = thrownBy(other, item);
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

  /** The elements that a rule is likely to compare an item with. */
  private static Set<Row> partners(Row item, List<Row> held, List<Row> givenBefore) {
    Set<Row> partners = new LinkedHashSet<>();
    List<Predicate<Row>> relations =
        List.of(
            other -> areOfTwoClasses(item, other),
            other -> Objects.equals(other.key(), item.key()),
            other -> Objects.equals(other.value(), item.value()));
    for (List<Row> some : List.of(held, givenBefore)) {
      relations.forEach(
          related -> some.stream().filter(related).findFirst().ifPresent(partners::add));
      if (!some.isEmpty()) {
        partners.addAll(List.of(some.get(0), some.get(some.size() - 1)));
      }
      // A rule of order compares with the least or the greatest, wherever the reference has those.
      if (item.key() instanceof Comparable) {
        List<Row> alike =
            some.stream()
                .filter(other -> other.key() != null && !areOfTwoClasses(item, other))
                .toList();
        Comparator<Row> byKey = Comparator.comparing(Row::key, Unchecked.naturalOrder());
        alike.stream().min(byKey).ifPresent(partners::add);
        alike.stream().max(byKey).ifPresent(partners::add);
      }
    }
    return partners;
  }

  private Row plainItem(int index) {
    return Row.of(profile.keys().get(0).nth(index), profile.values().get(0).nth(index));
  }

  private @Nullable Throwable thrownBy(Row... items) {
    int open = OpenInstances.mark();
    try {
      Instances.filled(profile.subject(), List.of(items));
      return null;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException refused) {
      return refused;
    } catch (Error noRefusal) {
      return null;
    } finally {
      OpenInstances.closeSince(open);
    }
  }
}
