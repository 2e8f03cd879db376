package dev.lockstep.internal.generate;

import dev.lockstep.internal.element.Key;
import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.element.RankedKey;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Constants from the subject's code and comparisons, for programs to use.
 *
 * @param numbers for keys, values and hash codes
 * @param texts for keys and values
 * @param sizes for sizes and indexes
 */
public record CodeConstants(List<Long> numbers, List<String> texts, List<Integer> sizes) {
  public static final CodeConstants NONE = new CodeConstants(List.of(), List.of(), List.of());

  private static final int LONGEST_TEXT = 1100;

  public boolean isEmpty() {
    return numbers.isEmpty() && texts.isEmpty() && sizes.isEmpty();
  }

  /** An element of that built-in class that is made from a constant; null if none suits. */
  @Nullable Object element(Class<?> type, SplittableRandom random) {
    if (type == String.class && !texts.isEmpty() && random.nextInt(4) > 0) {
      String text = texts.get(random.nextInt(texts.size()));
      return (random.nextInt(4) > 0 ? text : random.nextBoolean() ? text + "a" : "a" + text)
          .intern();
    } else if (numbers.isEmpty() || type == Boolean.class) {
      return null;
    }
    long number = near(numbers.get(random.nextInt(numbers.size())), random);
    if (type == String.class) {
      return text(number, random);
    } else if (type == Key.class) {
      return new Key(random.nextInt(1, 4), (int) number);
    }
    return type == RankedKey.class
        ? new RankedKey(random.nextInt(1, 4), (int) number)
        : KeyFamily.narrow(number, type);
  }

  /** The number may be a length or a letter. */
  private static @Nullable String text(long number, SplittableRandom random) {
    if (number < 0 || number >= Character.MIN_SURROGATE) {
      return null;
    }
    boolean length = number <= LONGEST_TEXT && random.nextBoolean();
    return (length ? "x".repeat((int) number) : String.valueOf((char) number)).intern();
  }

  /** A size at or next to a constant. A large one is given seldom, as it costs as many steps. */
  OptionalInt size(int cheap, int most, SplittableRandom random) {
    int size = sizes.isEmpty() ? 0 : (int) near(sizes.get(random.nextInt(sizes.size())), random);
    return size > 0 && size <= most && random.nextInt(size) < cheap
        ? OptionalInt.of(size)
        : OptionalInt.empty();
  }

  private static long near(long constant, SplittableRandom random) {
    return random.nextBoolean() ? constant : constant + (random.nextBoolean() ? 1 : -1);
  }
}
