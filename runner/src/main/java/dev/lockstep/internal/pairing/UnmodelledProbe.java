package dev.lockstep.internal.pairing;

import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.guard.Deadline;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.unmodelled.CallPlan;
import dev.lockstep.internal.unmodelled.Conduct;
import dev.lockstep.internal.unmodelled.Material.Need;
import dev.lockstep.internal.unmodelled.MethodInventory;
import dev.lockstep.internal.unmodelled.Safety;
import dev.lockstep.internal.unmodelled.SubjectTypes;
import dev.lockstep.internal.unmodelled.UnmodelledCall;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/** Gives a profile an operation for each public method that has no meaning and is safe to call. */
public final class UnmodelledProbe {
  /** The trials are on a few elements, and a method that waits uses all of this. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final Profile profile;
  private final SubjectTypes types;

  private UnmodelledProbe(Profile profile, SubjectTypes types) {
    this.profile = profile;
    this.types = types;
  }

  /** If the time runs out, the profile has the operations that were ready by then. */
  public static Profile addTo(Profile profile, Claims claims) {
    Dialect dialect = Dialect.with(claims.pairings());
    MethodInventory inventory = new MethodInventory(profile);
    Predicate<PublicMember> allowed =
        each -> !dialect.isUnchecked(each) && Safety.allows((Method) each.member());
    List<PublicMember> methods = inventory.withoutMeaning().stream().filter(allowed).toList();
    if (methods.isEmpty()) {
      return profile;
    }
    UnmodelledProbe probe =
        new UnmodelledProbe(
            profile,
            new SubjectTypes(
                profile, inventory, inventory.all().stream().filter(allowed).toList()));
    List<Operation> operations = new ArrayList<>();
    Deadline.run(
        Deadline.share(0.5),
        () -> methods.forEach(method -> operations.addAll(probe.operations(method))));
    return profile.with(Repertoire.of(profile).plus(operations, Map.of()));
  }

  /**
   * One that takes a collection of java.util gets a second, for another instance of the subject.
   */
  private List<Operation> operations(PublicMember method) {
    try {
      List<Operation> operations = new ArrayList<>();
      Optional<CallPlan> usual = CallPlan.of(method, types, new CallPlan.Options(false, false));
      usual.flatMap(this::operation).ifPresent(operations::add);
      if (!operations.isEmpty() && !usual.orElseThrow().needs(Need.SIBLING)) {
        CallPlan.of(method, types, new CallPlan.Options(false, true))
            .filter(plan -> plan.needs(Need.SIBLING))
            .flatMap(this::operation)
            .ifPresent(operations::add);
      }
      return operations;
    } catch (CancellationException e) {
      throw e;
    } catch (ConductProbe.UnsafeException | Guard.Hang unsafe) {
      return List.of();
    }
  }

  private Optional<Operation> operation(CallPlan plan) {
    return Watchdog.call(
        PATIENCE,
        () -> {
          Optional<Conduct> conduct = new ConductProbe(profile, plan).run();
          return conduct
              .filter(found -> found.numbers() == Conduct.Numbers.POSITIONS)
              .flatMap(found -> withAKey(plan))
              .or(() -> conduct.map(found -> new UnmodelledCall(profile, plan, found).operation()));
        });
  }

  /** A second number could be the end of a range, which a key may make very long. */
  private Optional<Operation> withAKey(CallPlan numeric) {
    return CallPlan.of(
            numeric.method(), types, new CallPlan.Options(true, numeric.options().siblings()))
        .filter(
            plan ->
                !plan.needs().equals(numeric.needs())
                    && (profile.family().hasValues() || !plan.needs(Need.NUMBER)))
        .filter(plan -> new ConductProbe(profile, plan).takesAKey())
        .flatMap(
            plan ->
                new ConductProbe(profile, plan)
                    .run()
                    .map(conduct -> new UnmodelledCall(profile, plan, conduct).operation()));
  }
}
