package asapply.tactic.derive;

import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Environment;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.tactic.call.Declaration.Tactic;
import asapply.tactic.call.Doc;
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
import java.util.stream.IntStream;

/**
 * The laws of a function that looks its variables up in an environment, or compares them with a
 * bound.
 */
final class ConsultingLemmas {
  private final Statements terms;
  private final Plan plan;
  private final FunctionGroup recursion;
  private final FunctionLemmas lemmas;
  private final Map<FunctionGroup.Member, List<Consulted>> consulted = new HashMap<>();
  private final List<Sort> sorts;

  ConsultingLemmas(Statements terms, Plan plan, FunctionGroup recursion, FunctionLemmas lemmas) {
    this.terms = terms;
    this.plan = plan;
    this.recursion = recursion;
    this.lemmas = lemmas;
    recursion
        .members()
        .forEach(member -> consulted.put(member, Consulted.of(terms, recursion, member)));
    this.sorts =
        terms.variableSorts(
            recursion.members().stream().map(FunctionGroup.Member::analysed).toList());
  }

  private List<Consulted> of(FunctionGroup.Member member) {
    return consulted.getOrDefault(member, List.of());
  }

  void derive() {
    boolean environments =
        consulted.values().stream()
            .flatMap(List::stream)
            .allMatch(each -> each.isEnvironment(terms));
    boolean tests = recursion.members().stream().allMatch(this::isBound);
    if (environments) {
      Runnable laws =
          () -> {
            interpret(Motion.Kind.RENAMING);
            plan.optional(() -> interpret(Motion.Kind.SUBSTITUTION));
          };
      if (tests) {
        plan.either(this::bound, laws);
      } else {
        laws.run();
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
  private boolean isBound(FunctionGroup.Member member) {
    long others =
        member.variables().stream()
                .filter(v -> !Statements.isDependency(v, member.variables()))
                .count()
            - 1;
    return terms.isTest(FunctionLemmas.result(member)) && others == of(member).size();
  }

  /** The member at another subject, and with other values for what it consults. */
  private Node at(
      FunctionGroup.Member member,
      Node subject,
      BiFunction<Consulted, Node, Node> values,
      int arity) {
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

  private Moved move(FunctionGroup.Member member, Motion motion) {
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
    for (FunctionGroup.Member member : recursion.members()) {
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
              Statements.implies(premises, terms.same(moved.call, FunctionLemmas.result(member)))));
    }
    List<Node> proved = lemmas.lemmas(suffix + "_ext", general);
    for (int i = 0; i < proved.size(); i++) {
      FunctionGroup.Member member = recursion.members().get(i);
      if (kind == Motion.Kind.RENAMING) {
        proper(member, proved.get(i));
      }
      List<Tactic> proof =
          List.of(
              Tactic.of("intros; apply " + plan.reference(proved.get(i)) + "; " + plan.solve()));
      plan.law(
          Plan.Use.EQUATION,
          member.name() + suffix,
          law(member, Motion.any(terms, kind, sorts)),
          () -> proof);
      if (kind == Motion.Kind.SUBSTITUTION && sorts.size() == 1) {
        plan.optional(
            () ->
                plan.law(
                    Plan.Use.EQUATION, member.name() + "_subst1", single(member), () -> proof));
      }
    }
  }

  /** Lets the tactics exchange environments that agree at each index, without an axiom. */
  private void proper(FunctionGroup.Member member, Node general) {
    Environment environment = terms.kernel().environment();
    Node proper = environment.lookup("Coq.Classes.Morphisms.Proper");
    Node respectful = environment.lookup("Coq.Classes.Morphisms.respectful");
    Node pointwise = environment.lookup("Coq.Classes.Morphisms.pointwise_relation");
    List<Local> variables = member.variables();
    int first =
        1
            + IntStream.range(0, variables.size())
                .filter(i -> Statements.isDependency(variables.get(i), variables))
                .max()
                .orElse(-1);
    if (proper == null || respectful == null || pointwise == null) {
      return;
    }
    Node type = terms.kernel().typeOf(FunctionLemmas.result(member));
    Node eq = terms.library("Logic.eq");
    Node signature = Statements.isProp(type) ? terms.library("Logic.iff") : eq.apply(type);
    List<String> patterns = new ArrayList<>();
    List<String> rewrites = new ArrayList<>();
    for (int i = variables.size() - 1; i >= first; i--) {
      Node domain = variables.get(i).type();
      Bind function = terms.kernel().typer().asProduct(domain);
      Node relation =
          function == null
              ? eq.apply(domain)
              : pointwise.apply(function.domain(), function.body(), eq.apply(function.body()));
      signature = respectful.apply(domain, type, relation, signature);
      type = new Bind(true, "", domain, type);
      patterns.add(0, function == null ? "? ? <-" : "? ? same" + i);
      rewrites.add(function == null ? "" : "rewrite <- ?same" + i + "; ");
    }
    String script =
        "intros; intros "
            + String.join(" ", patterns)
            + "; as_apply "
            + plan.reference(general)
            + "; intros; "
            + String.join("", rewrites)
            + "reflexivity";
    Node statement =
        terms.close(
            proper.apply(type, signature, member.function().apply(variables.subList(0, first))));
    plan.optional(
        () -> {
          Node instance =
              plan.lemma(member.name() + "_proper", statement, () -> List.of(Tactic.of(script)));
          plan.command(Doc.of("#[global] Existing Instance " + plan.reference(instance) + "."));
        });
  }

  /** A term in place of one variable extends each environment by its value. */
  private Node single(FunctionGroup.Member member) {
    Moved moved = move(member, Motion.single(terms, sorts.get(0), "B"));
    Node entry =
        (Node)
            Objects.requireNonNull(
                Statements.variable(Sigma.first(moved.motion.vec().get(sorts.get(0)))));
    Map<Node, Node> extended = new HashMap<>();
    for (Consulted each : of(member)) {
      Node value = Binders.beta(values(member, moved, each), entry);
      extended.put(
          each.argument(),
          terms.cons(each.sort(), value, Objects.requireNonNull(moved.targets.get(each))));
    }
    return stated(member, moved, extended);
  }

  /** The motion goes into the environments. */
  private Node law(FunctionGroup.Member member, Motion motion) {
    Moved moved = move(member, motion);
    Map<Node, Node> composed = new HashMap<>();
    for (Consulted each : of(member)) {
      composed.put(
          each.argument(),
          terms.compose(each.sort(), function(moved, each), values(member, moved, each)));
    }
    return stated(member, moved, composed);
  }

  private Node stated(FunctionGroup.Member member, Moved moved, Map<Node, Node> environments) {
    Map<Node, Node> names = new HashMap<>();
    moved.targets.forEach(
        (each, target) ->
            names.put(target, Local.fresh(each.argument().name(), terms.kernel().typeOf(target))));
    Node before = Statements.replace(FunctionLemmas.result(member), environments);
    return lemmas.close(
        member, Statements.replace(Metas.resolve(terms.same(moved.call, before)), names));
  }

  private Node function(Moved moved, Consulted each) {
    return moved.motion.function(terms, each.sort());
  }

  /** Takes what the motion makes of a variable to its value in the new environments. */
  private Node values(FunctionGroup.Member member, Moved moved, Consulted each) {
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

  private Node targetOf(FunctionGroup.Member member, Moved moved, Consulted other) {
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
    for (FunctionGroup.Member member : recursion.members()) {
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
    if (plan.knows(agreement(recursion.members().get(0), true))) {
      return;
    }
    List<Node> general =
        lemmas.lemmas(
            "_agree",
            recursion.members().stream().map(member -> agreement(member, false)).toList());
    for (int i = 0; i < general.size(); i++) {
      FunctionGroup.Member member = recursion.members().get(i);
      new FreeVariableLemmas(terms, plan)
          .conclude(test(member), general.get(i), agreement(member, true));
    }
  }

  private FreeVariableLemmas.Test test(FunctionGroup.Member member) {
    return new FreeVariableLemmas.Test(
        member.name(),
        member.analysed(),
        (sort, index) ->
            of(member).stream()
                .filter(each -> each.sort() == sort)
                .map(each -> allows(each, index))
                .toList());
  }

  private Node agreement(FunctionGroup.Member member, boolean identity) {
    Node consequence = new FreeVariableLemmas(terms, plan).agreement(test(member), identity);
    return lemmas.close(
        member,
        Statements.implies(List.of(terms.succeeds(FunctionLemmas.result(member))), consequence));
  }

  /** A boolean comparison is stated as {@code x < k}, which the tactics can read. */
  private Node allows(Consulted each, Local index) {
    Node test = Binders.beta(each.result(), List.of(each.argument(), index));
    return test.isStandard("ltb")
        ? terms.library("Peano.lt").apply(test.args())
        : terms.succeeds(test);
  }

  /** The test holds after a motion that takes what it allows to what it allows. */
  private Node stable(FunctionGroup.Member member, Motion.Kind kind) {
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
          Bind.forall(
              index, Statements.implies(List.of(asks(each, each.argument(), index)), after)));
    }
    return Statements.implies(premises, terms.succeeds(moved.call));
  }
}
