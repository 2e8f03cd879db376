package dev.lockstep.cli.option;

import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.terminal.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, which gets a terminal and gives an exit status. */
public abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  protected abstract ExitStatus run(Terminal terminal) throws InterruptedException;

  @Override
  public final Integer call() throws InterruptedException {
    CommandLine line = spec.commandLine();
    // Picocli's choice of colour honours NO_COLOR and pipes.
    return run(Terminal.of(line.getOut(), line.getErr(), Ansi.AUTO.enabled())).code();
  }
}
