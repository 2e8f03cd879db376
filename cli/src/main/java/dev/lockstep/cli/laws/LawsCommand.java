package dev.lockstep.cli.laws;

import dev.lockstep.cli.option.Subcommand;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.document.ExitStatus;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.stress.judge.RaceLaw;
import dev.lockstep.internal.terminal.Terminal;
import dev.lockstep.internal.terminal.Terminal.Style;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.report.CannotCheckException;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints what Lockstep holds a subject to. */
@Command(
    name = "laws",
    description = "List the laws, the operations that they govern, and the traits.",
    footer = {"  lockstep laws", "  lockstep laws fail-fast"})
public final class LawsCommand extends Subcommand {
  private static final int WIDTH = 100;
  private static final String INDENT = "    ";

  @Parameters(
      arity = "0..1",
      paramLabel = "WORD",
      description = "Only the laws and traits with this in their name. A finding's id will do.")
  String word = "";

  @Option(names = "--markdown", description = "Print all of them as a Markdown page.")
  boolean markdown;

  @Override
  protected ExitStatus run(Terminal terminal) {
    if (markdown) {
      terminal.out().print(LawsPage.markdown());
      return ExitStatus.CONFORMS;
    }
    String wanted = word.split("/", 2)[0].toLowerCase(Locale.ROOT);
    List<Law> laws = Stream.of(Law.values()).filter(law -> law.id().contains(wanted)).toList();
    List<Trait> traits =
        Stream.of(Trait.values()).filter(each -> each.id().contains(wanted)).toList();
    List<RaceLaw> raceLaws =
        Stream.of(RaceLaw.values()).filter(law -> law.id().contains(wanted)).toList();
    List<Meaning> meanings =
        Catalog.MEANINGS.stream().filter(each -> each.id().contains(wanted)).toList();
    if (laws.isEmpty() && traits.isEmpty() && raceLaws.isEmpty() && meanings.isEmpty()) {
      throw new CannotCheckException(
          "No law or trait has '" + word + "' in its name. Run 'lockstep laws' for them all.");
    }
    for (Law law : laws) {
      heading(terminal, law.id(), LawsPage.standing(law));
      wrap(terminal, law.rule());
      listOperations(terminal, "Operations", each -> each.law() == law);
    }
    for (RaceLaw law : raceLaws) {
      heading(terminal, law.id(), "law of the trait thread-safe");
      wrap(terminal, law.rule());
    }
    if (raceLaws.size() == RaceLaw.values().length) {
      terminal.out().println(terminal.paint(Style.BOLD, "What the operations promise in a race"));
      listOperations(
          terminal,
          "Atomic",
          each ->
              each.result() != Operation.Result.HANDLE
                  && each.concurrency(Projection.KEYS) == Concurrency.ATOMIC);
      listOperations(
          terminal,
          "Weakly consistent",
          each ->
              each.result() != Operation.Result.HANDLE
                  && each.concurrency(Projection.KEYS) == Concurrency.WEAKLY_CONSISTENT);
    }
    terminal.out().println();
    for (Trait trait : traits) {
      heading(terminal, trait.usage(), "trait");
      wrap(terminal, trait.meaning());
    }
    for (Meaning meaning : meanings) {
      heading(terminal, meaning.id(), "meaning, for --pair");
      wrap(terminal, meaning.text() + ". Parameters: " + LawsPage.parameters(meaning) + ".");
    }
    return ExitStatus.CONFORMS;
  }

  private static void listOperations(Terminal terminal, String label, Predicate<Operation> wanted) {
    List<String> names =
        Catalog.ALL.stream().filter(wanted).map(Operation::name).distinct().sorted().toList();
    if (!names.isEmpty()) {
      wrap(terminal, label + ": " + String.join(", ", names));
    }
  }

  private static void heading(Terminal terminal, String name, String sort) {
    terminal
        .out()
        .println(
            terminal.paint(Style.BOLD, name)
                + "  "
                + terminal.paint(Style.FAINT, "(" + sort + ")"));
  }

  private static void wrap(Terminal terminal, String text) {
    String line = "(.{1," + (WIDTH - INDENT.length()) + "})(?: |$)";
    text.replaceAll(line, "$1\n").lines().forEach(each -> terminal.out().println(INDENT + each));
  }
}
