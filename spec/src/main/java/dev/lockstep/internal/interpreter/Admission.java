package dev.lockstep.internal.interpreter;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.model.Call;
import dev.lockstep.internal.model.Effect;
import dev.lockstep.internal.model.Expected;
import dev.lockstep.internal.model.Facet;
import dev.lockstep.internal.model.Handle;
import dev.lockstep.internal.model.Item;
import dev.lockstep.internal.model.Operation;
import dev.lockstep.internal.model.Operation.Mark;
import dev.lockstep.internal.model.Param;
import dev.lockstep.internal.model.Projection;
import dev.lockstep.internal.model.Variant;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import java.util.List;
import java.util.Map;

/** Decides whether a step means anything in the present state. One that does not is skipped. */
final class Admission {
  private Admission() {}

  static boolean admits(Call call) {
    Operation operation = call.operation();
    Handle handle = call.handle();
    if (!handle.has(operation.facet()) || handle.isRetired()) {
      return false;
    }
    if (handle.isContainer() && handle.disturbance() != null) {
      // One question shows whether it has kept up; more would each give a note of their own.
      call.governBy(handle.disturbance());
      return operation.law() == Law.SIZE && operation.plainer().isEmpty();
    }
    if (operation.law() == Law.COMPUTE
        && call.profile().has(Trait.ACCESS_ORDER)
        && leavesUseOpen(call)) {
      call.endProgram();
    }
    return (operation.isBulk() || call.step().items().size() == operation.items())
        && (call.variant() == Variant.PLAIN || admitsVariant(call))
        && canRank(call)
        && (!operation.effect().stores() || Limits.admit(call))
        && operation.admits(call);
  }

  /**
   * LinkedHashMap's Javadoc counts every compute on an entry that stays as a use. The class itself
   * does not if the function throws or the value is null, so either will do.
   */
  private static boolean leavesUseOpen(Call call) {
    Map<?, ?> reference = Unchecked.map(call.store().whole().reference());
    List<Item> items = call.step().items();
    return !items.isEmpty()
        && reference.containsKey(items.get(0).key())
        && (call.variant() == Variant.THROWS
            || reference.entrySet().contains(Projection.ENTRIES.of(items.get(0).key(), null)));
  }

  /** Where null stands in an order is known only if the comparator says so. */
  private static boolean canRank(Call call) {
    Profile profile = call.profile();
    if (profile.order() == null || !call.passesNullKey() || profile.ranksNull()) {
      return true;
    }
    return !profile.has(Trait.NULL_KEYS) && !call.operation().params().contains(Param.BOUND);
  }

  private static boolean admitsVariant(Call call) {
    Profile profile = call.profile();
    Handle handle = call.handle();
    return switch (call.variant()) {
      case ALIAS -> admitsAlias(call, profile);
      case SELF -> admitsSelf(call, profile);
      // An identity map's entries have other hash codes than ours, so a set would not find them.
      case OTHER_CONTAINER ->
          handle.projection() != Projection.ENTRIES || !profile.comparesByIdentity();
      case SAME_CLASS ->
          !profile.subject().takesContents()
              && !profile.has(Profile.Habit.PREFILLED)
              && !profile.isFrozen()
              && (handle.has(Facet.MAP) || profile.kind() != Kind.MAP)
              && (profile.kind() != Kind.QUEUE
                  || handle.isOrdered()
                  || profile.has(Trait.PRIORITY));
      case NULL -> {
        if (call.operation().facet() != Facet.VALUE) {
          boolean badIndex = call.operation().takesNumbers() && call.step().first() < 0;
          call.settle(
              Law.NULL_ARGUMENT,
              badIndex
                  ? Expected.thrown(NullPointerException.class, IndexOutOfBoundsException.class)
                  : Expected.thrown(NullPointerException.class));
        }
        yield call.operation().facet() == Facet.VALUE
            || (handle.has(Facet.WHOLE) && handle.size() > 0);
      }
      case MODIFIES -> {
        // Only a class to be like says how closely callbacks are watched.
        call.governBy(Law.CALLBACKS_DETECTED);
        call.endProgram();
        yield profile.like() != null && profile.has(Trait.FAIL_FAST) && handle.size() > 0;
      }
      default -> true;
    };
  }

  private static boolean admitsAlias(Call call, Profile profile) {
    boolean stores = call.operation().effect().stores();
    if (call.handle().projection() != Projection.KEYS && !call.handle().has(Facet.MAP)) {
      return false;
    } else if (profile.has(Trait.IDENTITY)) {
      call.governBy(Law.IDENTITY);
      return !stores;
    } else if (profile.has(Trait.CASE_INSENSITIVE)) {
      call.governBy(Law.CASE_INSENSITIVE);
      if (stores) {
        // Either spelling may be the one that is kept.
        call.endProgram();
      }
      return !stores || call.operation().is(Mark.BASIC);
    }
    return call.key(0) instanceof String;
  }

  private static boolean admitsSelf(Call call, Profile profile) {
    if (call.operation().facet() == Facet.VALUE) {
      // In access order, looking a key up in the argument is a structural change of the receiver.
      if (profile.has(Trait.ACCESS_ORDER) && call.handle().isNarrowed()) {
        call.governBy(Law.SELF_ARGUMENT);
        call.endProgram();
      }
      return true;
    }
    call.governBy(Law.SELF_ARGUMENT);
    boolean grows = call.operation().effect() == Effect.INSERT && !profile.kind().isKeyed();
    return !grows && !profile.has(Trait.ACCESS_ORDER) && !profile.has(Trait.REUSES_ITERATORS);
  }
}
