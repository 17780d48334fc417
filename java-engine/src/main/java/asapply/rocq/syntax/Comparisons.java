package asapply.rocq.syntax;

import asapply.limits.Limits;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a difference, or a case analysis on a comparison, once what the two numbers share is
 * cancelled. A test is known by what it computes, and a decision by the statements in its type.
 */
final class Comparisons {

  private final TypeKinds kinds;
  private final Kernel kernel;

  Comparisons(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
  }

  static boolean isVerdict(@Nullable Symbol type) {
    return type != null && (type.isStandard("bool") || type.isStandard("comparison"));
  }

  private static boolean isDecision(@Nullable Symbol type) {
    return type != null && (type.isStandard("sumbool") || type.isStandard("sumor"));
  }

  static boolean isComparison(Symbol type) {
    return isVerdict(type) || isDecision(type);
  }

  /** For a term in core form. */
  @Nullable Equal rewrite(Node term) {
    if (Numerals.isDifference(term)) {
      return kernel.reducer().whnf(term).hasHead(Symbol.Nature.CONSTRUCTOR)
              || !Numerals.hasLemmas(kernel)
          ? null
          : difference(term);
    }
    if (!(term instanceof Match match && compares(match)) || kinds.ofTerm(match).isOther()) {
      return null;
    }
    Equal decided = decide(match);
    return decided != null ? decided : split(match);
  }

  private boolean compares(Match match) {
    return isComparison(match.inductive())
        && match.predicate() instanceof Bind predicate
        && !predicate.dependent()
        && Numerals.hasLemmas(kernel);
  }

  private @Nullable Equal difference(Node term) {
    Balance balance = Balance.of(kinds, term.args().get(0), term.args().get(1));
    if (balance.right().isZero()) {
      Node rest = balance.left().term(kernel);
      return cancel(term.head(), balance)
          .then(Equal.by(kernel, Numerals.lemma(kernel, "sub_zero").apply(rest)));
    }
    return balance.shared().isZero() ? null : cancel(term.head(), balance);
  }

  /** The c of {@code c a b}, if a successor on both numbers does not change its value. */
  static @Nullable Node cancelling(Kernel kernel, Node call) {
    List<Node> args = call.args();
    if (args.size() < 2
        || !args.subList(args.size() - 2, args.size()).stream()
            .allMatch(operand -> Numerals.isNumber(kernel, operand))) {
      return null;
    }
    Node function = call.head().apply(args.subList(0, args.size() - 2));
    Node successor = Numerals.constructors(kernel).successor();
    Local a = Numerals.variable(kernel, "a");
    Local b = Numerals.variable(kernel, "b");
    Node larger = function.apply(successor.apply(a), successor.apply(b));
    return kernel.convertible(larger, function.apply(a, b)) ? function : null;
  }

  /** The proof of that, by conversion. */
  static Node invariance(Kernel kernel, Node function) {
    List<Local> operands = List.of(Numerals.variable(kernel, "a"), Numerals.variable(kernel, "b"));
    Node call = function.apply(operands);
    return Bind.fun(operands, Equal.converts(kernel, call, call).proof());
  }

  private Equal cancel(Node function, Balance balance) {
    Node type = kernel.typeOf(function.apply(balance.first().left(), balance.second().left()));
    return Equal.by(
        kernel,
        Numerals.lemma(kernel, "cancel")
            .apply(type, function, invariance(kernel, function))
            .apply(balance.parts())
            .apply(balance.proofs()));
  }

  /** The branch that is taken. */
  private @Nullable Equal decide(Match match) {
    if (!compares(match)) {
      return null;
    }
    Local variable = Local.fresh("c", kernel.typeOf(match.scrutinee()));
    Node general = Match.of(match.inductive(), match.predicate(), variable, match.branches());
    if (isDecision(match.inductive())) {
      return possible(match, variable, general);
    }
    Equal verdict = verdict(match.scrutinee());
    if (verdict == null) {
      return null;
    }
    Equal taken = verdict.under(Bind.fun(variable, general));
    return new Equal(kernel, match, kernel.reducer().core(taken.right()), taken.evidence());
  }

  /** The constructor that a test evaluates to. */
  private @Nullable Equal verdict(Node test) {
    for (Node term = kernel.reducer().core(test);
        term != null;
        term = kernel.reducer().unfold(term)) {
      if (term.hasHead(Symbol.Nature.CONSTRUCTOR)) {
        return Equal.converts(kernel, test, term);
      }
      if (term instanceof Match match) {
        Equal branch = decide(match);
        Equal rest = branch == null ? null : verdict(branch.right());
        return branch == null || rest == null ? null : branch.then(rest);
      }
      Node function = cancelling(kernel, term);
      if (function != null) {
        List<Node> args = term.args();
        Balance balance = Balance.of(kinds, args.get(args.size() - 2), args.get(args.size() - 1));
        Node value =
            kernel
                .reducer()
                .whnf(function.apply(balance.left().term(kernel), balance.right().term(kernel)));
        return value.hasHead(Symbol.Nature.CONSTRUCTOR)
            ? cancel(function, balance).then(Equal.converts(kernel, value, value))
            : null;
      }
    }
    return null;
  }

  /** The one branch of a decision whose evidence cannot be refuted. */
  private @Nullable Equal possible(Match match, Local variable, Node general) {
    List<Node> constructors = kernel.constructors(variable.type());
    List<Local> evidence = constructors.stream().map(this::evidence).toList();
    Node first = refute(evidence.get(0));
    Node absurd = first != null ? first : refute(evidence.get(1));
    if (absurd == null) {
      return null;
    }
    int live = first != null ? 1 : 0;
    Local kept = evidence.get(live);
    Node branch = kernel.reducer().core(match.branches().get(live).apply(kept));
    Equal taken =
        branch instanceof Match inner && inner.scrutinee().equals(kept)
            ? decide(inner)
            : Equal.converts(kernel, branch, branch);
    if (taken == null || kept.occursIn(taken.right())) {
      return null;
    }
    Local refuted = evidence.get(1 - live);
    Node claim =
        Equal.statement(kernel, match.branches().get(1 - live).apply(refuted), taken.right());
    List<Node> branches = new ArrayList<>(List.of(Bind.fun(refuted, anything(absurd, claim))));
    branches.add(live, Bind.fun(kept, taken.proof()));
    Node statement = Equal.statement(kernel, general, taken.right());
    return new Equal(
        kernel,
        match,
        taken.right(),
        kernel.cases(match.scrutinee(), variable, statement, branches));
  }

  private Local evidence(Node constructor) {
    return kernel.typer().product(kernel.typeOf(constructor)).variable();
  }

  private Node anything(Node absurd, Node claim) {
    return kernel.cases(absurd, Local.fresh("", kernel.typeOf(absurd)), claim, List.of());
  }

  /** A proof of False. */
  private @Nullable Node refute(Local evidence) {
    Node statement = kernel.reducer().whnf(evidence.type());
    if (isDecision(statement.symbol())) {
      List<Node> branches = new ArrayList<>();
      for (Node constructor : kernel.constructors(statement)) {
        Local inner = evidence(constructor);
        Node absurd = refute(inner);
        if (absurd == null) {
          return null;
        }
        branches.add(Bind.fun(inner, absurd));
      }
      Node falsehood = Binders.conclusion(kernel.typeOf(Numerals.lemma(kernel, "exceeds")));
      return kernel.cases(evidence, Local.fresh("", statement), falsehood, branches);
    }
    Node denied = Inequality.denied(kernel, statement);
    if (denied != null && equatesNumbers(denied)) {
      Balance balance = Balance.of(kinds, denied.args().get(1), denied.args().get(2));
      return balance.left().isZero() && balance.right().isZero()
          ? evidence.apply(balance.equality().proof())
          : null;
    }
    for (Inequality claimed : inequalities(evidence, statement)) {
      Balance balance = Balance.of(kinds, claimed.small(), claimed.large());
      if (balance.right().isZero() && balance.left().numeral() > 0) {
        return exceeds(claimed, balance);
      }
    }
    return null;
  }

  private boolean equatesNumbers(Node statement) {
    return statement.isStandard("eq") && Numerals.isNumber(kernel, statement.args().get(1));
  }

  private List<Inequality> inequalities(Local evidence, Node statement) {
    if (!equatesNumbers(statement)) {
      return Inequality.from(kernel, evidence);
    }
    Equal equal = Equal.by(kernel, evidence);
    return Stream.of(equal, equal.reversed())
        .map(
            each ->
                new Inequality(
                    each.left(),
                    each.right(),
                    Numerals.lemma(kernel, "eq_le").apply(each.left(), each.right(), each.proof())))
        .toList();
  }

  private Node exceeds(Inequality claimed, Balance balance) {
    Node excess = balance.left().minus(new Linear(1, List.of())).term(kernel);
    Node successor = Numerals.constructors(kernel).successor();
    Node sum = Numerals.sum(kernel, balance.second().right(), excess);
    Equal larger =
        Balance.as(balance.first(), successor.apply(sum))
            .then(balance.second().reversed().inside(sum, 0).under(successor));
    return Numerals.lemma(kernel, "exceeds")
        .apply(excess, claimed.small(), claimed.large(), claimed.proof(), larger.proof());
  }

  /** A comparison of one index with numerals is a cons. */
  private @Nullable Equal split(Match match) {
    Set<Node> indices = indices(kernel, match.scrutinee());
    if (indices.size() != 1) {
      return null;
    }
    Node index = indices.iterator().next();
    Node function = Equal.abstracted(kernel, match, index);
    Local y = Numerals.variable(kernel, "y");
    Node far =
        kernel
            .reducer()
            .core(function.apply(new Linear(Limits.SPLIT_NUMERAL, List.of(y)).term(kernel)));
    if (far instanceof Match stuck && y.occursIn(stuck.scrutinee()) && decide(stuck) == null) {
      return null;
    }
    Indices numbers = Numerals.constructors(kernel);
    Node first = Binders.beta(function, numbers.zero());
    Node later = Binders.beta(function, numbers.successor().apply(y));
    Local x = Numerals.variable(kernel, "x");
    Node cons = kernel.cases(x, x, kernel.typeOf(match), List.of(first, Bind.fun(y, later)));
    Node proof =
        kernel.cases(
            index,
            x,
            Equal.statement(kernel, Binders.beta(function, x), cons),
            List.of(
                Equal.converts(kernel, first, first).proof(),
                Bind.fun(y, Equal.converts(kernel, later, later).proof())));
    return new Equal(kernel, match, Binders.replace(cons, x, index), proof);
  }

  /** The atoms of the numbers that a test is given. */
  static Set<Node> indices(Kernel kernel, Node test) {
    Set<Node> indices = new LinkedHashSet<>();
    for (Node argument : test.args()) {
      indices.addAll(
          Numerals.isNumber(kernel, argument)
              ? Linear.of(argument).atoms()
              : indices(kernel, argument));
    }
    return indices;
  }
}
