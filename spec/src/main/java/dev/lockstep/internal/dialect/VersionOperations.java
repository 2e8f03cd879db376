package dev.lockstep.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.OwnCall;
import dev.lockstep.internal.operation.Repertoire;
import dev.lockstep.internal.reference.References;
import dev.lockstep.internal.reference.Store;
import dev.lockstep.internal.subject.Adapter;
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
        Adapter::unwrap,
        made -> made.asInstance(Store.Origin.COPY),
        Call::profile,
        new OwnCall(KEEP_ID, declared, declared, false, (call, receiver, names) -> receiver));
  }

  /** Starts a builder, which has that profile, with the contents of a version. */
  public static Operation builder(PublicMember start, Profile builder) {
    return copying(
        start.name(),
        version -> start.invoke(Adapter.unwrap(version)),
        made -> made.asBuilder(builder),
        call -> builder,
        ownCall(start, Repertoire.of(builder).operations()));
  }

  /** Gives a builder's contents as a version. Some builders refuse all calls after that. */
  public static Operation build(PublicMember end, boolean closes) {
    return copying(
        end.name(),
        builder -> end.invoke(Adapter.unwrap(builder)),
        made -> {
          if (closes) {
            made.from().store().close();
          }
          return made.asBuilt();
        },
        call -> requireNonNull(call.store().source()),
        ownCall(end, List.of()));
  }

  private static OwnCall ownCall(PublicMember member, List<Operation> opens) {
    return new OwnCall(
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
      OwnCall own) {
    OperationTable<Object> table = new OperationTable<>(Facet.WHOLE);
    table
        .view(Law.COPY, "$", (receiver, a) -> body.apply(receiver), derivation)
        .named(name)
        .marked(Mark.LINEAR)
        .modelled(call -> References.filled(result.apply(call), call.handle().rows()))
        .own(own);
    return table.operations().get(0);
  }
}
