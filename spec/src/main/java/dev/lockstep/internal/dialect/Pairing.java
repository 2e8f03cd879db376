package dev.lockstep.internal.dialect;

import dev.lockstep.internal.element.ElementType;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.invocation.ElementReader;
import dev.lockstep.internal.invocation.Invocation;
import dev.lockstep.internal.invocation.MemberChain;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.meaning.Meaning.Fact;
import dev.lockstep.internal.meaning.ParameterRole;
import dev.lockstep.internal.meaning.ReferenceCall;
import dev.lockstep.internal.meaning.ResultForm;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Definition;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Prediction;
import dev.lockstep.internal.operation.Spelling;
import dev.lockstep.internal.outcome.Expected;
import dev.lockstep.internal.outcome.Outcome;
import dev.lockstep.internal.rule.NullRule;
import dev.lockstep.internal.rule.UniquenessRule;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Adapter;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.subject.Subject;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A call of a library's own, with all that is needed to check it.
 *
 * @param reader unpacks what it returns
 * @param absent what it returns if it finds nothing, unless it is given a default
 */
public record Pairing(
    PairingCandidate candidate, ElementReader reader, ResultForm form, @Nullable Object absent) {
  /** The candidate, with nothing checked of its result. */
  public static Pairing unread(PairingCandidate candidate) {
    return new Pairing(
        candidate, ElementReaders.outermost(candidate.invocation()), ResultForm.IGNORED, null);
  }

  public Meaning meaning() {
    return candidate.meaning();
  }

  public Invocation invocation() {
    return candidate.invocation();
  }

  /** Whether the call gives the collection to go on with. */
  public static boolean returnsNext(PairingCandidate candidate, Profile profile) {
    Adaptation adaptation = profile.adaptation();
    Class<?> result = candidate.member().resultType();
    return adaptation != null
        && profile.updatesReturn()
        && candidate.meaning().effect() != Effect.READ
        && candidate.invocation() instanceof MemberChain chain
        && chain.members().size() == 1
        && (result.isAssignableFrom(adaptation.declared())
            || adaptation.declared().isAssignableFrom(result));
  }

  /** As reports print it, such as {@code put, giving value, or 0}. */
  public String text(Profile profile) {
    if (form == ResultForm.PLAIN || meaning().results().isEmpty()) {
      return meaning().id();
    } else if (form == ResultForm.IGNORED) {
      boolean silent =
          invocation().chain().last().resultType() == void.class
              || invocation().traverses()
              || returnsNext(candidate, profile)
              || isFluent(profile);
      return meaning().id() + (silent ? "" : ", result unchecked");
    }
    return meaning().id()
        + ", giving "
        + form.text()
        + (absent == null ? "" : " or " + Literals.text(absent));
  }

  /** The operation that checks it. */
  public Operation operation(Profile profile, Conventions conventions, Mark... marks) {
    Meaning meaning = meaning();
    Family family = profile.family();
    OwnArguments arguments = new OwnArguments(candidate);
    boolean returnsNext = returnsNext(candidate, profile);
    Operation.Body<Object> body =
        (receiver, made) -> call(receiver, arguments.make(made), returnsNext);
    String template =
        candidate.roles().stream()
            .map(role -> "{" + role.param().name() + "}")
            .collect(Collectors.joining(", ", "$(", ")"));
    OperationTable<Object> table = new OperationTable<>(Facet.WHOLE, concurrency());
    Definition definition;
    if (isFluent(profile)) {
      definition =
          table
              .change(
                  meaning.effect(),
                  meaning.law(family),
                  template,
                  (receiver, made) -> body.apply(receiver, made) == Adapter.unwrap(receiver))
              .inRaces(Concurrency.NOTHING);
    } else if (form == ResultForm.IGNORED) {
      definition =
          returnsNext
              ? table.update(meaning.effect(), meaning.law(family), template, body)
              : table.command(meaning.effect(), meaning.law(family), template, body::apply);
    } else if (meaning.is(Fact.TRAVERSES)) {
      definition = table.traversal(meaning.law(family), template, body);
    } else {
      definition = table.change(meaning.effect(), meaning.law(family), template, body);
    }
    Operation.Model model =
        call -> expect(new ReferenceCall(call, candidate.roles(), conventions.missing()));
    ElementReader shown =
        form == ResultForm.IGNORED && !invocation().traverses()
            ? ElementReader.Plain.AS_IS
            : reader;
    definition
        .named(invocation().name())
        .meaning(meaning.id())
        .marked(marks)
        .marked(meaning.marks(family).toArray(Mark[]::new))
        .plainer(plainer())
        .when(
            call ->
                arguments.accept(call, conventions.takesNegativeZero())
                    && isDefined(call, conventions))
        .modelled(isFluent(profile) ? call -> unlessReplaced(call, model.expect(call)) : model)
        .spelt(
            new Spelling(
                "own." + candidate.label() + ":" + meaning.id(),
                candidate.member().owner(),
                candidate.member().resultType(),
                returnsNext,
                (call, receiver, names) ->
                    invocation().source(receiver, arguments.sources(call, names), shown)));
    return table.operations().get(0);
  }

  /** Whether it changes a mutable collection, and is declared to return one of the same type. */
  private boolean isFluent(Profile profile) {
    Class<?> result = invocation().chain().last().resultType();
    return form == ResultForm.IGNORED
        && invocation().name().indexOf('.') < 0
        && !profile.updatesReturn()
        && meaning().law(profile.family()) != Law.UPKEEP
        && result != Object.class
        && result.isAssignableFrom(profile.type());
  }

  /**
   * A call that returns another collection may have put its result there, and not in the receiver.
   */
  private static Prediction unlessReplaced(Call call, @Nullable Object answer) {
    return Prediction.of(answer)
        .then(
            outcome -> {
              if (Objects.equals(outcome.value(), false)) {
                call.store().close();
              }
            });
  }

  /**
   * Makes the call. A next version is given as it is, and any other result as the reader takes it.
   */
  @Nullable Object call(Object receiver, @Nullable Object[] arguments, boolean returnsNext) {
    return invocation()
        .invoke(
            Adapter.unwrap(receiver), arguments, returnsNext ? ElementReader.Plain.AS_IS : reader);
  }

  /** A race compares plain results of calls on the subject itself. */
  private Concurrency concurrency() {
    boolean longCount =
        !form.mayBeAbsent()
            && form != ResultForm.IGNORED
            && invocation().chain().last().resultType() == long.class;
    boolean plain =
        invocation().chain().members().size() == 1
            && !longCount
            && !(reader instanceof ElementReader.Option);
    return plain ? meaning().concurrency() : Concurrency.NOTHING;
  }

  /** The basic calls that may show the same fault. */
  private String[] plainer() {
    Meaning meaning = meaning();
    if (meaning.is(Fact.TRAVERSES)) {
      return new String[] {"iterator()", "entrySet.iterator()"};
    } else if (meaning.effect() != Effect.READ) {
      return new String[0];
    }
    return candidate.roles().isEmpty()
        ? new String[] {"size()"}
        : new String[] {"contains(anyElement)", "containsKey(anyKey)", "get(anyKey)"};
  }

  private boolean isDefined(Call call, Conventions conventions) {
    ReferenceCall reference = new ReferenceCall(call, candidate.roles(), conventions.missing());
    Profile profile = call.profile();
    if (profile.adaptation() == null && holdsNullForANumber(call)) {
      return false;
    } else if (meaning().effect().stores()
        && meaning().law(profile.family()) != Law.UPKEEP
        && !call.operation().is(Mark.BASIC)
        && UniquenessRule.forbidsDuplicates(profile)) {
      return false;
    } else if (meaning().effect() == Effect.INSERT) {
      // The oracle counts the step's items, and these arguments bring more.
      int more =
          reference.has(ParameterRole.SIBLING)
              ? reference.sibling().size()
              : reference.has(ParameterRole.TO) ? reference.length() : 0;
      if (more > 0
          && reference.size() + more > Math.min(call.store().sizeLimit(), Profile.PROBED_SIZE)) {
        return false;
      }
    }
    return meaning().isDefined(reference);
  }

  /** A method on primitives has to give some number for such a null, and no rule says which. */
  private static boolean holdsNullForANumber(Call call) {
    Profile profile = call.profile();
    Object held = call.store().whole().reference();
    return (NullRule.takes(profile, Row.KEY)
            && isPrimitive(profile.keys())
            && Subject.holds(held, null))
        || (NullRule.takes(profile, Row.VALUE)
            && isPrimitive(profile.values())
            && held instanceof Map<?, ?> map
            && map.containsValue(null));
  }

  private static boolean isPrimitive(List<ElementType> types) {
    return types.size() == 1 && MethodType.methodType(types.get(0).type()).hasWrappers();
  }

  private @Nullable Object expect(ReferenceCall call) {
    if (invocation().traverses() && meaning().effect() != Effect.READ && form.mayBeAbsent()) {
      return form.ofWalk(meaning(), call);
    }
    Object result = form.of(meaning(), call);
    if (meaning().law() == Law.UPKEEP) {
      // A capacity may be refused, as one below the size is by some.
      return Prediction.of(result)
          .or(
              outcome ->
                  call.has(ParameterRole.HINT)
                      && outcome instanceof Outcome.Thrown thrown
                      && thrown.is(IllegalArgumentException.class));
    } else if (!form.mayBeAbsent()) {
      return result instanceof Integer count
              && invocation().chain().last().resultType() == long.class
              && !meaning().is(Fact.FALLBACK)
          ? (Object) count.longValue()
          : result;
    } else if (meaning().is(Fact.TRAVERSES)) {
      return meaning().is(Fact.ANY_ORDER)
          ? new Expected.Elements(Unchecked.list(result), false)
          : result;
    } else if (reader instanceof ElementReader.Option) {
      // The JDK's Optional has no way to hold null.
      boolean empty =
          result == ResultForm.ABSENT
              || (result == null && invocation().chain().last().resultType() == Optional.class);
      return empty ? new ArrayList<>() : new ArrayList<>(Collections.singletonList(result));
    }
    return result != ResultForm.ABSENT
        ? result
        : call.has(ParameterRole.DEFAULT) ? call.secondValue() : absent;
  }
}
