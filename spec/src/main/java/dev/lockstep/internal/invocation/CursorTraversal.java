package dev.lockstep.internal.invocation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.outcome.Traversals;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The whole walk of a library's own iterator. It is one step, as such iterators are often reused
 * and promise nothing once another call has come between.
 *
 * @param forward moves the iterator to its end
 * @param backward if there is one, the elements are read while it moves back from the end
 * @param own reads the element from the iterator itself; null if a move returns it
 * @param edit removes the element or sets its value, wherever the first further argument says so
 */
public record CursorTraversal(
    MemberChain chain,
    Move forward,
    @Nullable Move backward,
    ElementReader.@Nullable Parts own,
    @Nullable PublicMember edit)
    implements Invocation {
  /** A way to ask whether an iterator can move, and to move it. */
  public record Move(PublicMember can, PublicMember step) {
    private boolean isPossible(Object iterator) {
      return Objects.equals(can.invoke(iterator), true);
    }

    private String loop(String body) {
      return "while (" + can.source("it", List.of()) + ") " + body;
    }

    private String source() {
      return step.source("it", List.of());
    }
  }

  private PublicMember named() {
    return edit != null ? edit : requireNonNullElse(backward, forward).step;
  }

  @Override
  public String name() {
    return chain.name() + "." + named().name();
  }

  @Override
  public String signature() {
    return chain.signature() + "." + named().signature();
  }

  @Override
  public List<Class<?>> parameters() {
    return edit == null
        ? chain.parameters()
        : Stream.<List<Class<?>>>of(chain.parameters(), List.of(Predicate.class), edit.parameters())
            .<Class<?>>flatMap(List::stream)
            .toList();
  }

  @Override
  public Object invoke(Object target, @Nullable Object[] arguments, ElementReader reader) {
    Object iterator = requireNonNull(chain.call(target, arguments));
    List<@Nullable Object> seen = walk(iterator, forward, arguments, reader);
    return backward == null ? seen : walk(iterator, backward, arguments, reader);
  }

  private List<@Nullable Object> walk(
      Object iterator, Move move, @Nullable Object[] arguments, ElementReader reader) {
    int used = chain.parameters().size();
    return Traversals.visited(
        out -> {
          while (move.isPossible(iterator)) {
            Object moved = move.step.invoke(iterator);
            Object element = Traversals.copy(own == null ? reader.read(moved) : own.read(iterator));
            out.accept(element);
            if (edit != null
                && Unchecked.<Predicate<@Nullable Object>>cast(arguments[used])
                    .test(keyOf(element))) {
              edit.invoke(iterator, Arrays.copyOfRange(arguments, used + 1, arguments.length));
            }
          }
        });
  }

  private static @Nullable Object keyOf(@Nullable Object element) {
    return element instanceof Map.Entry<?, ?> entry ? entry.getKey() : element;
  }

  @Override
  public String source(String receiver, List<String> arguments, ElementReader reader) {
    Move move = requireNonNullElse(backward, forward);
    String element =
        own == null ? reader.source("e") : own.source(member -> member.source("it", List.of()));
    String body = (own == null ? "var e = " : "") + move.source() + "; ";
    int used = chain.parameters().size();
    if (edit == null) {
      body += "out.accept(" + element + ");";
    } else {
      body +=
          "if (isChosen(%s, out, %s)) %s;"
              .formatted(
                  element,
                  arguments.get(used),
                  edit.source("it", arguments.subList(used + 1, arguments.size())));
    }
    return "visited(out -> { var it = %s; %s%s })"
        .formatted(
            chain.callSource(receiver, arguments),
            backward == null ? "" : forward.loop(forward.source() + "; "),
            move.loop("{ " + body + " }"));
  }
}
