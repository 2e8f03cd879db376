package dev.lockstep.internal.element;

import java.util.Locale;

/** The spellings of a key in a collection that ignores case. */
public final class LetterCase {
  private static final char SIGMA = '\u03c3';
  private static final char FINAL_SIGMA = '\u03c2';

  private LetterCase() {}

  /** The text in a form that every usual way to fold case leaves as it is. */
  public static String folded(String text) {
    StringBuilder folded = new StringBuilder();
    text.chars()
        .mapToObj(
            letter -> String.valueOf(Character.toLowerCase(Character.toUpperCase((char) letter))))
        .filter(letter -> letter.toUpperCase(Locale.ROOT).length() == 1)
        .forEach(folded::append);
    // At the end of a word, a capital sigma has another small form.
    return folded.toString().replaceAll(SIGMA + "(?![a-z])", SIGMA + "a").intern();
  }

  /** Whether {@link #respelled} changes more than ASCII letters, on which all libraries agree. */
  public static boolean isDisputed(String folded) {
    return folded.indexOf(SIGMA) >= 0;
  }

  /** Another spelling, which {@code equalsIgnoreCase} takes for the same. */
  public static String respelled(String folded) {
    char[] letters = folded.replace(SIGMA, FINAL_SIGMA).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] >= 'a' && letters[i] <= 'z') {
        letters[i] = Character.toUpperCase(letters[i]);
      }
    }
    return new String(letters);
  }
}
