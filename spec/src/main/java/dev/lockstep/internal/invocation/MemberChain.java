package dev.lockstep.internal.invocation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Methods that are each called on the result of the one before, and share out the arguments. */
public final class MemberChain implements Invocation {
  private final List<PublicMember> members;
  private final List<Class<?>> parameters;
  private final int[] counts;

  public MemberChain(PublicMember... members) {
    this.members = List.of(members);
    this.parameters =
        this.members.stream().<Class<?>>flatMap(each -> each.parameters().stream()).toList();
    this.counts = this.members.stream().mapToInt(each -> each.parameters().size()).toArray();
  }

  public MemberChain then(PublicMember next) {
    return new MemberChain(
        Stream.concat(members.stream(), Stream.of(next)).toArray(PublicMember[]::new));
  }

  public List<PublicMember> members() {
    return members;
  }

  public PublicMember first() {
    return members.get(0);
  }

  public PublicMember last() {
    return members.get(members.size() - 1);
  }

  /** The members that can be called on its result. */
  public List<PublicMember> followers() {
    Class<?> type = last().resultType();
    return type.isPrimitive() || !PublicMember.isReachable(type)
        ? List.of()
        : PublicMember.of(type);
  }

  @Override
  public MemberChain chain() {
    return this;
  }

  @Override
  public String name() {
    return members.stream().map(PublicMember::name).distinct().collect(Collectors.joining("."));
  }

  @Override
  public String signature() {
    return members.stream().map(PublicMember::signature).collect(Collectors.joining("."));
  }

  @Override
  public List<Class<?>> parameters() {
    return parameters;
  }

  @Override
  public boolean traverses() {
    return false;
  }

  /** What the last member gives. Arguments beyond its parameters are left for the caller. */
  public @Nullable Object call(Object target, @Nullable Object... arguments) {
    Object result = target;
    for (int i = 0, used = 0; i < counts.length; used += counts[i++]) {
      result =
          members
              .get(i)
              .invoke(
                  result,
                  counts[i] == arguments.length
                      ? arguments
                      : Arrays.copyOfRange(arguments, used, used + counts[i]));
    }
    return result;
  }

  String callSource(String receiver, List<String> arguments) {
    String source = receiver;
    for (int i = 0, used = 0; i < counts.length; used += counts[i++]) {
      source = members.get(i).source(source, arguments.subList(used, used + counts[i]));
    }
    return source;
  }

  @Override
  public @Nullable Object invoke(
      Object target, @Nullable Object[] arguments, ElementReader reader) {
    return reader.read(call(target, arguments));
  }

  @Override
  public String source(String receiver, List<String> arguments, ElementReader reader) {
    return reader.onceSource(callSource(receiver, arguments));
  }
}
