package dev.lockstep.internal.stress.scenario;

import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.source.ProgramText;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A scenario as text, for a fork and for {@code report.json}. The first line is {@code race 1}.
 * Each other line is a call: its thread, or 0 for the prefix, and then the lines of its {@link
 * ProgramText}, all parted by tabs.
 */
public final class ScenarioText {
  private static final String FORMAT = "race 1";
  private static final int MOST_THREADS = 3;

  private ScenarioText() {}

  /** Whether the stored program of a finding is a scenario, in this format or a later one. */
  public static boolean isOne(String program) {
    return program.startsWith("race ");
  }

  /** Races use only elements that can be written. */
  public static String write(Scenario scenario, Profile profile) {
    StringBuilder text = new StringBuilder(FORMAT);
    for (int thread = 0; thread <= scenario.threads().size(); thread++) {
      for (RaceCall call : thread == 0 ? scenario.prefix() : scenario.threads().get(thread - 1)) {
        String steps = ProgramText.write(call.steps(), profile).orElseThrow();
        text.append('\n').append(thread).append('\t').append(steps.replace('\n', '\t'));
      }
    }
    return text.toString();
  }

  /** Throws {@link CannotCheckException} if the text is not a scenario for this subject. */
  public static Scenario read(String text, Profile profile) {
    List<String> lines = text.lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals(FORMAT)) {
      throw new CannotCheckException("A stored race has an unknown format. Use a newer Lockstep.");
    }
    List<List<RaceCall>> parts =
        Stream.<List<RaceCall>>generate(ArrayList::new).limit(1 + MOST_THREADS).toList();
    // Equal keys are one object in a scenario, as a subject may compare with ==.
    Map<Object, Object> objects = new HashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      if (!line.matches("[0-" + MOST_THREADS + "]\t[^\t]+\t.+")) {
        throw unreadable();
      }
      List<Step> steps = ProgramText.read(line.substring(2).replace('\t', '\n'), profile);
      try {
        steps.replaceAll(
            step ->
                step.withParts(
                    (column, part) ->
                        part == null ? null : objects.computeIfAbsent(part, same -> same)));
        parts.get(line.charAt(0) - '0').add(RaceCall.of(profile, steps).orElseThrow());
      } catch (RuntimeException edited) {
        throw unreadable();
      }
    }
    List<List<RaceCall>> threads =
        parts.stream().skip(1).filter(calls -> !calls.isEmpty()).toList();
    if (threads.size() < 2
        || threads.stream().anyMatch(calls -> calls.size() > Scenario.MOST_CALLS_OF_A_THREAD)) {
      throw unreadable();
    }
    return new Scenario("", parts.get(0), threads);
  }

  private static CannotCheckException unreadable() {
    return new CannotCheckException(
        "A stored race does not fit this subject. Run lockstep stress again to get a new report.");
  }
}
