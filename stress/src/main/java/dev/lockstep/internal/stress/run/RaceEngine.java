package dev.lockstep.internal.stress.run;

import dev.lockstep.internal.element.Literals;
import dev.lockstep.report.CannotCheckException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A way to look for races. */
public enum RaceEngine {
  /** Explores interleavings on one core, and repeats exactly. */
  LINCHECK,
  /** Samples real threads, and so sees what compilers and hardware reorder. */
  JCSTRESS;

  /** Both for null. Throws {@link CannotCheckException} for a word that names neither. */
  public static Set<RaceEngine> named(@Nullable String word) {
    Set<RaceEngine> engines = EnumSet.allOf(RaceEngine.class);
    engines.removeIf(engine -> word != null && !engine.id().equalsIgnoreCase(word.strip()));
    if (engines.isEmpty()) {
      throw new CannotCheckException(
          "Unknown engine '"
              + Literals.escape(Literals.cut(String.valueOf(word)))
              + "'. Give jcstress or lincheck, or leave it out for both.");
    }
    return engines;
  }

  /** It is also the name of its working folder. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
