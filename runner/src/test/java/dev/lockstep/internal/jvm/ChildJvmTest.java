package dev.lockstep.internal.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChildJvmTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);

  static final class Echo {
    public static void main(String[] arguments) {
      System.err.print(System.getProperty("word") + " " + Path.of("").toAbsolutePath());
      CurrentJvm.halt(Integer.parseInt(arguments[0]));
    }
  }

  /** Starts a chain of so many more JVMs. The last prints its own id and its parent's. */
  static final class JvmChain {
    public static void main(String[] arguments) throws Exception {
      CurrentJvm.haltWithParent();
      int more = Integer.parseInt(arguments[0]);
      if (more == 0) {
        ProcessHandle self = ProcessHandle.current();
        System.out.println("ids " + self.pid() + " " + self.parent().orElseThrow().pid());
      } else {
        System.out.println(idsFrom(chain(more - 1)));
      }
      Thread.sleep(AMPLE.multipliedBy(2).toMillis());
    }
  }

  private static ChildJvm chain(int more) throws IOException {
    return ChildJvm.start(new JvmCommand(List.of(), JvmChain.class, List.of("" + more)));
  }

  private static String idsFrom(ChildJvm jvm) {
    return new BufferedReader(new InputStreamReader(jvm.output(), UTF_8))
        .lines()
        .filter(line -> line.startsWith("ids "))
        .findFirst()
        .orElseThrow();
  }

  private static List<ProcessHandle> lastAndItsParent(ChildJvm jvm) {
    return Stream.of(idsFrom(jvm).split(" "))
        .skip(1)
        .map(id -> ProcessHandle.of(Long.parseLong(id)).orElseThrow())
        .toList();
  }

  @Test
  void aChildGetsItsOptionsFolderAndLog(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    JvmCommand command = new JvmCommand(List.of("-Dword=a", "-Dword=b"), Echo.class, List.of("7"));

    try (ChildJvm jvm = ChildJvm.start(command, folder, log)) {
      assertThat(jvm.endsWithin(AMPLE)).isTrue();
      assertThat(jvm.exitStatus()).isEqualTo(7);
    }

    assertThat(log).content().endsWith("b " + folder.toRealPath());
  }

  @Test
  void closingEndsTheChildAndItsDescendants() throws Exception {
    List<ProcessHandle> started;
    try (ChildJvm jvm = chain(1)) {
      started = lastAndItsParent(jvm);
    }

    assertThat(started)
        .hasSize(2)
        .allSatisfy(each -> assertThat(each.onExit()).succeedsWithin(AMPLE));
  }

  @Test
  void aJvmEndsWhenItsParentIsKilled() throws Exception {
    try (ChildJvm jvm = chain(1)) {
      List<ProcessHandle> started = lastAndItsParent(jvm);

      started.get(1).destroyForcibly();

      assertThat(started.get(0).onExit()).succeedsWithin(AMPLE);
    }
  }

  @Test
  void aCollectorThatTheUserChoseIsTheOnlyOne() {
    assertThat(JvmCommand.preferSerialCollector(List.of("-XX:+UseG1GC")))
        .containsExactly("-XX:+UseG1GC");
  }
}
