package asapply.tactic.derive;

import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Term;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.tactic.call.Declaration.Tactic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The laws of a function that looks its variables up in an environment, or compares them with a
 * bound.
 */
final class ConsultingLemmas {
  private final Terms terms;
  private final Plan plan;
  private final Recursion recursion;
  private final FunctionLemmas lemmas;
  private final Map<Recursion.Member, List<Consulted>> consulted = new HashMap<>();
  private final List<Sort> sorts;

  ConsultingLemmas(Terms terms, Plan plan, Recursion recursion, FunctionLemmas lemmas) {
    this.terms = terms;
    this.plan = plan;
    this.recursion = recursion;
    this.lemmas = lemmas;
    recursion
        .members()
        .forEach(member -> consulted.put(member, Consulted.of(terms, recursion, member)));
    this.sorts =
        terms.variableSorts(recursion.members().stream().map(Recursion.Member::analysed).toList());
  }

  private List<Consulted> of(Recursion.Member member) {
    return consulted.getOrDefault(member, List.of());
  }

  void derive() {
    boolean environments =
        consulted.values().stream()
            .flatMap(List::stream)
            .allMatch(each -> each.isEnvironment(terms));
    boolean tests = recursion.members().stream().allMatch(this::isBound);
    if (environments) {
      interpret(Motion.Kind.RENAMING);
      plan.optional(() -> interpret(Motion.Kind.SUBSTITUTION));
      if (tests) {
        plan.optional(this::bound);
      }
    } else if (tests) {
      bound();
      plan.optional(
          () ->
              lemmas.prove(Plan.Use.LEMMA, "_ren", member -> stable(member, Motion.Kind.RENAMING)));
      plan.optional(
          () ->
              lemmas.prove(
                  Plan.Use.LEMMA, "_subst", member -> stable(member, Motion.Kind.SUBSTITUTION)));
    } else {
      throw new Refusal(
          recursion.members().get(0).name()
              + " compares variables with a number, and is no test. If it lifts or substitutes, give it to AsApply Derive Syntax");
    }
  }

  /** Whether it is a test of a term alone, given what it consults. */
  private boolean isBound(Recursion.Member member) {
    long others =
        member.variables().stream().filter(v -> !Terms.isDependency(v, member.variables())).count()
            - 1;
    return terms.isTest(FunctionLemmas.result(member)) && others == of(member).size();
  }

  /** The member at another subject, and with other values for what it consults. */
  private Node at(
      Recursion.Member member, Node subject, BiFunction<Consulted, Node, Node> values, int arity) {
    List<UnaryOperator<Node>> parts = new ArrayList<>();
    for (Local variable : member.variables().subList(0, arity)) {
      Optional<Consulted> own =
          of(member).stream().filter(each -> each.argument().equals(variable)).findFirst();
      parts.add(
          type ->
              terms.isScope(variable, member.variables())
                  ? Meta.hole(variable.name() + "'", type)
                  : variable.equals(member.analysed())
                      ? subject
                      : own.map(each -> values.apply(each, type)).orElse(variable));
    }
    Node call = terms.apply(member.function(), parts);
    return Binders.beta(call.head(), call.args());
  }

  /**
   * A law with a variable for each consulted argument after the motion, and what those must
   * satisfy.
   */
  private record Moved(Motion motion, Node call, Map<Consulted, Node> targets) {}

  private Moved move(Recursion.Member member, Motion motion) {
    Map<Consulted, Node> targets = new LinkedHashMap<>();
    Node subject = motion.on(terms, member.analysed());
    Node call =
        at(
            member,
            subject,
            (each, type) ->
                targets.computeIfAbsent(
                    each, unused -> Local.fresh(each.argument().name() + "'", type)),
            member.variables().size());
    return new Moved(motion, call, targets);
  }

  private void interpret(Motion.Kind kind) {
    String suffix = kind.lemma("");
    if (plan.knows(law(recursion.members().get(0), Motion.any(terms, kind, sorts)))) {
      return;
    }
    List<Node> general = new ArrayList<>();
    for (Recursion.Member member : recursion.members()) {
      Moved moved = move(member, Motion.any(terms, kind, sorts));
      List<Node> premises = new ArrayList<>();
      for (Consulted each : of(member)) {
        Local index = terms.telescope(each.argument().type()).get(0);
        Node value = Binders.beta(values(member, moved, each), function(moved, each).apply(index));
        premises.add(Bind.forall(index, terms.same(value, each.argument().apply(index))));
      }
      general.add(
          lemmas.close(
              member,
              Terms.implies(premises, terms.same(moved.call, FunctionLemmas.result(member)))));
    }
    List<Node> proved = lemmas.lemmas(suffix + "_ext", general);
    for (int i = 0; i < proved.size(); i++) {
      Recursion.Member member = recursion.members().get(i);
      List<Tactic> proof =
          List.of(
              Tactic.of("intros; apply " + plan.reference(proved.get(i)) + "; " + plan.solve()));
      plan.law(
          Plan.Use.EQUATION,
          member.name() + suffix,
          law(member, Motion.any(terms, kind, sorts)),
          () -> proof);
    }
  }

  /** The motion goes into the environments. */
  private Node law(Recursion.Member member, Motion motion) {
    Moved moved = move(member, motion);
    Map<Node, Node> composed = new HashMap<>();
    Map<Node, Node> names = new HashMap<>();
    for (Consulted each : of(member)) {
      composed.put(
          each.argument(),
          terms.compose(each.sort(), function(moved, each), values(member, moved, each)));
      Node target = Objects.requireNonNull(moved.targets.get(each));
      names.put(target, Local.fresh(each.argument().name(), terms.kernel().typeOf(target)));
    }
    Node equation = terms.same(moved.call, Terms.replace(FunctionLemmas.result(member), composed));
    return lemmas.close(member, Terms.replace(equation, names));
  }

  private Node function(Moved moved, Consulted each) {
    return moved.motion.function(terms, each.sort());
  }

  /** Takes what the motion makes of a variable to its value in the new environments. */
  private Node values(Recursion.Member member, Moved moved, Consulted each) {
    if (moved.motion.kind() == Motion.Kind.RENAMING) {
      return Objects.requireNonNull(moved.targets.get(each));
    }
    Local entry =
        Local.fresh(
            "B",
            terms.kernel().typer().product(terms.kernel().typeOf(function(moved, each))).body());
    int awaited = terms.telescope(each.argument().type()).size() - 1;
    return Binders.eta(
        Bind.fun(
            entry, meaning(each.sort(), entry, awaited, other -> targetOf(member, moved, other))));
  }

  private Node targetOf(Recursion.Member member, Moved moved, Consulted other) {
    return of(member).stream()
        .filter(own -> own.sort() == other.sort())
        .filter(
            own ->
                terms.telescope(own.argument().type()).size()
                    == terms.telescope(other.argument().type()).size())
        .map(moved.targets::get)
        .findFirst()
        .orElse(other.argument());
  }

  /** The value of a term of a sort, by the function that consults the variables of that sort. */
  private Node meaning(Sort sort, Node term, int awaited, Function<Consulted, Node> environments) {
    for (Recursion.Member member : recursion.members()) {
      if (terms.kinds().ofTerm(member.analysed()).sort() == sort) {
        List<Local> rest = new ArrayList<>(member.variables());
        rest.removeIf(
            v ->
                v.equals(member.analysed())
                    || of(member).stream().anyMatch(each -> each.argument().equals(v)));
        List<Local> last = rest.subList(Math.max(0, rest.size() - awaited), rest.size());
        Node value =
            at(member, term, (each, type) -> environments.apply(each), member.variables().size());
        for (int i = last.size() - 1; i >= 0; i--) {
          value = Binders.eta(Bind.fun(last.get(i), value));
        }
        return value;
      }
    }
    throw new Refusal("no function gives the value of a term of " + sort.name());
  }

  /** What the test asks of a variable. */
  private Node asks(Consulted each, Node argument, Node index) {
    return terms.succeeds(Binders.beta(each.result(), List.of(argument, index)));
  }

  /** Substitutions that agree on the variables that the test allows have the same effect. */
  private void bound() {
    lemmas.prove(
        Plan.Use.EQUATION,
        "_fixed",
        member -> {
          Local subject = member.analysed();
          Motion motion = Motion.any(terms, Motion.Kind.SUBSTITUTION, sorts);
          Node equation = terms.equal(motion.on(terms, subject), subject);
          List<Node> premises =
              new ArrayList<>(List.of(terms.succeeds(FunctionLemmas.result(member))));
          for (Sort sort : terms.variableSorts(List.of(subject))) {
            Node function = motion.function(terms, sort);
            Local index = terms.telescope(terms.kernel().typeOf(function)).get(0);
            Node image = function.apply(index);
            Node variable =
                terms.write(
                    Sigma.lookup(Sigma.identity(sort), (Term) terms.read(index)),
                    terms.kernel().typeOf(image));
            List<Node> allowed =
                of(member).stream()
                    .filter(each -> each.sort() == sort)
                    .map(each -> asks(each, each.argument(), index))
                    .toList();
            premises.add(Bind.forall(index, Terms.implies(allowed, terms.equal(image, variable))));
          }
          return Terms.implies(premises, equation);
        });
  }

  /** The test holds after a motion that takes what it allows to what it allows. */
  private Node stable(Recursion.Member member, Motion.Kind kind) {
    Moved moved = move(member, Motion.any(terms, kind, sorts));
    List<Node> premises = new ArrayList<>(List.of(terms.succeeds(FunctionLemmas.result(member))));
    for (Consulted each : of(member)) {
      Node function = moved.motion.function(terms, each.sort());
      Local index = terms.telescope(terms.kernel().typeOf(function)).get(0);
      Node image = function.apply(index);
      Node after =
          kind == Motion.Kind.RENAMING
              ? asks(each, Objects.requireNonNull(moved.targets.get(each)), image)
              : terms.succeeds(
                  meaning(each.sort(), image, 0, other -> targetOf(member, moved, other)));
      premises.add(
          Bind.forall(index, Terms.implies(List.of(asks(each, each.argument(), index)), after)));
    }
    return Terms.implies(premises, terms.succeeds(moved.call));
  }
}
