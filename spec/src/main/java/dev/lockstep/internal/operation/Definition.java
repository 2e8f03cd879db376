package dev.lockstep.internal.operation;

import dev.lockstep.internal.law.Law;
import dev.lockstep.internal.vocabulary.Concurrency;
import dev.lockstep.internal.vocabulary.Effect;
import dev.lockstep.internal.vocabulary.Facet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An operation while its table is being written. */
public final class Definition {
  private static final Pattern FIRST_METHOD = Pattern.compile("\\$\\.(\\w+)");

  final Facet facet;
  final Effect effect;
  final Operation.Result result;
  Law law;
  @Nullable String meaning;
  final String template;
  final Operation.Body<Object> body;
  final Set<Operation.Mark> marks = EnumSet.noneOf(Operation.Mark.class);
  String name;
  Operation.Model model = Call::invokeReference;
  final List<Function<Call, Terms>> rules = new ArrayList<>();
  Operation.@Nullable Derivation derivation;
  List<String> plainer = List.of();
  Concurrency concurrency = Concurrency.NOTHING;
  Spelling.Writer writer = Spelling.Writer::fromTemplate;
  @Nullable Spelling spelling;

  Definition(
      Facet facet,
      Effect effect,
      Operation.Result result,
      Law law,
      String template,
      Operation.Body<Object> body) {
    this.facet = facet;
    this.effect = effect;
    this.result = result;
    this.law = law;
    this.template = template.contains("$") || template.startsWith("{") ? template : "$." + template;
    this.body = body;
    Matcher method = FIRST_METHOD.matcher(this.template);
    this.name = method.find() ? method.group(1) : "";
  }

  /** For a template whose first method is not the one to blame. */
  public Definition named(String other) {
    name = other;
    return this;
  }

  /** Names the meaning that it is a spelling of. */
  public Definition meaning(String id) {
    meaning = id;
    return this;
  }

  /** For a method whose Javadoc states another law than its meaning has. */
  public Definition breaking(Law other) {
    law = other;
    return this;
  }

  public Definition marked(Operation.Mark... more) {
    marks.addAll(List.of(more));
    return this;
  }

  /** For an operation that promises something else in a race than the rest of its table. */
  public Definition inRaces(Concurrency promise) {
    concurrency = promise;
    return this;
  }

  /** For an operation that the reference lacks, or that has more than one right outcome. */
  public Definition modelled(Operation.Model other) {
    model = other;
    return this;
  }

  /** For an operation that makes sense only in some states. */
  public Definition when(Predicate<Call> condition) {
    return under(call -> Terms.onlyIf(condition.test(call)));
  }

  /** For an operation whose terms depend on the state. The rule must change nothing. */
  public Definition under(Function<Call, Terms> rule) {
    rules.add(rule);
    return this;
  }

  /** The result becomes a handle, whose reference is what the model gave. */
  Definition giving(Operation.Derivation how) {
    derivation = how;
    return this;
  }

  public Definition plainer(String... signatures) {
    plainer = List.of(signatures);
    return this;
  }

  /** For a call that its template does not always print right. */
  public Definition written(Spelling.Writer other) {
    writer = other;
    return this;
  }

  /**
   * For a method that no interface of java.util has. Its template need only list its parameters.
   */
  public Definition spelt(Spelling own) {
    spelling = own;
    return marked(Operation.Mark.UNBOUND);
  }
}
