package dev.lockstep.internal.operation;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.internal.argument.Argument;
import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Hole;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.argument.VariableNames;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.reference.NewHandle;
import dev.lockstep.internal.subject.PublicMethods;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Projection;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.internal.vocabulary.Variant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A method of a collection, defined once: how it is called, how it prints as Java, and which
 * outcomes are permitted. A {@link OperationTable} holds the operations of one interface.
 */
public final class Operation {
  /** In a template: the receiver, or a parameter by name. */
  private static final Pattern HOLE = Pattern.compile("\\$|\\{(\\w+)}");

  /** Calls the method. It is applied alike to the subject and to the reference. */
  public interface Body<T> {
    @Nullable Object apply(T receiver, Arguments arguments);
  }

  /**
   * Makes the call on the reference alone, and gives the right result, an {@link Expected} or a
   * {@link Prediction}, or throws what the subject must throw.
   */
  public interface Model {
    @Nullable Object expect(Call call);
  }

  /** Makes the handle for what a call returned. */
  public interface Derivation {
    Handle derive(NewHandle made);
  }

  /** What an operation returns. */
  public enum Result {
    NOTHING,
    VALUE,
    /** A list of what a traversal saw. */
    ELEMENTS,
    HANDLE
  }

  /** Facts that guide checking and generation. */
  public enum Mark {
    /** Its work grows with the size. */
    LINEAR,
    /** The plainest way to insert or remove. Other set-up is reduced to these. */
    BASIC,
    /** No implementation has reason to count it as structural when the size stays. */
    QUIET,
    /** Says false, in place of throwing, when there is no room. */
    OFFERS,
    /** Found by {@link PublicMethods}. */
    REFLECTIVE,
    /** Linear, unless the collection finds its elements by key. */
    SEARCHES,
    /** Makes a new instance to start a program on. */
    OPENS,
    /** Inspects contents that a failed call has left open. It is never generated. */
    CLOSING,
    /** Repeats a basic call for each element of a series. Only the largest programs have it. */
    LOOP,
    /** Holds an iterator or a stream, which a thread-safe class may ask its caller to lock. */
    ITERATES,
    /** Waits for an element or for room. */
    WAITS,
    /** Has no time to wait, and so may give up whenever another thread is in its way. */
    TIMES_OUT,
    /** On one thread, other operations show all that it does. It is never part of a program. */
    RACES_ONLY,
    /** No Javadoc binds it, so it gets only calls on which libraries agree. */
    UNBOUND,
    /** Calls a method that has no meaning. The reference takes up whatever it leaves. */
    UNMODELLED,
    /** Seldom worth a step. */
    RARE;

    @SuppressWarnings("EnumOrdinal") // Masks are never stored.
    private final int bit = 1 << ordinal();
  }

  private final Definition definition;
  private final List<String> holeNames;
  private final Parameters parameters;
  private final List<Param> params;
  private final List<Variant> variants;
  private final String signature;
  private final Spelling spelling;

  // Each step reads these, so they are worked out once.
  private final Facet facet;
  private final Law law;
  private final Effect effect;
  private final Result result;
  private final int marks;
  private final Param[] paramArray;
  private final int readOnlyParam;
  private final boolean passesOneKey;
  private final boolean hasRules;

  Operation(Definition definition) {
    this.definition = definition;
    this.facet = definition.facet;
    this.law = definition.law;
    this.effect = definition.effect;
    this.result = definition.result;
    List<String> names =
        HOLE.matcher(definition.template)
            .results()
            .map(hole -> hole.group(1))
            .filter(Objects::nonNull)
            .toList();
    this.holeNames = names.stream().distinct().toList();
    this.parameters = new Parameters(holeNames);
    this.params = parameters.params();
    this.marks = definition.marks.stream().mapToInt(mark -> mark.bit).sum();
    // No Javadoc says what a library's own method does with an unusual argument.
    this.variants =
        is(Mark.UNBOUND)
            ? List.of()
            : params.stream().flatMap(param -> param.variants().stream()).distinct().toList();
    this.signature = definition.name + "(" + String.join(",", names) + ")";
    String id =
        facet.name().toLowerCase(Locale.ROOT)
            + "."
            + signature
            + (result == Result.HANDLE ? "+" : "");
    this.spelling =
        requireNonNullElse(
            definition.spelling,
            new Spelling(
                id,
                requireNonNullElse(facet.type(), Object.class),
                null,
                false,
                definition.writer));

    this.paramArray = params.toArray(Param[]::new);
    this.readOnlyParam =
        IntStream.range(0, params.size())
            .filter(i -> !is(Mark.UNBOUND) && params.get(i).isReadOnlyContainer())
            .findFirst()
            .orElse(-1);
    this.passesOneKey = parameters.rows() > 1 && params.contains(Param.KEY);
    this.hasRules = !definition.rules.isEmpty();
  }

  public String name() {
    return definition.name;
  }

  /** Such as {@code put(key,value)}. */
  public String signature() {
    return signature;
  }

  /** Unique, with a plus if the result is kept. Stored in reports: never change one. */
  public String id() {
    return spelling.id();
  }

  public Facet facet() {
    return facet;
  }

  /** The id of the meaning that it spells; null if libraries have no other spelling of it. */
  public @Nullable String meaning() {
    return definition.meaning;
  }

  /** The type that source code needs of a receiver. */
  public Class<?> receiverType() {
    return spelling.receiverType();
  }

  /** The static type of the call in Java source; null if it is that of the handle that it makes. */
  public @Nullable Class<?> resultType() {
    return spelling.resultType();
  }

  /**
   * Whether the call returns the collection to go on with, as an update of a persistent one does.
   */
  public boolean returnsNext() {
    return spelling.returnsNext();
  }

  /** The further operations that its result has. */
  public List<Operation> opens() {
    return spelling.opens();
  }

  public Law law() {
    return law;
  }

  public Effect effect() {
    return effect;
  }

  public Result result() {
    return result;
  }

  /** What it promises in a race. A map has to search for a value, which takes time. */
  public Concurrency concurrency(Projection projection) {
    return is(Mark.SEARCHES) && projection == Projection.VALUES
        ? Concurrency.WEAKLY_CONSISTENT
        : definition.concurrency;
  }

  public boolean is(Mark mark) {
    return (marks & mark.bit) != 0;
  }

  public List<Param> params() {
    return params;
  }

  /** The forms, other than the plain one, that its arguments can take. */
  public List<Variant> variants() {
    return variants;
  }

  /** How many elements a call names, unless it {@link #isBulk}. */
  public int rows() {
    return isBulk() ? -1 : parameters.rows();
  }

  /** How many numbers a plain call takes. */
  public int numbers() {
    return parameters.numbers();
  }

  public List<Hole> holes() {
    return parameters.holes();
  }

  /** Whether its arguments have a part in that column. */
  public boolean names(int column) {
    return parameters.names(column);
  }

  Argument[] fill(List<Row> rows, int[] numbers, int result, Variant variant) {
    return parameters.fill(rows, numbers, result, variant);
  }

  List<Row> rowsOf(Argument[] arguments) {
    return parameters.rowsOf(arguments);
  }

  /** Whether it takes any number of elements. */
  public boolean isBulk() {
    return parameters.isBulk();
  }

  public boolean takesNumbers() {
    return parameters.numbers() > 0;
  }

  /** The signatures of plainer operations that may show the same fault. */
  public List<String> plainer() {
    return definition.plainer;
  }

  public boolean passesKeys(Projection projection) {
    for (Param param : paramArray) {
      if (param.passesKeys(projection)) {
        return true;
      }
    }
    return false;
  }

  public boolean passesValues(Projection projection) {
    for (Param param : paramArray) {
      if (param.passesValues(projection)) {
        return true;
      }
    }
    return false;
  }

  boolean passesOneKey() {
    return passesOneKey;
  }

  /** The place of the collection or map that it must only read; -1 if it takes none. */
  public int readOnlyParam() {
    return readOnlyParam;
  }

  Arguments arguments(Argument[] given, Handle receiver, Side side) {
    return Arguments.make(paramArray, given, receiver, side);
  }

  /** The terms that the operation itself sets for the call. */
  public Terms terms(Call call) {
    return hasRules ? termsOfRules(call) : Terms.USUAL;
  }

  private Terms termsOfRules(Call call) {
    Terms terms = Terms.USUAL;
    for (int i = 0; i < definition.rules.size() && terms.isDefined(); i++) {
      terms = terms.and(definition.rules.get(i).apply(call));
    }
    return terms;
  }

  public @Nullable Object apply(Object receiver, Arguments arguments) {
    return definition.body.apply(receiver, arguments);
  }

  public @Nullable Object expect(Call call) {
    return definition.model.expect(call);
  }

  public @Nullable Derivation derivation() {
    return definition.derivation;
  }

  /** The call as a Java expression. */
  public String source(Call call, String receiver, VariableNames names) {
    return spelling.writer().source(call, receiver, names);
  }

  public String source(String receiver, IntFunction<String> argument) {

    return HOLE.matcher(definition.template)
        .replaceAll(
            hole ->
                Matcher.quoteReplacement(
                    hole.group(1) == null
                        ? receiver
                        : argument.apply(holeNames.indexOf(hole.group(1)))));
  }

  @Override
  public String toString() {
    return id();
  }
}
