package dev.lockstep.internal.operation;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Collects the operations of one facet. A template is Java with {@code $} for the receiver and a
 * {@link Param} in braces for each argument; a leading {@code $.} can be left out.
 *
 * @param <T> the type of the receiver
 */
public class OperationTable<T> {
  protected final Facet facet;
  private final Concurrency usual;
  private final List<Definition> definitions = new ArrayList<>();

  /** A table whose operations promise nothing in a race, unless they say so. */
  public OperationTable(Facet facet) {
    this(facet, Concurrency.NOTHING);
  }

  /** A table whose operations make this promise in a race, unless they make another. */
  public OperationTable(Facet facet, Concurrency usual) {
    this.facet = facet;
    this.usual = usual;
  }

  /** Returns a value and changes nothing. */
  public Definition query(Law law, String template, Operation.Body<T> body) {
    return add(Effect.READ, Operation.Result.VALUE, law, template, body);
  }

  /** Returns a list of all the elements. */
  public Definition traversal(Law law, String template, Operation.Body<T> body) {
    return add(Effect.READ, Operation.Result.ELEMENTS, law, template, body)
        .marked(Operation.Mark.LINEAR)
        .modelled(call -> call.handle().elements());
  }

  /** Returns something that later steps can call. */
  public Definition view(
      Law law, String template, Operation.Body<T> body, Operation.Derivation derivation) {
    return add(Effect.READ, Operation.Result.HANDLE, law, template, body).giving(derivation);
  }

  /** May change the contents, and returns a value. */
  public Definition change(Effect effect, Law law, String template, Operation.Body<T> body) {
    return add(effect, Operation.Result.VALUE, law, template, body);
  }

  /** Has no result to judge. It may return the collection to go on with. */
  public Definition update(Effect effect, Law law, String template, Operation.Body<T> body) {
    return add(effect, Operation.Result.NOTHING, law, template, body);
  }

  /** Returns nothing. */
  public Definition command(
      Effect effect, Law law, String template, BiConsumer<T, Arguments> action) {
    return update(
        effect,
        law,
        template,
        (receiver, arguments) -> {
          action.accept(receiver, arguments);
          return null;
        });
  }

  public List<Operation> operations() {
    return definitions.stream().map(Operation::new).toList();
  }

  private Definition add(
      Effect effect, Operation.Result result, Law law, String template, Operation.Body<T> body) {
    Definition definition =
        new Definition(facet, effect, result, law, template, Unchecked.cast(body));
    definitions.add(definition.inRaces(usual));
    return definition;
  }
}
