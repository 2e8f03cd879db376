package dev.lockstep.internal.model;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import org.jspecify.annotations.Nullable;

/** Arguments that are one key, value, element or number. */
final class ScalarArguments {
  private static final Object FOREIGNER = new Object();

  private ScalarArguments() {}

  static @Nullable Object key(Call call, Param.Side side) {
    Object key = call.key(0);
    if (call.variant() != Variant.ALIAS || !(key instanceof String text)) {
      return key;
    }
    Profile profile = call.profile();
    if (profile.has(Trait.CASE_INSENSITIVE)) {
      return side == Param.Side.REFERENCE ? text : otherCase(text);
    } else if (profile.has(Trait.IDENTITY) && side == Param.Side.REFERENCE) {
      return FOREIGNER;
    }
    return call.pin(new String(text.toCharArray()));
  }

  static @Nullable Object anyKey(Call call, Param.Side side) {
    return call.variant() == Variant.FOREIGN ? FOREIGNER : key(call, side);
  }

  static @Nullable Object anyValue(Call call, Param.Side side) {
    return call.variant() == Variant.FOREIGN ? FOREIGNER : call.value(0);
  }

  static @Nullable Object element(Call call, Param.Side side) {
    return call.handle().projection() == Projection.KEYS ? key(call, side) : call.element(0);
  }

  static @Nullable Object anyElement(Call call, Param.Side side) {
    return call.variant() == Variant.FOREIGN ? FOREIGNER : element(call, side);
  }

  static int index(int wish, int greatest) {
    if (wish == Step.BEYOND) {
      return greatest + 1;
    }
    return wish == Step.BELOW ? -1 : Math.max(0, Math.min(wish, greatest));
  }

  static String source(Call call, Object argument, VariableNames names) {
    if (argument.getClass() == Object.class) {
      return "new Object()";
    }
    String literal = Literals.source(argument);
    if (call.variant() == Variant.ALIAS
        && !call.profile().has(Trait.CASE_INSENSITIVE)
        && argument instanceof String
        && argument.equals(call.key(0))) {
      return "new String(" + literal + ")";
    }
    // List.remove would take a small number for an index.
    boolean mistakable =
        call.handle().has(Facet.LIST) && call.operation().signature().equals("remove(anyElement)");
    return mistakable ? Literals.boxed(argument) : literal;
  }

  /** Only ASCII letters change: libraries rightly differ on the rest. */
  private static String otherCase(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] >= 'a' && letters[i] <= 'z') {
        letters[i] = Character.toUpperCase(letters[i]);
      }
    }
    return new String(letters);
  }
}
