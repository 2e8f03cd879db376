package dev.lockstep.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.operation.Spelling;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The operations that keep a version of a persistent collection, or pass it through a builder. */
public final class VersionOperations {
  /** Of the operation that keeps a version. It calls nothing, so it is never to blame. */
  public static final String KEEP_ID = "own.version";

  private VersionOperations() {}

  /**
   * Gives the present version a reference of its own, against which it is compared from then on.
   */
  static Operation keep(Class<?> declared) {
    return copying(
        "version",
        version -> version,
        made -> made.asInstance(Store.Origin.COPY),
        Call::profile,
        new Spelling(KEEP_ID, declared, declared, false, (call, receiver, names) -> receiver));
  }

  /** Starts a builder, which has that profile, with the contents of a version. */
  public static Operation builder(PublicMember start, Profile builder) {
    return copying(
        start.name(),
        version -> start.invoke(version),
        made -> made.asBuilder(builder),
        call -> builder,
        spelling(start, Repertoire.of(builder).operations()));
  }

  /** Gives a builder's contents as a version. Some builders refuse all calls after that. */
  public static Operation build(PublicMember end, boolean closes) {
    return copying(
        end.name(),
        builder -> end.invoke(builder),
        made -> {
          if (closes) {
            made.from().store().close();
          }
          return made.asBuilt();
        },
        call -> requireNonNull(call.store().source()),
        spelling(end, List.of()));
  }

  private static Spelling spelling(PublicMember member, List<Operation> opens) {
    return new Spelling(
        "own." + member.signature(),
        member.owner(),
        member.resultType(),
        false,
        (call, receiver, names) -> member.source(receiver, List.of()),
        opens);
  }

  private static Operation copying(
      String name,
      Function<Object, @Nullable Object> body,
      Operation.Derivation derivation,
      Function<Call, Profile> result,
      Spelling own) {
    OperationTable<Object> table = new OperationTable<>(Facet.WHOLE);
    table
        .view(Law.COPY, "$", (receiver, a) -> body.apply(receiver), derivation)
        .named(name)
        .marked(Mark.LINEAR)
        .modelled(call -> References.filled(result.apply(call), call.handle().rows()))
        .spelt(own);
    return table.operations().get(0);
  }
}
