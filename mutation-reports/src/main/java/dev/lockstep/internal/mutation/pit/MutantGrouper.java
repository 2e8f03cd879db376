package dev.lockstep.internal.mutation.pit;

import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.plan.SuiteJournal.Event;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.CodeSource;
import org.pitest.coverage.TestInfo;
import org.pitest.mutationtest.build.MutationGrouper;
import org.pitest.mutationtest.build.MutationGrouperFactory;
import org.pitest.mutationtest.engine.MutationDetails;

/**
 * Divides the mutants among one JVM for each thread. By itself PIT starts a JVM for each class,
 * which for a collection with many small views costs more than the tests do.
 */
final class MutantGrouper implements MutationGrouperFactory {
  /**
   * A mutant either cannot change a constant of these types, or the {@code Fingerprint} shows it.
   */
  private static final String PLAIN_CONSTANT = ".|\\[.*|Ljava/lang/(Object|String);";

  @Override
  public String description() {
    return "Shares JVMs between classes";
  }

  @Override
  public MutationGrouper makeFactory(Properties settings, CodeSource code, int threads, int size) {
    return (classes, mutants) -> {
      // PIT orders tests by their time, and results must not depend on that.
      if (MutationWorkspace.currentSuite() != Suite.TESTS) {
        mutants.forEach(
            each -> each.getTestsInOrder().sort(Comparator.comparing(TestInfo::getName)));
      }
      long covered = mutants.stream().filter(each -> !each.getTestsInOrder().isEmpty()).count();
      MutationWorkspace.currentJournal()
          .ifPresent(journal -> journal.write(Event.PLANNED, covered));
      Set<String> stateful =
          classes.stream()
              .filter(name -> hasStaticState(code, name))
              .map(MutantGrouper::outermost)
              .collect(Collectors.toSet());
      return deal(mutants, stateful, threads);
    };
  }

  private static List<List<MutationDetails>> deal(
      Collection<MutationDetails> mutants, Set<String> stateful, int threads) {
    Map<String, List<MutationDetails>> groups = new TreeMap<>();
    int dealt = 0;
    for (MutationDetails mutant : mutants) {
      // A class with static state gets its own JVM, so that what one of its mutants leaves there is
      // not blamed on the mutants of other classes.
      String nest = outermost(mutant.getClassName());
      String group = stateful.contains(nest) ? nest : String.valueOf(dealt++ % threads);
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(mutant);
    }
    return new ArrayList<>(groups.values());
  }

  private static String outermost(ClassName name) {
    return name.asJavaName().split("\\$", 2)[0];
  }

  private static boolean hasStaticState(CodeSource code, ClassName name) {
    return code.fetchClassBytes(name).map(ClassTree::fromBytes).stream()
        .flatMap(tree -> tree.rawNode().fields.stream())
        .anyMatch(MutantGrouper::isStaticState);
  }

  private static boolean isStaticState(FieldNode field) {
    return (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ENUM))
            == Opcodes.ACC_STATIC
        && ((field.access & Opcodes.ACC_FINAL) == 0 || !field.desc.matches(PLAIN_CONSTANT));
  }
}
