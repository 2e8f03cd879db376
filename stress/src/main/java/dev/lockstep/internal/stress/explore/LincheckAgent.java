package dev.lockstep.internal.stress.explore;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.element.Key;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.kotlinx.lincheck.strategy.Strategy;
import org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.jvm.agent.InstrumentationMode;
import org.jetbrains.lincheck.jvm.agent.LincheckClassFileTransformer;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;
import org.jetbrains.lincheck.util.ClassCache;
import org.jetbrains.lincheck.util.UnsafeHolderKt;
import org.jspecify.annotations.Nullable;

/**
 * Installs Lincheck in this JVM for good, and makes its strategies. Its documented entry points
 * instrument every class anew for each scenario, and see only their own class path. So this goes
 * below them, and depends on the pinned version.
 */
final class LincheckAgent {
  private static final String HOOKS = "sun.nio.ch.lincheck.Injections";
  private static final String LOCKS = "java.util.concurrent.locks.Reentrant";
  private static final int RECURSION_BOUND = 300;

  /** A longer loop is taken to wait for another thread. A walk over a small table is shorter. */
  private static final int TURNS_OF_A_SPIN = 80;

  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  /**
   * Rewriting these slows Lincheck itself, so it is done only if an instance holds one, and not for
   * a call's own.
   */
  private static final List<String> USED_BY_LINCHECK =
      List.of(ArrayList.class.getName(), HashMap.class.getName(), LinkedHashMap.class.getName());

  private final Instrumentation instrumentation = ByteBuddyAgent.install();
  private final ClassLoader loader;

  LincheckAgent(ClassLoader subjectLoader) throws ReflectiveOperationException {
    this.loader = subjectLoader;
    Field classes = ClassCache.class.getDeclaredField("cache");
    classes.setAccessible(true);
    requireNonNull(classes.get(null));
    UnsafeHolderKt.writeFieldViaUnsafe(null, classes, new SubjectClasses(subjectLoader));
    LincheckInstrumentation.INSTANCE.attachJavaAgentDynamically(instrumentation);
    LincheckInstrumentation.INSTANCE.install(InstrumentationMode.MODEL_CHECKING);
    // Lincheck passes over a loaded class that it believes to be instrumented.
    LincheckInstrumentation.INSTANCE.getInstrumentedClasses().add(RaceActors.class.getName());
    Class.forName(HOOKS).getMethod("enableThreadLocalEventTracking").invoke(null);
  }

  /**
   * Lincheck finds a class only when instrumented code makes an instance, which a factory is not.
   */
  void instrument(Object instance) {
    Set<String> done = LincheckInstrumentation.INSTANCE.getInstrumentedClasses();
    USED_BY_LINCHECK.stream().filter(name -> !rewritten().containsKey(name)).forEach(done::remove);
    LincheckInstrumentation.INSTANCE.ensureObjectIsTransformed(instance);
    done.addAll(USED_BY_LINCHECK);
  }

  private static Map<String, byte[]> rewritten() {
    return LincheckClassFileTransformer.INSTANCE.getTransformedClassesCache();
  }

  /** A loop that runs longer than the bound is taken for a hang. */
  Strategy strategy(ExecutionScenario scenario, @Nullable Actor last, int loopBound) {
    ModelCheckingOptions options =
        new ModelCheckingOptions()
            .loopIterationsBeforeThreadSwitch(TURNS_OF_A_SPIN)
            .loopBound(loopBound)
            .recursionBound(RECURSION_BOUND)
            .addGuarantee(
                ManagedStrategyGuaranteeKt.forClasses(
                        (String name) -> name.startsWith(Key.class.getPackageName()))
                    .allMethods()
                    .ignore())
            // Lincheck would end the common pool's workers with the race, and leave the pool
            // broken. But every Condition waits through the pool's managedBlock.
            .addGuarantee(
                ManagedStrategyGuaranteeKt.forClasses(ForkJoinPool.class.getName())
                    .methods(method -> !method.endsWith("Block"))
                    .ignore())
            // It is enough to switch threads before a lock is taken, and a waiter must not spin.
            .addGuarantee(
                ManagedStrategyGuaranteeKt.forClasses((String name) -> name.startsWith(LOCKS))
                    .methods((String name) -> !name.equals("compareAndSetState"))
                    .mute$lincheck());
    return options
        .invocationTimeout$lincheck(TIMEOUT.toMillis())
        .createTestConfigurations(RaceActors.class)
        .createStrategy(RaceActors.class, scenario, last);
  }

  /** How many times slower a step is than usual. */
  int slowdown() {
    return USED_BY_LINCHECK.stream().anyMatch(rewritten()::containsKey) ? 3 : 1;
  }

  /** How many interruptions the strategy has come to, once it has tried all with fewer. */
  static int interruptions(Strategy strategy) {
    try {
      Field switches = strategy.getClass().getDeclaredField("maxNumberOfSwitches");
      switches.setAccessible(true);
      // The first two levels only choose the thread that begins.
      return Math.max(0, switches.getInt(strategy) - 2);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This is not the version of Lincheck that was expected.", e);
    }
  }

  /** The work of the strategy's last run. The method's class is one that javac cannot see. */
  static int events(Strategy strategy) {
    try {
      return (int) strategy.getClass().getMethod("getCurrentEventId").invoke(strategy);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This is not the version of Lincheck that was expected.", e);
    }
  }

  /**
   * The classes whose code may have run unseen: those of the subject's type that have no hooks, the
   * collections that Lincheck leaves alone by name, and the classes that it failed to rewrite.
   */
  List<String> uninstrumented(Class<?> subject) {
    Map<String, byte[]> rewritten = rewritten();
    Stream<Class<?>> ancestors =
        Stream.iterate(subject, type -> type != Object.class, Class::getSuperclass);
    Stream<Class<?>> others =
        Stream.<Class<?>>of(instrumentation.getInitiatedClasses(loader))
            .filter(
                type -> type.getClassLoader() == loader && !type.isInterface() && !type.isArray())
            .filter(type -> rewritten.containsKey(type.getName()) || isCollectionLeftAlone(type));
    return Stream.concat(ancestors, others)
        .map(Class::getName)
        .filter(name -> !hasHooks(rewritten.get(name)))
        .distinct()
        .toList();
  }

  private static boolean isCollectionLeftAlone(Class<?> type) {
    return (Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type))
        && !LincheckClassFileTransformer.INSTANCE.shouldTransform(
            type.getName(), InstrumentationMode.MODEL_CHECKING);
  }

  private static boolean hasHooks(byte @Nullable [] classFile) {
    return classFile != null
        && new String(classFile, StandardCharsets.ISO_8859_1).contains(HOOKS.replace('.', '/'));
  }

  /**
   * Takes the place of Lincheck's table of classes by name, and looks among the subject's first.
   */
  private static final class SubjectClasses extends ConcurrentHashMap<String, Class<?>> {
    private static final long serialVersionUID = 1L;
    private final transient ClassLoader loader;

    SubjectClasses(ClassLoader loader) {
      this.loader = loader;
    }

    @Override
    public @Nullable Class<?> get(Object key) {
      Class<?> known = super.get(key);
      if (known == null
          && key instanceof String name
          && !name.startsWith("dev.lockstep.internal.")) {
        try {
          known = Class.forName(name, true, loader);
          put(name, known);
        } catch (ClassNotFoundException notTheSubjects) {
          return null;
        }
      }
      return known;
    }
  }
}
