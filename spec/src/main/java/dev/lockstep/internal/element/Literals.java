package dev.lockstep.internal.element;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes values as Java source, and as short text for people. The output is printable ASCII. */
public final class Literals {
  private static final int TEXT_LIMIT = 300;

  private static final Set<Class<?>> WITH_LITERALS =
      Stream.concat(ElementType.GENERAL.stream(), ElementType.SPECIAL.stream())
          .map(ElementType::type)
          .collect(Collectors.toUnmodifiableSet());

  /** A reproducer declares classes of these names itself. */
  private static final Set<Class<?>> OWN_TYPES =
      Set.of(Key.class, RankedKey.class, Twin.class, CountedKey.class, CountedKey.Sortable.class);

  private static final Pattern IDENTITY_HASH = Pattern.compile("@[0-9a-f]{5,8}\\b");

  private Literals() {}

  /** A Java expression that gives a value equal to this one. */
  public static String source(@Nullable Object value) {
    if (value instanceof String text) {
      return '"' + escape(text).replace("\"", "\\\"") + '"';
    } else if (value instanceof Character letter) {
      return "'" + escape(letter.toString()).replace("'", "\\'") + "'";
    } else if (value instanceof Number number && hasLiteral(number)) {
      return number(number);
    } else if (value instanceof Twin twin) {
      return "new Twin" + (twin instanceof Twin.Other ? ".Other(" : "(") + twin.id() + ")";
    } else if (value instanceof Key key) {
      return (key.isPlain() ? "new Key(" : "Key.of(") + key.id() + ", " + key.hash() + ")";
    } else if (value instanceof RankedKey key) {
      return "new RankedKey(" + key.id() + ", " + key.hash() + ")";
    } else if (value instanceof Enum<?> constant) {
      return typeName(constant.getDeclaringClass()) + "." + constant.name();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      boolean nulls = entry.getKey() == null || entry.getValue() == null;
      return (nulls ? "new AbstractMap.SimpleEntry<>(" : "Map.entry(")
          + source(entry.getKey())
          + ", "
          + source(entry.getValue())
          + ")";
    } else if (value instanceof List<?> list) {
      // Alone, either of these would be taken for the array of all the arguments.
      boolean mistakable =
          list.size() == 1 && (list.get(0) == null || list.get(0) instanceof Object[]);
      return (mistakable ? "Collections.singletonList(" : "Arrays.asList(") + sources(list) + ")";
    }
    return NumberedElements.source(value).orElseGet(() -> plain(value));
  }

  /** Whether {@link #source} can write the element. */
  public static boolean canWrite(Object element) {
    return hasLiteral(element) || NumberedElements.source(element).isPresent();
  }

  /** Whether the element is written by its value, and not by a number. */
  public static boolean hasLiteral(Object element) {
    return element instanceof Enum
        || element instanceof Twin
        || WITH_LITERALS.contains(element.getClass());
  }

  /** As {@link #source}, for places where a primitive would pick an overload or unbox a null. */
  public static String boxed(@Nullable Object value) {
    boolean primitive =
        value instanceof Character
            || value instanceof Boolean
            || (value instanceof Number && value.getClass().getName().startsWith("java.lang."));
    return value != null && primitive
        ? value.getClass().getSimpleName() + ".valueOf(" + source(value) + ")"
        : source(value);
  }

  /** What evaluating the value's source once more gives: a new object, unless Java shares it. */
  @SuppressWarnings({"UnnecessaryBoxing", "BoxedPrimitiveConstructor"})
  public static @Nullable Object reevaluate(@Nullable Object value) {
    if (value instanceof Integer number) {
      return Integer.valueOf(number.intValue());
    } else if (value instanceof Long number) {
      return Long.valueOf(number.longValue());
    } else if (value instanceof Key key) {
      return key.copy();
    }
    return value instanceof RankedKey key ? new RankedKey(key.id(), key.hash()) : value;
  }

  public static String sources(Collection<?> values) {
    return values.stream().map(Literals::source).collect(Collectors.joining(", "));
  }

  /** The value as a finding quotes it, cut to size. */
  public static String text(@Nullable Object value) {
    if (value instanceof Map.Entry<?, ?> entry && entry instanceof SimpleImmutableEntry) {
      return text(entry.getKey()) + "=" + text(entry.getValue());
    } else if (value instanceof ArrayList<?> list) {
      return cut(
          list.stream()
              .limit(TEXT_LIMIT)
              .map(Literals::text)
              .collect(Collectors.joining(", ", "[", "]")));
    } else if (value instanceof Throwable thrown) {
      return thrown(thrown);
    } else if (value instanceof String || value instanceof Character) {
      return cut(source(value));
    } else if (value != null && value.getClass().isArray()) {
      String nested = Arrays.deepToString(new Object[] {value});
      return plain(nested.substring(1, nested.length() - 1));
    }
    return plain(value);
  }

  /** The name by which source code refers to the class. */
  public static String typeName(Class<?> type) {
    if (type.isArray()) {
      return typeName(type.componentType()) + "[]";
    }
    String name = Objects.requireNonNullElse(type.getCanonicalName(), type.getName());
    boolean inScope = OWN_TYPES.contains(type) || name.matches("java\\.(lang|util)\\.[A-Z].*");
    return inScope ? name.substring(type.getPackageName().length() + 1) : name;
  }

  /** Makes any text safe inside a Java string or a line of a report. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      int named = "\\\n\r\t".indexOf(letter);
      if (named >= 0) {
        out.append('\\').append("\\nrt".charAt(named));
      } else if (letter < ' ' || letter > '~') {
        out.append(String.format("\\u%04x", (int) letter));
      } else {
        out.append(letter);
      }
    }
    return out.toString();
  }

  public static String cut(String text) {
    return text.length() <= TEXT_LIMIT ? text : text.substring(0, TEXT_LIMIT) + "...";
  }

  private static String number(Number number) {
    String type = number.getClass().getSimpleName();
    if (number instanceof Double || number instanceof Float) {
      double real = number.doubleValue();
      if (Double.isFinite(real)) {
        return number + (number instanceof Float ? "f" : "");
      }
      return type
          + (Double.isNaN(real) ? ".NaN" : real > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
    } else if (number instanceof Short || number instanceof Byte) {
      return "(" + type.toLowerCase(Locale.ROOT) + ") " + number;
    }
    return number instanceof Long ? number + "L" : plain(number);
  }

  private static String thrown(Throwable thrown) {
    String name = thrown.getClass().getSimpleName();
    String message = safely(thrown::getMessage);
    return escape(name.isEmpty() ? thrown.getClass().getName() : name)
        + (message.equals("null") ? "" : ": " + message);
  }

  private static String plain(@Nullable Object value) {
    return safely(() -> String.valueOf(value));
  }

  /** The text may come from the subject's own code. Identity hashes would differ between runs. */
  private static String safely(Supplier<@Nullable String> text) {
    try {
      return IDENTITY_HASH.matcher(escape(cut(String.valueOf(text.get())))).replaceAll("@...");
    } catch (RuntimeException | StackOverflowError e) {
      return "(unprintable)";
    }
  }
}
