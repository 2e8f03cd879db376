package dev.lockstep.internal.argument;

import dev.lockstep.internal.element.LetterCase;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.trait.Trait;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
import org.jspecify.annotations.Nullable;

/** Arguments that are one key, value, element or number. */
final class ScalarArguments {
  private static final Object FOREIGNER = new Foreigner();

  /**
   * Stands for a plain object. An identity hash code would send a lookup down other branches in
   * each JVM, and one seed would guide the search to different programs.
   */
  private static final class Foreigner {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Foreigner;
    }

    @Override
    public int hashCode() {
      return 0x2f4d3709;
    }

    @Override
    public String toString() {
      return "new Object()";
    }
  }

  private ScalarArguments() {}

  static @Nullable Object key(Operands operands) {
    Object key = operands.part(0);
    if (operands.variant() != Variant.ALIAS || !(key instanceof String text)) {
      return key;
    }
    Profile profile = operands.profile();
    if (profile.has(Trait.CASE_INSENSITIVE)) {
      return operands.side().isReference() ? text : LetterCase.respelled(text);
    } else if (profile.has(Trait.IDENTITY) && operands.side().isReference()) {
      return FOREIGNER;
    }
    String copy = new String(text.toCharArray());
    operands.side().keep(copy);
    return copy;
  }

  static @Nullable Object anyKey(Operands operands) {
    return operands.variant() == Variant.FOREIGN ? FOREIGNER : key(operands);
  }

  static @Nullable Object anyValue(Operands operands) {
    return operands.variant() == Variant.FOREIGN ? FOREIGNER : part(operands);
  }

  static @Nullable Object element(Operands operands) {
    return operands.handle().projection() == Projection.KEYS
        ? key(operands)
        : operands.element(operands.row(0));
  }

  static @Nullable Object anyElement(Operands operands) {
    return operands.variant() == Variant.FOREIGN ? FOREIGNER : element(operands);
  }

  static @Nullable Object part(Operands operands) {
    return operands.part(0);
  }

  static boolean flag(Operands operands) {
    return (operands.number(0) & 1) == 1;
  }

  static int index(Operands operands) {
    return within(operands.number(0), operands.handle().size() - 1);
  }

  static int position(Operands operands) {
    return within(operands.number(0), operands.handle().size());
  }

  private static int within(int wish, int greatest) {
    if (wish == Operands.BEYOND) {
      return greatest + 1;
    }
    return wish == Operands.BELOW ? -1 : Math.max(0, Math.min(wish, greatest));
  }

  static String source(Operands operands, Object argument, VariableNames names) {
    if (argument instanceof Foreigner || argument.getClass() == Object.class) {
      return "new Object()";
    }
    String literal = Literals.source(argument);
    if (operands.variant() == Variant.ALIAS
        && !operands.profile().has(Trait.CASE_INSENSITIVE)
        && argument instanceof String
        && argument.equals(operands.part(0))) {
      return "new String(" + literal + ")";
    }
    return literal;
  }

  static int hint(Operands operands) {
    int wish = Math.min(Math.abs(operands.number(0)), Profile.PROBED_SIZE);
    return operands.number(1) % 2 == 0 ? wish : operands.handle().size() + 3 * wish;
  }
}
