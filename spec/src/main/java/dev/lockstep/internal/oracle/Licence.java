package dev.lockstep.internal.oracle;

/** The reasons for which the Javadoc lets a collection decline a call. */
public enum Licence {
  OPTIONAL_OPERATION,
  /** The argument is null, or holds one, and the subject takes none. */
  NULL_ELEMENT,
  /** The argument is of a type that the subject does not hold. */
  FOREIGN_TYPE,
  /** A trait or the range of a view rules the element out. */
  KNOWN_LIMIT,
  /** The subject has a rule of its own, which an experiment on a new instance has confirmed. */
  OWN_RULE
}
