package dev.lockstep;

import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.execution.ProgramRun;
import dev.lockstep.internal.execution.Violation;
import dev.lockstep.internal.guard.Watchdog;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Spelling;
import dev.lockstep.internal.operation.Step;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import dev.lockstep.report.CannotCheckException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * An operation or an invariant as a test has declared it.
 *
 * @param text the call as Java, with {@code $} for the subject and holes for the arguments
 */
record DeclaredOperation(
    String text, Sort sort, BiFunction<Object, Inputs, ?> onSubject, Function<Inputs, ?> meaning) {
  private static final Pattern HOLE = Pattern.compile("\\{(\\w+)}");
  private static final Pattern METHOD = Pattern.compile("(\\w+)\\(");
  private static final List<String> HOLES = List.of("key", "value", "index", "position");

  enum Sort {
    QUERY,
    CHANGE,
    COMMAND,
    INVARIANT
  }

  /** A mistake in a declaration. It is no exception, as one of those would count as an outcome. */
  static final class MisuseError extends Error {
    private static final long serialVersionUID = 1L;

    MisuseError(String what) {
      super(what);
    }
  }

  DeclaredOperation {
    List<String> holes = HOLE.matcher(text).results().map(hole -> hole.group(1)).toList();
    if (!METHOD.matcher(text).find()
        || !HOLES.containsAll(holes)
        || holes.containsAll(List.of("index", "position"))
        || (sort == Sort.INVARIANT && !holes.isEmpty())) {
      throw new CannotCheckException(
          "Cannot read the call '"
              + Literals.escape(Literals.cut(text))
              + "'. Write it as Java, as in 'putAt({position}, {key}, {value})'."
              + " Its arguments may be {key}, {value} and one of {index} and {position}; an invariant has none.");
    }
  }

  /** The first method that it calls. */
  String name() {
    return METHOD.matcher(text).results().findFirst().orElseThrow().group(1);
  }

  /** The profile, with these operations too. */
  static Profile addAll(List<DeclaredOperation> all, Profile profile) {
    Map<String, String> listed = new HashMap<>();
    for (DeclaredOperation each : all) {
      if (listed.put(each.text, each.sort == Sort.INVARIANT ? "invariant" : "as declared")
          != null) {
        throw new CannotCheckException(
            "The call '" + each.text + "' is declared twice. Keep one of the two.");
      }
    }
    List<Operation> operations = all.stream().map(each -> each.operation(profile)).toList();
    Profile extended =
        all.isEmpty() ? profile : profile.with(Repertoire.of(profile).plus(operations, listed));
    for (int i = 0; i < all.size(); i++) {
      all.get(i).tryOut(operations.get(i), extended);
    }
    return extended;
  }

  /** A mistake in the declaration must not pass for a fault of the subject. */
  private void tryOut(Operation operation, Profile profile) {
    Row item = Row.of(profile.keys().get(0).nth(0), profile.values().get(0).nth(0));
    try {
      Watchdog.run(
          Watchdog.PATIENT,
          () -> {
            ProgramRun run = new ProgramRun(profile);
            run.perform(Step.of(Step.ROOT, Catalog.insertion(profile.family()), item));
            run.perform(
                Step.of(Step.ROOT, operation)
                    .withRows(Collections.nCopies(operation.rows(), item)));
            for (Violation violation : run.violations()) {
              if (violation.thrown() instanceof MisuseError misuse) {
                throw misuse;
              }
            }
          });
    } catch (MisuseError misuse) {
      throw new CannotCheckException("The operation '" + text + "' " + misuse.getMessage());
    }
  }

  private Operation operation(Profile profile) {
    List<Param> params =
        HOLE.matcher(text).results().map(hole -> Param.named(hole.group(1))).distinct().toList();
    boolean returnsNext = sort == Sort.CHANGE && profile.updatesReturn();
    Operation.Body<Object> body =
        (receiver, arguments) -> onSubject.apply(receiver, new Inputs(params, arguments, null));
    OperationTable<Object> table = new OperationTable<>(Facet.WHOLE);
    Effect effect = sort == Sort.CHANGE || sort == Sort.COMMAND ? Effect.INSERT : Effect.READ;
    Law law = sort == Sort.INVARIANT ? Law.INVARIANT : Law.DECLARED_OPERATION;
    Adaptation adaptation = profile.adaptation();
    Class<?> type =
        adaptation != null
            ? adaptation.declared()
            : PublicMember.supertypes(profile.type()).stream()
                .filter(PublicMember::isVisible)
                .findFirst()
                .orElseThrow();
    (sort == Sort.COMMAND || returnsNext
            ? table.update(effect, law, text, body)
            : table.change(effect, law, text, body))
        .named(name())
        .marked(Operation.Mark.LINEAR)
        .modelled(
            call ->
                meaning.apply(
                    new Inputs(params, call.referenceArguments(), call.handle().reference())))
        .spelt(
            new Spelling(
                "declared." + text.replaceAll("\\s", ""),
                type,
                Object.class,
                returnsNext,
                Spelling.Writer::fromTemplate));
    return table.operations().get(0);
  }
}
