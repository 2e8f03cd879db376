package dev.lockstep.internal.load;

import dev.lockstep.internal.coverage.BranchProbes;
import dev.lockstep.internal.coverage.BranchTrace;
import dev.lockstep.internal.coverage.Instrumenter;
import dev.lockstep.internal.guard.Guard;
import dev.lockstep.internal.guard.HeapGuard;
import dev.lockstep.internal.subject.Claims;
import dev.lockstep.internal.subject.Subject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Loads a subject's classes with guards planted. They see the JDK and the {@link Guard}, and none
 * of Lockstep's libraries, of which the subject may be another version.
 */
public final class GuardedLoader extends URLClassLoader {
  private static final ClassLoader OURS = GuardedLoader.class.getClassLoader();

  private static final Set<String> SHARED =
      Set.of(
          Guard.class.getName(),
          HeapGuard.class.getName(),
          Sentinel.class.getName(),
          BranchProbes.class.getName(),
          BranchTrace.class.getName());

  private final boolean probed;

  static {
    registerAsParallelCapable();
  }

  GuardedLoader(List<String> classPath) {
    this(classPath, false);
  }

  private GuardedLoader(List<String> classPath, boolean probed) {
    super(ClassPath.urls(classPath), getPlatformClassLoader());
    this.probed = probed;
  }

  /** Loads the subject afresh, with no static state from an earlier task, and gives it to work. */
  public static <T> T using(SubjectRequest request, BiFunction<Subject, Claims, T> work) {
    return using(request, false, work);
  }

  /** As {@link #using}, with {@link BranchProbes} planted too. */
  public static <T> T usingProbed(SubjectRequest request, BiFunction<Subject, Claims, T> work) {
    return using(request, true, work);
  }

  private static <T> T using(
      SubjectRequest request, boolean probed, BiFunction<Subject, Claims, T> work) {
    try (GuardedLoader loader = new GuardedLoader(request.classPath(), probed)) {
      Claims claims = request.resolvedClaims(loader);
      Subject subject = request.subject(loader, loader::edited);
      Thread.currentThread().setContextClassLoader(new Context(loader));
      return work.apply(subject, claims);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return SHARED.contains(name) ? OURS.loadClass(name) : super.loadClass(name, resolve);
  }

  private byte[] edited(byte[] original) {
    return GuardPlanter.plant(probed ? Instrumenter.instrument(this, original) : original);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      Guard.noteClassLoading();
      byte[] guarded = edited(in.readAllBytes());
      Class<?> type = defineClass(name, guarded, 0, guarded.length);
      HeapGuard.watch(type);
      return type;
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /** Both the subject and jqwik look for their services through the thread's context loader. */
  private static final class Context extends ClassLoader {
    Context(ClassLoader subject) {
      super(subject);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      boolean engine = name.startsWith("net.jqwik.") || name.startsWith("dev.lockstep.internal.");
      return engine ? OURS.loadClass(name) : super.loadClass(name, resolve);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return name.contains("net.jqwik.") ? OURS.getResources(name) : super.getResources(name);
    }
  }
}
