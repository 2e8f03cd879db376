package dev.lockstep.internal.coverage;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Proxy;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.jspecify.annotations.Nullable;

/**
 * Instruments a subject that another class loader has loaded, as in a JUnit test. The probes stay,
 * as another check may be using them, and do nothing on the test's own threads.
 */
public final class LiveInstrumenter implements ClassFileTransformer {
  /** A package and those below it, as far as they come from one jar or folder. */
  private record Scope(ClassLoader loader, @Nullable CodeSource source, String prefix) {
    boolean covers(@Nullable ClassLoader other, @Nullable ProtectionDomain domain, String name) {
      return loader == other
          && name.startsWith(prefix)
          && domain != null
          && Objects.equals(source, domain.getCodeSource());
    }
  }

  private static final List<Scope> SCOPES = new CopyOnWriteArrayList<>();
  private static @Nullable Instrumentation agent;
  private static boolean unavailable;

  private LiveInstrumenter() {}

  /**
   * Instruments the packages of the class and of its superclasses, other than the JDK's. Does
   * nothing if this JVM allows no agent, and then the check says that it ran blind.
   */
  public static synchronized void instrument(Class<?> type) {
    for (Class<?> each = type; each != null && !unavailable; each = each.getSuperclass()) {
      if (!Proxy.isProxyClass(each)
          && seesProbes(each.getClassLoader())
          && ProbeRegistry.of(each).isEmpty()) {
        try {
          instrumentPackageOf(each);
        } catch (RuntimeException | LinkageError e) {
          unavailable = agent == null;
        }
      }
    }
  }

  private static boolean seesProbes(@Nullable ClassLoader loader) {
    try {
      return Class.forName(BranchProbes.class.getName(), false, loader) == BranchProbes.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static void instrumentPackageOf(Class<?> type) {
    Instrumentation jvm = agent();
    String name = type.getName();
    Scope scope =
        new Scope(
            type.getClassLoader(),
            type.getProtectionDomain().getCodeSource(),
            name.substring(0, name.lastIndexOf('.') + 1));
    jvm.redefineModule(
        type.getModule(),
        Set.of(BranchProbes.class.getModule()),
        Map.of(),
        Map.of(),
        Set.of(),
        Map.of());
    SCOPES.add(scope);
    Class<?>[] loaded =
        Stream.<Class<?>>of(jvm.getAllLoadedClasses())
            .filter(each -> each.getClassLoader() == scope.loader && jvm.isModifiableClass(each))
            .filter(each -> scope.covers(scope.loader, each.getProtectionDomain(), each.getName()))
            .filter(each -> ProbeRegistry.of(each).isEmpty())
            .toArray(Class<?>[]::new);
    try {
      jvm.retransformClasses(loaded);
    } catch (UnmodifiableClassException | InternalError e) {
      throw new IllegalStateException(e);
    }
  }

  private static Instrumentation agent() {
    if (agent == null) {
      Instrumentation attached = ByteBuddyAgent.install();
      attached.addTransformer(new LiveInstrumenter(), true);
      agent = attached;
    }
    return agent;
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (loader != null && name != null) {
      for (Scope scope : SCOPES) {
        if (scope.covers(loader, domain, name.replace('/', '.'))) {
          return Instrumenter.instrument(loader, bytes);
        }
      }
    }
    return null;
  }
}
