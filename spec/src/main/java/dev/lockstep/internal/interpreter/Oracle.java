package dev.lockstep.internal.interpreter;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Effect;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.Traversals;
import dev.lockstep.internal.model.Variant;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Judges what the subject did in one call, and brings the reference up to date. */
final class Oracle {
  /** A broken law, and what it would have permitted. */
  record Objection(Law law, Expected expected) {}

  private Oracle() {}

  /** Null if the outcome is permitted. */
  static @Nullable Objection judge(Call call) {
    Throwable thrown = call.thrown();
    Expected settled = call.settled();
    if (thrown != null) {
      if (Guard.isHang(thrown) || Guard.isFatal(thrown)) {
        call.endProgram();
        return new Objection(
            call.variant() == Variant.MODIFIES
                ? call.law()
                : Guard.isHang(thrown) ? Law.TERMINATES : Law.SPARES_THE_JVM,
            Expected.RETURNS);
      }
      call.markRefused();
      if (settled instanceof Expected.Throws duty && duty.covers(thrown)) {
        return null;
      } else if (Refusals.excuse(call, thrown)) {
        if (Refusals.mayBePartial(call)) {
          call.endProgram();
        }
        return Refusals.isOdd(call)
            ? new Objection(Law.OPTIONAL_OPERATION, Expected.RETURNS)
            : null;
      }
    }
    return settled == null ? consultReference(call) : compare(call, settled);
  }

  private static @Nullable Objection consultReference(Call call) {
    Profile profile = call.profile();
    Handle whole = call.store().whole();
    boolean frozen = call.operation().effect() != Effect.READ && profile.isFrozen();
    Object before = frozen ? frozenPart(whole) : null;
    if (call.law() == Law.UNIQUE_VALUES) {
      Unchecked.map(whole.reference()).values().remove(call.value(0));
    }
    Expected expected = model(call);
    if (call.law() == Law.EVICTION && whole.reference() instanceof List<?> list) {
      list.subList(0, Math.max(0, list.size() - call.store().sizeLimit())).clear();
    }
    if (call.thrown() == null && frozen && !frozenPart(whole).equals(before)) {
      return new Objection(
          profile.has(Trait.UNMODIFIABLE) ? Law.UNMODIFIABLE : Law.FIXED_SIZE,
          Expected.thrown(UnsupportedOperationException.class));
    } else if (call.thrown() == null
        && call.operation().effect().stores()
        && Refusals.passesIllegalNull(call)
        && (holdsIllegalNull(whole) || whole.reference() instanceof PriorityQueue)) {
      call.endProgram();
      return Refusals.refusesNull(call)
          ? new Objection(Law.CONSISTENT_REFUSAL, Expected.thrown(NullPointerException.class))
          : null;
    }
    return compare(call, expected);
  }

  private static Object frozenPart(Handle whole) {
    return whole.store().profile().has(Trait.UNMODIFIABLE) ? whole.elements() : whole.size();
  }

  private static boolean holdsIllegalNull(Handle whole) {
    Profile profile = whole.store().profile();
    return (!profile.has(Trait.NULL_KEYS) && Subject.holds(whole.reference(), null))
        || (!profile.has(Trait.NULL_VALUES)
            && whole.reference() instanceof Map<?, ?> map
            && map.containsValue(null));
  }

  private static Expected model(Call call) {
    Object answer;
    try {
      answer = call.operation().expect(call);
    } catch (IndexOutOfBoundsException e) {
      return Expected.thrown(IndexOutOfBoundsException.class);
    } catch (RuntimeException e) {
      return Expected.thrown(e.getClass());
    }
    if (answer instanceof Expected expected) {
      return expected;
    }
    return switch (call.operation().result()) {
      case NOTHING -> Expected.RETURNS;
      case VALUE -> new Expected.Value(Traversals.copy(answer));
      case ELEMENTS -> new Expected.Elements(Unchecked.list(answer), call.handle().isOrdered());
      case HANDLE -> derive(call, requireNonNull(answer));
    };
  }

  private static Expected derive(Call call, Object reference) {
    boolean container = reference instanceof Map || reference instanceof Collection;
    Class<?> type =
        !container
            ? Object.class
            : call.operation().law() == Law.COPY
                ? call.profile().checkedAs()
                : reference instanceof Map ? Map.class : Collection.class;
    if (call.thrown() == null && type.isInstance(call.returned())) {
      call.make(requireNonNull(call.operation().derivation()).derive(call, reference));
    }
    return new Expected.Instance(type);
  }

  private static @Nullable Objection compare(Call call, Expected expected) {
    Throwable thrown = call.thrown();
    if (thrown == null
        ? expected.admits(call.result())
        : expected instanceof Expected.Throws duty && duty.covers(thrown)) {
      return null;
    } else if (expected instanceof Expected.Elements elements
        && elements.admitsInAnyOrder(call.result())) {
      call.faultOrder();
    }
    return new Objection(lawAtStake(call), expected);
  }

  /** Some outcomes break only a trait, whichever operation had them. */
  private static Law lawAtStake(Call call) {
    Law order = call.handle().orderLaw();
    Throwable thrown = call.thrown();
    if (call.isOrderFault()
        && order != null
        && (call.law().isContract() || order.trait() != null)) {
      return order;
    } else if (!call.law().isContract()) {
      return call.law();
    } else if (thrown instanceof NullPointerException
        && (call.passesNullKey() || call.passesNullValue())) {
      return call.passesNullKey() ? Law.NULL_KEYS : Law.NULL_VALUES;
    }
    boolean saysFull =
        thrown instanceof IllegalStateException
            || (call.operation().is(Mark.OFFERS) && Objects.equals(call.result(), false));
    return saysFull
            && call.operation().effect() == Effect.INSERT
            && call.profile().has(Trait.CAPACITY)
        ? Law.CAPACITY
        : call.law();
  }
}
