package dev.lockstep.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Series;
import dev.lockstep.internal.family.BasicCall;
import dev.lockstep.internal.invocation.ElementReader;
import dev.lockstep.internal.meaning.ParameterRole;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.operation.Operation;
import dev.lockstep.internal.operation.Operation.Mark;
import dev.lockstep.internal.operation.OperationTable;
import dev.lockstep.internal.operation.Spelling;
import dev.lockstep.internal.subject.Adapter;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import dev.lockstep.internal.vocabulary.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The loops of the largest programs, written with a library's own basic calls. */
final class OwnLoops {
  private OwnLoops() {}

  /** By each loop of java.util, the one that stands in for it. */
  static Map<Operation, Operation> of(Profile profile, BasicPairings basic) {
    Map<Operation, Operation> loops = new LinkedHashMap<>();
    Family family = profile.family();
    List<BasicCall> insert = List.of(BasicCall.INSERT);
    // The reference of a list would move all its elements in each turn.
    if (!basic.get(BasicCall.INSERT).orElseThrow().meaning().id().equals("prepend")) {
      add(loops, Effect.INSERT, insert, profile, basic);
    }
    if (family.isKeyed()
        && basic
            .get(BasicCall.REMOVE)
            .filter(each -> each.meaning().id().equals("remove"))
            .isPresent()) {
      add(loops, Effect.REMOVE, List.of(BasicCall.REMOVE), profile, basic);
      if (!profile.updatesReturn()) {
        add(loops, Effect.REPLACE, List.of(BasicCall.INSERT, BasicCall.REMOVE), profile, basic);
      }
    }
    return loops;
  }

  private static void add(
      Map<Operation, Operation> loops,
      Effect effect,
      List<BasicCall> jobs,
      Profile profile,
      BasicPairings basic) {
    Operation original = Catalog.loop(profile.family(), effect).orElseThrow();
    List<Pairing> pairings = jobs.stream().map(job -> basic.get(job).orElseThrow()).toList();
    Class<?> declared = requireNonNull(profile.adaptation()).declared();
    if (!pairings.stream()
        .allMatch(each -> each.candidate().member().owner().isAssignableFrom(declared))) {
      return;
    }
    OperationTable<Object> table = new OperationTable<>(Facet.WHOLE);
    table
        .update(
            effect,
            original.law(),
            "$({turns})",
            (receiver, a) -> {
              Adapter adapter =
                  (Adapter) requireNonNull(profile.adaptation()).adapter().apply(receiver);
              a.<Consumer<Consumer<Row>>>at(0)
                  .accept(
                      row ->
                          jobs.forEach(
                              job -> basic.call(job, adapter, profile, row.key(), row.value())));
              return adapter.target();
            })
        .named(jobs.size() > 1 ? original.name() : pairings.get(0).invocation().name())
        .marked(Mark.LOOP, Mark.LINEAR)
        .under(original::terms)
        .modelled(
            call -> original.expect(new Call(call.step().withOperation(original), call.handle())))
        .spelt(
            new Spelling(
                "own.loop:" + effect,
                declared,
                declared,
                profile.updatesReturn(),
                (call, receiver, names) -> source(call, receiver, pairings, declared)));
    loops.put(original, table.operations().get(0));
  }

  private static String source(
      Call call, String receiver, List<Pairing> pairings, Class<?> declared) {
    Series series = (Series) call.rows();
    if (call.profile().updatesReturn()) {
      return "repeated((%1$s) %2$s, %3$d, (c, i) -> (%1$s) %4$s)"
          .formatted(
              Literals.typeName(declared),
              receiver,
              series.size(),
              turn(pairings.get(0), "c", series));
    }
    String turns =
        pairings.stream()
            .map(each -> turn(each, receiver, series))
            .collect(Collectors.joining("; "));
    return "for (int i = 0; i < "
        + series.size()
        + "; i++) "
        + (pairings.size() > 1 ? "{ " + turns + "; }" : turns);
  }

  private static String turn(Pairing pairing, String receiver, Series series) {
    OwnArguments arguments = new OwnArguments(pairing.candidate());
    List<ParameterRole> roles = pairing.candidate().roles();
    List<String> sources =
        IntStream.range(0, roles.size())
            .mapToObj(
                i ->
                    arguments.source(
                        i,
                        roles.get(i) == ParameterRole.KEY
                            ? series.keySource()
                            : roles.get(i) == ParameterRole.FALSE ? "false" : series.valueSource()))
            .toList();
    return pairing.invocation().source(receiver, sources, ElementReader.Plain.AS_IS);
  }
}
