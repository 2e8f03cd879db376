package dev.lockstep.internal.model;

import static dev.lockstep.internal.model.Variant.ALIAS;
import static dev.lockstep.internal.model.Variant.ECHO;
import static dev.lockstep.internal.model.Variant.FOREIGN;
import static dev.lockstep.internal.model.Variant.MODIFIES;
import static dev.lockstep.internal.model.Variant.NULL;
import static dev.lockstep.internal.model.Variant.OTHER_CONTAINER;
import static dev.lockstep.internal.model.Variant.OTHER_KEY;
import static dev.lockstep.internal.model.Variant.OTHER_VALUE;
import static dev.lockstep.internal.model.Variant.PICKY;
import static dev.lockstep.internal.model.Variant.SAME_CLASS;
import static dev.lockstep.internal.model.Variant.SELF;
import static dev.lockstep.internal.model.Variant.SHORTER;
import static dev.lockstep.internal.model.Variant.THROWS;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A kind of argument. An operation's template names it in braces, as in {@code get({anyKey})}. */
public enum Param {
  KEY(Part.KEY, 1, ScalarArguments::key, ALIAS),
  /** A key in a place that takes any object. */
  ANY_KEY(Part.KEY, 1, ScalarArguments::anyKey, ALIAS, FOREIGN),
  /** A key that is only compared with others. */
  BOUND(Part.KEY, 1, ScalarArguments::key),
  UPPER_BOUND(Part.KEY, 2, (call, side) -> call.key(1)),
  VALUE(Part.VALUE, 1, (call, side) -> call.value(0)),
  ANY_VALUE(Part.VALUE, 1, ScalarArguments::anyValue, FOREIGN),
  NEW_VALUE(Part.VALUE, 2, (call, side) -> call.value(1)),
  FALLBACK(Part.NONE, 1, (call, side) -> call.value(0)),
  ELEMENT(Part.ELEMENT, 1, ScalarArguments::element, ALIAS),
  ANY_ELEMENT(Part.ELEMENT, 1, ScalarArguments::anyElement, ALIAS, FOREIGN),
  /** The index of an element. */
  INDEX(
      Part.NONE,
      0,
      (call, side) -> ScalarArguments.index(call.step().first(), call.handle().size() - 1)),
  /** The index of a gap between elements. */
  POSITION(
      Part.NONE,
      0,
      (call, side) -> ScalarArguments.index(call.step().first(), call.handle().size())),
  END(
      Part.NONE,
      0,
      (call, side) -> ScalarArguments.index(call.step().second(), call.handle().size())),
  INCLUSIVE(Part.NONE, 0, (call, side) -> (call.step().first() & 1) == 1),
  UPPER_INCLUSIVE(Part.NONE, 0, (call, side) -> (call.step().second() & 1) == 1),
  ELEMENTS(
      Part.ELEMENT,
      Param.MANY,
      ContainerArguments::elements,
      ContainerArguments::source,
      OTHER_CONTAINER,
      SELF,
      SAME_CLASS,
      NULL),
  MAPPINGS(
      Part.BOTH,
      Param.MANY,
      ContainerArguments::mappings,
      ContainerArguments::source,
      SELF,
      SAME_CLASS,
      NULL),
  /** An array that is too short, just long enough, or longer. */
  ARRAY(Part.NONE, 0, ContainerArguments::array, ContainerArguments::source),
  /** The same, of the narrowest type that holds the elements. */
  TYPED_ARRAY(Part.NONE, 0, ContainerArguments::typedArray, ContainerArguments::typedArraySource),
  /** What equals is given. */
  OTHER(
      Part.NONE,
      1,
      EqualsArguments::make,
      ContainerArguments::source,
      OTHER_KEY,
      OTHER_VALUE,
      SHORTER,
      OTHER_CONTAINER,
      FOREIGN,
      NULL,
      SELF,
      SAME_CLASS),
  MAPPER(
      Part.NONE,
      1,
      FunctionArguments::mapper,
      FunctionArguments::mapperSource,
      PICKY,
      THROWS,
      MODIFIES,
      NULL),
  REMAPPER(
      Part.NONE,
      1,
      FunctionArguments::remapper,
      FunctionArguments::remapperSource,
      ECHO,
      PICKY,
      THROWS,
      MODIFIES,
      NULL),
  MERGER(
      Part.NONE,
      2,
      FunctionArguments::merger,
      FunctionArguments::mergerSource,
      ECHO,
      THROWS,
      MODIFIES,
      NULL),
  FILTER(
      Part.NONE,
      Param.MANY,
      FunctionArguments::filter,
      FunctionArguments::filterSource,
      ECHO,
      THROWS,
      MODIFIES,
      NULL),
  /** Turns the first item into the second and the second into the third, to show a double visit. */
  REWRITER(
      Part.ELEMENT,
      3,
      FunctionArguments::rewriter,
      FunctionArguments::rewriterSource,
      THROWS,
      MODIFIES,
      NULL),
  VALUE_REWRITER(
      Part.VALUE,
      3,
      FunctionArguments::valueRewriter,
      FunctionArguments::valueRewriterSource,
      PICKY,
      THROWS,
      MODIFIES,
      NULL),
  VISITOR(
      Part.NONE,
      0,
      FunctionArguments::visitor,
      FunctionArguments::visitorSource,
      THROWS,
      MODIFIES,
      NULL),
  /** An action that clears the collection. */
  CLEARER(Part.NONE, 0, FunctionArguments::clearer, FunctionArguments::clearerSource),
  /** The subject's class, printed as the start of a constructor call. */
  CONSTRUCTOR(
      Part.NONE, 0, (call, side) -> call.profile().type(), ConstructorArguments::constructorSource),
  CAPACITY(Part.NONE, 0, ConstructorArguments::capacity),
  LOAD_FACTOR(Part.NONE, 0, ConstructorArguments::loadFactor),
  CONTENTS(Part.NONE, Param.MANY, ConstructorArguments::contents, ContainerArguments::source),
  /** The subject's factory, with contents to start from. */
  FACTORY(
      Part.NONE, Param.MANY, ConstructorArguments::factory, ConstructorArguments::factorySource),
  /** Keeps objects reachable. It prints as nothing. */
  PINS(Part.NONE, 0, (call, side) -> (Consumer<Object>) call::pin, (call, argument, names) -> "");

  /** As a count of items: any number. */
  public static final int MANY = -1;

  /** The parts of the items that the subject is given, and so may refuse. */
  enum Part {
    NONE,
    KEY,
    VALUE,
    BOTH,
    /** Whichever the receiver's projection shows. */
    ELEMENT
  }

  /** Which of the two receivers an argument is for. */
  public enum Side {
    SUBJECT,
    REFERENCE
  }

  interface Maker {
    @Nullable Object make(Call call, Side side);
  }

  interface Writer {
    String source(Call call, Object argument, VariableNames names);
  }

  private final Part part;
  private final int items;

  @SuppressWarnings("ImmutableEnumChecker") // Stateless functions and an unmodifiable list.
  private final Forms forms;

  private record Forms(Maker maker, Writer writer, List<Variant> variants) {}

  Param(Part part, int items, Maker maker, Variant... variants) {
    this(part, items, maker, ScalarArguments::source, variants);
  }

  Param(Part part, int items, Maker maker, Writer writer, Variant... variants) {
    this.part = part;
    this.items = items;
    this.forms = new Forms(maker, writer, List.of(variants));
  }

  static Param named(String camelCase) {
    return valueOf(camelCase.replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT));
  }

  int items() {
    return items;
  }

  List<Variant> variants() {
    return forms.variants();
  }

  boolean passesKeys(Projection projection) {
    return part == Part.KEY
        || part == Part.BOTH
        || (part == Part.ELEMENT && projection != Projection.VALUES);
  }

  boolean passesValues(Projection projection) {
    return part == Part.VALUE
        || part == Part.BOTH
        || (part == Part.ELEMENT && projection != Projection.KEYS);
  }

  @Nullable Object make(Call call, Side side) {
    boolean absent = call.variant() == NULL && forms.variants().contains(NULL);
    return absent ? null : forms.maker().make(call, side);
  }

  String source(Call call, @Nullable Object argument, VariableNames names) {
    return argument == null ? "null" : forms.writer().source(call, argument, names);
  }
}
