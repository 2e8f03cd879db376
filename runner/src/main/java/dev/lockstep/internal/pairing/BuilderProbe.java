package dev.lockstep.internal.pairing;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Audit;
import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.dialect.VersionOperations;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Adapter;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Variant;
import dev.lockstep.report.CannotCheckException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds the builder, or the transient, through which a persistent collection is changed in bulk.
 */
public final class BuilderProbe {
  private BuilderProbe() {}

  /**
   * The profile, with operations that start a builder and finish it, if it has one.
   *
   * @param profiler profiles a builder as it would any subject
   */
  public static Profile addTo(
      Profile profile, AdaptedCore core, Dialect dialect, Function<Subject, Profile> profiler) {
    return !profile.isPersistent()
        ? profile
        : Dialect.named(".builder", core.members())
            .filter(start -> !dialect.isStated(start))
            .flatMap(
                start ->
                    builder(profile, start, profiler)
                        .flatMap(builder -> joined(profile, start, builder))
                        .stream())
            .findFirst()
            .orElse(profile);
  }

  private static Optional<Profile> builder(
      Profile profile, PublicMember start, Function<Subject, Profile> profiler) {
    Subject subject =
        Subject.of(
            profile.subject().name() + "." + start.signature(),
            null,
            () -> start.invoke(Adapter.unwrap(profile.subject().create())));
    try {
      return Optional.of(profiler.apply(subject))
          .filter(
              builder ->
                  builder.family() == profile.family()
                      && !builder.isPersistent()
                      && !builder.isFrozen());
    } catch (CannotCheckException noBuilder) {
      return Optional.empty();
    }
  }

  private static Optional<Profile> joined(Profile profile, PublicMember start, Profile builder) {
    Adaptation adaptation = builder.adaptation();
    List<Class<?>> types = PublicMember.supertypes(builder.type());
    // A transient may change its class as it grows, and its interfaces stay.
    types.removeIf(type -> adaptation != null && builder.updatesReturn() && !type.isInterface());
    types.add(0, start.resultType());
    for (PublicMember end : Dialect.named(".build", PublicMember.of(types)).toList()) {
      Operation build = VersionOperations.build(end, closesOnBuilding(builder, end));
      Profile building =
          builder.withoutConstructors().with(Repertoire.of(builder).plus(List.of(build), Map.of()));
      Operation opening = VersionOperations.builder(start, building);
      Map<String, String> paired =
          new HashMap<>(
              Map.of(
                  start.signature(),
                  "builder",
                  start.signature() + "." + end.signature(),
                  "build"));
      Repertoire.of(builder)
          .listing()
          .paired()
          .forEach((call, meaning) -> paired.put(start.signature() + "." + call, meaning));
      Profile joined = profile.with(Repertoire.of(profile).plus(List.of(opening), paired));
      if (Experiments.shows(() -> carriesContents(joined, opening, build))) {
        return Optional.of(joined);
      }
    }
    return Optional.empty();
  }

  /** A transient hands its storage over, whether or not it then refuses further calls. */
  private static boolean closesOnBuilding(Profile builder, PublicMember end) {
    return Dialect.isWord(".handsOver", end.name())
        || !Experiments.shows(
            () -> {
              Object instance = builder.subject().create();
              end.invoke(Adapter.unwrap(instance));
              Subject.insert(
                  instance, builder.keys().get(0).nth(0), builder.values().get(0).nth(0));
              return true;
            });
  }

  /** Nothing is changed on the way, as what a change does to other versions is for the search. */
  private static boolean carriesContents(Profile profile, Operation opening, Operation build) {
    ProgramRun run = new ProgramRun(profile);
    Handle version =
        PairingTrial.filled(
            run,
            profile.subject().takesContents() ? 1 : Step.ROOT,
            PairingTrial.items(profile, Situation.HELD, 0));
    run.perform(Step.of(2, requireNonNull(version).id(), opening, List.of(), Variant.PLAIN));
    run.perform(Step.of(3, 2, build, List.of(), Variant.PLAIN));
    Handle built = run.handle(3);
    Audit.overview(requireNonNull(built)).forEach(run::perform);
    return requireNonNull(profile.adaptation()).declared().isAssignableFrom(built.subjectClass())
        && run.violations().isEmpty();
  }
}
