package dev.lockstep.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.cli.Main;
import dev.lockstep.internal.jvm.CurrentJvm;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Runs the command for a build. It prints the progress as it comes, and then the results. */
final class ForkedMain {
  /** Ends the progress. The next line says why the command gave up, or is empty; results follow. */
  static final String RESULTS = "== results";

  private ForkedMain() {}

  public static void main(String[] arguments) {
    CurrentJvm.haltWithParent();
    PrintWriter output = new PrintWriter(System.out, true, UTF_8);
    StringWriter results = new StringWriter();
    StringWriter refusal = new StringWriter();
    int status = Main.run(new PrintWriter(results), output, refusal::append, arguments);
    output.println(RESULTS);
    output.println(refusal);
    output.append(results.toString()).flush();
    System.exit(status);
  }
}
