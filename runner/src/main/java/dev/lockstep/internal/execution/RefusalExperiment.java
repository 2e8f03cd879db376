package dev.lockstep.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.guard.OpenInstances;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.outcome.Outcome.Grounds;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Item;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether an exception is a subject's rule about elements, by offering the same elements
 * to new instances. A rule shows with the element alone or beside one other; what needs more than
 * that, such as a resize or a long chain, is a fault.
 */
public final class RefusalExperiment {
  private final Profile profile;
  private final Item plain;

  private RefusalExperiment(Profile profile) {
    this.profile = profile;
    this.plain = plainItem(0);
  }

  static Grounds grounds(Call call, Throwable thrown) {
    List<Item> items = call.step().items();
    if (items.isEmpty() && !call.operation().is(Operation.Mark.OPENS)) {
      return Grounds.UNKNOWN;
    }
    boolean deliberate = ThrowSite.isDeliberate(thrown);
    RefusalExperiment experiment = new RefusalExperiment(call.profile());
    if (deliberate && experiment.refusalsOf(items).anyMatch(thrown.getClass()::equals)) {
      return Grounds.INELIGIBLE_ELEMENT;
    } else if ((deliberate || thrown instanceof ClassCastException)
        && experiment.clashes(call, thrown, deliberate)) {
      return Grounds.CLASHING_ELEMENT;
    }
    return deliberate ? Grounds.DELIBERATE : Grounds.UNKNOWN;
  }

  /** How an empty instance refuses one of the step's keys or values, if it does. */
  public static Optional<Class<?>> refusal(Profile profile, Step step) {
    return new RefusalExperiment(profile).refusalsOf(step.items()).findFirst();
  }

  private Stream<Class<?>> refusalsOf(List<Item> items) {
    if (items.isEmpty() || thrownBy(plain) != null) {
      // A subject that refuses even the plainest element has a fault, not a rule.
      return Stream.empty();
    }
    return items.stream()
        .flatMap(
            item ->
                Stream.concat(
                    refusalOf(item.key(), key -> new Item(key, plain.value())),
                    refusalOf(
                        profile.kind() == Kind.MAP ? item.value() : null,
                        value -> new Item(plain.key(), value))));
  }

  private Stream<Class<?>> refusalOf(
      @Nullable Object part, Function<@Nullable Object, Item> inPlace) {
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
  private boolean clashes(Call call, Throwable thrown, boolean deliberate) {
    List<Item> items = call.step().items();
    if (items.isEmpty() || thrownBy(plain, plainItem(1)) != null) {
      return false;
    }
    List<Item> held =
        call.store().whole().items().stream().filter(item -> item.key() != null).toList();
    for (Item item : items) {
      for (Item other : partners(item, held, items.get(0))) {
        boolean complete = item.key() != null && other.key() != null;
        if (complete
            && (deliberate || item.key().getClass() != other.key().getClass())
            && thrownBy(other) == null) {
          Throwable again = thrownBy(other, item);
          if (again != null && again.getClass() == thrown.getClass()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The elements that a rule is likely to compare an item with. */
  private Set<Item> partners(Item item, List<Item> held, Item firstGiven) {
    Set<Item> partners = new LinkedHashSet<>();
    if (!held.isEmpty()) {
      partners.add(held.get(0));
      partners.add(held.get(held.size() - 1));
    }
    held.stream()
        .filter(other -> !requireNonNull(other.key()).getClass().isInstance(item.key()))
        .limit(1)
        .forEach(partners::add);
    held.stream()
        .filter(other -> Objects.equals(other.key(), item.key()))
        .limit(1)
        .forEach(partners::add);
    held.stream()
        .filter(other -> Objects.equals(other.value(), item.value()))
        .limit(1)
        .forEach(partners::add);
    if (!firstGiven.equals(item)) {
      partners.add(firstGiven);
    }
    return partners;
  }

  private Item plainItem(int index) {
    return new Item(profile.keys().get(0).nth(index), profile.values().get(0).nth(index));
  }

  private @Nullable Throwable thrownBy(Item... items) {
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
