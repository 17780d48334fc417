package asapply.tactic.cases;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Indices;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Evaluates the data in a statement, and finds the terms whose cases would let that go on. */
public final class Blockers {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Map<Node, Node> exposed = new HashMap<>();

  public Blockers(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
  }

  /**
   * A convertible term. Functions, statements and sums stay folded, and binders are not entered.
   */
  Node expose(Node term) {
    if (!(term instanceof App || term instanceof Match)) {
      return term;
    }
    Node known = exposed.get(term);
    if (known == null) {
      known = evaluate(term);
      exposed.put(term, known);
    }
    return known;
  }

  /**
   * The call that a recursive predicate comes down to, with its plain data evaluated. The aligner
   * would compare the terms inside them, though those may not matter.
   */
  public Node computed(Node statement) {
    Node result = statement;
    for (Node next = statement;
        next != null && statement.hasHead(Symbol.Nature.CONSTANT);
        next = kernel.reducer().unfold(next)) {
      result = next.head().equals(statement.head()) ? next : result;
    }
    return result instanceof App ? result.map(this::plain) : result;
  }

  private Node plain(Node argument) {
    return argument instanceof App
            && argument.hasHead(Symbol.Nature.CONSTANT)
            && kinds.ofTerm(argument).isOther()
            && isConstructed(expose(argument))
        ? expose(argument)
        : argument;
  }

  private Node evaluate(Node term) {
    Node type = kernel.reducer().whnf(kernel.typeOf(term));
    if (type instanceof Bind || (kinds.isType(term) && !kernel.typer().isProposition(term))) {
      return term;
    }
    Node written = kernel.reducer().core(term);
    boolean counted = Numerals.isArithmetic(written) || Comparison.isTest(kernel, written);
    Node value = kernel.reducer().whnf(written);
    value = counted && !(isConstructed(value) && !isIndex(value)) ? written : value;
    if (value.head() instanceof Match) {
      return value;
    }
    Node kept = kinds.isType(term) || value.head() instanceof Fix ? written : value;
    List<Node> args = new ArrayList<>();
    kept.args().forEach(argument -> args.add(expose(argument)));
    return kept.head().apply(args);
  }

  /** Visits the applications and the analyses of an exposed term, outermost first. */
  static void forEachPart(Node term, Consumer<Node> action) {
    if (term instanceof App || term instanceof Match) {
      action.accept(term);
      if (term.head() instanceof Match match) {
        forEachPart(match.scrutinee(), action);
      }
      term.args().forEach(argument -> forEachPart(argument, action));
    }
  }

  /** What the statement waits for, from left to right. */
  List<Node> in(Node statement) {
    List<Node> found = new ArrayList<>();
    forEachPart(
        expose(statement),
        part -> of(part).filter(each -> !found.contains(each)).ifPresent(found::add));
    return found;
  }

  /** What an exposed term waits for at its head. */
  Optional<Node> of(Node term) {
    Optional<Node> blocker =
        term.head() instanceof Match match ? Optional.of(subject(match)) : index(term);
    return blocker.filter(this::hasCases);
  }

  /** If it analyses a renamed or substituted variable, the variable. */
  private Node subject(Match match) {
    Node value = kernel.reducer().whnf(match.scrutinee());
    while (value instanceof App app
        && app.hasHead(Symbol.Nature.CONSTANT)
        && kinds.ofTerm(app).holdsVariables()
        && kinds.ofTerm(app).equals(kinds.ofTerm(app.last()))) {
      value = kernel.reducer().whnf(app.last());
    }
    return value instanceof Local ? value : match.scrutinee();
  }

  /** The index at which a recursive function looks into a constructor, as in a lookup. */
  private Optional<Node> index(Node term) {
    if (!term.hasHead(Symbol.Nature.CONSTANT)
        || term.args().stream().noneMatch(each -> isConstructed(each) && !isIndex(each))) {
      return Optional.empty();
    }
    for (int i = 0; i < term.args().size(); i++) {
      Node index = term.args().get(i);
      Indices indices =
          isIndex(index) && !isConstructed(index) ? Indices.of(kernel, kernel.typeOf(index)) : null;
      if (indices != null) {
        List<Node> args = new ArrayList<>(term.args());
        args.set(i, indices.zero());
        Node value = kernel.reducer().whnf(term.head().apply(args));
        if (!value.head().equals(term.head()) && !(value.head() instanceof Match)) {
          return Optional.of(index);
        }
      }
    }
    return Optional.empty();
  }

  private boolean hasCases(Node term) {
    Node type = kernel.reducer().whnf(kernel.typeOf(term));
    return !(term.head() instanceof Meta || term.head() instanceof Match)
        && type.hasHead(Symbol.Nature.INDUCTIVE)
        && Reducer.fields(type).isEmpty()
        && !kernel.typer().isProposition(type);
  }

  boolean isIndex(Node term) {
    return kinds.ofTerm(term).isIndex();
  }

  static boolean isConstructed(Node term) {
    return term.hasHead(Symbol.Nature.CONSTRUCTOR);
  }
}
