package asapply.rocq.syntax;

import asapply.calculus.Blocks;
import asapply.limits.Limits;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Shape.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates a term just far enough to give its {@link Shape}. */
public final class Evaluator {
  /** Which definitions are unfolded, where that does not get stuck. */
  public enum Depth {
    PRIMITIVES,
    /** Also the registered laws that compute, and sums. */
    SHIFTS,
    /** Also the user's own. */
    ALL
  }

  private final TypeKinds kinds;
  private final Kernel kernel;

  private final Depth depth;
  private int computations;

  public Evaluator(TypeKinds kinds, Depth depth) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();

    this.depth = depth;
  }

  public TypeKinds kinds() {
    return kinds;
  }

  public Depth depth() {
    return depth;
  }

  /** The term's type must have been classified, so that its syntax is known. */
  public Shape view(Node term) {
    return viewCore(kernel.reducer().core(term));
  }

  /**
   * Like {@link #view}, but it also follows rewritings, and takes the case that an index selects.
   */
  Shape viewReduced(Node term) {
    Shape shape = view(term);
    if (shape instanceof Shape.Rewritten rewritten) {
      return viewReduced(rewritten.result());
    }
    if (shape instanceof Step step && step.frame() instanceof Shape.Lookup) {
      return step((App) step.function().apply(viewReduced(step.argument()).term()), step.frame());
    }
    if (shape instanceof Step step && step.frame() instanceof Shape.Cons cons) {
      Shape index = view(step.argument());
      if (index instanceof Shape.Zero) {
        return viewReduced(cons.first());
      }
      if (index instanceof Step next && next.frame() instanceof Shape.Successor) {
        return viewReduced(cons.rest().apply(next.argument()));
      }
    }
    return shape;
  }

  private Shape viewCore(Node term) {
    Shape shape = kinds.bounds().view(term);
    shape = shape != null ? shape : handwritten(term);
    shape = shape != null || depth == Depth.PRIMITIVES ? shape : compute(term);
    shape = shape != null ? shape : recognise(term);
    shape = shape != null ? shape : unfold(term);
    if (shape != null) {
      return shape;
    }
    if (!(term instanceof App app)) {
      return new Shape.Atom(term);
    }
    if (Numerals.isSum(term)) {
      return sum(app);
    }
    shape = depth == Depth.PRIMITIVES ? null : Lengths.rewrite(this, app, depth != Depth.ALL);
    if (shape != null) {
      return shape;
    }
    TypeKind function = kinds.inCalculus(app.function());
    return function.function()
            && !(function.holdsVariables() && kinds.laws().naturality(term.head()) != null)
        ? step(app, new Shape.Lookup())
        : new Shape.Atom(term);
  }

  /** The user's own lift or substitution, or a comparison of indices such as those are made of. */
  private @Nullable Shape handwritten(Node term) {
    Equal equal = kinds.traversals().rewrite(term);
    equal = equal != null || depth != Depth.ALL ? equal : new Comparisons(kinds).rewrite(term);
    return equal == null ? null : equal.rewriting();
  }

  private @Nullable Shape compute(Node term) {
    Shape.Rewritten result = kinds.laws().compute(term);
    if (result != null && ++computations > Limits.LAW_COMPUTATIONS) {
      throw new Refusal(
          "rewriting with the registered equations about " + term.head() + " does not end");
    }
    return result;
  }

  /** The index is the operand with the innermost bound variable, or else the right one. */
  private Step sum(App term) {
    Node left = term.args().get(0);
    if (left.newest() <= term.last().newest()) {
      return step(term, new Shape.Add(left));
    }
    Node function =
        new Bind(false, "x", kernel.typeOf(left), term.head().apply(new Leaf.Rel(1), term.last()));
    return new Step(term, function, left, new Shape.Add(term.last()));
  }

  /** Null if the definition at the head is to stay folded. */
  private @Nullable Shape unfold(Node term) {
    boolean all = depth == Depth.ALL && !Numerals.isLarge(kernel, term);
    boolean unfolds =
        Numerals.isSum(term) ? isCounted(term.args().get(0)) : all || kinds.roles().unfolds(term);
    Node next = unfolds ? kernel.reducer().unfold(term) : null;
    if (next == null) {
      return null;
    }
    Shape unfolded = viewCore(next);
    boolean opaque =
        unfolded instanceof Shape.Atom
            || (unfolded instanceof Step step && step.frame() instanceof Shape.Lookup);
    if (kinds.roles().isMapping(term) && unfolded.term().head().equals(term.args().get(2).head())) {
      return null;
    }
    if (depth != Depth.ALL && opaque && isInstanceOf(term, unfolded.term().head())) {
      return instance(unfolded.term());
    }
    if (unfolded instanceof Step step && step.frame() instanceof Shape.Cons) {
      return term instanceof App app && app.last().equals(step.argument())
          ? step(app, step.frame())
          : step;
    }
    Node head = unfolded.term().head();
    return (head instanceof Match || head instanceof Fix) && !(unfolded instanceof Shape.Rewritten)
        ? null
        : unfolded;
  }

  private boolean isCounted(Node number) {
    Shape shape = view(number);
    return shape instanceof Shape.Zero
        || (shape instanceof Step step && step.frame() instanceof Shape.Successor);
  }

  /** Whether the term is the method of a class, and this the head of its instance. */
  private boolean isInstanceOf(Node term, Node head) {
    Node type = kernel.typeOf(term.head());
    for (Node argument : term.args()) {
      if (!(type instanceof Bind bind)) {
        return false;
      }
      if (argument.head().equals(head)) {
        return bind.domain().hasHead(Symbol.Nature.CONSTANT)
            && bind.domain() instanceof App
            && !kinds.isIndex(kernel.typeOf(argument));
      }
      type = bind.body();
    }
    return false;
  }

  /** An instance is seen through only if it leads to something that the calculus knows. */
  private @Nullable Shape instance(Node application) {
    Node body = kernel.reducer().unfold(application);
    Shape shape = body == null ? null : viewCore(body);
    boolean known =
        shape instanceof Shape.Rewritten
            || (shape instanceof Step step
                && !(step.frame() instanceof Shape.Lookup)
                && !(step.term().head() instanceof Match));
    return known ? shape : null;
  }

  private @Nullable Shape recognise(Node term) {
    if (term instanceof Match match) {
      return cases(match);
    }
    Symbol symbol = term.symbol();
    if (symbol != null && symbol.kind() == Symbol.Nature.CONSTRUCTOR) {
      return constructor(term, symbol);
    }
    if (!(term instanceof App app)) {
      return null;
    }
    if (kinds.catalogue().abstractVariables.contains(app.function())) {
      return step(app, new Shape.Variable());
    }
    for (Action action : kinds.catalogue().actions.getOrDefault(term.head(), List.of())) {
      if (action.matches(term)) {
        return step(app, new Shape.Act(action, action.functions(term)));
      }
    }
    if (kinds.roles().of(term) == Role.SPLICE && app.args().size() == 5) {
      return step(app, new Shape.Splice(app.args().get(1), app.args().get(2), app.args().get(3)));
    }
    if (symbol != null && symbol.kind() != Symbol.Nature.CONSTANT) {
      return null;
    }
    Shape shape = block(app);
    if (shape != null || (symbol == null && !(term.head() instanceof Fix))) {
      return shape;
    }
    if (kinds.roles().isMapping(term)) {
      return substitutes(term.args().get(3)) ? kinds.containers().view(app, false) : null;
    }
    if (kinds.roles().unfolds(term) && kinds.roles().of(term) != Role.ITERATION) {
      return null;
    }
    shape =
        new Iterations(kinds)
            .rewrite(
                app,
                depth != Depth.ALL,
                depth != Depth.ALL && kinds.roles().of(term) != Role.ITERATION);
    return shape != null ? shape : map(app);
  }

  /** Where the spelling matters, a map that would be respelled must be one of a substitution. */
  private @Nullable Shape map(App term) {
    Shape shape = kinds.containers().view(term, depth != Depth.ALL);
    if (depth != Depth.ALL
        && shape instanceof Shape.Rewritten rewritten
        && view(rewritten.result()) instanceof Step step
        && step.frame() instanceof Shape.Act act) {
      return act.functions().stream().allMatch(this::substitutes) ? shape : null;
    }
    return shape;
  }

  /** Whether a function on terms is an action or the identity. */
  private boolean substitutes(Node function) {
    Local element = kernel.typer().product(kernel.typeOf(function)).variable();
    if (!kinds.of(element.type()).holdsVariables()) {
      return false;
    }
    Shape shape = view(function.apply(element));
    return shape.term().equals(element)
        || shape instanceof Shape.Rewritten
        || (shape instanceof Step step && step.frame() instanceof Shape.Act);
  }

  private @Nullable Shape constructor(Node term, Symbol symbol) {
    if (term.args().size() != Binders.arity(kernel.typeOf(term.head()))) {
      return null;
    }
    Symbol inductive = symbol.inductive();
    Syntax syntax = kinds.catalogue().syntaxes.get(inductive);
    if (syntax != null) {
      return term.head().equals(syntax.variable())
          ? step((App) term, new Shape.Variable())
          : new Shape.Construct(term);
    }
    TypeKind kind = inductive.isStandard("nat") ? TypeKind.INDEX : kinds.ofTerm(term);
    if (kind.isIndex() && (inductive.isStandard("nat") || inductive.isStandard("option"))) {
      return term.args().size() == symbol.parameters()
          ? new Shape.Zero(term)
          : step((App) term, new Shape.Successor());
    }
    return kind.holdsVariables() ? new Shape.Construct(term) : null;
  }

  /** Any case analysis on an index is a cons. */
  private @Nullable Shape cases(Match match) {
    boolean nat = match.inductive().isStandard("nat");
    if (!(match.predicate() instanceof Bind predicate)
        || predicate.dependent()
        || !(nat || (match.inductive().isStandard("option") && isIndex(match.scrutinee())))) {
      return null;
    }
    List<Node> branches = match.branches();
    Node body = Match.of(match.inductive(), predicate, new Leaf.Rel(1), branches);
    Node function = new Bind(false, "x", predicate.domain(), body);
    Shape.Cons cons = new Shape.Cons(branches.get(nat ? 0 : 1), branches.get(nat ? 1 : 0));
    return new Step(match, function, match.scrutinee(), cons);
  }

  private boolean isIndex(Node term) {
    return kinds.ofTerm(term).isIndex();
  }

  /** The variadic primitives, at a size that is not yet a numeral. */
  private @Nullable Shape block(App term) {
    Role role = kinds.roles().of(term);
    List<Node> args = term.args();
    boolean join = role == Role.JOIN && args.size() == 6;
    boolean front = role == Role.FRONT && args.size() == 3;
    if (!join && !front && !(role == Role.REST && args.size() == 3)) {
      return null;
    }
    Node size = args.get(join ? 1 : 0);
    Node value = kernel.reducer().whnf(size);
    if (!value.hasHead(Symbol.Nature.CONSTRUCTOR) || (front && value.args().isEmpty())) {
      Blocks.Part part = front ? Blocks.Part.FRONT : Blocks.Part.REST;
      return step(
          term,
          join ? new Shape.Join(size, args.get(3), args.get(4)) : new Shape.Select(part, size));
    }
    if (!front) {
      Node next = kernel.reducer().unfold(term);
      return next == null ? null : viewCore(next);
    }
    // Unfolding zero_p would lose its name, which its laws need.
    Node smaller = term.head().apply(value.args().get(0), args.get(1));
    Local index = kernel.typer().product(kernel.typeOf(smaller)).variable();
    Indices result = Indices.of(kernel, kernel.typeOf(term));
    return result == null
        ? null
        : step(
            term,
            new Shape.Cons(
                result.zero(), Bind.fun(index, result.successor().apply(smaller.apply(index)))));
  }

  private static Step step(App term, Shape.Frame frame) {
    return new Step(term, term.function(), term.last(), frame);
  }
}
