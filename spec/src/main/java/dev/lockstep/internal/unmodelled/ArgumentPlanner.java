package dev.lockstep.internal.unmodelled;

import dev.lockstep.internal.element.KeyFamily;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.element.Unchecked;
import dev.lockstep.internal.invocation.FunctionType;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.unmodelled.Material.Need;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a way to make each argument of one method, from the type that it is declared with. */
final class ArgumentPlanner {
  /** As in a function that gives a list of tuples of keys. */
  private static final int DEEPEST = 4;

  /** An interface with more methods than this is no mere listener. */
  private static final int MOST_CALLBACKS = 5;

  private static final List<Map.Entry<Class<?>, Expression>> SAMPLES =
      List.of(
          Map.entry(String.class, Expression.literal("a")),
          Map.entry(Integer.class, Expression.literal(1)),
          Map.entry(Class.class, Expression.of("Object.class", () -> Object.class)),
          Map.entry(StringBuilder.class, Expression.of("new StringBuilder()", StringBuilder::new)),
          Map.entry(Random.class, Expression.of("new Random(1)", () -> new Random(1))),
          Map.entry(BitSet.class, Expression.of("new BitSet()", BitSet::new)),
          Map.entry(Locale.class, Expression.of("Locale.ROOT", () -> Locale.ROOT)),
          Map.entry(
              IllegalStateException.class,
              Expression.of("new IllegalStateException()", IllegalStateException::new)),
          Map.entry(
              Collector.class,
              Expression.of("java.util.stream.Collectors.toList()", Collectors::toList)));

  private static final List<Container> COLLECTIONS =
      List.of(
          new Container(ArrayList.class, "new ArrayList(%s)", ArrayList::new),
          new Container(LinkedHashSet.class, "new LinkedHashSet(%s)", LinkedHashSet::new),
          new Container(ArrayDeque.class, "new ArrayDeque(%s)", ArrayDeque::new),
          new Container(TreeSet.class, "new TreeSet(%s)", TreeSet::new),
          new Container(Iterator.class, "(Iterator) %s.iterator()", Collection::iterator),
          new Container(Stream.class, "(java.util.stream.Stream) %s.stream()", Collection::stream));

  /** A number could mean anything, and a call that takes elements gives some contents. */
  private static final Comparator<Executable> PLAINEST =
      Comparator.comparing(
              (Executable each) -> Stream.of(each.getParameterTypes()).anyMatch(Class::isPrimitive))
          .thenComparing(each -> !each.isVarArgs())
          .thenComparing(Executable::getParameterCount)
          .thenComparing(Executable::toString);

  private record Container(
      Class<?> type, String source, Function<Collection<@Nullable Object>, Object> make) {}

  /** Makes an argument. */
  interface Plan extends Function<Material, Expression> {}

  private final SubjectTypes subject;
  private final CallPlan.Options options;
  private final List<Need> needs = new ArrayList<>();
  private boolean inBulk;
  private boolean inFunction;
  private int depth;

  ArgumentPlanner(SubjectTypes subject, CallPlan.Options options) {
    this.subject = subject;
    this.options = options;
  }

  List<Need> needs() {
    return List.copyOf(needs);
  }

  /** Empty if some argument cannot be made. */
  Optional<Function<Material, List<Expression>>> arguments(
      Executable call, Map<Type, GenericType> variables) {
    int known = needs.size();
    List<Plan> plans = new ArrayList<>();
    for (Parameter parameter : call.getParameters()) {
      GenericType type = GenericType.of(parameter.getParameterizedType(), variables);
      Expression fixed = fixed(call, parameter);
      Plan plan = fixed == null ? plan(type, parameter.getType()) : material -> fixed;
      if (plan == null) {
        needs.subList(known, needs.size()).clear();
        return Optional.empty();
      }
      plans.add(plan);
    }
    return Optional.of(material -> plans.stream().map(plan -> plan.apply(material)).toList());
  }

  /** The argument for a parameter that looks like a number or an element, and is neither. */
  private @Nullable Expression fixed(Executable call, Parameter parameter) {
    boolean first = parameter.equals(call.getParameters()[0]);
    if (first
        && parameter.getType() == long.class
        && ConcurrentHashMap.class.isAssignableFrom(call.getDeclaringClass())) {
      // With any smaller threshold, the call runs on other threads.
      return Expression.literal(Long.MAX_VALUE);
    }
    // A persistent collection changes in place what it has made for the same token.
    boolean mayBeToken =
        !first
            && parameter.getParameterizedType() == Object.class
            && subject.isPersistent()
            && subject.declared().getTypeParameters().length > 0;
    return mayBeToken ? Expression.of("new Object()", Object::new) : null;
  }

  /** Null if nothing can be made that is of the type, and fits the place where it is erased. */
  private @Nullable Plan plan(GenericType type, Class<?> erased) {
    if (type.column() != GenericType.NO_COLUMN && subject.fits(type.column(), erased)) {
      return part(type.column());
    }
    GenericType narrowest =
        erased.isAssignableFrom(type.raw()) ? type : GenericType.of(erased, Map.of());
    if (depth == DEEPEST || Safety.isOutside(narrowest.raw())) {
      return null;
    }
    depth++;
    try {
      return Stream.<Function<GenericType, @Nullable Plan>>of(
              this::scalar,
              this::sibling,
              this::sample,
              this::container,
              this::function,
              this::ofTheLibrary)
          .map(way -> way.apply(narrowest))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    } finally {
      depth--;
    }
  }

  private @Nullable Plan plan(GenericType type) {
    return plan(type, type.raw());
  }

  /** Notes the need, and gives how many like it came before. */
  private int need(Need need) {
    needs.add(need);
    return Collections.frequency(needs, need) - 1;
  }

  private Plan part(int column) {
    // A function that gives a key may have to give the one that the call was given.
    boolean same = inBulk || (inFunction && column == 0 && needs.contains(Need.ROW));
    int index = same ? 0 : need(Need.ROW);
    return material -> Expression.literal(material.row(index).get(column));
  }

  private @Nullable Plan scalar(GenericType type) {
    Class<?> boxed = SubjectTypes.boxed(type.raw());
    Object[] constants =
        boxed == Boolean.class ? new Object[] {false, true} : boxed.getEnumConstants();
    int column = subject.columnOf(boxed);
    if (constants != null && constants.length > 0 && column != 0) {
      int index = need(Need.CHOICE);
      return material ->
          Expression.literal(
              constants[Math.floorMod(material.choices().get(index), constants.length)]);
    } else if (boxed == Character.class
        || (Number.class.isAssignableFrom(boxed) && SubjectTypes.isBoxed(boxed))) {
      if (column == 0
          && options.keyFirst()
          && !needs.contains(Need.ROW)
          && !needs.contains(Need.NUMBER)
          && !inFunction) {
        return part(column);
      } else if (column == GenericType.NO_COLUMN || !inBulk) {
        int index = need(Need.NUMBER);
        return material ->
            Expression.literal(KeyFamily.narrow(material.numbers().get(index), boxed));
      }
    }
    if (column == GenericType.NO_COLUMN) {
      return null;
    } else if (boxed == String.class || SubjectTypes.isBoxed(boxed)) {
      // The same type may as well stand for a pattern, or for indexes.
      need(Need.GUESS);
    }
    return part(column);
  }

  /** Where a collection of java.util would do too, the options say which is given. */
  private @Nullable Plan sibling(GenericType type) {
    Class<?> raw = type.raw();
    boolean wanted =
        raw.getClassLoader() != null
            || raw == subject.declared()
            || (options.siblings()
                && (Iterable.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw))
                && type.arguments().stream()
                    .allMatch(
                        each ->
                            each.column() != GenericType.NO_COLUMN
                                || subject.columnOf(each.raw()) == 0));
    // A list may be a function of its indexes too, but not one of the type that is wanted.
    boolean isFunction = FunctionType.of(raw).filter(each -> each.arity() > 0).isPresent();
    if (!wanted || isFunction || !raw.isAssignableFrom(subject.declared())) {
      return null;
    } else if (inFunction || inBulk) {
      // The subject may keep and change what a function gives, so each answer is a new instance.
      return material ->
          material.empty().within("(" + Literals.typeName(raw) + ") %s", Objects::requireNonNull);
    }
    need(Need.SIBLING);
    return Material::sibling;
  }

  private @Nullable Plan sample(GenericType type) {
    for (Map.Entry<Class<?>, Expression> sample : SAMPLES) {
      if (type.raw().isAssignableFrom(sample.getKey())) {
        need(Need.GUESS);
        return material -> sample.getValue();
      }
    }
    return null;
  }

  private @Nullable Plan container(GenericType type) {
    Class<?> raw = type.raw();
    if (raw.isArray()) {
      // It may be a destination that must have room, or belong with an offset and a length.
      need(Need.GUESS);
      return each(type, 1, elements -> Expression.array(raw.componentType(), elements));
    } else if (raw == Map.Entry.class || raw == Optional.class) {
      Executable maker =
          Stream.of(raw == Optional.class ? Optional.class.getMethods() : Map.class.getMethods())
              .filter(each -> each.getName().matches("of|entry") && each.getReturnType() == raw)
              .findFirst()
              .orElseThrow();
      return made(maker, type);
    } else if (raw.isAssignableFrom(LinkedHashMap.class)) {
      return each(
          type,
          2,
          parts -> Expression.map(parts).within("new LinkedHashMap(%s)", Objects::requireNonNull));
    } else if (raw.isAssignableFrom(TreeMap.class)) {
      return each(
          type,
          2,
          parts ->
              Expression.map(parts)
                  .within("new TreeMap(%s)", map -> new TreeMap<>(Unchecked.map(map))));
    }
    for (Container known : COLLECTIONS) {
      if (raw.isAssignableFrom(known.type)) {
        return each(
            type,
            1,
            all ->
                Expression.list(all)
                    .within(known.source, list -> known.make.apply(Unchecked.list(list))));
      }
    }
    return null;
  }

  /** Makes so many of the type's arguments for each of the step's rows, and gathers them all. */
  private @Nullable Plan each(
      GenericType type, int count, Function<List<Expression>, Expression> gather) {
    boolean outer = inBulk;
    inBulk = true;
    List<Plan> parts =
        IntStream.range(0, count)
            .mapToObj(i -> plan(type.argument(i)))
            .filter(Objects::nonNull)
            .toList();
    inBulk = outer;
    if (parts.size() < count) {
      return null;
    }
    need(Need.ROWS);
    return material ->
        gather.apply(
            material.rows().stream()
                .flatMap(row -> parts.stream().map(part -> part.apply(material.about(row))))
                .toList());
  }

  private @Nullable Plan function(GenericType type) {
    FunctionType function = FunctionType.of(type.raw()).orElse(null);
    if (function == null) {
      return listener(type.raw());
    }
    Method method = function.function();
    char letter = (char) ('a' + depth - 1);
    Map<Type, GenericType> variables = type.variables();
    List<GenericType> given =
        Stream.of(method.getGenericParameterTypes())
            .map(each -> GenericType.of(each, variables))
            .toList();
    GenericType answer = GenericType.of(method.getGenericReturnType(), variables);
    if (method.getTypeParameters().length > 0 || Iterable.class.isAssignableFrom(type.raw())) {
      return null;
    } else if (answer.raw() == void.class) {
      return material -> Expression.lambda(function, letter, arguments -> null, () -> "{}");
    } else if (SubjectTypes.boxed(answer.raw()) == Boolean.class) {
      return predicate(function, letter, given);
    } else if (answer.raw() == int.class
        && given.size() == 2
        && method.getName().startsWith("compare")) {
      need(Need.ORDER);
      // This order is a total one, whatever is compared.
      return material ->
          Expression.lambda(
              function,
              letter,
              arguments -> String.valueOf(arguments[0]).compareTo(String.valueOf(arguments[1])),
              () -> "(\"\" + %1$c0).compareTo(\"\" + %1$c1)".formatted(letter));
    }
    boolean outer = inFunction;
    inFunction = true;
    Plan constant = plan(answer, method.getReturnType());
    inFunction = outer;
    int echo = given.indexOf(answer);
    boolean echoes = echo >= 0 && method.getReturnType() == method.getParameterTypes()[echo];
    if (constant == null && !echoes) {
      return null;
    }
    need(Need.ANSWER);
    int choice = echoes && constant != null ? need(Need.CHOICE) : -1;
    return material -> {
      if (constant == null || (choice >= 0 && material.choices().get(choice) % 2 == 0)) {
        return Expression.lambda(
            function, letter, arguments -> arguments[echo], () -> "" + letter + echo);
      }
      Expression result = constant.apply(material);
      return Expression.lambda(
          function,
          letter,
          arguments -> result.value(),
          () -> result.writer().source(method.getReturnType()));
    };
  }

  /** Null unless the type is a small interface whose methods give no answer. */
  private static @Nullable Plan listener(Class<?> raw) {
    List<Method> callbacks =
        Stream.of(raw.getMethods())
            .filter(each -> Modifier.isAbstract(each.getModifiers()))
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    boolean listens =
        raw.isInterface()
            && !raw.isSealed()
            && !callbacks.isEmpty()
            && callbacks.size() <= MOST_CALLBACKS
            && callbacks.stream().allMatch(each -> each.getReturnType() == void.class);
    return listens ? material -> Expression.listener(raw, callbacks) : null;
  }

  private Plan predicate(FunctionType function, char letter, List<GenericType> given) {
    need(Need.ANSWER);
    if (given.isEmpty()
        || (given.size() == 2 && given.get(0).equals(given.get(1)) && subject.columns() == 1)) {
      // It may be the condition of a loop, or "less than", which no element is of itself.
      return material -> Expression.lambda(function, letter, arguments -> false, () -> "false");
    }
    int choice = need(Need.CHOICE);
    boolean picks = !inBulk;
    if (picks) {
      need(Need.ROWS);
    }
    return material -> {
      boolean holds = material.choices().get(choice) % 2 != 0;
      List<@Nullable Object> chosen =
          material.rows().stream().flatMap(row -> row.parts().limit(subject.columns())).toList();
      return !picks || chosen.isEmpty()
          ? Expression.lambda(function, letter, arguments -> holds, () -> String.valueOf(holds))
          : Expression.lambda(
              function,
              letter,
              arguments -> chosen.contains(arguments[0]) != holds,
              () -> (holds ? "!" : "") + Literals.source(chosen) + ".contains(" + letter + "0)");
    };
  }

  /**
   * Only collections and tuples are made, as the constructor of anything else might do anything.
   * One that has no constructor or factory comes from a method of a new instance of the subject.
   */
  private @Nullable Plan ofTheLibrary(GenericType type) {
    Class<?> raw = type.raw();
    boolean simple =
        raw.isRecord()
            || raw.getTypeParameters().length > 0
            || Iterable.class.isAssignableFrom(raw)
            || PublicMember.of(raw).stream().anyMatch(each -> each.name().equals("size"));
    if (raw.getClassLoader() == null || !PublicMember.isVisible(raw) || !simple) {
      return null;
    }
    boolean constructs =
        !Modifier.isAbstract(raw.getModifiers())
            && (!raw.isMemberClass() || Modifier.isStatic(raw.getModifiers()));
    Stream<Executable> factories =
        Stream.<Executable>concat(
                Stream.of(raw.getConstructors()).filter(each -> constructs),
                Stream.of(raw.getMethods())
                    .filter(
                        each ->
                            Modifier.isStatic(each.getModifiers()) && each.getReturnType() == raw))
            .filter(
                each ->
                    !each.isSynthetic()
                        && Safety.allows(each)
                        && !List.of(each.getParameterTypes()).contains(String.class));
    Stream<PublicMember> producers =
        subject.callable().stream()
            .filter(each -> raw.isAssignableFrom(each.resultType()) && depth < DEEPEST - 1);
    Optional<Plan> plan =
        factories
            .sorted(PLAINEST)
            .map(each -> made(each, type))
            .filter(Objects::nonNull)
            .findFirst()
            .or(
                () ->
                    producers
                        .sorted(Comparator.comparing(each -> (Method) each.member(), PLAINEST))
                        .map(this::produced)
                        .filter(Objects::nonNull)
                        .findFirst());
    plan.ifPresent(found -> need(Need.GUESS));
    return plan.orElse(null);
  }

  private @Nullable Plan made(Executable maker, GenericType type) {
    Map<Type, GenericType> variables = type.variables();
    if (maker instanceof Method factory
        && factory.getGenericReturnType() instanceof ParameterizedType result) {
      for (int i = 0; i < result.getActualTypeArguments().length; i++) {
        variables.put(result.getActualTypeArguments()[i], type.argument(i));
      }
    }
    return arguments(maker, variables)
        .<Plan>map(plan -> material -> Expression.made(maker, plan.apply(material)))
        .orElse(null);
  }

  private @Nullable Plan produced(PublicMember method) {
    return arguments((Method) method.member(), subject.variables())
        .<Plan>map(
            plan ->
                material ->
                    material
                        .empty()
                        .call(method, plan.apply(material))
                        .within("Objects.requireNonNull(%s)", Objects::requireNonNull))
        .orElse(null);
  }
}
