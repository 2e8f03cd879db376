package dev.lockstep.internal.dialect;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.OwnMethods;
import dev.lockstep.internal.subject.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns a subject's pairings into its operations. */
public final class Repertoires {
  private Repertoires() {}

  /** Takes the methods that stay unchecked too, for the listing. */
  public static Repertoire of(
      Profile profile,
      List<Pairing> pairings,
      Conventions conventions,
      List<String> unclear,
      List<String> unknown) {
    Map<Pairing, Operation> operations = new LinkedHashMap<>();
    Map<Operation, Operation> standIns = new LinkedHashMap<>();
    Adaptation adaptation = profile.adaptation();
    List<Operation> others = new ArrayList<>();
    if (adaptation != null) {
      BasicPairings basic = new BasicPairings(pairings);
      for (BasicCall job : BasicCall.values()) {
        boolean writes = job == BasicCall.INSERT || job == BasicCall.REMOVE;
        Pairing pairing = basic.get(job).orElse(null);
        Operation original = Catalog.basic(profile.family(), job);
        if (pairing != null && original != null && (writes || !adaptation.javaUtil())) {
          Operation standIn =
              pairing.operation(
                  profile, conventions, writes ? new Mark[] {Mark.BASIC} : new Mark[0]);
          operations.put(pairing, standIn);
          standIns.put(original, standIn);
        }
      }
      Map<Operation, Operation> loops = OwnLoops.of(profile, basic);
      standIns.putAll(loops);
      others.addAll(loops.values());
      if (profile.isPersistent()) {
        others.add(VersionOperations.keep(adaptation.declared()));
      }
    }
    Map<String, String> paired = new HashMap<>();
    for (Pairing pairing : pairings) {
      operations.computeIfAbsent(pairing, each -> each.operation(profile, conventions));
      paired.putIfAbsent(pairing.invocation().signature(), pairing.text(profile));
    }
    return new Repertoire(
        Stream.concat(operations.values().stream(), others.stream()).toList(),
        standIns,
        new OwnMethods.Listing(paired, unclear, unknown));
  }
}
