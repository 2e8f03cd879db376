package dev.lockstep.internal.coverage;

import dev.lockstep.internal.coverage.ProbedClass.ProbedMethod;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The instrumented code of a subject: its class, its superclasses, and the classes within them. */
public final class SubjectCode {
  private final List<ProbedClass> lineage = new ArrayList<>();
  private final Map<String, ProbedClass> all = new LinkedHashMap<>();

  public SubjectCode(Class<?> type) {
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      ProbeRegistry.of(each).ifPresent(lineage::add);
      gather(each);
    }
  }

  private void gather(Class<?> type) {
    ProbedClass probed = ProbeRegistry.of(type).orElse(null);
    if (probed == null || all.putIfAbsent(probed.name(), probed) != null) {
      return;
    }
    for (String name : probed.nested()) {
      try {
        // Loading instruments it, so that its branches count even if no program reaches it.
        gather(Class.forName(name, false, type.getClassLoader()));
      } catch (ClassNotFoundException | LinkageError needsAnOptionalLibrary) {
        // No program can reach it either.
      }
    }
  }

  public List<ProbedClass> classes() {
    return List.copyOf(all.values());
  }

  /** The public methods of the subject itself whose first probe is not among these. */
  public List<String> methodsNeverEntered(BitSet fired) {
    Set<String> overridden = new HashSet<>();
    return lineage.stream()
        .flatMap(probed -> probed.methods().stream())
        .filter(method -> overridden.add(method.signature()))
        .filter(method -> method.isPublic() && !fired.get(method.entry()))
        .map(ProbedMethod::signature)
        .sorted()
        .toList();
  }
}
