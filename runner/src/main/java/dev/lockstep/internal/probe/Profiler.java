package dev.lockstep.internal.probe;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.CannotCheckException;
import java.util.EnumSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;

/** Joins what a user claims of a subject with what probing shows. */
public final class Profiler {
  private Profiler() {}

  /** Throws {@link CannotCheckException} if the subject cannot be made or the claims do not fit. */
  public static Profile profile(Subject subject, Claims claims) {
    Class<?> type = instantiate(subject);
    Profile like =
        claims.like() == null ? null : profile(LikeClass.subject(claims.like(), type), Claims.NONE);
    Traits given = claims.declared();
    given.all().forEach(trait -> requireFit(trait, type));
    if (like != null) {
      given =
          given.over(
              LikeClass.promises(like),
              Traits.Origin.LIKE,
              trait -> !claims.denied().contains(trait));
    }
    TypeProbe.Types types = new TypeProbe(subject, type, given.sizeLimit()).infer(claims);
    TraitProbe probe = new TraitProbe(subject, type, types).run(given);
    // What looks like an excuse is a fault in a subject that promises to be like a class without
    // it.
    boolean mayBeBounded = like != null && BlockingQueue.class.isAssignableFrom(like.type());
    Traits traits =
        given.over(
            probe.traits(),
            Traits.Origin.INFERRED,
            trait ->
                !claims.denied().contains(trait)
                    && (like == null
                        || !trait.excuses()
                        || (mayBeBounded && trait == Trait.CAPACITY)));
    if (traits.has(Trait.EVICTS_ELDEST)
        && Kind.of(type).isKeyed()
        && !traits.has(Trait.ACCESS_ORDER)
        && !traits.has(Trait.INSERTION_ORDER)) {
      // Being the eldest needs an order.
      traits = traits.with(Trait.INSERTION_ORDER, Traits.Origin.INFERRED, 0);
    }
    Set<Profile.Habit> habits = EnumSet.noneOf(Profile.Habit.class);
    habits.addAll(probe.habits());
    if (given.sizeLimit() == Integer.MAX_VALUE) {
      habits.addAll(new ConstructorProbe(subject, type, types, probe).infer());
    }
    if (!traits.has(Trait.UNMODIFIABLE)
        && Watchdog.call(Watchdog.PATIENT, () -> repeatsItself(subject))) {
      throw new CannotCheckException(
          subject.name()
              + " gives the same instance every time. Give a factory that makes a new one.");
    }
    var order = Kind.of(type) == Kind.QUEUE && !traits.has(Trait.PRIORITY) ? null : probe.order();
    return new Profile(
        subject, type, Kind.of(type), types.keys(), types.values(), traits, order, habits, like);
  }

  private static boolean repeatsItself(Subject subject) {
    Object first = subject.create();
    return first == subject.create();
  }

  /** The class of what the factory makes. */
  public static Class<?> instantiate(Subject subject) {
    try {
      return Watchdog.call(Watchdog.PATIENT.multipliedBy(2), subject::create).getClass();
    } catch (CannotCheckException | CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      String remedy =
          e instanceof LinkageError
              ? "Add what it needs with --classpath or --artifact."
              : "Give an expression that makes one with --create.";
      throw new CannotCheckException(
          "Could not make " + subject.name() + " (" + Literals.text(e) + "). " + remedy);
    }
  }

  private static void requireFit(Trait trait, Class<?> type) {
    Kind kind = Kind.of(type);
    boolean fits =
        switch (trait) {
          case NULL_VALUES, ACCESS_ORDER, UNIQUE_VALUES, IDENTITY_VALUES, REUSES_ENTRIES ->
              kind == Kind.MAP;
          case FIFO, LIFO, PRIORITY, NO_ITERATOR -> Queue.class.isAssignableFrom(type);
          default -> true;
        };
    if (!fits) {
      throw new CannotCheckException(
          "The trait "
              + trait.id()
              + " does not apply to a "
              + kind.type().getSimpleName()
              + ". Leave it out.");
    }
  }
}
