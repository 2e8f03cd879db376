package dev.lockstep.cli.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static dev.lockstep.cli.architecture.MavenModules.in;
import static dev.lockstep.cli.architecture.MavenModules.inAModuleOtherThan;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.lockstep.internal.trait.Trait;
import java.util.Collection;
import java.util.List;
import java.util.Timer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layers. It is in cli because that module sees all the others but the plugin. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.lockstep");

  @Test
  void theRulesSeeEveryModule() {
    assertThat(CODE.stream().map(MavenModules::of).distinct())
        .containsExactlyInAnyOrder(
            "spec", "runner", "report", "properties", "stress", "mutation-reports", "cli", "impl");
  }

  @Test
  void specDependsOnNoOtherModule() {
    noClasses()
        .that(in("spec"))
        .should()
        .dependOnClassesThat(inAModuleOtherThan("spec"))
        .check(CODE);
  }

  @Test
  void specUsesNoThreadsCompilersOrProcesses() {
    noClasses()
        .that(in("spec"))
        .should()
        .dependOnClassesThat(
            assignableTo(Thread.class)
                .or(assignableTo(Executor.class))
                .or(assignableTo(ForkJoinTask.class))
                .or(belongToAnyOf(Executors.class, CompletableFuture.class, Timer.class))
                .or(belongToAnyOf(Process.class, ProcessBuilder.class, ProcessHandle.class))
                .or(resideInAnyPackage("javax.tools..", "com.sun.source..", "com.sun.tools..")))
        .check(CODE);
  }

  @Test
  void runnerDependsOnlyOnSpec() {
    noClasses()
        .that(in("runner"))
        .should()
        .dependOnClassesThat(inAModuleOtherThan("runner", "spec"))
        .check(CODE);
  }

  @Test
  void reportDependsOnlyOnSpecAndRunner() {
    noClasses()
        .that(in("report"))
        .should()
        .dependOnClassesThat(inAModuleOtherThan("report", "runner", "spec"))
        .check(CODE);
  }

  @Test
  void propertiesDependsOnlyOnTheModulesBelowIt() {
    noClasses()
        .that(in("properties"))
        .should()
        .dependOnClassesThat(inAModuleOtherThan("properties", "report", "runner", "spec"))
        .check(CODE);
  }

  @Test
  void aUserOfPropertiesNeedsNoneOfTheCommandLinesTools() {
    noClasses()
        .that(in("properties", "report", "runner", "spec"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.openjdk.jcstress..",
            "org.jetbrains.lincheck..",
            "org.pitest..",
            "picocli..",
            "eu.maveniverse..",
            "org.eclipse.aether..",
            "org.apache.maven..")
        .check(CODE);
  }

  @Test
  void noLibraryDependsOnCli() {
    noClasses().that(inAModuleOtherThan("cli")).should().dependOnClassesThat(in("cli")).check(CODE);
  }

  @Test
  void implNeedsOnlyTheJdk() {
    classes()
        .that(in("impl"))
        .should()
        .onlyDependOnClassesThat(in("impl").or(resideInAnyPackage("java..", "org.jspecify..")))
        .check(CODE);
  }

  @Test
  void onlyRunnerStartsProcesses() {
    noClasses()
        .that(inAModuleOtherThan("runner"))
        .should()
        .accessTargetWhere(
            describe(
                "it makes or starts a process",
                access ->
                    access.getTargetOwner().isEquivalentTo(ProcessBuilder.class)
                        || (access.getTargetOwner().isEquivalentTo(Runtime.class)
                            && access.getName().equals("exec"))))
        .check(CODE);
  }

  @Test
  void onlyRunnerDefinesClassLoaders() {
    noClasses()
        .that(inAModuleOtherThan("runner"))
        .should()
        .beAssignableTo(ClassLoader.class)
        .orShould()
        .accessTargetWhere(
            describe(
                "it makes a class loader",
                access ->
                    access.getTargetOwner().isAssignableTo(ClassLoader.class)
                        && List.of("<init>", "newInstance").contains(access.getName())))
        .check(CODE);
  }

  /** A family is a plug-in, so the engine may ask it questions and never which one it is. */
  @Test
  void onlyTheListOfFamiliesNamesOne() {
    String aFamily = "dev.lockstep.internal.family.*..";
    noClasses()
        .that()
        .resideOutsideOfPackage(aFamily)
        .and()
        .doNotHaveSimpleName("Families")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(aFamily)
        .check(CODE);
  }

  /** The references and their arguments lie below the rules, so they read the traits themselves. */
  @Test
  void theOracleAndTheOperationsAskTheRulesAndNameNoTrait() {
    noClasses()
        .that()
        .resideInAnyPackage(
            Stream.of(
                    "oracle",
                    "operation",
                    "meaning",
                    "dialect",
                    "catalog",
                    "family..",
                    "collection",
                    "copy",
                    "iterator",
                    "sorted",
                    "sequenced")
                .map(name -> "dev.lockstep.internal." + name)
                .toArray(String[]::new))
        .should()
        .accessFieldWhere(
            describe(
                "it is a trait", access -> access.getTargetOwner().isEquivalentTo(Trait.class)))
        .check(CODE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CODE);
  }

  /** jqwik is in maintenance mode, so it must stay cheap to replace. */
  @Test
  void jqwikStaysBehindThePublicApiAndTheGenerators() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.lockstep", "dev.lockstep.internal.generate")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.jqwik..")
        .check(CODE);
  }

  @Test
  void noTwoTopLevelClassesShareASimpleName() {
    Collection<List<JavaClass>> namesakes =
        CODE.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(groupingBy(JavaClass::getSimpleName))
            .values();

    assertThat(namesakes).isNotEmpty().filteredOn(types -> types.size() > 1).isEmpty();
  }
}
