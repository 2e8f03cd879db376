package dev.lockstep.internal.source;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Key;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.RankedKey;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.element.Twin;
import dev.lockstep.internal.subject.Profile;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A key, a value or a whole series as one word of a stored program. */
final class ElementText {
  static final String SERIES = "series:";

  private ElementText() {}

  static String write(Series series) {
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

  static Series series(String word, Profile profile) {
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

  /** Null for an element of a user's own type. */
  static @Nullable String write(@Nullable Object value, List<ElementType> types) {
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

  static @Nullable Object value(String word, List<ElementType> types) {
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
