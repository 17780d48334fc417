package asapply.tactic.derive;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.call.Declaration.Tactic;
import asapply.tactic.call.Doc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Induction that follows a function's own recursion: a case for each branch, with a hypothesis for
 * each subterm that the branch's pattern exposes.
 */
final class BranchInduction {
  /** A hypothesis of a case, and its proof. */
  private record Hypothesis(Node statement, Node proof) {}

  private final Statements terms;
  private final Kernel kernel;
  private final FunctionGroup recursion;
  private final Map<FunctionGroup.Member, Local> motives = new LinkedHashMap<>();
  private final Map<FunctionGroup.Member, Node> calls = new HashMap<>();
  private final List<Local> cases = new ArrayList<>();
  private final List<Doc> labels = new ArrayList<>();
  private final List<Node> proofs = new ArrayList<>();
  private boolean deep;

  BranchInduction(Statements terms, FunctionGroup recursion) {
    this.terms = terms;
    this.kernel = terms.kernel();
    this.recursion = recursion;
    List<FunctionGroup.Member> named = List.copyOf(recursion.members());
    if (named.get(0).subject() < 0) {
      return;
    }
    List<Local> functions = named.stream().map(this::recursiveCall).toList();
    List<Node> fixpoints = fixpoints(named, functions, named.stream().map(this::analysis).toList());
    Map<Node, Node> closed = new HashMap<>();
    IntStream.range(0, named.size()).forEach(i -> closed.put(functions.get(i), fixpoints.get(i)));
    for (FunctionGroup.Member member : recursion.members()) {
      proofs.add(Statements.replace(Objects.requireNonNull(calls.get(member)), closed));
    }
  }

  /** Whether some pattern looks below the outermost constructor. */
  boolean isDeep() {
    return deep;
  }

  /** The argument that a member analyses, after those that its type mentions. */
  List<Local> leading(FunctionGroup.Member member) {
    return member.subject() < 0 ? List.of() : terms.free(member.analysed());
  }

  /**
   * A proof of the conjunction of one statement for each member, each with its leading variables.
   */
  List<Tactic> proof(Plan plan, String tactic) {
    FunctionGroup.Member first = recursion.members().get(0);
    Tactic each = new Tactic(Doc.of(tactic), labels);
    if (first.subject() < 0) {
      return List.of(each);
    }
    if (!deep && proofs.size() == 1) {
      String verb = recursion.isRecursive() ? "induction " : "destruct ";
      return List.of(Tactic.of(verb + first.analysed().name()), each);
    }
    Node all = proofs.get(proofs.size() - 1);
    for (int i = proofs.size() - 2; i >= 0; i--) {
      all =
          terms
              .library("Logic.conj")
              .apply(kernel.typeOf(proofs.get(i)), kernel.typeOf(all), proofs.get(i), all);
    }
    List<Local> parameters = Stream.concat(motives.values().stream(), cases.stream()).toList();
    Symbol symbol = Objects.requireNonNull(first.function().symbol());
    Node principle =
        plan.definition(first.name() + "_branches_ind", Bind.fun(parameters, all), symbol);
    return List.of(
        Tactic.of("refine (@" + plan.reference(principle) + " _".repeat(parameters.size()) + ")"),
        each);
  }

  private Local recursiveCall(FunctionGroup.Member member) {
    List<Local> leading = leading(member);
    Local motive = Local.fresh("P", Statements.forall(leading, new Leaf.Universe("prop")));
    Local call = Local.fresh("recur", Statements.forall(leading, motive.apply(leading)));
    motives.put(member, motive);
    calls.put(member, call);
    return call;
  }

  private List<Node> fixpoints(
      List<FunctionGroup.Member> members, List<Local> functions, List<Node> bodies) {
    if (!recursion.isRecursive()) {
      return bodies;
    }
    List<Fix.Header> headers = new ArrayList<>();
    List<Node> parts = new ArrayList<>(functions.stream().map(Local::type).toList());
    for (int i = 0; i < members.size(); i++) {
      headers.add(new Fix.Header("recur" + i, leading(members.get(i)).size() - 1));
      Node body = Bind.fun(functions, bodies.get(i));
      for (int binders = 0; binders < functions.size(); binders++) {
        body = ((Bind) body).body();
      }
      parts.add(body);
    }
    Node[] children = parts.toArray(Node[]::new);
    return IntStream.range(0, members.size())
        .<Node>mapToObj(i -> new Fix(i, headers, children))
        .toList();
  }

  private Node analysis(FunctionGroup.Member member) {
    Local subject = member.analysed();
    return Bind.fun(leading(member), split(member, subject, subject, List.of()));
  }

  private Node goal(FunctionGroup.Member member, Node pattern) {
    Node motive = Objects.requireNonNull(motives.get(member));
    return Statements.replace(motive.apply(leading(member)), Map.of(member.analysed(), pattern));
  }

  /** Analyses a variable of the pattern. The hypotheses about it pass into the branches. */
  private Node split(
      FunctionGroup.Member member, Node pattern, Local variable, List<Hypothesis> known) {
    List<Hypothesis> passed = known.stream().filter(h -> variable.occursIn(h.statement)).toList();
    List<Node> branches = new ArrayList<>();
    for (Node value : recursion.patterns(variable)) {
      Map<Node, Node> values = Map.of(variable, value);
      Node refined = Statements.replace(pattern, values);
      List<Local> fields = Reducer.fields(value).stream().map(Local.class::cast).toList();
      List<Local> bound = new ArrayList<>(fields);
      List<Hypothesis> hypotheses = new ArrayList<>(known);
      hypotheses.removeAll(passed);
      for (Hypothesis hypothesis : passed) {
        Local proof = Local.fresh("IH", Statements.replace(hypothesis.statement, values));
        bound.add(proof);
        hypotheses.add(new Hypothesis(proof.type(), proof));
      }
      Optional<Local> next = inspect(member, refined);
      fields.forEach(field -> addHypotheses(field, hypotheses));
      deep |= next.isPresent();
      branches.add(
          Bind.fun(
              bound,
              next.map(field -> split(member, refined, field, hypotheses))
                  .orElseGet(() -> leaf(member, refined, hypotheses))));
    }
    Node result =
        Statements.implies(
            passed.stream().map(Hypothesis::statement).toList(), goal(member, pattern));
    return kernel
        .cases(variable, variable, result, branches)
        .apply(passed.stream().map(Hypothesis::proof).toList());
  }

  /**
   * Notes the containers that a branch recurses through, and gives the variable that it waits for.
   */
  private Optional<Local> inspect(FunctionGroup.Member member, Node pattern) {
    List<Local> fields = terms.free(pattern).stream().filter(terms::holdsVariables).toList();
    List<Local> awaited = new ArrayList<>();
    Statements.walk(
        recursion.branch(member, pattern),
        term -> {
          Node value =
              term instanceof App && !recursion.isMember(term.head()) ? terms.whnf(term) : term;
          if (value.head() instanceof Match match
              && match.scrutinee() instanceof Local field
              && fields.contains(field)
              && (term.head() instanceof Match
                  || kernel.typer().isConnective(terms.whnf(field.type())))) {
            awaited.add(field);
          }
          for (Local field : fields) {
            if (recursesThrough(member, term, field)) {
              recursion.nest(term, field);
            }
          }
          return true;
        });
    return awaited.stream().findFirst();
  }

  private boolean recursesThrough(FunctionGroup.Member member, Node term, Local field) {
    return term.args().contains(field)
        && !terms.isSyntax(field)
        && !terms.kinds().of(field.type()).function()
        && !recursion.isMember(term.head())
        && term.contains(recursion::isMember)
        && !(member.isNested()
            && terms.kinds().ofTerm(member.analysed()).equals(terms.kinds().ofTerm(field)));
  }

  private void addHypotheses(Local field, List<Hypothesis> hypotheses) {
    for (FunctionGroup.Member member :
        recursion.isRecursive()
            ? List.copyOf(recursion.members())
            : List.<FunctionGroup.Member>of()) {
      List<Meta> holes = new ArrayList<>();
      kernel.open(Statements.forall(leading(member), new Leaf.Universe("prop")), holes);
      List<Local> arguments = terms.telescope(field.type());
      Node subterm = field.apply(arguments);
      Meta last = holes.get(holes.size() - 1);
      List<Node> args = new ArrayList<>(holes.subList(0, holes.size() - 1));
      args.add(subterm);
      if ((terms.holdsVariables(subterm) || member.analysed().type().equals(field.type()))
          && kernel.unify(last.type(), kernel.typeOf(subterm))) {
        Node proof = Metas.resolve(Bind.fun(arguments, call(member).apply(args)));
        hypotheses.add(new Hypothesis(kernel.typeOf(proof), proof));
      }
    }
  }

  /** A recursion through a container is written out where it is used, as Rocq demands. */
  private Node call(FunctionGroup.Member member) {
    if (!calls.containsKey(member)) {
      Local own = recursiveCall(member);
      Node body = analysis(member);
      calls.put(member, fixpoints(List.of(member), List.of(own), List.of(body)).get(0));
    }
    return Objects.requireNonNull(calls.get(member));
  }

  private Node leaf(FunctionGroup.Member member, Node pattern, List<Hypothesis> hypotheses) {
    List<Local> variables = terms.free(pattern);
    Node statement =
        Statements.implies(
            hypotheses.stream().map(Hypothesis::statement).toList(), goal(member, pattern));
    Local proof = Local.fresh("case", Statements.forall(variables, statement));
    cases.add(proof);
    labels.add(
        Doc.of("the branch " + spell(pattern) + (member.isNested() ? "" : " of " + member.name())));
    return proof.apply(variables).apply(hypotheses.stream().map(Hypothesis::proof).toList());
  }

  private static String spell(Node pattern) {
    StringBuilder text = new StringBuilder(pattern.head().toString());
    for (Node field : Reducer.fields(pattern)) {
      text.append(
          field instanceof Local
              ? " _"
              : Reducer.fields(field).isEmpty() ? " " + spell(field) : " (" + spell(field) + ")");
    }
    return text.toString();
  }
}
