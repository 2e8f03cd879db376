package dev.lockstep.internal.render;

import dev.lockstep.internal.document.MutationEntry;
import dev.lockstep.internal.document.RaceEntry;
import dev.lockstep.internal.document.SubjectEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A subject's race outcomes and mutation scores, laid out for the page. */
record Charts(
    String of,
    List<Race> races,
    List<Score> scores,
    @Nullable Curve curve,
    List<String> survivors) {
  private static final List<String> FATES =
      List.of("killed", "timed-out", "survived", "not-covered", "error");
  private static final int MOST_SURVIVORS = 500;

  record Race(String name, String scenario, String samples, List<Bar> bars) {}

  record Bar(
      String name, boolean harmful, String width, String share, String count, String example) {}

  record Score(String name, String score, String coveredScore, List<Part> parts) {}

  record Part(String fate, int count) {}

  /** In a box of 640 by 240, with the budget on a logarithmic axis. */
  record Curve(String band, String line, List<Dot> dots) {}

  record Dot(long x, long y, String steps, String label) {}

  /** Null if the subject has neither. */
  static @Nullable Charts of(SubjectEntry subject, boolean named) {
    String of = named ? " of " + subject.name() : "";
    List<Race> races = subject.races().stream().map(Charts::race).toList();
    MutationEntry mutation = subject.mutation();
    if (mutation == null) {
      return races.isEmpty() ? null : new Charts(of, races, List.of(), null, List.of());
    }
    List<String> survivors = new ArrayList<>(mutation.survivors());
    if (survivors.size() > MOST_SURVIVORS) {
      survivors.subList(MOST_SURVIVORS, survivors.size()).clear();
      survivors.add("... report.json has the rest");
    }
    List<Score> scores = mutation.suites().stream().map(Charts::score).toList();
    return new Charts(of, races, scores, curve(mutation.curve()), survivors);
  }

  private static Race race(RaceEntry race) {
    List<Bar> bars = new ArrayList<>();
    for (RaceEntry.Outcome outcome : race.outcomes()) {
      double percent = race.percent(outcome);
      bars.add(
          new Bar(
              outcome.name(),
              outcome.harmful(),
              String.format(Locale.ROOT, "%.2f", percent),
              Wording.percent(percent),
              Wording.number(outcome.count()),
              outcome.example()));
    }
    String samples =
        "The threads met in "
            + Wording.number(race.overlapped())
            + " of "
            + Wording.count(race.samples(), "sample")
            + ".";
    return new Race(
        race.name(), String.join("\n", Wording.shortened(race.scenario())), samples, bars);
  }

  private static Score score(MutationEntry.Suite suite) {
    List<Part> parts =
        IntStream.range(0, FATES.size())
            .mapToObj(i -> new Part(FATES.get(i), suite.counts().get(i)))
            .toList();
    return new Score(
        suite.name(), Wording.percent(suite.score()), Wording.percent(suite.coveredScore()), parts);
  }

  private static @Nullable Curve curve(List<MutationEntry.Point> points) {
    if (points.size() < 2) {
      return null;
    }
    double first = Math.log1p((double) points.get(0).steps());
    double span = Math.log1p((double) points.get(points.size() - 1).steps()) - first;
    ToDoubleFunction<MutationEntry.Point> x =
        point -> 70 + 530 * (Math.log1p((double) point.steps()) - first) / span;
    List<Dot> dots = new ArrayList<>();
    List<String> band = new ArrayList<>();
    for (MutationEntry.Point point : points) {
      long at = Math.round(x.applyAsDouble(point));
      String label =
          "%s (%s to %s)"
              .formatted(
                  Wording.percent(point.mean()),
                  Wording.percent(point.min()),
                  Wording.percent(point.max()));
      dots.add(new Dot(at, y(point.mean()), Wording.number(point.steps()), label));
      band.add(0, at + "," + y(point.min()));
      band.add(at + "," + y(point.max()));
    }
    String line = dots.stream().map(dot -> dot.x + "," + dot.y).collect(Collectors.joining(" "));
    return new Curve(String.join(" ", band), line, dots);
  }

  private static long y(double percent) {
    return Math.round(210 - 2 * percent);
  }
}
