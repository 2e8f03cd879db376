package dev.lockstep.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of the command, in this JVM. */
public record CliRun(int status, String out, String err) {
  /** The class path of the subjects in the package fixture. */
  public static final String FIXTURES = "target/test-classes";

  /** Enough steps to find a fault of one call. */
  public static final String QUICK = "--budget=40000";

  /** Each argument is passed as its text. */
  public static CliRun of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new CliRun(status, out.toString(), err.toString());
  }
}
