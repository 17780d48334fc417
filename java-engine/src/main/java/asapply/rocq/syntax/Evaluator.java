package asapply.rocq.syntax;

import asapply.calculus.Blocks;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Shape.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates a term just far enough to give its {@link Shape}. */
public final class Evaluator {
  /** Which definitions are unfolded, where that does not get stuck. */
  public enum Depth {
    PRIMITIVES,
    /** Also registered equations, and {@code plus} where it is used as a renaming. */
    SHIFTS,
    /** Also the user's own. */
    ALL
  }

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Equations equations;
  private final Depth depth;
  private boolean unfoldedOwn;

  public Evaluator(TypeKinds kinds, Depth depth) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.equations = new Equations(kinds);
    this.depth = depth;
  }

  public TypeKinds kinds() {
    return kinds;
  }

  /** Whether it has unfolded a definition of the user's, or used an equation. */
  public boolean unfoldedOwn() {
    return unfoldedOwn;
  }

  /** The term's type must have been classified, so that its syntax is known. */
  public Shape view(Node term) {
    return viewCore(kernel.reducer().core(term));
  }

  private Shape viewCore(Node term) {
    Shape shape = depth == Depth.PRIMITIVES ? null : equations.rewrite(term);
    unfoldedOwn |= shape != null;
    shape = shape != null ? shape : recognise(term);
    shape = shape != null ? shape : unfold(term);
    if (shape != null) {
      return shape;
    }
    return term instanceof App app && kinds.ofTerm(app.function()).function()
        ? step(app, new Shape.Lookup())
        : new Shape.Atom(term);
  }

  /** Null if the definition at the head is to stay folded. */
  private @Nullable Shape unfold(Node term) {
    boolean primitive = LibraryNames.unfolds(kinds, term);
    boolean sum = term.isStandard("add") && term.args().size() == 2;
    boolean shift = sum && depth == Depth.SHIFTS && term.args().get(1).newest() > 0;
    Node next = (depth == Depth.ALL || primitive || shift) ? kernel.reducer().unfold(term) : null;
    if (next == null) {
      return sum && depth == Depth.ALL ? equations.rearrange(term) : null;
    }
    unfoldedOwn |= !primitive;
    boolean lift = depth == Depth.SHIFTS && next.isStandard("add");
    Shape unfolded = viewCore(lift ? kernel.reducer().whnf(next) : next);
    if (depth != Depth.ALL && unfolded instanceof Shape.Atom && LibraryNames.isNotation(term)) {
      // The user's own instance is seen through only if it leads to an action.
      Node body = kernel.reducer().unfold(next);
      return body != null && viewCore(body) instanceof Step step ? step : null;
    }
    if (Containers.isMapping(term) && unfolded.term().head().equals(term.args().get(2).head())) {
      return null;
    }
    if (unfolded instanceof Step step && step.frame() instanceof Shape.Cons) {
      return term instanceof App app && app.last().equals(step.argument())
          ? step(app, step.frame())
          : step;
    }
    Node head = unfolded.term().head();
    return (head instanceof Match || head instanceof Fix) ? null : unfolded;
  }

  private @Nullable Shape recognise(Node term) {
    if (term instanceof Match match) {
      return cases(match);
    }
    Symbol symbol = term.symbol();
    if (symbol != null && symbol.kind() == Symbol.Kind.CONSTRUCTOR) {
      return constructor(term, symbol);
    }
    if (!(term instanceof App app)) {
      return null;
    }
    if (kinds.catalogue().abstractVariables.contains(app.function())) {
      return step(app, new Shape.Variable());
    }
    for (Action action : actions(term.head())) {
      if (action.matches(term) && (!action.isMap() || kinds.ofTerm(term).holdsVariables())) {
        return step(app, new Shape.Act(action, action.functions(term)));
      }
    }
    if (Containers.isMapping(term)) {
      return substitutes(term.args().get(3)) ? Containers.rewrite(kernel, app) : null;
    }
    return symbol == null ? null : block(app, symbol);
  }

  /** Whether a function on terms is an action or the identity. */
  private boolean substitutes(Node function) {
    Local element = kernel.typer().product(kernel.typeOf(function)).variable();
    if (!kinds.of(element.type()).holdsVariables()) {
      return false;
    }
    Shape shape = view(function.apply(element));
    return shape.term().equals(element)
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
  private @Nullable Shape block(App term, Symbol symbol) {
    List<Node> args = term.args();
    boolean join = symbol.label().equals("scons_p") && args.size() == 6;
    boolean front = symbol.label().equals("zero_p") && args.size() == 3;
    if (!join && !front && !(symbol.label().equals("shift_p") && args.size() == 3)) {
      return null;
    }
    Node size = args.get(join ? 1 : 0);
    Node value = kernel.reducer().whnf(size);
    if (!value.hasHead(Symbol.Kind.CONSTRUCTOR) || (front && value.args().isEmpty())) {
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

  private List<Action> actions(Node head) {
    Catalogue catalogue = kinds.catalogue();
    Symbol symbol = head.symbol();
    String functor = symbol == null ? null : LibraryNames.functorMap(symbol);
    if (functor != null && !catalogue.actions.containsKey(head)) {
      Action map = Action.map(head, functor.equals("prod_map") ? 2 : 1, kernel.law(functor));
      map.setExtensionality(kernel.law(functor + "_ext"));
      map.setIdentity(kernel.law(functor + "_id"));
      map.setComposition(map, kernel.law(functor + "_comp"));
      catalogue.add(map);
      if (!head.equals(kernel.law(functor))) {
        catalogue.maps.putIfAbsent(functor, head);
      }
    }
    return catalogue.actions.getOrDefault(head, List.of());
  }

  private static Step step(App term, Shape.Frame frame) {
    return new Step(term, term.function(), term.last(), frame);
  }
}
