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
  KEY(Part.KEY, 1, Scalars::key, ALIAS),
  /** A key in a place that takes any object. */
  ANY_KEY(Part.KEY, 1, Scalars::anyKey, ALIAS, FOREIGN),
  /** A key that is only compared with others. */
  BOUND(Part.KEY, 1, Scalars::key),
  UPPER_BOUND(Part.KEY, 2, (call, side) -> call.key(1)),
  VALUE(Part.VALUE, 1, (call, side) -> call.value(0)),
  ANY_VALUE(Part.VALUE, 1, Scalars::anyValue, FOREIGN),
  NEW_VALUE(Part.VALUE, 2, (call, side) -> call.value(1)),
  FALLBACK(Part.NONE, 1, (call, side) -> call.value(0)),
  ELEMENT(Part.ELEMENT, 1, Scalars::element, ALIAS),
  ANY_ELEMENT(Part.ELEMENT, 1, Scalars::anyElement, ALIAS, FOREIGN),
  /** The index of an element. */
  INDEX(Part.NONE, 0, (call, side) -> Scalars.index(call.step().first(), call.handle().size() - 1)),
  /** The index of a gap between elements. */
  POSITION(Part.NONE, 0, (call, side) -> Scalars.index(call.step().first(), call.handle().size())),
  END(Part.NONE, 0, (call, side) -> Scalars.index(call.step().second(), call.handle().size())),
  INCLUSIVE(Part.NONE, 0, (call, side) -> (call.step().first() & 1) == 1),
  UPPER_INCLUSIVE(Part.NONE, 0, (call, side) -> (call.step().second() & 1) == 1),
  ELEMENTS(
      Part.ELEMENT,
      Param.MANY,
      Containers::elements,
      Containers::source,
      OTHER_CONTAINER,
      SELF,
      SAME_CLASS,
      NULL),
  MAPPINGS(Part.BOTH, Param.MANY, Containers::mappings, Containers::source, SELF, SAME_CLASS, NULL),
  /** An array that is too short, just long enough, or longer. */
  ARRAY(Part.NONE, 0, Containers::array, Containers::source),
  /** The same, of the narrowest type that holds the elements. */
  TYPED_ARRAY(Part.NONE, 0, Containers::typedArray, Containers::typedArraySource),
  /** What equals is given. */
  OTHER(
      Part.NONE,
      1,
      Others::make,
      Containers::source,
      OTHER_KEY,
      OTHER_VALUE,
      SHORTER,
      OTHER_CONTAINER,
      FOREIGN,
      NULL,
      SELF,
      SAME_CLASS),
  MAPPER(Part.NONE, 1, Callbacks::mapper, Callbacks::mapperSource, PICKY, THROWS, MODIFIES, NULL),
  REMAPPER(
      Part.NONE,
      1,
      Callbacks::remapper,
      Callbacks::remapperSource,
      ECHO,
      PICKY,
      THROWS,
      MODIFIES,
      NULL),
  MERGER(Part.NONE, 2, Callbacks::merger, Callbacks::mergerSource, ECHO, THROWS, MODIFIES, NULL),
  FILTER(
      Part.NONE,
      Param.MANY,
      Callbacks::filter,
      Callbacks::filterSource,
      ECHO,
      THROWS,
      MODIFIES,
      NULL),
  /** Turns the first item into the second and the second into the third, to show a double visit. */
  REWRITER(Part.ELEMENT, 3, Callbacks::rewriter, Callbacks::rewriterSource, THROWS, MODIFIES, NULL),
  VALUE_REWRITER(
      Part.VALUE,
      3,
      Callbacks::valueRewriter,
      Callbacks::valueRewriterSource,
      PICKY,
      THROWS,
      MODIFIES,
      NULL),
  VISITOR(Part.NONE, 0, Callbacks::visitor, Callbacks::visitorSource, THROWS, MODIFIES, NULL),
  /** An action that clears the collection. */
  CLEARER(Part.NONE, 0, Callbacks::clearer, Callbacks::clearerSource),
  /** The subject's class, printed as the start of a constructor call. */
  CONSTRUCTOR(Part.NONE, 0, (call, side) -> call.profile().type(), Origins::constructorSource),
  CAPACITY(Part.NONE, 0, Origins::capacity),
  LOAD_FACTOR(Part.NONE, 0, Origins::loadFactor),
  CONTENTS(Part.NONE, Param.MANY, Origins::contents, Containers::source),
  /** The subject's factory, with contents to start from. */
  FACTORY(Part.NONE, Param.MANY, Origins::factory, Origins::factorySource),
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
    /** Whichever the receiver's face shows. */
    ELEMENT
  }

  /** Which of the two receivers an argument is for. */
  public enum Side {
    SUBJECT,
    TWIN
  }

  interface Maker {
    @Nullable Object make(Call call, Side side);
  }

  interface Writer {
    String source(Call call, Object argument, Names names);
  }

  private final Part part;
  private final int items;

  @SuppressWarnings("ImmutableEnumChecker") // Stateless functions and an unmodifiable list.
  private final Forms forms;

  private record Forms(Maker maker, Writer writer, List<Variant> variants) {}

  Param(Part part, int items, Maker maker, Variant... variants) {
    this(part, items, maker, Scalars::source, variants);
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

  boolean passesKeys(Face face) {
    return part == Part.KEY || part == Part.BOTH || (part == Part.ELEMENT && face != Face.VALUES);
  }

  boolean passesValues(Face face) {
    return part == Part.VALUE || part == Part.BOTH || (part == Part.ELEMENT && face != Face.KEYS);
  }

  @Nullable Object make(Call call, Side side) {
    boolean absent = call.variant() == NULL && forms.variants().contains(NULL);
    return absent ? null : forms.maker().make(call, side);
  }

  String source(Call call, @Nullable Object argument, Names names) {
    return argument == null ? "null" : forms.writer().source(call, argument, names);
  }
}
