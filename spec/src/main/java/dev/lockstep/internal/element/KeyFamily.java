package dev.lockstep.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

/**
 * Keys that stress one structure: a long chain, a crowded end of a table, a shared prefix.
 *
 * @param most how many of them a program may use; colliding keys make every lookup slow
 */
public record KeyFamily(String name, Class<?> type, int most, Supply supply) {
  private static final int PLENTY = 1 << 16;
  private static final int CROWD = 96;

  /** Smaller ids are left to the keys that are made from constants, and to the plain ones. */
  private static final int LEAST_ID = 5;

  private static final String ALPHABET = "a\0b\u00ff\u8000 ";

  /** Text that is long, outside Latin-1 or the basic plane, or whose case folds oddly. */
  private static final List<String> UNUSUAL_TEXT =
      List.of(
          "\u03c3",
          "\u03c2",
          "\u03a3",
          "\u00df",
          "\u0130",
          "\u0131",
          "\u212a",
          "\u044f",
          "\u6f22",
          "\ud83d\ude00",
          "e\u0301",
          "\u00e9",
          "x".repeat(300));

  /** Here == and equals disagree. */
  private static final double[] ODD_REALS = {Double.NaN, 0.0, -0.0, Double.NEGATIVE_INFINITY};

  private static final long[] EXTREMES = {
    0,
    -1,
    Integer.MIN_VALUE,
    Integer.MAX_VALUE,
    1000,
    -2,
    1 << 16,
    Long.MIN_VALUE,
    Long.MAX_VALUE,
    1L << 32
  };

  /**
   * A table that multiplies a hash code by the golden ratio, as many do, puts the multiples of a
   * Fibonacci number side by side.
   */
  private static final int[] FIBONACCI = {8, 13, 21, 34, 55, 89, 144, 233};

  /** Gives the keys by number. The salt picks one family of the many with the same structure. */
  public interface Supply {
    Object nth(int index, int salt);
  }

  public Object nth(int index, int salt) {
    return supply.nth(index, salt);
  }

  /** The families of a type, the plain one first. */
  public static List<KeyFamily> of(ElementType type) {
    List<KeyFamily> families = new ArrayList<>();
    families.add(new KeyFamily("plain", type.type(), type.distinct(), (i, salt) -> type.nth(i)));
    families.add(
        new KeyFamily(
            "shuffled",
            type.type(),
            type.distinct(),
            (i, salt) -> type.nth(scatter(i, salt) >>> 12)));
    if (type.equals(ElementType.STRING)) {
      families.addAll(strings());
    } else if (type.equals(ElementType.KEY)) {
      families.addAll(hashed(Key.class, Key::new));
    } else if (type.equals(ElementType.RANKED_KEY)) {
      families.addAll(hashed(RankedKey.class, RankedKey::new));
    } else if (type.isBuiltIn() && type.type() != Boolean.class) {
      families.addAll(numbers(type.type()));
    }
    if (type.isBuiltIn() && (type.type() == Double.class || type.type() == Float.class)) {
      families.add(
          new KeyFamily(
              "odd reals",
              type.type(),
              PLENTY,
              (i, salt) -> real(i < ODD_REALS.length ? ODD_REALS[i] : i + 0.5, type.type())));
    }
    return families;
  }

  /** Keys of all the types at once, many with one hash code, for a collection of any object. */
  public static KeyFamily mixed() {
    return new KeyFamily(
        "mixed",
        Object.class,
        CROWD,
        (i, salt) ->
            switch (i % 5) {
              case 0 -> new RankedKey(i, 0);
              case 1 -> new Key(i, 0);
              case 2 -> "\0".repeat(i / 5).intern();
              case 3 -> ((long) (i / 5) << 32) | (i / 5);
              default -> i / 5;
            });
  }

  /** Keys of which a program uses an equal one of another class as often as not. */
  public static KeyFamily twins() {
    return new KeyFamily("twins", Twin.class, PLENTY, (i, salt) -> new Twin(i + 1));
  }

  private static List<KeyFamily> strings() {
    return List.of(
        new KeyFamily("unusual text", String.class, CROWD, (i, salt) -> unusual(i, salt).intern()),
        new KeyFamily("colliding", String.class, CROWD, (i, salt) -> colliding(i).intern()),
        new KeyFamily(
            "prefixes", String.class, PLENTY, (i, salt) -> word(i, 2 + (salt & 3)).intern()),
        new KeyFamily(
            "stem", String.class, PLENTY, (i, salt) -> ("k" + word(i, 2 + (salt & 3))).intern()));
  }

  private static List<KeyFamily> hashed(Class<?> type, BiFunction<Integer, Integer, Object> key) {
    return List.of(
        new KeyFamily(
            "one hash", type, CROWD, (i, salt) -> key.apply(i + 1, (int) EXTREMES[salt & 3])),
        new KeyFamily(
            "few hashes",
            type,
            CROWD,
            (i, salt) ->
                key.apply(
                    (scatter(i, salt) >>> 27) * Key.ORDERED_IDS + LEAST_ID + i,
                    i % (2 + (salt & 3)))),
        new KeyFamily(
            "same low bits",
            type,
            CROWD * 2,
            (i, salt) -> key.apply(LEAST_ID + i % CROWD, (i / 2) << (4 + (salt & 7)))),
        new KeyFamily(
            "neighbours", type, CROWD * 2, (i, salt) -> key.apply(i + 1, i * FIBONACCI[salt & 7])));
  }

  private static List<KeyFamily> numbers(Class<?> type) {
    return List.of(
        numbers("small", type, 128, (i, salt) -> scatter(i, salt) >>> 25),
        numbers("scattered", type, PLENTY, KeyFamily::scatter),
        numbers("neighbours", type, CROWD * 2, (i, salt) -> (long) i * FIBONACCI[salt & 7]),
        numbers("strided", type, CROWD * 2, (i, salt) -> (long) i << (3 + (salt & 15))),
        numbers(
            "colliding",
            type,
            CROWD,
            (i, salt) -> type == Long.class ? i * 0x1_0000_0001L : i * 0x1_0001L),
        numbers(
            "extremes",
            type,
            PLENTY,
            (i, salt) -> i < EXTREMES.length ? EXTREMES[(i + (salt & 3)) % EXTREMES.length] : i));
  }

  private interface Series {
    long nth(int index, int salt);
  }

  private static KeyFamily numbers(String name, Class<?> type, int most, Series series) {
    return new KeyFamily(name, type, most, (i, salt) -> narrow(series.nth(i, salt), type));
  }

  private static Object real(double number, Class<?> type) {
    return type == Float.class ? (Object) (float) number : (Object) number;
  }

  /** The number as an instance of a boxed primitive other than Boolean. */
  public static Object narrow(long number, Class<?> type) {
    if (type == Integer.class) {
      return (int) number;
    } else if (type == Long.class) {
      return number;
    } else if (type == Short.class) {
      return (short) number;
    } else if (type == Byte.class) {
      return (byte) number;
    } else if (type == Character.class) {
      return (char) number;
    } else if (type == Float.class) {
      return (float) number;
    }
    return (double) number;
  }

  private static String unusual(int index, int salt) {
    return UNUSUAL_TEXT.get((index + (salt & 15)) % UNUSUAL_TEXT.size())
        + ElementType.STRING.nth(index / UNUSUAL_TEXT.size());
  }

  /** "Aa" and "BB" have one hash code, and so have all words of as many of them. */
  private static String colliding(int index) {
    StringBuilder word = new StringBuilder();
    for (int bit = 0; bit < 7; bit++) {
      word.append((index >> bit & 1) == 0 ? "Aa" : "BB");
    }
    return word.toString();
  }

  /** All words over a small alphabet, shortest first, so that each is a prefix of later ones. */
  private static String word(int index, int letters) {
    return index == 0
        ? ""
        : word((index - 1) / letters, letters) + ALPHABET.charAt((index - 1) % letters);
  }

  private static int scatter(int index, int salt) {
    return new SplittableRandom(((long) salt << 32) | index).nextInt();
  }
}
