package dev.lockstep.internal.mutation.report;

import dev.lockstep.internal.mutation.plan.Suite;
import dev.lockstep.internal.mutation.score.Results;
import dev.lockstep.internal.mutation.score.Results.CurvePoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The models' score against their budget, with the other suites as level lines, in SVG. */
final class CurvePlot {
  private static final int LEFT = 60;
  private static final int RIGHT = 550;
  private static final int TOP = 50;
  private static final int BOTTOM = 330;
  private static final int LABEL_HEIGHT = 16;
  private static final String MODELS = "#0b62a4";

  private record Label(double score, String text, String colour) {}

  private final Results results;
  private final List<CurvePoint> curve;
  private final StringBuilder svg = new StringBuilder();
  private final List<Label> labels = new ArrayList<>();

  CurvePlot(Results results) {
    this.results = results;
    this.curve = results.curve();
  }

  String draw() {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='720' height='390' viewBox='0 0 720 390'"
            + " font-family='sans-serif' font-size='13' role='img'>");
    add("<title>Mutation score against step budget</title>");
    add("<rect width='720' height='390' fill='white'/>");
    add(
        "<text x='%d' y='26' font-size='15'>Share of %d mutants detected: mean and range of %d seeds</text>",
        LEFT, results.mutantResults().size(), results.plan().seeds().size());
    drawAxes();
    drawLevel(Suite.TESTLIB, "#b35900");
    drawLevel(Suite.TESTS, "#2e7d32");
    drawModels();
    drawLabels();
    add("</svg>");
    return svg.toString();
  }

  private void drawAxes() {
    for (int score = 0; score <= 100; score += 20) {
      add("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y(score), RIGHT);
      add("<text x='%d' y='%.1f' text-anchor='end'>%d%%</text>", LEFT - 8, y(score) + 4, score);
    }
    for (long steps = 10; steps <= results.plan().budget(); steps *= 10) {
      add("<path d='M%.1f %dv5' stroke='#555'/>", x(steps), BOTTOM);
      add("<text x='%.1f' y='%d' text-anchor='middle'>%,d</text>", x(steps), BOTTOM + 20, steps);
    }
    add(
        "<text x='%d' y='%d' text-anchor='middle'>Steps per subject</text>",
        (LEFT + RIGHT) / 2, BOTTOM + 44);
  }

  private void drawLevel(Suite suite, String colour) {
    if (results.plan().suites().contains(suite)) {
      double score = results.score(List.of(suite)).ofAll();
      add(
          "<path d='M%d %.1fH%d' stroke='%s' stroke-dasharray='6 4'/>",
          LEFT, y(score), RIGHT, colour);
      labels.add(new Label(score, suite.id(), colour));
    }
  }

  private void drawModels() {
    List<String> band = new ArrayList<>(points(CurvePoint::min));
    Collections.reverse(band);
    band.addAll(points(CurvePoint::max));
    add("<polygon points='%s' fill='%s' fill-opacity='0.2'/>", String.join(" ", band), MODELS);
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>",
        String.join(" ", points(CurvePoint::mean)), MODELS);
    labels.add(new Label(curve.get(curve.size() - 1).mean(), Suite.LOCKSTEP.id(), MODELS));
  }

  private void drawLabels() {
    labels.sort((one, other) -> Double.compare(other.score(), one.score()));
    double free = 0;
    for (Label label : labels) {
      double at = Math.max(free, y(label.score()) + 4);
      add(
          "<text x='%d' y='%.1f' fill='%s'>%s %.1f%%</text>",
          RIGHT + 8, at, label.colour(), label.text(), label.score());
      free = at + LABEL_HEIGHT;
    }
  }

  private List<String> points(ToDoubleFunction<CurvePoint> score) {
    return curve.stream()
        .map(
            at ->
                String.format(Locale.ROOT, "%.1f,%.1f", x(at.steps()), y(score.applyAsDouble(at))))
        .toList();
  }

  private double x(long steps) {
    double first = Math.log((double) curve.get(0).steps());
    double span = Math.log((double) results.plan().budget()) - first;
    return span == 0 ? RIGHT : LEFT + (RIGHT - LEFT) * (Math.log((double) steps) - first) / span;
  }

  private static double y(double score) {
    return BOTTOM - (BOTTOM - TOP) * score / 100;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
