package dev.lockstep.cli.option;

import dev.lockstep.internal.terminal.Terminal;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;

/** Gives a command its terminal. */
public final class Terminals {
  private Terminals() {}

  /** Picocli's choice of colour honours NO_COLOR and pipes. */
  public static Terminal of(CommandSpec command) {
    return Terminal.of(
        command.commandLine().getOut(), command.commandLine().getErr(), Ansi.AUTO.enabled());
  }
}
