package dev.lockstep.internal.model;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Kind;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.trait.Trait;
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

  static Object capacity(Call call, Param.Side side) {
    return Math.max(-1, Math.min(call.step().first(), MOST_CAPACITY));
  }

  static Object loadFactor(Call call, Param.Side side) {
    return LOAD_FACTORS[Math.floorMod(call.step().second(), LOAD_FACTORS.length)];
  }

  static String constructorSource(Call call, Object argument, VariableNames names) {
    return Subject.construction(call.profile().type(), "").replace("()", "");
  }

  /** A java.util collection of the step's items. */
  static Object contents(Call call, Param.Side side) {
    List<Item> items = usable(call, call.step().items());
    if (call.profile().kind() == Kind.MAP) {
      return ContainerArguments.mapOf(call, items);
    }
    List<@Nullable Object> elements = new ArrayList<>();
    items.forEach(item -> elements.add(call.fresh(item.key())));
    return elements;
  }

  /** Makes the subject from the step's items when it is asked to. */
  static Object factory(Call call, Param.Side side) {
    List<@Nullable Object> keys = new ArrayList<>();
    List<@Nullable Object> values = new ArrayList<>();
    for (Item item : usable(call, call.step().items())) {
      keys.add(call.fresh(item.key()));
      values.add(call.fresh(item.value()));
    }
    Supplier<Object> factory = () -> call.profile().subject().create(keys, values);
    return factory;
  }

  static String factorySource(Call call, Object argument, VariableNames names) {
    return names.newSubject(usable(call, call.step().items()));
  }

  /** The items that a new instance must take as they are: no more than fit, and none twice. */
  public static List<Item> usable(Call call, List<Item> items) {
    Profile profile = call.profile();
    boolean map = profile.kind() == Kind.MAP;
    boolean uniqueKeys =
        profile.kind().isKeyed()
            || profile.has(Trait.UNIQUE_ELEMENTS)
            || profile.subject().input() == Subject.Input.SET;
    Set<@Nullable Object> keys = new HashSet<>();
    Set<@Nullable Object> values = new HashSet<>();
    List<Item> usable = new ArrayList<>();
    for (Item item : items) {
      if (usable.size() < call.store().sizeLimit()
          && (item.key() != null
              || (profile.has(Trait.NULL_KEYS) && (profile.order() == null || profile.ranksNull())))
          && (item.value() != null || !map || profile.has(Trait.NULL_VALUES))
          && (!uniqueKeys || keys.add(item.key()))
          && (!profile.has(Trait.UNIQUE_VALUES) || values.add(item.value()))) {
        usable.add(item);
      }
    }
    return usable;
  }

  /** The source of the subject's factory, given these contents. */
  public static String source(Subject subject, String template, List<Item> items) {
    List<@Nullable Object> keys = new ArrayList<>();
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (Item item : items) {
      keys.add(item.key());
      map.put(item.key(), item.value());
    }
    String contents =
        switch (subject.input()) {
          case NONE -> "";
          case MAP -> ContainerArguments.source(map);
          case LIST -> "new ArrayList<>(" + Literals.source(keys) + ")";
          case SET -> ContainerArguments.source(new LinkedHashSet<>(keys));
          case ARRAY -> "new Object[] {" + Literals.sources(keys) + "}";
        };
    return template.replace(Subject.CONTENTS, contents);
  }
}
