package dev.lockstep.internal.argument;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Arguments for the operations that make a new instance. */
public final class ConstructorArguments {
  private static final float[] LOAD_FACTORS = {
    0.75f, 0.5f, 0.25f, 0.9f, 2f, 8f, 0f, -1f, Float.NaN
  };
  private static final int MOST_CAPACITY = 5000;

  private ConstructorArguments() {}

  static int capacity(int wish) {
    return Math.max(-1, Math.min(wish, MOST_CAPACITY));
  }

  static Object loadFactor(Operands operands) {
    return LOAD_FACTORS[Math.floorMod(operands.number(0), LOAD_FACTORS.length)];
  }

  static String constructorSource(Operands operands, Object argument, VariableNames names) {
    return Subject.construction(operands.profile().type(), "").replace("()", "");
  }

  /** A java.util collection of the step's rows. */
  static Object contents(Operands operands) {
    List<Row> rows = usable(operands.store(), operands.rows());
    if (operands.profile().family().hasValues()) {
      return ContainerArguments.mapOf(operands, rows);
    }
    List<@Nullable Object> elements = new ArrayList<>();
    rows.forEach(row -> elements.add(operands.fresh(row.key())));
    return elements;
  }

  /** Makes the subject from the step's rows when it is asked to. */
  static Object factory(Operands operands) {
    List<Row> contents = operands.fresh(usable(operands.store(), operands.rows()));
    Supplier<Object> factory =
        () -> operands.side().newInstance(operands.profile(), contents, List.of());
    return factory;
  }

  static String factorySource(Operands operands, Object argument, VariableNames names) {
    return names.newSubject(usable(operands.store(), operands.rows()));
  }

  /** The rows that a new instance must take as they are: no more than fit, and none twice. */
  public static List<Row> usable(Store store, List<Row> rows) {
    if (rows instanceof Series series) {
      return series.part(0, Math.min(series.size(), store.sizeLimit()));
    }
    Profile profile = store.profile();
    boolean map = profile.family().hasValues();
    boolean uniqueKeys =
        profile.family().isKeyed()
            || profile.has(Trait.UNIQUE_ELEMENTS)
            || profile.subject().input() == Subject.Input.SET;
    Set<@Nullable Object> keys = new HashSet<>();
    Set<@Nullable Object> values = new HashSet<>();
    List<Row> usable = new ArrayList<>();
    for (Row row : rows) {
      if (usable.size() < store.sizeLimit()
          && (row.key() != null
              || (profile.has(Trait.NULL_KEYS) && (profile.order() == null || profile.ranksNull())))
          && (row.value() != null || !map || profile.has(Trait.NULL_VALUES))
          && (!uniqueKeys || keys.add(row.key()))
          && (!profile.has(Trait.UNIQUE_VALUES) || values.add(row.value()))) {
        usable.add(row);
      }
    }
    return usable;
  }

  /** The source of the subject's factory, given these contents. */
  public static String source(Subject subject, String template, List<Row> rows) {
    return template.replace(Subject.CONTENTS, source(subject.input(), rows));
  }

  static String source(Subject.Input input, List<Row> rows) {
    if (rows instanceof Series series) {
      String listed = ContainerArguments.source(series, Projection.KEYS);
      return switch (input) {
        case NONE -> "";
        case MAP -> ContainerArguments.source(series, null);
        case LIST -> "new ArrayList<>(" + listed + ")";
        case SET -> "new LinkedHashSet<>(" + listed + ")";
        case ARRAY -> listed + ".toArray()";
      };
    }
    List<@Nullable Object> keys = new ArrayList<>();
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (Row row : rows) {
      keys.add(row.key());
      map.put(row.key(), row.value());
    }
    return switch (input) {
      case NONE -> "";
      case MAP -> ContainerArguments.source(map);
      case LIST -> "new ArrayList<>(" + Literals.source(keys) + ")";
      case SET -> ContainerArguments.source(new LinkedHashSet<>(keys));
      case ARRAY -> "new Object[] {" + Literals.sources(keys) + "}";
    };
  }
}
