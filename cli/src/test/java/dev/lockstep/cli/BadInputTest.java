package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          chek                                             | Did you mean check
          check --sed 1 java.util.HashMap                  | Did you mean --seed
          check                                            | No subject was given
          check java.util.HashMap --create List.of()       | Keep one of the two
          check java.util.HashMop                          | Did you mean java.util.HashMap
          check --create "text"                            | not a java.util.Map or Collection
          check HashMap --trait fast                       | Unknown trait 'fast'
          check HashMap --trait fifo --trait lifo          | contradict each other
          check HashMap --trait fifo --no-trait fifo       | both declared and denied
          check HashMap --seed soon                        | Give a whole number
          check HashMap --budget 0                         | above zero
          check HashMap --classpath missing.jar            | missing.jar does not exist
          check HashMap --classpath pom.xml                | is not a jar
          check HashMap --artifact guava                   | group:artifact:version
          check HashMap --offline --artifact no.such:jar:1 | Cannot resolve no.such:jar:1
          check HashMap --jvm-arg=-Xnonsense               | did not start (Unrecognized option: -Xnonsense
          check HashMap --out pom.xml/reports              | Cannot write reports to pom.xml/reports
          check HashMap --baseline missing                 | Write it with --update-baseline
          check HashMap --baseline pom.xml                 | pom.xml, line 1
          check HashMap --update-baseline                  | --baseline FILE
          scan                                             | Nothing to scan
          scan --classpath target --shard 3/2              | I from 1 to N
          scan --classpath target/classes --include none   | Check --include and --exclude
          merge pom.xml                                    | is not a whole Lockstep report
          replay missing.json                              | does not exist
          laws gravity                                     | No law or trait has 'gravity'
          """)
  void getsOneMessageAndStatusTwo(String commandLine, String message) {
    List<Object> arguments = new ArrayList<>(List.of(commandLine.split(" ")));
    if (commandLine.matches("(check|scan|merge)(?!.*--out).*")) {
      arguments.add("--out=" + folder.resolve("reports"));
    }

    CliRun run = CliRun.of(arguments.toArray());

    assertThat(run.err()).startsWith("lockstep: ").contains(message).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "scan", "merge", "replay", "laws"})
  void helpShowsExamples(String command) {
    CliRun run = CliRun.of(command, "--help");

    assertThat(run.status()).isZero();
    assertThat(run.out()).containsSubsequence("Examples:", "  lockstep " + command);
  }

  @Test
  void aScanOffersTheClaimsOfACheck() {
    assertThat(CliRun.of("scan", "--help").out())
        .contains("--create=EXPR", "--pair=METHOD=MEANING");
  }

  @Test
  void noCommandIsNoPass() {
    assertThat(CliRun.of().status()).isEqualTo(2);
    assertThat(CliRun.of("--version").out()).startsWith("lockstep ");
  }
}
