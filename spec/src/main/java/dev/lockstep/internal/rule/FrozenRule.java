package dev.lockstep.internal.rule;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable or fixed-size collection may refuse any change. One that it does not refuse must
 * leave its contents, or its size, as they were.
 */
public final class FrozenRule extends TraitRule {
  FrozenRule() {
    super(Trait.UNMODIFIABLE, Trait.FIXED_SIZE);
  }

  @Override
  void probe(Probing probing) {
    if (!probing.shows(() -> refusesNewKeys(probing))) {
      return;
    }
    // What cannot be filled has no bound to be found.
    probing.reach = 0;
    Supplier<Object> filled = () -> probing.ofSize(probing.subject.takesContents() ? 2 : 0);
    probing.infer(
        probing.shows(() -> replaces(filled.get())) ? Trait.FIXED_SIZE : Trait.UNMODIFIABLE,
        () ->
            Subject.sizeOf(filled.get()) == 0
                || refuses(() -> Subject.keysOf(filled.get()).clear()));
  }

  /** Map.put may refuse a key for any property, and being new is one. */
  private static boolean refusesNewKeys(Probing probing) {
    return refuses(() -> probing.insertNth(probing.subject.create(), 0))
        || (probing.subject.takesContents()
            && Probing.thrownBy(() -> probing.insertNth(probing.ofSize(1), 1))
                instanceof IllegalArgumentException);
  }

  private static boolean replaces(Object instance) {
    if (instance instanceof Map<?, ?> map) {
      Map.Entry<?, ?> entry = map.entrySet().iterator().next();
      return Unchecked.map(map).put(entry.getKey(), entry.getValue()) != null;
    }
    List<@Nullable Object> list = Unchecked.list(instance);
    return list.set(0, list.get(0)) != null;
  }

  private static boolean refuses(Runnable change) {
    return Probing.thrownBy(change) instanceof UnsupportedOperationException;
  }

  @Override
  long ofPlainCalls() {
    return traits;
  }

  @Override
  Terms terms(Call call, Terms usual) {
    boolean needsChanges =
        call.variant() == Variant.SAME_CLASS || call.variant() == Variant.THROWS_MIDWAY;
    return usual.provided(!needsChanges || !call.isFrozen());
  }

  @Override
  boolean permitsRefusal(Call call, Law law, Outcome.Thrown thrown) {
    return thrown.is(IllegalArgumentException.class)
        && call.isFrozen()
        && call.operation().effect() == Effect.INSERT;
  }

  @Override
  boolean explainsUnsupported(Call call) {
    return call.isFrozen() && call.operation().effect() != Effect.READ;
  }

  /** What a call on a frozen subject must leave as it is, read from the reference. */
  public static Object frozenPart(Handle whole) {
    return law(whole.store().profile()) == Law.UNMODIFIABLE ? whole.elements() : whole.size();
  }

  /** The law that a frozen subject breaks if that part changes. */
  public static Law law(Profile profile) {
    return profile.has(Trait.UNMODIFIABLE) ? Law.UNMODIFIABLE : Law.FIXED_SIZE;
  }
}
