package dev.lockstep.internal.vocabulary;

/** The form that an argument takes. Each parameter says which forms it has. */
public enum Variant {
  PLAIN,
  /** Another object that spells the same key: an equal copy, or the other case. */
  ALIAS,
  /** Of a type that the subject has never seen. */
  FOREIGN,
  /** Null in place of a function or a collection. */
  NULL,
  THROWS,
  /** A function that changes some elements, and throws when it comes to a chosen one. */
  THROWS_MIDWAY,
  /** A function that clears the collection. */
  MODIFIES,
  /** A function that gives back its argument; a predicate that always holds. */
  ECHO,
  /** A function that answers for one key alone. */
  PICKY,
  /**
   * A function whose answer tells whether it was given the value that its first number names. If
   * not, it answers with the value of its second. Only races use it.
   */
  TELLING,
  /** The receiver itself. */
  SELF,
  /** A set in place of a list, or the reverse. */
  OTHER_CONTAINER,
  /** An ArrayList, which the subject could add to or remove from. */
  GROWABLE,
  /** Another instance of the subject's class. */
  SAME_CLASS,
  /** The receiver's contents with one key or element changed. */
  OTHER_KEY,
  /** The receiver's contents with one value changed. */
  OTHER_VALUE,
  /** The receiver's contents less one. */
  SHORTER
}
