package dev.lockstep.cli.merge;

import dev.lockstep.cli.option.OutOption;
import dev.lockstep.cli.option.Subcommand;
import dev.lockstep.internal.document.Document;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.document.ReportJson;
import dev.lockstep.internal.render.ReportFolder;
import dev.lockstep.internal.render.TerminalReport;
import dev.lockstep.internal.terminal.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Joins reports. */
@Command(
    name = "merge",
    description = "Join the reports of several runs, such as a scan's shards, into one.",
    footer = "  lockstep merge shard-1 shard-2 shard-3/report.json --out lockstep-report")
public final class MergeCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "REPORT",
      description = "A report.json, or the folder that holds it.")
  List<Path> reports = new ArrayList<>();

  @Mixin OutOption out = new OutOption();

  @Override
  protected ExitStatus run(Terminal terminal) {
    ReportFolder folder = out.open();
    Document merged = Merger.merge(reports.stream().map(ReportJson::read).toList());
    folder.write(merged);
    new TerminalReport(terminal, folder.path(), merged).print();
    return merged.status();
  }
}
