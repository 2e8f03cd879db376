package dev.lockstep.internal.mutation.minion;

import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.jvm.CurrentJvm;
import dev.lockstep.internal.mutation.plan.MutantId;
import dev.lockstep.internal.mutation.plan.MutationWorkspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitest.boot.HotSwapAgent;
import org.pitest.classinfo.ClassName;
import org.pitest.mutationtest.engine.Mutant;
import org.pitest.mutationtest.environment.EnvironmentResetPlugin;
import org.pitest.mutationtest.environment.ResetEnvironment;
import org.pitest.mutationtest.execute.CatchNewClassLoadersTransformer;

/**
 * Takes each mutant out again before the next goes in, so that one warm JVM can serve many classes.
 * A JVM in which a mutant left a trace ends itself, and PIT goes on in a new one.
 */
public final class MutantReset implements EnvironmentResetPlugin, ResetEnvironment {
  private @Nullable ClassName mutated;
  private List<Object> sound = List.of();

  @Override
  public String description() {
    return "Restores the mutated class between mutants";
  }

  @Override
  public ResetEnvironment make() {
    return this;
  }

  @Override
  public void resetFor(Mutant next) {
    if (mutated != null) {
      restore(mutated);
    }
    if (MutationWorkspace.current().isPresent()) {
      List<Object> now = Fingerprint.of(MinionState.get().profiles());
      if (mutated == null) {
        sound = now;
      } else if (!now.equals(sound) || hasStuckThread()) {
        // PIT has not yet been told of the next mutant, so this exit is not counted as a kill.
        CurrentJvm.halt(1);
      }
      MinionState.get().begin(MutantId.of(next.getDetails().getId()));
    }
    mutated = next.getDetails().getClassName();
  }

  /** Whether an earlier mutant left a thread running, which from Java 20 on cannot be stopped. */
  private static boolean hasStuckThread() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(thread -> thread.getKey().getClass().getPackage() == Watchdog.class.getPackage())
        .flatMap(thread -> Stream.of(thread.getValue()))
        .anyMatch(MutantReset::isWork);
  }

  /** A thread that waits for its next task has only frames of the JDK and the watchdog. */
  private static boolean isWork(StackTraceElement frame) {
    return frame.getModuleName() == null
        && !frame.getClassName().startsWith(Watchdog.class.getPackageName());
  }

  private static void restore(ClassName name) {
    ClassLoader loader = ClassLoader.getSystemClassLoader();
    try (InputStream in = loader.getResourceAsStream(name.asInternalName() + ".class")) {
      byte[] original = in.readAllBytes();
      // PIT's transformer must be given the original too, or it would put the mutant back.
      CatchNewClassLoadersTransformer.setMutant(name.asInternalName(), original);
      if (!HotSwapAgent.hotSwap(Class.forName(name.asJavaName(), false, loader), original)) {
        CurrentJvm.halt(1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
