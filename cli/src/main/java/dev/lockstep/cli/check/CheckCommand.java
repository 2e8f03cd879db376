package dev.lockstep.cli.check;

import dev.lockstep.cli.option.GateOptions;
import dev.lockstep.cli.option.OutOption;
import dev.lockstep.cli.option.Subcommand;
import dev.lockstep.cli.option.SubjectOptions;
import dev.lockstep.cli.worker.Worker;
import dev.lockstep.internal.check.Budget;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.Origin;
import dev.lockstep.internal.document.Result;
import dev.lockstep.internal.gate.Gate;
import dev.lockstep.internal.render.ReportFolder;
import dev.lockstep.internal.terminal.ProgressBar;
import dev.lockstep.internal.terminal.Terminal;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks one subject. */
@Command(
    name = "check",
    description = "Check one Map or Collection against its contract and its traits.",
    footer = {
      "  lockstep check java.util.LinkedHashMap",
      "  lockstep check --classpath target/classes --like java.util.LinkedHashMap com.acme.MyMap",
      "  lockstep check --artifact org.apache.commons:commons-collections4:4.5.0 \\",
      "      org.apache.commons.collections4.map.Flat3Map",
      "  lockstep check --create 'new LinkedHashMap<>(16, 0.75f, true)' --trait access-order",
      "  lockstep check --create List::copyOf"
    })
public final class CheckCommand extends Subcommand {
  @Mixin SubjectOptions subject = new SubjectOptions();

  @Option(
      names = "--budget",
      paramLabel = "TIME|STEPS",
      description = "How long to search, as in 30s or 5000000. Default: ${DEFAULT-VALUE} steps.")
  String budget = String.valueOf(Budget.DEFAULT.steps());

  @Mixin OutOption out = new OutOption();
  @Mixin GateOptions gateOptions = new GateOptions();

  /** Lets the worker start while the command line is parsed, if that looks like a usual check. */
  public static void anticipate(List<String> arguments) {
    for (String word : arguments) {
      if (word.startsWith("--jvm-arg") || word.equals("--help") || word.equals("-h")) {
        return;
      }
    }
    if (arguments.size() > 1 && arguments.get(0).equals("check")) {
      Worker.startAhead(SearchRequest.jvmArgs(Worker.EXIT_WHEN_FULL, true, List.of()));
    }
  }

  @Override
  protected ExitStatus run(Terminal terminal) {
    SearchRequest search =
        new SearchRequest(
            subject.search.seed(), budget, Runtime.getRuntime().availableProcessors());
    Gate gate = gateOptions.open();
    ReportFolder folder = out.open();
    Origin origin = subject.resolve();
    String name = origin.request().name();
    try (Worker worker = search.newWorker(origin.location())) {
      Result result;
      try (ProgressBar bar = new ProgressBar(terminal)) {
        bar.show(0, name);
        ReportFolder.warmUp(origin);
        result = search.run(origin, worker, fraction -> bar.show(fraction, name));
      }
      worker.dismiss();
      return gate.publish("check", result, folder, terminal);
    }
  }
}
