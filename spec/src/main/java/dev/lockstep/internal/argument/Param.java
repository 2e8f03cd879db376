package dev.lockstep.internal.argument;

import static dev.lockstep.internal.vocabulary.Variant.ALIAS;
import static dev.lockstep.internal.vocabulary.Variant.ECHO;
import static dev.lockstep.internal.vocabulary.Variant.FOREIGN;
import static dev.lockstep.internal.vocabulary.Variant.GROWABLE;
import static dev.lockstep.internal.vocabulary.Variant.MODIFIES;
import static dev.lockstep.internal.vocabulary.Variant.NULL;
import static dev.lockstep.internal.vocabulary.Variant.OTHER_CONTAINER;
import static dev.lockstep.internal.vocabulary.Variant.OTHER_KEY;
import static dev.lockstep.internal.vocabulary.Variant.OTHER_VALUE;
import static dev.lockstep.internal.vocabulary.Variant.PICKY;
import static dev.lockstep.internal.vocabulary.Variant.SAME_CLASS;
import static dev.lockstep.internal.vocabulary.Variant.SELF;
import static dev.lockstep.internal.vocabulary.Variant.SHORTER;
import static dev.lockstep.internal.vocabulary.Variant.THROWS;
import static dev.lockstep.internal.vocabulary.Variant.THROWS_MIDWAY;

import dev.lockstep.internal.vocabulary.Item;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Variant;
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
  UPPER_BOUND(Part.KEY, 2, operands -> operands.key(1)),
  VALUE(Part.VALUE, 1, operands -> operands.value(0)),
  ANY_VALUE(Part.VALUE, 1, ScalarArguments::anyValue, FOREIGN),
  NEW_VALUE(Part.VALUE, 2, operands -> operands.value(1)),
  FALLBACK(Part.NONE, 1, operands -> operands.value(0)),
  ELEMENT(Part.ELEMENT, 1, ScalarArguments::element, ALIAS),
  ANY_ELEMENT(Part.ELEMENT, 1, ScalarArguments::anyElement, ALIAS, FOREIGN),
  /** The index of an element. */
  INDEX(
      Part.NONE,
      0,
      operands -> ScalarArguments.index(operands.first(), operands.handle().size() - 1)),
  /** The index of a gap between elements. */
  POSITION(
      Part.NONE, 0, operands -> ScalarArguments.index(operands.first(), operands.handle().size())),
  END(Part.NONE, 0, operands -> ScalarArguments.index(operands.second(), operands.handle().size())),
  INCLUSIVE(Part.NONE, 0, operands -> (operands.first() & 1) == 1),
  UPPER_INCLUSIVE(Part.NONE, 0, operands -> (operands.second() & 1) == 1),
  ELEMENTS(
      Part.ELEMENT,
      Param.MANY,
      ContainerArguments::elements,
      ContainerArguments::source,
      OTHER_CONTAINER,
      GROWABLE,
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
  /** The keys of the items, in a list. */
  KEYS(
      Part.NONE,
      Param.MANY,
      operands -> operands.fresh(operands.items()).stream().map(Item::key).toList(),
      ContainerArguments::source),
  /** The items that a loop runs through. It prints as their count. */
  TURNS(
      Part.NONE,
      Param.MANY,
      Operands::turns,
      (operands, argument, names) -> String.valueOf(operands.items().size())),
  /** In a loop, the key of each turn. It is only printed. */
  TURN_KEY(Part.NONE, 0, operands -> operands.series().keySource(), ScalarArguments::verbatim),
  /** In a loop, the value of each turn. It is only printed. */
  TURN_VALUE(Part.NONE, 0, operands -> operands.series().valueSource(), ScalarArguments::verbatim),
  /** The items themselves, for a library's own method to be given in its own form. */
  ITEMS(Part.NONE, Param.MANY, operands -> operands.fresh(operands.items())),
  /** A capacity, which is as often below the size as above it. */
  HINT(Part.NONE, 0, ScalarArguments::hint),
  /** Another instance in the same program, which the step's second number picks. */
  SIBLING(Part.NONE, 0, operands -> operands.side().objectOf(operands.sibling())),
  /** An array that is too short, just long enough, or longer. */
  ARRAY(Part.NONE, 0, ContainerArguments::array, ContainerArguments::source),
  /** The same, of the narrowest type that holds the elements. */
  TYPED_ARRAY(Part.NONE, 0, ContainerArguments::typedArray, ContainerArguments::typedArraySource),
  /** What equals is given. */
  OTHER(
      Part.NONE,
      1,
      EqualsArguments::make,
      EqualsArguments::source,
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
      THROWS_MIDWAY,
      MODIFIES,
      NULL),
  /** Turns the first item into the second and the second into the third, to show a double visit. */
  REWRITER(
      Part.ELEMENT,
      3,
      FunctionArguments::rewriter,
      FunctionArguments::rewriterSource,
      THROWS,
      THROWS_MIDWAY,
      MODIFIES,
      NULL),
  VALUE_REWRITER(
      Part.VALUE,
      3,
      FunctionArguments::valueRewriter,
      FunctionArguments::valueRewriterSource,
      PICKY,
      THROWS,
      THROWS_MIDWAY,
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
      Part.NONE, 0, operands -> operands.profile().type(), ConstructorArguments::constructorSource),
  CAPACITY(Part.NONE, 0, ConstructorArguments::capacity),
  LOAD_FACTOR(Part.NONE, 0, ConstructorArguments::loadFactor),
  CONTENTS(Part.NONE, Param.MANY, ConstructorArguments::contents, ContainerArguments::source),
  /** The subject's factory, with contents to start from. */
  FACTORY(
      Part.NONE, Param.MANY, ConstructorArguments::factory, ConstructorArguments::factorySource),
  /** One of the subject's other constructors and static factories, with its arguments. */
  MAKER(Part.NONE, Param.MANY, MakerArguments::make, MakerArguments::source),
  /** Makes a call with the thread's interrupt flag set. It prints as nothing. */
  INTERRUPT(Part.NONE, 0, Operands::side, (operands, argument, names) -> ""),
  /** Keeps objects reachable. It prints as nothing. */
  PINS(
      Part.NONE,
      0,
      operands -> (Consumer<Object>) operands.side()::keep,
      (operands, argument, names) -> "");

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

  interface Maker {
    @Nullable Object make(Operands operands);
  }

  interface Writer {
    String source(Operands operands, Object argument, VariableNames names);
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

  public static Param named(String camelCase) {
    return valueOf(camelCase.replaceAll("([a-z])([A-Z])", "$1_$2").toUpperCase(Locale.ROOT));
  }

  public int items() {
    return items;
  }

  public List<Variant> variants() {
    return forms.variants();
  }

  public boolean passesKeys(Projection projection) {
    return part == Part.KEY
        || part == Part.BOTH
        || (part == Part.ELEMENT && projection != Projection.VALUES);
  }

  public boolean passesValues(Projection projection) {
    return part == Part.VALUE
        || part == Part.BOTH
        || (part == Part.ELEMENT && projection != Projection.KEYS);
  }

  /** Whether it is a collection or a map that the subject may read and must not change. */
  public boolean isReadOnlyContainer() {
    return this == ELEMENTS || this == MAPPINGS || this == OTHER || this == CONTENTS;
  }

  public @Nullable Object make(Operands operands) {
    boolean absent = operands.variant() == NULL && forms.variants().contains(NULL);
    return absent ? null : forms.maker().make(operands);
  }

  /** The argument as a Java expression. */
  public String source(Operands operands, VariableNames names) {
    Object argument = make(operands);
    return argument == null ? "null" : forms.writer().source(operands, argument, names);
  }
}
