package dev.lockstep.internal.dialect;

import static dev.lockstep.internal.meaning.ParameterRole.MAPPINGS;
import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.argument.Arguments;
import dev.lockstep.internal.argument.ContainerArguments;
import dev.lockstep.internal.argument.Param;
import dev.lockstep.internal.argument.Side;
import dev.lockstep.internal.argument.VariableNames;
import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.invocation.FunctionType;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.meaning.ParameterRole;
import dev.lockstep.internal.operation.Call;
import dev.lockstep.internal.reference.Handle;
import dev.lockstep.internal.rule.NullRule;
import dev.lockstep.internal.subject.Adaptation;
import dev.lockstep.internal.subject.Profile;
import dev.lockstep.internal.vocabulary.Row;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what a step makes into the arguments of a library's own method, and into their source. */
final class OwnArguments {
  private final ParameterRole[] roles;
  private final Class<?>[] types;
  private final Class<?>[] boxed;
  private final boolean overloaded;

  OwnArguments(PairingCandidate candidate) {
    this.roles = candidate.roles().toArray(ParameterRole[]::new);
    this.types = candidate.invocation().parameters().toArray(Class<?>[]::new);
    this.boxed =
        Stream.of(types)
            .map(type -> boxed(type.isArray() ? type.componentType() : type))
            .toArray(Class<?>[]::new);
    this.overloaded =
        candidate.invocation().chain().members().stream().anyMatch(PublicMember::overloaded);
  }

  static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  /** Whether a parameter of that type can have the role in a subject of this profile. */
  static boolean suits(ParameterRole role, Class<?> type, Profile profile) {
    Class<?> key = profile.keys().get(0).type();
    Class<?> value = profile.values().get(0).type();
    boolean map = profile.family().hasValues();
    Optional<FunctionType> function =
        FunctionType.of(type).filter(each -> each.arity() <= 3 && type != Iterable.class);
    Adaptation adaptation = profile.adaptation();
    return switch (role) {
      case KEY, SECOND_KEY -> boxed(type).isAssignableFrom(key);
      case VALUE, SECOND_VALUE, DEFAULT -> map && boxed(type).isAssignableFrom(value);
      case FUNCTION -> function.filter(each -> each.canReturn(value)).isPresent();
      case INDEX, POSITION, SECOND_POSITION, HINT -> type == int.class || type == long.class;
      case FROM, TO ->
          (type == long.class || type == int.class) && (key == Integer.class || key == Long.class);
      case KEYS ->
          type.isArray()
              ? boxed(type.componentType()).isAssignableFrom(key)
              : Iterable.class.isAssignableFrom(type)
                  && (type.isAssignableFrom(ArrayList.class) || type == Set.class);
      case MAPPINGS -> type == Map.class;
      case SIBLING ->
          type.isAssignableFrom(adaptation == null ? profile.type() : adaptation.declared());
      case FILTER, VALUE_FILTER ->
          function.filter(each -> each.arity() > 0 && each.canReturn(Boolean.class)).isPresent();
      case FALSE -> type == boolean.class;
    };
  }

  /** Whether the method's parameters can take the step's keys and values. */
  boolean accept(Call call, boolean takesNegativeZero) {
    List<Row> items = call.rows();
    Profile profile = call.profile();
    for (int i = 0; i < roles.length; i++) {
      boolean fits =
          switch (roles[i]) {
            case KEY -> fits(items.get(0).key(), i, takesNullKey(profile));
            case SECOND_KEY -> fits(items.get(1).key(), i, takesNullKey(profile));
            case VALUE -> fits(call.argument(Param.VALUE), i, NullRule.takes(profile, Row.VALUE));
            case SECOND_VALUE, DEFAULT ->
                fits(items.get(1).value(), i, NullRule.takes(profile, Row.VALUE));
            case FUNCTION ->
                items.get(1).value() != null
                    && function(i).canReturn(items.get(1).value().getClass());
            case KEYS, MAPPINGS -> allFit(items, i, profile);
            case SIBLING -> {
              Handle other = call.sibling();
              yield other != null && types[i].isAssignableFrom(other.subjectClass());
            }
            default -> true;
          };
      if (!fits) {
        return false;
      }
    }
    return takesNegativeZero
        || items.stream()
            .noneMatch(item -> isNegativeZero(item.key()) || isNegativeZero(item.value()));
  }

  private static boolean takesNullKey(Profile profile) {
    return NullRule.takes(profile, Row.KEY) && profile.order() == null;
  }

  private static boolean isNegativeZero(@Nullable Object part) {
    return part instanceof Double real
        ? real.equals(-0.0)
        : part instanceof Float small && small.equals(-0f);
  }

  private boolean fits(@Nullable Object part, int place, boolean takesNull) {
    Class<?> type = types[place].isArray() ? types[place].componentType() : types[place];
    return part == null
        ? takesNull && !type.isPrimitive()
        : boxed[place].isInstance(part) || types[place].isInstance(part);
  }

  private boolean allFit(List<Row> items, int place, Profile profile) {
    return items.stream()
        .allMatch(
            item ->
                (types[place].isArray()
                        ? fits(item.key(), place, takesNullKey(profile))
                        : item.key() != null || takesNullKey(profile))
                    && (roles[place] != MAPPINGS
                        || item.value() != null
                        || NullRule.takes(profile, Row.VALUE)));
  }

  private FunctionType function(int place) {
    return FunctionType.of(types[place]).orElseThrow();
  }

  @Nullable Object[] make(Arguments made) {
    @Nullable Object[] arguments = new Object[roles.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = make(made, i);
    }
    return arguments;
  }

  private @Nullable Object make(Arguments made, int place) {
    Object given = made.object(place);
    return switch (roles[place]) {
      case KEY, SECOND_KEY, VALUE, SECOND_VALUE, DEFAULT, SIBLING -> given;
      case INDEX, POSITION, SECOND_POSITION, HINT, FROM ->
          KeyFamily.narrow(((Number) given).longValue(), boxed[place]);
      case TO ->
          KeyFamily.narrow(
              made.<Number>at(place - 1).longValue() + 1 + made.index(place), boxed[place]);
      case FALSE -> false;
      case FUNCTION -> function(place).implement(arguments -> given);
      case KEYS -> container(parts(made, place), types[place]);
      case MAPPINGS -> mappings(made.at(place));
      case FILTER, VALUE_FILTER -> {
        Set<@Nullable Object> chosen = new HashSet<>(parts(made, place));
        yield function(place).implement(arguments -> chosen.contains(arguments[0]));
      }
    };
  }

  private List<@Nullable Object> parts(Arguments made, int place) {
    List<@Nullable Object> parts = new ArrayList<>();
    made.<List<Row>>at(place)
        .forEach(
            item ->
                parts.add(roles[place] == ParameterRole.VALUE_FILTER ? item.value() : item.key()));
    return parts;
  }

  private static Object container(List<@Nullable Object> keys, Class<?> type) {
    if (!type.isArray()) {
      return type == Set.class ? new LinkedHashSet<>(keys) : keys;
    }
    Object array = Array.newInstance(type.componentType(), keys.size());
    for (int i = 0; i < keys.size(); i++) {
      Array.set(array, i, keys.get(i));
    }
    return array;
  }

  private static Object mappings(List<Row> items) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    items.forEach(item -> map.put(item.key(), item.value()));
    return map;
  }

  List<String> sources(Call call, VariableNames names) {
    Arguments made = call.arguments(Side.PRINTED);
    return IntStream.range(0, roles.length).mapToObj(i -> source(call, made, i, names)).toList();
  }

  private String source(Call call, Arguments made, int place, VariableNames names) {
    Class<?> type = types[place];
    String cast = overloaded ? "(" + Literals.typeName(type) + ") " : "";
    return switch (roles[place]) {
      case SIBLING -> cast + names.of(requireNonNull(call.sibling()), type);
      case FUNCTION -> function(place).source(Literals.source(made.object(place)));
      case FILTER, VALUE_FILTER ->
          function(place).source(Literals.source(parts(made, place)) + ".contains(k)");
      case MAPPINGS -> cast + ContainerArguments.source(mappings(made.at(place)));
      case KEYS ->
          type.isArray()
              ? "new " + Literals.typeName(type) + " {" + Literals.sources(parts(made, place)) + "}"
              : cast
                  + (type == Set.class ? "new LinkedHashSet<>(" : "new ArrayList<>(")
                  + Literals.source(parts(made, place))
                  + ")";
      default -> {
        Object argument = make(made, place);
        yield type.isPrimitive() || !overloaded
            ? Literals.source(argument)
            : argument == null ? cast + "null" : Literals.boxed(argument);
      }
    };
  }

  /**
   * The source of an argument that is given as an expression, in a form that picks the overload.
   */
  String source(int place, String expression) {
    return overloaded && !types[place].isPrimitive()
        ? "(" + Literals.typeName(types[place]) + ") (" + expression + ")"
        : expression;
  }
}
