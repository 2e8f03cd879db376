package dev.lockstep.internal.source;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Key;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.RankedKey;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.element.Twin;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Item;
import dev.lockstep.internal.vocabulary.Variant;
import dev.lockstep.report.CannotCheckException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program as text, for {@code report.json}. The first line is the format's number. Each other
 * line is a step: id, target, operation, variant, two numbers, and then a key and a value for each
 * item, all parted by spaces. One word stands for all the items of a series.
 */
public final class ProgramText {
  private static final String FORMAT = "1";
  private static final int HEAD = 6;
  private static final String SERIES = "series:";

  private ProgramText() {}

  /** Numbers the handles by their place in this program, not in the one that it was cut from. */
  private static List<Step> renumbered(List<Step> steps) {
    Map<Integer, Integer> ids = new HashMap<>(Map.of(Step.ROOT, Step.ROOT));
    List<Step> renumbered = new ArrayList<>();
    for (Step step : steps) {
      int target = ids.getOrDefault(step.target(), Step.UNNAMED);
      int id = step.id() == Step.UNNAMED ? Step.UNNAMED : renumbered.size() + 1;
      ids.put(step.id(), id);
      renumbered.add(
          new Step(
              id,
              target,
              step.operation(),
              step.items(),
              step.first(),
              step.second(),
              step.variant()));
    }
    return renumbered;
  }

  /** Empty if some element is of a user's own type. */
  public static Optional<String> write(List<Step> steps, Profile profile) {
    StringBuilder text = new StringBuilder(FORMAT);
    for (Step step : renumbered(steps)) {
      text.append('\n')
          .append(
              Stream.of(
                      step.id(),
                      step.target(),
                      step.operation().id(),
                      step.variant(),
                      step.first(),
                      step.second())
                  .map(String::valueOf)
                  .collect(Collectors.joining(" ")));
      if (step.items() instanceof Series series) {
        text.append(' ').append(write(series));
        continue;
      }
      for (Item item : step.items()) {
        String key = write(item.key(), profile.keys());
        String value = write(item.value(), profile.values());
        if (key == null || value == null) {
          return Optional.empty();
        }
        text.append(' ').append(key).append(' ').append(value);
      }
    }
    return Optional.of(text.toString());
  }

  private static String write(Series series) {
    ElementType values = series.values();
    return Stream.of(
            series.keys().name(),
            values == null ? "" : values.name(),
            series.direction(),
            series.from(),
            series.size())
        .map(String::valueOf)
        .collect(Collectors.joining(",", SERIES, ""));
  }

  private static Series series(String word, Profile profile) {
    String[] parts = word.substring(SERIES.length()).split(",", -1);
    return new Series(
        named(parts[0], profile.keys()),
        parts[1].isEmpty() ? null : named(parts[1], profile.values()),
        Series.Direction.valueOf(parts[2]),
        Integer.parseInt(parts[3]),
        Integer.parseInt(parts[4]));
  }

  private static ElementType named(String name, List<ElementType> types) {
    return types.stream().filter(type -> type.name().equals(name)).findFirst().orElseThrow();
  }

  private static @Nullable String write(@Nullable Object value, List<ElementType> types) {
    if (value == null) {
      return "null:";
    } else if (value instanceof Enum<?> constant) {
      return "enum:" + constant.name();
    } else if (value instanceof Key key) {
      return "Key:" + key.id() + "," + key.hash();
    } else if (value instanceof RankedKey key) {
      return "RankedKey:" + key.id() + "," + key.hash();
    } else if (value instanceof Character letter) {
      return "Character:" + (int) letter;
    }
    if (value instanceof Twin twin) {
      return "Twin:" + twin.id() + "," + (twin instanceof Twin.Other);
    } else if (Literals.hasLiteral(value)) {
      return value.getClass().getSimpleName()
          + ":"
          + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8);
    }
    ElementType type = types.get(0);
    return IntStream.range(0, Literals.canWrite(value) ? type.distinct() : 0)
        .filter(number -> type.nth(number).equals(value))
        .mapToObj(number -> "nth:" + number)
        .findFirst()
        .orElse(null);
  }

  /** Throws {@link CannotCheckException} if the text is not a program for this subject. */
  public static List<Step> read(String text, Profile profile) {
    List<String> lines = text.lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals(FORMAT)) {
      throw new CannotCheckException(
          "A stored program has an unknown format. Use a newer Lockstep.");
    }
    List<Step> steps = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      try {
        steps.add(step(line.split(" ", -1), profile, lines.size()));
      } catch (IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException e) {
        throw new CannotCheckException(
            "Cannot read the stored step '"
                + Literals.escape(Literals.cut(line))
                + "'. Check the subject again to get a new report.");
      }
    }
    return steps;
  }

  private static Step step(String[] words, Profile profile, int length) {
    List<Item> items = new ArrayList<>();
    boolean series = words.length > HEAD && words[HEAD].startsWith(SERIES);
    for (int i = HEAD; i < words.length && !series; i += 2) {
      items.add(new Item(value(words[i], profile.keys()), value(words[i + 1], profile.values())));
    }
    int id = Integer.parseInt(words[0]);
    Objects.checkIndex(id + 1, length + 1);
    return new Step(
        id,
        Integer.parseInt(words[1]),
        Catalog.find(words[2]).or(() -> Repertoire.of(profile).find(words[2])).orElseThrow(),
        series ? series(words[HEAD], profile) : items,
        Integer.parseInt(words[4]),
        Integer.parseInt(words[5]),
        Variant.valueOf(words[3]));
  }

  private static @Nullable Object value(String word, List<ElementType> types) {
    String[] parts = word.split(":", 2);
    String text = URLDecoder.decode(parts[1], StandardCharsets.UTF_8);
    String[] pair = text.split(",", 2);
    return switch (parts[0]) {
      case "null" -> null;
      case "String" -> text.intern();
      case "Integer" -> Integer.valueOf(text);
      case "Long" -> Long.valueOf(text);
      case "Short" -> Short.valueOf(text);
      case "Byte" -> Byte.valueOf(text);
      case "Double" -> Double.valueOf(text);
      case "Float" -> Float.valueOf(text);
      case "Boolean" -> Boolean.valueOf(text);
      case "Character" -> Character.valueOf((char) Integer.parseInt(text));
      case "Key" -> new Key(Integer.parseInt(pair[0]), Integer.parseInt(pair[1]));
      case "RankedKey" -> new RankedKey(Integer.parseInt(pair[0]), Integer.parseInt(pair[1]));
      case "Twin" ->
          Boolean.parseBoolean(pair[1])
              ? new Twin.Other(Integer.parseInt(pair[0]))
              : new Twin(Integer.parseInt(pair[0]));
      case "nth" -> types.get(0).nth(Integer.parseInt(text));
      case "enum" ->
          types.get(0).first(1 << 12).stream()
              .filter(each -> each instanceof Enum<?> constant && constant.name().equals(text))
              .findAny()
              .orElseThrow();
      default -> throw new IllegalArgumentException(word);
    };
  }
}
