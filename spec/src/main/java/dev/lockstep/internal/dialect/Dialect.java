package dev.lockstep.internal.dialect;

import static java.util.Objects.requireNonNull;

import dev.lockstep.internal.catalog.Catalog;
import dev.lockstep.internal.element.Literals;
import dev.lockstep.internal.invocation.PublicMember;
import dev.lockstep.internal.meaning.Meaning;
import dev.lockstep.internal.subject.Family;
import dev.lockstep.report.CannotCheckException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that suggest each meaning, with what the user has said of particular methods. */
public final class Dialect {
  /** In place of a meaning, it keeps a method from being called. */
  public static final String UNCHECKED = "unchecked";

  private static final String PRIMITIVE = "(Int|Long|Short|Byte|Char|Float|Double|Boolean)?";
  private static final Pattern PAIRING =
      Pattern.compile("([\\w$]+(?:\\([\\w$,\\[\\]]*\\))?)=([\\w-]+)");
  private static final Map<String, Pattern> NAMES = read();
  private static final Map<String, List<Meaning>> SUGGESTED = new ConcurrentHashMap<>();

  public static final Dialect USUAL = new Dialect(Map.of());

  /** By a method's name or signature, the meanings that the user has given it: one or none. */
  private final Map<String, List<Meaning>> stated;

  private Dialect(Map<String, List<Meaning>> stated) {
    this.stated = stated;
  }

  /** Throws {@link CannotCheckException} for a pairing that cannot be read. */
  public static Dialect with(List<String> pairings) {
    Map<String, List<Meaning>> stated = new TreeMap<>();
    for (String pairing : pairings) {
      Matcher parts = PAIRING.matcher(pairing.replaceAll("\\s", ""));
      if (!parts.matches()) {
        throw new CannotCheckException(
            "Cannot read the pairing '"
                + Literals.escape(Literals.cut(pairing))
                + "'. Write a method and a meaning, as in 'drop(int)=remove-at' or 'drop=unchecked'.");
      }
      String id = parts.group(2);
      List<Meaning> meaning = Catalog.findMeaning(id).stream().toList();
      if (meaning.isEmpty() && !id.equals(UNCHECKED)) {
        throw new CannotCheckException(
            "Unknown meaning '" + id + "'. 'lockstep laws' lists the meanings.");
      } else if (!stated.computeIfAbsent(parts.group(1), method -> meaning).equals(meaning)) {
        throw new CannotCheckException(
            "The method " + parts.group(1) + " is given two meanings. Keep one of the two.");
      }
    }
    return new Dialect(stated);
  }

  private static Map<String, Pattern> read() {
    try (InputStream in = requireNonNull(Dialect.class.getResourceAsStream("dialect.tsv"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split("\t", 2))
          .collect(
              Collectors.toMap(
                  cells -> cells[0],
                  cells ->
                      Pattern.compile(cells[1].strip().replace(' ', '|').replace("~", PRIMITIVE))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The meanings that the member may have, by its name alone. */
  public List<Meaning> meaningsOf(PublicMember member) {
    return stated(member)
        .orElseGet(
            () ->
                SUGGESTED.computeIfAbsent(
                    member.name(),
                    name ->
                        Catalog.MEANINGS.stream()
                            .filter(each -> isWord(each.id(), name))
                            .toList()));
  }

  /** Whether the user has said what the member means, so that no probe can rule it out. */
  public boolean isStated(PublicMember member) {
    return stated(member).isPresent();
  }

  /** Whether the user has said that the member must not be called. */
  public boolean isUnchecked(PublicMember member) {
    return stated(member).filter(List::isEmpty).isPresent();
  }

  private Optional<List<Meaning>> stated(PublicMember member) {
    return stated.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(stated.getOrDefault(member.signature(), stated.get(member.name())));
  }

  /**
   * Throws {@link CannotCheckException} if something that the user has stated would have no effect.
   */
  public void requireUsed(
      Class<?> type, List<PublicMember> members, Predicate<PublicMember> isPaired) {
    stated.forEach(
        (method, meanings) -> {
          List<PublicMember> meant =
              members.stream()
                  .filter(each -> each.name().equals(method) || each.signature().equals(method))
                  .toList();
          if (meant.isEmpty()) {
            throw new CannotCheckException(
                "%s has no public method %s beside those of java.util. Write it as the report does, under \"Own methods\", \"Only called\" or \"Unchecked\"."
                    .formatted(type.getName(), method));
          } else if (!meanings.isEmpty() && meant.stream().noneMatch(isPaired)) {
            throw new CannotCheckException(
                "The meaning %s does not fit %s: it needs other parameters, another kind of collection, or an order. 'lockstep laws' lists what each takes."
                    .formatted(meanings.get(0), method));
          }
        });
  }

  /** Whether the class has a size and a way to insert, by the names of its members alone. */
  public static boolean suggestsCollection(Class<?> type) {
    List<PublicMember> members = PublicMember.of(type);

    return named("size", members).findAny().isPresent()
        && members.stream().anyMatch(Dialect::isInsertion)
        && (members.stream().anyMatch(each -> isWord("traverse", each.name()))
            || named("poll", members).findAny().isPresent());
  }

  private static boolean isInsertion(PublicMember member) {
    int count = member.parameters().size();
    return count == 2
        ? isWord("put", member.name())
        : count == 1 && (isWord("add", member.name()) || isWord("prepend", member.name()));
  }

  /** The static method or field of the class that gives an empty instance of it, if it has one. */
  public static Optional<PublicMember> emptyInstance(Class<?> type) {
    // An empty constant of java.util is of use only if some method makes a larger one from it.
    boolean grows =
        !Family.isJavaUtil(type)
            || PublicMember.of(type).stream()
                .anyMatch(each -> isInsertion(each) && Family.isJavaUtil(each.resultType()));
    if (!grows || !PublicMember.isVisible(type)) {
      return Optional.empty();
    }
    return Stream.<Member>concat(
            Stream.of(type.getDeclaredMethods())
                .filter(
                    each ->
                        each.getParameterCount() == 0
                            && type.isAssignableFrom(each.getReturnType())),
            Stream.of(type.getDeclaredFields())
                .filter(
                    each ->
                        each.getType().isAssignableFrom(type) && each.getType() != Object.class))
        .filter(
            each ->
                Modifier.isStatic(each.getModifiers())
                    && Modifier.isPublic(each.getModifiers())
                    && isWord(".empty", each.getName()))
        .min(
            Comparator.comparing((Member each) -> !each.getName().equals("empty"))
                .thenComparing(Member::getName))
        .map(member -> new PublicMember(type, member, false, false));
  }

  /** Whether the name is one of those in that row of the dialect. */
  public static boolean isWord(String row, String name) {
    return requireNonNull(NAMES.get(row), row).matcher(name).matches();
  }

  /** The members that take no arguments, and have a name from that row. */
  public static Stream<PublicMember> named(String row, List<PublicMember> members) {
    return members.stream().filter(each -> isWord(row, each.name()) && each.parameters().isEmpty());
  }
}
