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

import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A kind of argument. An operation's template names it in braces, as in {@code get({anyKey})}. */
public enum Param {
  KEY(Passes.KEY, plain(Slot.KEY), ScalarArguments::key, ALIAS),
  /** A key in a place that takes any object. */
  ANY_KEY(Passes.KEY, plain(Slot.KEY), ScalarArguments::anyKey, ALIAS, FOREIGN),
  /** A key that is only compared with others. */
  BOUND(Passes.KEY, plain(Slot.KEY), ScalarArguments::part),
  UPPER_BOUND(Passes.KEY, plain(Slot.KEY.later(1)), ScalarArguments::part),
  VALUE(Passes.VALUE, plain(Slot.VALUE), ScalarArguments::part),
  ANY_VALUE(Passes.VALUE, plain(Slot.VALUE), ScalarArguments::anyValue, FOREIGN),
  NEW_VALUE(Passes.VALUE, plain(Slot.VALUE.later(1)), ScalarArguments::part),
  FALLBACK(Passes.NONE, plain(Slot.VALUE), ScalarArguments::part),
  ELEMENT(Passes.ELEMENT, plain(Slot.ELEMENT), ScalarArguments::element, ALIAS),
  ANY_ELEMENT(Passes.ELEMENT, plain(Slot.ELEMENT), ScalarArguments::anyElement, ALIAS, FOREIGN),
  /** The index of an element. */
  INDEX(Passes.NONE, plain(Slot.NUMBER), ScalarArguments::index),
  /** The index of a gap between elements. */
  POSITION(Passes.NONE, plain(Slot.NUMBER), ScalarArguments::position),
  END(Passes.NONE, plain(Slot.NUMBER.later(1)), ScalarArguments::position),
  INCLUSIVE(Passes.NONE, plain(Slot.NUMBER), ScalarArguments::flag),
  UPPER_INCLUSIVE(Passes.NONE, plain(Slot.NUMBER.later(1)), ScalarArguments::flag),
  ELEMENTS(
      Passes.ELEMENT,
      built(Slot.ELEMENTS),
      ContainerArguments::elements,
      ContainerArguments::source,
      OTHER_CONTAINER,
      GROWABLE,
      SELF,
      SAME_CLASS,
      NULL),
  MAPPINGS(
      Passes.BOTH,
      built(Slot.ELEMENTS),
      ContainerArguments::mappings,
      ContainerArguments::source,
      SELF,
      SAME_CLASS,
      NULL),
  /** The keys of some elements, in a list. */
  KEYS(
      Passes.NONE,
      plain(Slot.ELEMENTS),
      operands -> operands.fresh(operands.rows()).stream().map(Row::key).toList(),
      ContainerArguments::source),
  /** The elements that a loop runs through. It prints as their count. */
  TURNS(
      Passes.NONE,
      plain(Slot.ELEMENTS),
      Operands::turns,
      (operands, argument, names) -> String.valueOf(operands.rows().size())),
  /** In a loop, the key of each turn. It is only printed. */
  TURN_KEY(
      Passes.NONE,
      plain(Slot.ELEMENTS),
      Operands::series,
      (operands, argument, names) -> operands.series().keySource()),
  /** In a loop, the value of each turn. It is only printed. */
  TURN_VALUE(
      Passes.NONE,
      plain(Slot.ELEMENTS),
      Operands::series,
      (operands, argument, names) -> operands.series().valueSource()),
  /** Some elements as rows, for a library's own method to be given in its own form. */
  ROWS(Passes.NONE, plain(Slot.ELEMENTS), operands -> operands.fresh(operands.rows())),
  /** One element as a row, for the same purpose. */
  ROW(
      Passes.NONE,
      plain(Slot.ELEMENT),
      operands -> operands.fresh(List.of(operands.row(0))).get(0)),
  /** A number as the step has it, whatever the size. */
  NUMBER(Passes.NONE, plain(Slot.NUMBER), operands -> operands.number(0)),
  /** A capacity, which is as often below the size as above it. */
  HINT(Passes.NONE, built(Slot.NUMBER, Slot.NUMBER.later(1)), ScalarArguments::hint),
  /** Another instance of the subject, which an earlier step has made. */
  SIBLING(Passes.NONE, plain(Slot.RESULT), operands -> operands.side().objectOf(operands.result())),
  /** An array that is too short, just long enough, or longer. */
  ARRAY(
      Passes.NONE,
      plain(Slot.NUMBER),
      ContainerArguments::array,
      (operands, array, names) -> ContainerArguments.source(array)),
  /** The same, of the narrowest type that holds the elements. */
  TYPED_ARRAY(
      Passes.NONE,
      plain(Slot.NUMBER),
      ContainerArguments::typedArray,
      ContainerArguments::typedArraySource),
  /** What equals is given: the receiver's contents, perhaps with another element at one index. */
  OTHER(
      Passes.NONE,
      built(Slot.ELEMENT, Slot.NUMBER),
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
  /** Answers with its value. The picky form does so for its key alone. */
  MAPPER(
      Passes.NONE,
      built(Slot.VALUE, Slot.KEY),
      FunctionArguments::mapper,
      FunctionArguments::mapperSource,
      PICKY,
      THROWS,
      MODIFIES,
      NULL),
  REMAPPER(
      Passes.NONE,
      built(Slot.VALUE, Slot.KEY),
      FunctionArguments::remapper,
      FunctionArguments::remapperSource,
      ECHO,
      PICKY,
      THROWS,
      MODIFIES,
      NULL),
  MERGER(
      Passes.NONE,
      built(Slot.VALUE.later(1), Slot.KEY),
      FunctionArguments::merger,
      FunctionArguments::mergerSource,
      ECHO,
      THROWS,
      MODIFIES,
      NULL),
  FILTER(
      Passes.NONE,
      built(Slot.ELEMENTS),
      FunctionArguments::filter,
      FunctionArguments::filterSource,
      ECHO,
      THROWS,
      THROWS_MIDWAY,
      MODIFIES,
      NULL),
  /** Turns the first element into the second and that into the third, to show a double visit. */
  REWRITER(
      Passes.ELEMENT,
      built(Slot.ELEMENT, Slot.ELEMENT.later(1), Slot.ELEMENT.later(2)),
      FunctionArguments::rewriter,
      FunctionArguments::rewriterSource,
      THROWS,
      THROWS_MIDWAY,
      MODIFIES,
      NULL),
  VALUE_REWRITER(
      Passes.VALUE,
      built(Slot.VALUE, Slot.VALUE.later(1), Slot.VALUE.later(2), Slot.KEY),
      FunctionArguments::valueRewriter,
      FunctionArguments::valueRewriterSource,
      PICKY,
      THROWS,
      THROWS_MIDWAY,
      MODIFIES,
      NULL),
  VISITOR(
      Passes.NONE,
      built(),
      FunctionArguments::visitor,
      FunctionArguments::visitorSource,
      THROWS,
      MODIFIES,
      NULL),
  /** An action that clears the collection. */
  CLEARER(Passes.NONE, plain(), FunctionArguments::clearer, FunctionArguments::clearerSource),
  /** The subject's class, printed as the start of a constructor call. */
  CONSTRUCTOR(
      Passes.NONE,
      plain(),
      operands -> operands.profile().type(),
      ConstructorArguments::constructorSource),
  CAPACITY(
      Passes.NONE,
      plain(Slot.NUMBER),
      operands -> ConstructorArguments.capacity(operands.number(0))),
  LOAD_FACTOR(Passes.NONE, plain(Slot.NUMBER.later(1)), ConstructorArguments::loadFactor),
  CONTENTS(
      Passes.NONE,
      plain(Slot.ELEMENTS),
      ConstructorArguments::contents,
      ContainerArguments::source),
  /** The subject's factory, with contents to start from. */
  FACTORY(
      Passes.NONE,
      plain(Slot.ELEMENTS),
      ConstructorArguments::factory,
      ConstructorArguments::factorySource),
  /** One of the subject's other constructors and static factories, with its arguments. */
  MAKER(
      Passes.NONE,
      built(Slot.ELEMENTS, Slot.NUMBER, Slot.NUMBER.later(1)),
      MakerArguments::make,
      MakerArguments::source),
  /** Makes a call with the thread's interrupt flag set. It prints as nothing. */
  INTERRUPT(Passes.NONE, plain(), Operands::side, (operands, argument, names) -> ""),
  /** Keeps objects reachable. It prints as nothing. */
  PINS(
      Passes.NONE,
      plain(),
      operands -> (Consumer<Object>) operands.side()::keep,
      (operands, argument, names) -> "");

  /** The parts of an element that the subject is given, and so may refuse. */
  enum Passes {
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

  private final Passes passes;

  @SuppressWarnings("ImmutableEnumChecker") // Stateless functions and an unmodifiable list.
  private final Forms forms;

  /** The operands of an argument, and whether it is built of them or is the only one. */
  private record Shape(boolean built, List<Slot> slots) {}

  private record Forms(Shape shape, Maker maker, Writer writer, List<Variant> variants) {}

  Param(Passes passes, Shape shape, Maker maker, Variant... variants) {
    this(passes, shape, maker, ScalarArguments::source, variants);
  }

  Param(Passes passes, Shape shape, Maker maker, Writer writer, Variant... variants) {
    this.passes = passes;
    this.forms = new Forms(shape, maker, writer, List.of(variants));
  }

  public static Param named(String camelCase) {
    return valueOf(camelCase.replaceAll("([a-z])([A-Z])", "$1_$2").toUpperCase(Locale.ROOT));
  }

  private static Shape plain(Slot... slot) {
    return new Shape(false, List.of(slot));
  }

  private static Shape built(Slot... slots) {
    return new Shape(true, List.of(slots));
  }

  boolean isBuilt() {
    return forms.shape().built();
  }

  List<Slot> slots() {
    return forms.shape().slots();
  }

  /** Whether its argument can have that form. Only races ask for a telling function. */
  boolean has(Variant variant) {
    return variant == Variant.PLAIN
        || forms.variants().contains(variant)
        || (variant == Variant.TELLING && (this == REMAPPER || this == MERGER));
  }

  public List<Variant> variants() {
    return forms.variants();
  }

  public boolean passesKeys(Projection projection) {
    return passes == Passes.KEY
        || passes == Passes.BOTH
        || (passes == Passes.ELEMENT && projection != Projection.VALUES);
  }

  public boolean passesValues(Projection projection) {
    return passes == Passes.VALUE
        || passes == Passes.BOTH
        || (passes == Passes.ELEMENT && projection != Projection.KEYS);
  }

  /** Whether it is a collection or a map that the subject may read and must not change. */
  public boolean isReadOnlyContainer() {
    return this == ELEMENTS || this == MAPPINGS || this == OTHER || this == CONTENTS;
  }

  /** This side's object for the argument. A plain part or key needs no maker, and most are such. */
  public @Nullable Object make(Handle receiver, Argument argument, Side side) {
    if (argument instanceof Argument.Part part
        && part.variant() == Variant.PLAIN
        && passes != Passes.NONE) {
      return side == Side.REFERENCE ? part.value() : side.fresh(part.value(), receiver);
    }
    return make(new Operands(receiver, argument, side));
  }

  public @Nullable Object make(Operands operands) {
    return operands.variant() == NULL ? null : forms.maker().make(operands);
  }

  /** The argument as a Java expression. */
  public String source(Operands operands, VariableNames names) {
    Object argument = make(operands);
    return argument == null ? "null" : forms.writer().source(operands, argument, names);
  }
}
