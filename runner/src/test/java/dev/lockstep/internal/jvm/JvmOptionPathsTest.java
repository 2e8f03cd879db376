package dev.lockstep.internal.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class JvmOptionPathsTest {
  private static final String HERE = new File("").getAbsolutePath() + "/";

  /** A caret marks each place where the working folder belongs. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@^options.txt",
        "-javaagent:^lib/agent.jar=destfile=^out/run.exec,append=false",
        "-javaagent:/opt/agent.jar=verbose",
        "-Xbootclasspath/a:^a.jar:/b.jar:^c",
        "--module-path=^mods --patch-module=java.base=^patch",
        "-p ^mods --patch-module java.base=^patch -ea",
        "-XX:HeapDumpPath=^dumps -XX:MaxRAMPercentage=50 -Xmx1g",
        "-XX:StartFlightRecording=duration=5s,filename=^run.jfr",
        "-Xlog:gc*:file=^gc.log:uptime -Xlog:gc:^gc.log",
        "-Xlog:gc -Xlog:gc:stderr -Xlog:gc::uptime -Xlog:gc:file=/var/gc.log",
        "--add-opens=java.base/java.util=ALL-UNNAMED",
        "-Dsettings=^pom.xml -Djava.library.path=^src:^target -Dsources=^src/main",
        "-Dmode=src -Dpoint=. -Dseparator=/ -Dlog.file=missing.log -Durl=http://host/pom.xml -Dempty="
      })
  void onlyPathsChange(String marked) {
    List<String> given = List.of(marked.replace("^", "").split(" "));

    assertThat(String.join(" ", JvmOptionPaths.absolute(given)))
        .isEqualTo(marked.replace("^", HERE));
  }

  @Test
  void aVariableIsSplitIntoOptionsUnlessItHasQuotes() {
    assertThat(JvmOptionPaths.absoluteInVariable(" -ea  -javaagent:a.jar"))
        .startsWith("-ea ")
        .contains("-javaagent:" + HERE + "a.jar");
    assertThat(JvmOptionPaths.absoluteInVariable("-Dtext='a  @b'")).isEqualTo("-Dtext='a  @b'");
  }
}
