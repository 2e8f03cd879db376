package dev.lockstep.internal.load;

import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.subject.Subject.Input;
import java.util.List;

/** A static type that {@code contents} may be given in a {@code --create} expression. */
enum ContentsType {
  NONE(Input.NONE, "Object", ""),
  ARRAY(Input.ARRAY, "Object[]", ""),
  LIST(Input.LIST, "List", "<Object>"),
  SET(Input.SET, "Set", "<Object>"),
  MAP(Input.MAP, "Map", "<Object, Object>"),
  RAW_MAP(Input.MAP, "Map", ""),
  RAW_LIST(Input.LIST, "List", ""),
  RAW_SET(Input.SET, "Set", "");

  private final Input input;
  private final String rawName;
  private final String typeArguments;

  ContentsType(Input input, String rawName, String typeArguments) {
    this.input = input;
    this.rawName = rawName;
    this.typeArguments = typeArguments;
  }

  /**
   * The types to try, the likeliest first. A varargs method takes any type but the array for its
   * one element. Raw types satisfy bounds such as Comparable, but may select the wrong overload.
   */
  static List<ContentsType> toTry(String expression) {
    return expression.contains(Subject.CONTENTS)
        ? List.of(ARRAY, LIST, SET, MAP, RAW_MAP, RAW_LIST, RAW_SET)
        : List.of(NONE);
  }

  Input input() {
    return input;
  }

  /** A method that gives the expression contents of this type. */
  String method(String name, String expression) {
    // A class of the same name in the default package would hide a type without its package.
    String home = input == Input.NONE || input == Input.ARRAY ? "java.lang." : "java.util.";
    // The expression starts its line, so that the columns of errors in it can be compared.
    return """
        public static Object %1$s(Object $given) throws Exception {
          %2$s %3$s = (%2$s) $given;
          return
        %4$s;
        }
        """
        .formatted(name, home + rawName + typeArguments, Subject.CONTENTS, expression);
  }

  String rawCast() {
    return "(" + rawName + ") ";
  }

  /** A cast to exactly this type. It goes by way of the raw type to suit any type of element. */
  String exactCast() {
    return typeArguments.isEmpty() ? rawCast() : "(" + rawName + typeArguments + ") " + rawCast();
  }
}
