package dev.lockstep.internal.meaning;

import dev.lockstep.internal.argument.Param;

/** What one parameter of a library's own method stands for. */
public enum ParameterRole {
  /** A key, or the element of a collection. */
  KEY(Param.BOUND),
  SECOND_KEY(Param.UPPER_BOUND),
  VALUE(Param.VALUE),
  SECOND_VALUE(Param.NEW_VALUE),
  /** What the method returns if the key is absent. */
  DEFAULT(Param.NEW_VALUE),
  /** A function that answers with the second value, whatever it is given. */
  FUNCTION(Param.NEW_VALUE),
  /** The index of an element. */
  INDEX(Param.INDEX),
  /** The index of a gap between elements, or a count of elements. */
  POSITION(Param.POSITION),
  SECOND_POSITION(Param.END),
  /** A capacity. */
  HINT(Param.HINT),
  /** The first number of a range, which is the step's key. */
  FROM(Param.BOUND),
  /** The first number after that range. */
  TO(Param.HINT),
  /** Keys or elements, in an array or a java.util collection. */
  KEYS(Param.ROWS),
  /** Keys with their values, in a java.util map. */
  MAPPINGS(Param.ROWS),
  /** Another instance of the subject, which can take the place of the keys or the mappings. */
  SIBLING(Param.SIBLING),
  /** A predicate that holds for the step's keys. */
  FILTER(Param.ROWS),
  /** A predicate that holds for the step's values. */
  VALUE_FILTER(Param.ROWS),
  /** A flag that would ask for comparison by identity, and is given false. */
  FALSE(Param.INCLUSIVE);

  private final Param param;

  ParameterRole(Param param) {
    this.param = param;
  }

  /** What a step makes the argument from. */
  public Param param() {
    return param;
  }
}
