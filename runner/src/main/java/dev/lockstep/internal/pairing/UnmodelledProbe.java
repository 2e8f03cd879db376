package dev.lockstep.internal.pairing;

import dev.lockstep.internal.dialect.Dialect;
import dev.lockstep.internal.guard.Attempt;
import dev.lockstep.internal.guard.Deadline;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Gives a profile an operation for each public method that has no meaning and is safe to call. */
public final class UnmodelledProbe {
  private UnmodelledProbe() {}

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
    List<PublicMember> callable = inventory.all().stream().filter(allowed).toList();
    List<Operation> operations = new ArrayList<>();
    // A method is left out if it waits, or if its signature names a class that is missing.
    Deadline.run(
        Deadline.share(0.5),
        () ->
            Attempt.of(Watchdog.PATIENT, () -> new SubjectTypes(profile, inventory, callable))
                .ifPresent(
                    types ->
                        methods.forEach(
                            method ->
                                Attempt.of(Attempt.BRIEF, () -> operations(profile, method, types))
                                    .ifPresent(operations::addAll))));
    return profile.with(Repertoire.of(profile).plus(operations, Map.of()));
  }

  /**
   * One that takes a collection of java.util gets a second, for another instance of the subject.
   */
  private static List<Operation> operations(
      Profile profile, PublicMember method, SubjectTypes types) {
    List<Operation> operations = new ArrayList<>();
    for (boolean siblings : List.of(false, true)) {
      CallPlan plan =
          CallPlan.of(method, types, new CallPlan.Options(false, siblings)).orElse(null);
      Conduct conduct =
          plan == null || (siblings && !plan.needs(Need.SIBLING))
              ? null
              : new ConductProbe(profile, plan).run().orElse(null);
      if (plan == null || conduct == null) {
        break;
      }
      Optional<Operation> keyed =
          conduct.numbers() == Conduct.Numbers.POSITIONS
              ? withAKey(profile, plan, types)
              : Optional.empty();
      operations.add(keyed.orElseGet(() -> new UnmodelledCall(profile, plan, conduct).operation()));
      if (plan.needs(Need.SIBLING)) {
        break;
      }
    }
    return operations;
  }

  /** A second number could be the end of a range, which a key may make very long. */
  private static Optional<Operation> withAKey(
      Profile profile, CallPlan numeric, SubjectTypes types) {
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
