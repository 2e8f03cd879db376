package dev.lockstep.internal.probe;

import dev.lockstep.internal.catalog.Families;
import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.execution.Eviction;
import dev.lockstep.internal.execution.Instances;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.pairing.AdaptedCore;
import dev.lockstep.internal.pairing.BuilderProbe;
import dev.lockstep.internal.pairing.CoreProbe;
import dev.lockstep.internal.pairing.OwnMethodProbe;
import dev.lockstep.internal.rule.BoundRule;
import dev.lockstep.internal.rule.Probing;
import dev.lockstep.internal.rule.TraitRules;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Constructors;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.LoadFailures;
import dev.lockstep.internal.subject.Maker;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Profile.Habit;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.trait.Traits;
import dev.lockstep.report.CannotCheckException;
import java.io.Externalizable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Joins what a user claims of a subject with what probing shows. */
public final class Profiler {
  private Profiler() {}

  /** Throws {@link CannotCheckException} if the subject cannot be made or the claims do not fit. */
  public static Profile profile(Subject subject, Claims claims) {
    return claims.operations().apply(Watchdog.batch(() -> withOwnMethods(subject, claims, null)));
  }

  private static Profile withOwnMethods(Subject subject, Claims claims, @Nullable Family family) {
    Class<?> type = instantiate(subject);
    Dialect dialect = Dialect.with(claims.pairings());
    AdaptedCore core = new CoreProbe(subject, type, claims, dialect, family).run().orElse(null);
    if (core == null) {
      Profile plain = probed(subject, claims);
      return Deadline.within(Deadline.share(0.5), () -> OwnMethodProbe.addTo(plain, null, dialect))
          .orElse(plain);
    }
    Profile own = OwnMethodProbe.addTo(AdaptedProfiler.profile(core, claims), core, dialect);
    Claims sameElements =
        new Claims(null, Traits.NONE, Set.of(), Set.of(), own.keys(), own.values());
    return family == null
        ? BuilderProbe.addTo(
            own, core, dialect, builder -> withOwnMethods(builder, sameElements, own.family()))
        : own;
  }

  /** As {@link #profile}, with no look at any method that java.util does not have. */
  public static Profile ofJavaUtil(Subject subject, Claims claims) {
    return Watchdog.batch(() -> probed(subject, claims));
  }

  static Profile probed(Subject untracked, Claims claims) {
    Class<?> type = instantiate(untracked);
    if (!Family.isJavaUtil(type)) {
      throw Subject.notACollection(untracked.name() + " is a " + type.getName());
    }
    Subject subject = Instances.tracked(untracked);
    requireUsable(subject, type);
    Profile like =
        claims.like() == null ? null : probed(LikeClass.subject(claims.like(), type), Claims.NONE);
    Traits given = claims.declared();
    for (Trait trait : given.all()) {
      if (!TraitRules.applies(trait, Families.of(type), type)) {
        String name = Families.of(type).type().getSimpleName();
        throw new CannotCheckException(
            "The trait " + trait.id() + " does not apply to a " + name + ". Leave it out.");
      }
    }
    if (like != null) {
      given =
          given.over(
              LikeClass.promises(like),
              Traits.Origin.LIKE,
              trait -> !claims.denied().contains(trait));
    }
    TypeProbe.Types types = new TypeProbe(subject, type, given.sizeLimit()).infer(claims);
    Probing probing =
        WatchedSandbox.probing(subject, type, types.keys().get(0), types.values().get(0));
    Traits shown = TraitRules.probe(probing, given, Profile.PROBED_SIZE).traits();
    Traits traits =
        withInferred(
            given.over(
                shown,
                Traits.Origin.INHERITED,
                trait -> mayInfer(trait, claims) && JdkSuperclass.promises(type, trait)),
            probing,
            claims);
    inferHabits(probing, claims, types.keys());
    if (shown.sizeLimit() < traits.sizeLimit()) {
      // The claims rule the bound out, so the search must get far enough to meet it.
      probing.habits().add(Habit.LOSES_WHEN_FILLED);
    }
    List<Maker> makers = new ArrayList<>();
    if (given.sizeLimit() == Integer.MAX_VALUE && probing.probedSize() == Integer.MAX_VALUE) {
      Deadline.run(Deadline.share(0.5), () -> ConstructorProbe.infer(probing, makers));
    }
    if (!traits.has(Trait.UNMODIFIABLE)
        && Watchdog.call(Watchdog.PATIENT, () -> repeatsItself(subject))) {
      throw new CannotCheckException(
          subject.name()
              + " gives the same instance every time. Give a factory that makes a new one.");
    }
    var order = probing.family.hasHead() && !traits.has(Trait.PRIORITY) ? null : probing.order();
    return new Profile(
        subject,
        type,
        probing.family,
        types.keys(),
        types.values(),
        traits,
        order,
        probing.habits(),
        probing.probedSize(),
        List.copyOf(makers),
        like);
  }

  private static Traits withInferred(Traits known, Probing probing, Claims claims) {
    return BoundRule.withOrderOfEviction(
        known.over(probing.traits(), Traits.Origin.INFERRED, trait -> mayInfer(trait, claims)),
        probing.family);
  }

  private static void inferHabits(Probing probing, Claims claims, List<ElementType> keys) {
    probing.infer(Habit.ANSWERS_FOR_NULL, () -> !Subject.holds(probing.ofSize(1), null));
    probing.infer(
        Habit.ANSWERS_FOR_FOREIGN_KEYS, () -> !Subject.holds(probing.ofSize(1), new Object()));
    if (claims.denied().contains(Trait.REFUSES_ELEMENTS)) {
      probing.habits().add(Habit.MUST_TAKE_ALL);
    }
    // No class of java.util has such a cost, so a subject that is to be like one may not either.
    if (claims.like() == null) {
      new CostProbe(probing).inferMagnitude(keys);
    }
  }

  /**
   * The profile, with what is needed for loops and for the largest sizes, if the subject allows.
   */
  public static Profile atScale(Profile profile, Claims claims) {
    if (!Series.isSpanned(profile.keys().get(0))
        || profile.probedSize() < Integer.MAX_VALUE
        || profile.has(Trait.EVICTS)
        || profile.has(Habit.PREFILLED)
        || (profile.isFrozen() && !profile.subject().takesContents())) {
      return profile;
    }
    Probing probing = WatchedSandbox.probing(profile);
    new CostProbe(probing).inferScale(profile.sizeLimit());
    Set<Habit> habits = new HashSet<>(probing.habits());
    if (habits.contains(Habit.GROWS_CHEAPLY)
        && !profile.isFrozen()
        && profile.traits().sizeLimit() == Integer.MAX_VALUE) {
      // A loss or a crash that is no bound is left for the largest programs to show.
      if (BoundRule.seek(probing, Profile.LARGEST_SIZE).probedSize() < Integer.MAX_VALUE) {
        habits.remove(Habit.GROWS_CHEAPLY);
      }
    }
    Traits traits = withInferred(profile.traits(), probing, claims);
    // The constructors were compared with the subject only below this bound.
    boolean newBound = traits.sizeLimit() < profile.traits().sizeLimit();
    return (newBound ? profile.withoutConstructors() : profile).with(traits, habits);
  }

  /**
   * Waits to see whether the subject drops entries on a timer or at a garbage collection. That
   * takes seconds, so it is done only for a subject whose failures do not come again.
   *
   * @return the profile with that licence; empty if the subject needs none, or has it
   */
  public static Optional<Profile> withLateEviction(Profile profile, Claims claims) {
    if (profile.has(Habit.EVICTS_LATER)
        || !(profile.has(Trait.EVICTS) || mayInfer(Trait.EVICTS, claims))) {
      return Optional.empty();
    }
    Probing probing = WatchedSandbox.probing(profile);
    Traits traits = profile.traits();
    // A pause may have hidden a bound the first time, and waiting misses a quick eviction.
    if (profile.sizeLimit() > Profile.PROBED_SIZE
        && BoundRule.seek(probing, Profile.PROBED_SIZE).habits().contains(Habit.EVICTS_LATER)) {
      traits = traits.over(probing.traits(), Traits.Origin.INFERRED, trait -> true);
    } else if (!probing.shows(
        () ->
            Eviction.losesInTime(
                probing.ofSize(Math.min(Profile.PROBED_SIZE, profile.sizeLimit()))))) {
      return Optional.empty();
    }
    traits =
        traits.has(Trait.EVICTS) ? traits : traits.with(Trait.EVICTS, Traits.Origin.INFERRED, 0);
    return Optional.of(profile.with(traits, Set.of(Habit.EVICTS_LATER)));
  }

  /** What looks like a licence is a fault in a subject that is to be like a class without it. */
  private static boolean mayInfer(Trait trait, Claims claims) {
    Class<?> like = claims.like();
    boolean denied =
        claims.denied().contains(trait)
            || (trait == Trait.EVICTS && claims.denied().contains(Trait.MAX_SIZE));
    return !denied
        && (like == null
            || !trait.excuses()
            || (trait == Trait.CAPACITY && LikeClass.mayBeBounded(like)));
  }

  /** The subject as java.util alone can fill it; empty if it cannot. */
  public static Optional<Profile> throughJavaUtil(Profile profile, Claims claims) {
    Adaptation adaptation = profile.adaptation();
    if (adaptation == null) {
      return Optional.of(profile);
    }
    return Optional.of(adaptation.plain())
        .filter(plain -> adaptation.javaUtil() && plain.takesContents())
        .map(plain -> ofJavaUtil(plain, claims));
  }

  /**
   * An Externalizable class must have a constructor without arguments, which may leave it hollow.
   */
  private static void requireUsable(Subject subject, Class<?> type) {
    if (Externalizable.class.isAssignableFrom(type)
        && Constructors.find(type)
            .map(Subject::of)
            .filter(plain -> Objects.equals(plain.source(), subject.source()))
            .isPresent()
        && Watchdog.call(
            Watchdog.PATIENT,
            () ->
                Probing.thrownBy(() -> Subject.sizeOf(subject.create()))
                    instanceof NullPointerException)) {
      throw new CannotCheckException(
          type.getName()
              + " has its constructor without arguments only for deserialization: an instance has not even a size. Say how to make one with --create.");
    }
  }

  private static boolean repeatsItself(Subject subject) {
    Object first = subject.create();
    return first == subject.create();
  }

  /** The class of what the factory makes. */
  public static Class<?> instantiate(Subject subject) {
    try {
      return Watchdog.call(Watchdog.PATIENT.multipliedBy(2), Instances.tracked(subject)::makeEmpty)
          .getClass();
    } catch (CannotCheckException | CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      String why =
          e instanceof LinkageError
              ? LoadFailures.causeAndRemedy(e)
              : "(" + Literals.text(e) + "). Give an expression that makes one with --create.";
      throw new CannotCheckException("Could not make " + subject.name() + " " + why);
    }
  }
}
