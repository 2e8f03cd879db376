package dev.lockstep.internal.rule;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Terms;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The one list of the rules, and the questions that are put to those of a subject's traits. */
public final class TraitRules {
  /** In the order of probing: a later probe must know how far it can fill the subject. */
  static final TraitRule[] ALL = {
    new FrozenRule(),
    new BoundRule(),
    new NullRule(),
    new UniquenessRule(),
    new EqualityRule(),
    new OrderRule(),
    new IteratorRule()
  };

  private static final long OF_PLAIN_CALLS =
      Stream.of(ALL).mapToLong(TraitRule::ofPlainCalls).sum();

  private TraitRules() {}

  /** Whether a subject of this family and class can have the trait at all. */
  public static boolean applies(Trait trait, Family family, Class<?> type) {
    return switch (trait) {
      case NULL_VALUES, ACCESS_ORDER, UNIQUE_VALUES, IDENTITY_VALUES, REUSES_ENTRIES ->
          family.hasValues();
      case FIFO, LIFO, PRIORITY, NO_ITERATOR -> Queue.class.isAssignableFrom(type);
      default -> true;
    };
  }

  /**
   * Runs every probe within the bounds that are given. If none is, it seeks one below {@code
   * reach}.
   */
  public static Probing probe(Probing probing, Traits given, int reach) {
    probing.given = given;
    probing.reach = given.sizeLimit() == Integer.MAX_VALUE ? reach : 0;
    probing.infer(
        Habit.PREFILLED,
        () ->
            Subject.sizeOf(probing.subject.create()) > 0
                && !Probing.keysIn(probing.subject.create()).isEmpty());
    for (TraitRule rule : ALL) {
      rule.probe(probing);
    }
    return probing;
  }

  /**
   * Whether some trait bears on a call that has plain arguments and no null, is made on a
   * container, and stays within the size limit. If none does, such a call is as its operation
   * defines it.
   */
  public static boolean concernPlainCalls(Profile profile) {
    return profile.traits().hasAny(OF_PLAIN_CALLS);
  }

  /** The terms of the call under the subject's traits and its size limit, given those without. */
  public static Terms terms(Call call, Terms usual) {
    Terms terms = usual;
    if (call.variant() != Variant.PLAIN || concernPlainCalls(call.profile())) {
      for (TraitRule rule : ALL) {
        terms =
            terms.isDefined() && call.profile().traits().hasAny(rule.traits)
                ? rule.terms(call, terms)
                : terms;
      }
    }
    boolean grows =
        call.operation().effect() == Effect.INSERT && terms.isDefined() && terms.settled() == null;
    return grows ? terms.and(BoundRule.ofInsertion(call)) : terms;
  }

  /** Whether a trait rules the call's elements out, so that this exception is a fair refusal. */
  public static boolean permitRefusal(Call call, Law law, Outcome.Thrown thrown) {
    return anyHeld(call.profile(), rule -> rule.permitsRefusal(call, law, thrown));
  }

  /** Whether a trait explains why the call is not supported. */
  public static boolean explainUnsupported(Call call) {
    return anyHeld(call.profile(), rule -> rule.explainsUnsupported(call));
  }

  /** Whether storing an element may take out another that the call does not name. */
  public static boolean displace(Profile profile) {
    return anyHeld(profile, rule -> rule.displaces(profile));
  }

  private static boolean anyHeld(Profile profile, Predicate<TraitRule> test) {
    for (TraitRule rule : ALL) {
      if (profile.traits().hasAny(rule.traits) && test.test(rule)) {
        return true;
      }
    }
    return false;
  }
}
