package dev.lockstep.internal.source;

import dev.lockstep.internal.argument.Argument;
import dev.lockstep.internal.argument.Hole;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import dev.lockstep.report.CannotCheckException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program as text, for {@code report.json}. The first line is the format's number. Each other
 * line is a step: its id, its target and its operation, and then each argument as its variant and
 * its operands, all parted by spaces. An element is its parts, and several elements are their count
 * and then each, or one word if they are a series.
 */
public final class ProgramText {
  private static final String FORMAT = "2";

  private ProgramText() {}

  /** Empty if some element is of a user's own type. */
  public static Optional<String> write(List<Step> steps, Profile profile) {
    StringBuilder text = new StringBuilder(FORMAT);
    // The results are numbered by their place in this program, not in the one that it was cut from.
    Map<Integer, Integer> ids = new HashMap<>(Map.of(Step.ROOT, Step.ROOT));
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i).withUses(id -> ids.getOrDefault(id, Step.UNNAMED));
      int id = step.id() == Step.UNNAMED ? Step.UNNAMED : i + 1;
      ids.put(step.id(), id);
      List<@Nullable String> words =
          new ArrayList<>(List.of("" + id, "" + step.target(), step.operation().id()));
      for (Argument argument : step.arguments()) {
        words.add(argument.variant().name());
        argument.operands().forEach(operand -> write(operand, profile, words));
      }
      if (words.contains(null)) {
        return Optional.empty();
      }
      text.append('\n').append(String.join(" ", words));
    }
    return Optional.of(text.toString());
  }

  private static void write(Argument operand, Profile profile, List<@Nullable String> words) {
    if (operand instanceof Argument.Part part) {
      words.add(ElementText.write(part.value(), profile.types(part.column())));
    } else if (operand instanceof Argument.Element element) {
      for (int column = 0; column < profile.family().columns(); column++) {
        words.add(ElementText.write(element.row().get(column), profile.types(column)));
      }
    } else if (operand instanceof Argument.Elements all && all.rows() instanceof Series series) {
      words.add(ElementText.write(series));
    } else if (operand instanceof Argument.Elements all) {
      words.add("" + all.rows().size());
      all.rows().forEach(row -> write(new Argument.Element(row, Variant.PLAIN), profile, words));
    } else {
      words.add(
          ""
              + (operand instanceof Argument.Result result
                  ? result.step()
                  : ((Argument.Numeral) operand).value()));
    }
  }

  /** Throws {@link CannotCheckException} if the text is not a program for this subject. */
  public static List<Step> read(String text, Profile profile) {
    List<String> lines = text.lines().toList();
    if (lines.isEmpty() || !List.of("1", FORMAT).contains(lines.get(0))) {
      throw new CannotCheckException(
          "A stored program has an unknown format. Use a newer Lockstep.");
    }
    FirstFormat first = lines.get(0).equals(FORMAT) ? null : new FirstFormat(profile);
    List<Step> steps = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      try {
        Deque<String> words = new ArrayDeque<>(List.of(line.split(" ", -1)));
        int id = Integer.parseInt(words.remove());
        Objects.checkIndex(id + 1, lines.size() + 1);
        int target = Integer.parseInt(words.remove());
        String name = words.remove();
        Operation operation =
            Catalog.find(name).or(() -> Repertoire.of(profile).find(name)).orElseThrow();
        steps.add(
            first != null
                ? first.step(id, target, operation, words)
                : new Step(
                    id,
                    target,
                    operation,
                    operation.holes().stream()
                        .map(hole -> argument(hole, words, profile))
                        .toList()));
        Objects.checkIndex(words.size(), 1);
      } catch (IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException e) {
        throw new CannotCheckException(
            "Cannot read the stored step '"
                + Literals.escape(Literals.cut(line))
                + "'. Check the subject again to get a new report.");
      }
    }
    return steps;
  }

  private static Argument argument(Hole hole, Deque<String> words, Profile profile) {
    Variant variant = Variant.valueOf(words.remove());
    return hole.of(
        variant,
        (slot, form) ->
            switch (slot.type()) {
              case PART ->
                  new Argument.Part(
                      slot.column(),
                      ElementText.value(words.remove(), profile.types(slot.column())),
                      form);
              case ELEMENT -> new Argument.Element(row(words, profile), form);
              case ELEMENTS -> new Argument.Elements(rows(words, profile));
              case NUMBER -> new Argument.Numeral(Integer.parseInt(words.remove()));
              case RESULT -> new Argument.Result(Integer.parseInt(words.remove()));
            });
  }

  private static Row row(Deque<String> words, Profile profile) {
    return Row.made(
        profile.family().columns(),
        column -> ElementText.value(words.remove(), profile.types(column)));
  }

  private static List<Row> rows(Deque<String> words, Profile profile) {
    String word = words.remove();
    return word.startsWith(ElementText.SERIES)
        ? ElementText.series(word, profile)
        : Stream.generate(() -> row(words, profile)).limit(Integer.parseInt(word)).toList();
  }
}
