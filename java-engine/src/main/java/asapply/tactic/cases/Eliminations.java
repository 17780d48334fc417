package asapply.tactic.cases;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.prove.Difference;
import asapply.rocq.prove.Equalities;
import asapply.tactic.cases.Inference.Tactic;
import asapply.tactic.invert.Injection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The proof terms of case analysis, substitution and inversion. It makes no choices. */
final class Eliminations {
  private final Kernel kernel;
  private final Equalities equalities;
  private final StandardLemmas library;

  Eliminations(Kernel kernel, StandardLemmas library) {
    this.kernel = kernel;
    this.library = library;
    this.equalities = new Equalities(kernel);
  }

  /** The cases of a variable or a hypothesis. One that is kept is settled. */
  Inference split(Sequent sequent, Local variable, boolean kept) {
    List<Local> renewed = sequent.dependents(variable);
    Local value = Local.fresh(variable.name(), variable.type());
    Node motive = Terms.replace(Terms.bind(true, renewed, sequent.goal()), variable, value);
    List<Local> self = List.of(variable);
    Opening opening =
        kept ? new Opening(0, renewed, List.of(), self) : new Opening(0, renewed, self, List.of());
    Tactic tactic = Tactic.of(kept ? "pose proof % as #" : "destruct % as #", variable);
    return cases(variable, value, motive, renewed, opening, tactic);
  }

  /** The cases of a term, each with an equation. The statements are first made to show the term. */
  Inference splitTerm(Sequent sequent, Node term, UnaryOperator<Node> expose) {
    Local value = Local.fresh("t", kernel.typeOf(term));
    List<Local> renewed = new ArrayList<>();
    List<Node> shown = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    Node motive = showing(term, sequent.goal(), expose);
    if (!motive.equals(sequent.goal())) {
      text.append("change %; ");
      shown.add(motive);
    }
    for (Local entry : sequent.hypotheses()) {
      boolean proof = entry.body() == null && kernel.typer().isProposition(entry.type());
      Node statement = proof ? showing(term, Metas.resolve(entry.type()), expose) : entry;
      if (proof && Terms.occurs(term, statement) && !Terms.occurs(entry, motive)) {
        renewed.add(0, entry);
        motive = new Bind(true, entry.name(), statement, motive);
        if (!statement.equals(entry.type())) {
          text.append("change % in %; ");
          shown.addAll(List.of(statement, entry));
        }
      }
    }
    motive = implies(equalities.statement(term, value), Terms.replace(motive, term, value));
    List<Node> arguments = new ArrayList<>(List.of(library.refl(term)));
    arguments.addAll(renewed);
    shown.add(term);
    Tactic tactic = new Tactic(text + "destruct % as # eqn:@", shown);
    Opening opening = new Opening(1, renewed, List.of(), List.of());
    return cases(term, value, motive, arguments, opening, tactic);
  }

  private static Node showing(Node term, Node statement, UnaryOperator<Node> expose) {
    Node exposed = expose.apply(statement);
    return Terms.occurs(term, exposed) ? exposed : statement;
  }

  private Inference cases(
      Node term, Local value, Node motive, List<? extends Node> args, Opening rest, Tactic tactic) {
    List<Meta> premises = new ArrayList<>();
    List<Opening> openings = new ArrayList<>();
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(value.type())) {
      List<Local> fields = fields(constructor);
      Node statement = Binders.replace(motive, value, constructor.apply(fields));
      premises.add(Meta.hole("", Terms.bind(true, fields, statement)));
      branches.add(Bind.fun(fields, premises.get(premises.size() - 1).apply(fields)));
      int variables = fields.size() + rest.variables();
      openings.add(new Opening(variables, rest.renewed(), rest.dropped(), rest.settled()));
    }
    Node proof = kernel.cases(term, value, motive, branches).apply(args);
    return new Inference(proof, premises, openings, tactic);
  }

  /** With their types reduced, since those of {@code ex} apply a function. */
  private List<Local> fields(Node constructor) {
    List<Local> fields = new ArrayList<>();
    for (Node type = kernel.typeOf(constructor);
        kernel.reducer().core(type) instanceof Bind bind; ) {
      Node domain = Terms.reduced(bind.domain());
      fields.add(Local.fresh(bind.name().isEmpty() ? "x" : bind.name(), domain));
      type = bind.open(fields.get(fields.size() - 1));
    }
    return fields;
  }

  /**
   * Puts the term for the variable, by a hypothesis that equates them in this or the other order.
   */
  Optional<Inference> substitute(
      Sequent sequent, Local equation, Local variable, Node term, boolean leftIsVariable) {
    List<Local> renewed = sequent.dependents(variable);
    if (!sequent.canReplace(variable)
        || term.contains(part -> part.equals(variable) || renewed.contains(part))) {
      return Optional.empty();
    }
    renewed.remove(equation);
    Local value = Local.fresh(variable.name(), variable.type());
    Node motive = Terms.replace(Terms.bind(true, renewed, sequent.goal()), variable, value);
    if (Terms.occurs(equation, motive)) {
      return Optional.empty();
    }
    Meta rest = Meta.hole("", Terms.replace(motive, value, term));
    Node oriented = leftIsVariable ? equalities.sym(variable, term, equation) : equation;
    Node proof = equalities.rewrite(motive, new Difference(value, term, variable, oriented), rest);
    Opening opening = new Opening(0, renewed, List.of(variable, equation), List.of());
    Tactic tactic =
        leftIsVariable
            ? Tactic.of("pose proof (% : % = %) as ->", equation, variable, term)
            : Tactic.of("pose proof (% : % = %) as <-", equation, term, variable);
    return Optional.of(
        new Inference(proof.apply(renewed), List.of(rest), List.of(opening), tactic));
  }

  /** A statement with its proof, and the tactic that proves it. */
  record Fact(Node statement, Node proof, Tactic by) {}

  /** Adds facts in place of a hypothesis. */
  Inference replace(Sequent sequent, Local hypothesis, List<Fact> facts) {
    Node statement = sequent.goal();
    List<String> text = new ArrayList<>();
    List<Node> shown = new ArrayList<>();
    for (int i = 0; i < facts.size(); i++) {
      statement = implies(facts.get(facts.size() - 1 - i).statement(), statement);
      text.add("assert ($ : %) by (" + facts.get(i).by().text() + ")");
      shown.add(facts.get(i).statement());
      shown.addAll(facts.get(i).by().terms());
    }
    Meta rest = Meta.hole("", statement);
    return new Inference(
        rest.apply(facts.stream().map(Fact::proof).toList()),
        List.of(rest),
        List.of(new Opening(facts.size(), List.of(), List.of(hypothesis), List.of())),
        new Tactic(text.isEmpty() ? "idtac" : String.join("; ", text), shown));
  }

  /** Proves the goal from an equation between different constructors of a type without indices. */
  Inference absurd(Node goal, Local hypothesis, Node left, Node right, Node proof) {
    Local value = Local.fresh("t", kernel.typeOf(left));
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(value.type())) {
      boolean same = constructor.head().equals(left.head());
      branches.add(Bind.fun(fields(constructor), same ? library.truth() : library.falsity()));
    }
    Node motive = kernel.cases(value, Local.fresh("", value.type()), library.prop(), branches);
    Node never =
        equalities.rewrite(motive, new Difference(value, left, right, proof), library.trivial());
    Node result = kernel.cases(never, Local.fresh("", library.falsity()), goal, List.of());
    return new Inference(result, List.of(), List.of(), Tactic.of("discriminate %", hypothesis));
  }

  /** A case for each rule of a judgement, with an equation for each index. */
  Optional<Inference> invert(Sequent sequent, Local hypothesis, boolean kept) {
    Node judgement = kernel.reducer().whnf(Metas.resolve(hypothesis.type()));
    Node family = judgement.head().apply(Reducer.parameters(judgement));
    List<Node> actual = Reducer.fields(judgement);
    List<Local> indices = kernel.typer().telescope(kernel.typeOf(family));
    List<Node> reflexivities = new ArrayList<>();
    Node motive = sequent.goal();
    for (int i = indices.size() - 1; i >= 0; i--) {
      Optional<Node> general = packed(indices, i);
      if (general.isEmpty()) {
        return Optional.empty();
      }
      Node particular = Binders.beta(Bind.fun(indices, general.get()), actual);
      motive = implies(equalities.statement(general.get(), particular), motive);
      reflexivities.add(0, library.refl(particular));
    }
    Node function = Bind.fun(indices, motive);
    List<Local> self = List.of(hypothesis);
    List<Meta> premises = new ArrayList<>();
    List<Opening> openings = new ArrayList<>();
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(judgement)) {
      List<Local> fields = fields(constructor);
      Node conclusion = kernel.reducer().whnf(kernel.typeOf(constructor.apply(fields)));
      Node statement = Binders.beta(function, Reducer.fields(conclusion));
      premises.add(Meta.hole("", Terms.bind(true, fields, statement)));
      branches.add(Bind.fun(fields, premises.get(premises.size() - 1).apply(fields)));
      int variables = fields.size() + indices.size();
      openings.add(new Opening(variables, List.of(), kept ? List.of() : self, self));
    }
    Node predicate = Bind.fun(indices, Bind.fun(Local.fresh("", family.apply(indices)), motive));
    Node proof = Match.of(Objects.requireNonNull(family.symbol()), predicate, hypothesis, branches);
    Tactic tactic = Tactic.of("as_inversion %; !", hypothesis);
    return Optional.of(new Inference(proof.apply(reflexivities), premises, openings, tactic));
  }

  /** An index, paired with each earlier one on which its type depends, if those depend on none. */
  private Optional<Node> packed(List<Local> indices, int position) {
    Node packed = indices.get(position);
    for (int i = position - 1; i >= 0; i--) {
      Local earlier = indices.get(i);
      if (earlier.occursIn(kernel.typeOf(packed))) {
        if (!new Injection(kernel).isCounted(earlier.type())) {
          return Optional.empty();
        }
        Node family = Bind.fun(earlier, kernel.typeOf(packed));
        packed =
            library.global("Coq.Init.Specif.existT").apply(earlier.type(), family, earlier, packed);
      }
    }
    return Optional.of(packed);
  }

  static Node implies(Node premise, Node conclusion) {
    return new Bind(true, "", premise, conclusion);
  }
}
