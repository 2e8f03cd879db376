package dev.lockstep.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Lockstep;
import dev.lockstep.internal.load.ClassPath;
import java.io.File;
import java.net.URLClassLoader;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
public class WriterIsLazyTest {
  @Test
  @SuppressWarnings({"unchecked", "JdkObsolete"})
  void onlyACheckWithAFindingNeedsJavaPoet() throws Exception {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader without =
        ClassPath.isolatedLoader(
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("javapoet"))
                .toList())) {
      Thread.currentThread().setContextClassLoader(without);
      var findings =
          (ToIntFunction<Supplier<Map<Object, Object>>>)
              without.loadClass(Counting.class.getName()).getConstructor().newInstance();

      assertThat(findings.applyAsInt(LinkedHashMap::new)).isZero();
      assertThatThrownBy(() -> findings.applyAsInt(Hashtable::new))
          .hasStackTraceContaining("com.palantir.javapoet");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  public static class Counting implements ToIntFunction<Supplier<Map<Object, Object>>> {
    @Override
    public int applyAsInt(Supplier<Map<Object, Object>> factory) {
      return Lockstep.of(factory).budget(2_000).report().findings().size();
    }
  }
}
