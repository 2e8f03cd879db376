package dev.lockstep.cli;

import dev.lockstep.cli.check.CheckCommand;
import dev.lockstep.cli.laws.LawsCommand;
import dev.lockstep.cli.merge.MergeCommand;
import dev.lockstep.cli.mutate.MutateCommand;
import dev.lockstep.cli.replay.ReplayCommand;
import dev.lockstep.cli.scan.ScanCommand;
import dev.lockstep.cli.stress.StressCommand;
import dev.lockstep.cli.worker.WorkerLostException;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.PlainText;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.report.CannotCheckException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns whatever goes wrong into one message and exit status 2. */
@Command(
    name = "lockstep",
    description = "Checks that a Java collection behaves as java.util says it must.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep check java.util.LinkedHashMap",
      "  lockstep check --classpath target/classes --like java.util.LinkedHashMap com.acme.MyMap",
      "  lockstep scan --artifact org.apache.commons:commons-collections4:4.5.0",
      "  lockstep check --help",
      "",
      "Exit status: 0 conforms, 1 findings that fail, 2 could not check.",
      "Checking a jar runs its code with your rights."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          CheckCommand.class,
          ScanCommand.class,
          StressCommand.class,
          MutateCommand.class,
          MergeCommand.class,
          ReplayCommand.class,
          LawsCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    CheckCommand.anticipate(List.of(arguments));
    // Picocli would look these types up at each start, and no option has one.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    PrintWriter out = new PrintWriter(System.out, true, Terminal.charset());
    PrintWriter err = new PrintWriter(System.err, true, Terminal.charset());
    System.exit(run(out, err, arguments));
  }

  /** Runs a command, and gives its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(out, err, reason -> err.println("lockstep: " + reason), arguments);
  }

  /** As above, but the one line that says why the command gave up goes to {@code refusal}. */
  public static int run(
      PrintWriter out, PrintWriter err, Consumer<String> refusal, String... arguments) {
    CommandLine commands =
        commandLine(arguments)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((mistake, given) -> refuse(refusal, advice(mistake)))
            .setExecutionExceptionHandler(
                (thrown, command, parsed) -> report(err, refusal, thrown));
    try {
      if (arguments.length == 0) {
        commands.usage(err);
        return ExitStatus.COULD_NOT_CHECK.code();
      }
      return commands.execute(arguments);
    } catch (Error e) {
      // An uncaught error would end the JVM with status 1, which means findings.
      return report(err, refusal, e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's annotations takes a while, so the others are left out if one is named. */
  private static CommandLine commandLine(String[] arguments) {
    CommandLine commands = new CommandLine(new Main());
    String named = arguments.length == 0 ? "" : arguments[0];
    for (Class<?> command : COMMANDS) {
      if (command.getAnnotation(Command.class).name().equals(named)) {
        return commands.addSubcommand(command);
      }
    }
    COMMANDS.forEach(commands::addSubcommand);
    return commands;
  }

  private static String advice(ParameterException mistake) {
    String message = String.valueOf(mistake.getMessage()).replaceFirst("\\.?$", ". ");
    if (mistake instanceof UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      message += "Did you mean " + String.join(" or ", unknown.getSuggestions()) + "? ";
    }
    return message
        + "See '"
        + mistake.getCommandLine().getCommandSpec().qualifiedName()
        + " --help'.";
  }

  private static int report(PrintWriter err, Consumer<String> refusal, Throwable thrown) {
    if (thrown instanceof CannotCheckException || thrown instanceof WorkerLostException) {
      return refuse(refusal, String.valueOf(thrown.getMessage()));
    } else if (thrown instanceof CancellationException || thrown instanceof InterruptedException) {
      return refuse(refusal, "Interrupted.");
    }
    int status =
        refuse(refusal, "This is a bug in Lockstep. Please report it with its stack trace.");
    thrown.printStackTrace(err);
    return status;
  }

  private static int refuse(Consumer<String> refusal, String message) {
    refusal.accept(PlainText.line(message.replaceAll("\\s*\\R\\s*", " ")));
    return ExitStatus.COULD_NOT_CHECK.code();
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "lockstep " + Document.version() + " on Java " + System.getProperty("java.version")
      };
    }
  }
}
