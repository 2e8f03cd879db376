package dev.lockstep.internal.load;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.subject.Claims;
import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@link Claims} in the words of the command line, before any class is loaded. */
public record ClaimWords(
    @Nullable String like,
    List<String> traits,
    List<String> deniedTraits,
    @Nullable String keys,
    @Nullable String values,
    List<String> lawsOff,
    List<String> pairings)
    implements Serializable {
  public static final ClaimWords NONE =
      new ClaimWords(null, List.of(), List.of(), null, null, List.of());

  public ClaimWords {
    traits = List.copyOf(traits);
    deniedTraits = List.copyOf(deniedTraits);
    // A report may have been stored without these lists.
    lawsOff = List.copyOf(requireNonNullElse(lawsOff, List.of()));
    pairings = List.copyOf(requireNonNullElse(pairings, List.of()));
  }

  public ClaimWords(
      @Nullable String like,
      List<String> traits,
      List<String> deniedTraits,
      @Nullable String keys,
      @Nullable String values,
      List<String> lawsOff) {
    this(like, traits, deniedTraits, keys, values, lawsOff, List.of());
  }

  public ClaimWords(
      @Nullable String like,
      List<String> traits,
      List<String> deniedTraits,
      @Nullable String keys,
      @Nullable String values) {
    this(like, traits, deniedTraits, keys, values, List.of());
  }

  /** The claims, with the named classes taken from the subject's loader. */
  Claims resolve(ClassLoader loader, List<String> classPath) {
    return Claims.parse(
            like == null ? null : ClassNames.load(like, loader, List.of()),
            traits,
            deniedTraits,
            elements(keys, loader, classPath),
            elements(values, loader, classPath))
        .withLawsOff(lawsOff)
        .withOwnMethods(pairings, UnaryOperator.identity());
  }

  private static List<ElementType> elements(
      @Nullable String text, ClassLoader loader, List<String> classPath) {
    if (text == null) {
      return List.of();
    }
    return ElementLambda.isOne(text)
        ? List.of(ElementLambda.compile(text, classPath).type(loader))
        : ElementType.required(ClassNames.load(text, loader, classPath));
  }
}
