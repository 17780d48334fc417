package asapply.tactic.handwritten;

import asapply.limits.Limits;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Balance;
import asapply.rocq.syntax.Equal;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.Indices;
import asapply.rocq.syntax.Linear;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.Traversals;
import asapply.rocq.syntax.TypeKinds;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads what a walk does at a variable as a substitution, and proves that it does just that. */
final class VariableCase {

  /**
   * The values at the indices from some point on.
   *
   * @param function gives them, counted from that point
   * @param proof takes a claim about a number y, and a way to finish a case, to a proof for all y
   */
  private record Piece(Node function, BiFunction<Node, Finish, Node> proof) {}

  /** Proves the claim at an index, from the value that the walk has there. */
  private interface Finish {
    Node apply(Node index, Equal value);
  }

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Traversals traversals;
  private final Walk.Use use;
  private final UserSort sort;

  VariableCase(TypeKinds kinds, Walk.Use use) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.traversals = kinds.traversals();
    this.use = use;
    this.sort = use.walk().sort;
  }

  /** Whether the variable with this index stays as it is. */
  boolean spares(Node index) {
    Equal value = value(index, null);
    return value != null && value.right().equals(sort.variable(index));
  }

  /** The substitution, in the terms of the σ-calculus. */
  Node substitution() {
    return whole().function();
  }

  /** {@code forall x, walk (var x) = substitution x}, given a prover of σ-equations. */
  Node proof(BiFunction<Node, Node, Equal> prover) {
    Piece whole = whole();
    Local x = Numerals.variable(kernel, "x");
    Node claim =
        Equal.statement(kernel, use.on(sort.variable(x)), Binders.beta(whole.function(), x));
    return whole
        .proof()
        .apply(
            Bind.fun(x, claim),
            (index, value) ->
                value
                    .then(prover.apply(value.right(), Binders.beta(whole.function(), index)))
                    .proof());
  }

  private Piece whole() {
    for (Node argument : use.args()) {
      if (Numerals.isNumber(kernel, argument)) {
        Local x = Numerals.variable(kernel, "x");
        Local below = below(x, argument);
        Equal value = kinds.bounds().under(below, () -> value(x, null));
        if (value != null && value.right().equals(sort.variable(x))) {
          Piece rest = from(y -> Numerals.sum(kernel, argument, y), Limits.SPECIAL_INDICES);
          Node function =
              kernel
                  .law("splice")
                  .apply(
                      sort.type, argument, Objects.requireNonNull(sort.variable), rest.function());
          return bounded(function, x, below, finish -> finish.apply(x, value), rest);
        }
      }
    }
    return from(y -> y, Limits.SPECIAL_INDICES);
  }

  /** {@code x < bound}. */
  private Local below(Local x, Node bound) {
    Node order = Binders.conclusion(kernel.typeOf(Numerals.lemma(kernel, "eq_le"))).head();
    return Local.fresh(
        "below", order.apply(Numerals.constructors(kernel).successor().apply(x), bound));
  }

  /** One case for the indices below a bound, and the rest for those from it on. */
  private Piece bounded(
      Node function, Local x, Local below, Function<Finish, Node> inside, Piece rest) {
    Node bound = below.type().args().get(1);
    return new Piece(
        function,
        (claim, finish) -> {
          Local y = Numerals.variable(kernel, "y");
          Node later = Bind.fun(y, Binders.beta(claim, Numerals.sum(kernel, bound, y)));
          Node first =
              Bind.fun(List.of(x, below), kinds.bounds().under(below, () -> inside.apply(finish)));
          return Numerals.lemma(kernel, "by_bound")
              .apply(claim, bound, first, rest.proof().apply(later, finish));
        });
  }

  private Piece from(UnaryOperator<Node> index, int special) {
    Local y = Numerals.variable(kernel, "y");
    Equal value = value(index.apply(y), null);
    if (value != null) {
      return new Piece(
          Binders.eta(Bind.fun(y, value.right())),
          (claim, finish) -> Bind.fun(y, finish.apply(index.apply(y), value)));
    }
    Piece listed = listed(index);
    if (listed != null) {
      return listed;
    }
    Indices numbers = Numerals.constructors(kernel);
    Equal first = special == 0 ? null : value(index.apply(numbers.zero()), null);
    if (first == null) {
      throw Survey.refusal(
          use.walk(),
          Objects.requireNonNull(sort.variable),
          "is not understood. It may compare the index with one of its arguments, add and subtract, and look into a list by nth or nth_error");
    }
    Piece rest = from(z -> index.apply(numbers.successor().apply(z)), special - 1);
    return new Piece(
        kernel.law("scons").apply(sort.type, first.right(), rest.function()),
        (claim, finish) -> {
          Node later = Bind.fun(y, Binders.beta(claim, numbers.successor().apply(y)));
          List<Node> branches =
              List.of(
                  finish.apply(index.apply(numbers.zero()), first),
                  Bind.fun(y, Binders.beta(rest.proof().apply(later, finish), y)));
          return Bind.fun(y, kernel.cases(y, y, Binders.beta(claim, y), branches));
        });
  }

  /** The elements of a list among the arguments, and then the rest. */
  private @Nullable Piece listed(UnaryOperator<Node> index) {
    for (Node list : use.args()) {
      Node type = kernel.reducer().whnf(kernel.typeOf(list));
      if (!type.isStandard("list") || !kernel.convertible(type.args().get(0), sort.type)) {
        continue;
      }
      Node filler = sort.variable(Numerals.literal(kernel, 0));
      Local y = Numerals.variable(kernel, "y");
      Local below = below(y, length(list));
      Node item = Numerals.lemma(kernel, "item").apply(sort.type, filler, list, y);
      Equal value =
          kinds.bounds().under(below, () -> value(index.apply(y), List.of(filler, list, y, below)));
      Node each = value == null ? y : Equal.abstracted(kernel, value.right(), item);
      if (value != null && !y.occursIn(each)) {
        Piece rest = from(z -> index.apply(Numerals.sum(kernel, length(list), z)), 0);
        Node function =
            Numerals.lemma(kernel, "spread").apply(sort.type, filler, each, list, rest.function());
        return bounded(function, y, below, finish -> finish.apply(index.apply(y), value), rest);
      }
    }
    return null;
  }

  private Node length(Node list) {
    return Objects.requireNonNull(kernel.environment().lookup("Coq.Init.Datatypes.length"))
        .apply(sort.type, list);
  }

  /**
   * What the walk makes of a variable. Null if that waits for a comparison.
   *
   * @param inside the default, a list, a position in it and the proof of that, if these are known
   */
  private @Nullable Equal value(Node index, @Nullable List<Node> inside) {
    Node call = use.on(sort.variable(index));
    Node body = kernel.reducer().unfold(kernel.reducer().core(call));
    Equal value = evaluate(body == null ? call : body, inside);
    return value == null ? null : Equal.converts(kernel, call, call).then(value);
  }

  private @Nullable Equal evaluate(Node term, @Nullable List<Node> inside) {
    Shape shape = new Evaluator(kinds, Evaluator.Depth.ALL).view(term);
    Equal step =
        shape instanceof Shape.Rewritten rewritten && rewritten.obligations().isEmpty()
            ? new Equal(kernel, term, rewritten.result(), rewritten.proof())
            : null;
    Node stuck = shape.term();
    Equal start = Equal.converts(kernel, term, stuck);
    if (step == null && sort.isVariable(stuck)) {
      Equal sum = Balance.sum(kinds, ((App) stuck).last());
      Linear index = Linear.of(sum.right());
      return index.atoms().stream().anyMatch(this::waits)
          ? null
          : start.then(Balance.as(sum, index.term(kernel)).under(((App) stuck).function()));
    }
    if (step == null && shape instanceof Shape.Step act && act.frame() instanceof Shape.Act) {
      Equal subject = evaluate(act.argument(), inside);
      return subject == null ? null : start.then(subject.under(act.function()));
    }
    if (step == null && shape instanceof Shape.Step cons && cons.frame() instanceof Shape.Cons) {
      return start;
    }
    if (step == null) {
      Node form = kernel.reducer().whnf(stuck);
      Node asked = form instanceof Match match ? kernel.reducer().core(match.scrutinee()) : form;
      boolean looksUp =
          traversals.isStandard(asked.head(), "nth")
              || traversals.isStandard(asked.head(), "nth_error");
      if (!looksUp) {
        return form instanceof Match ? null : start;
      }
      Equal found = lookUp(asked, inside);
      if (found == null) {
        return null;
      }
      step = start.then(found.throughout(form));
    }
    Equal rest = evaluate(step.right(), inside);
    return rest == null ? null : step.then(rest);
  }

  private boolean waits(Node atom) {
    Node form = kernel.reducer().whnf(atom);
    return !kinds.bounds().isGap(atom) && (form instanceof Match || Numerals.isDifference(form));
  }

  /**
   * {@code nth} or {@code nth_error} at a position that is known to be inside the list or beyond.
   */
  private @Nullable Equal lookUp(Node call, @Nullable List<Node> inside) {
    boolean total = traversals.isStandard(call.head(), "nth");
    String name = total ? "nth" : "nth_error";
    int position = total ? 1 : 2;
    List<Node> args = call.args();
    Node list = args.get(3 - position);
    List<Node> fallback = args.subList(3, args.size());
    Node index;
    Node law;
    if (inside != null) {
      index = inside.get(2);
      law =
          Numerals.lemma(kernel, name + "_inside")
              .apply(sort.type)
              .apply(inside.subList(0, 3))
              .apply(fallback)
              .apply(inside.get(3));
    } else {
      Node beyond = Balance.of(kinds, args.get(position), length(list)).left().term(kernel);
      index = Numerals.sum(kernel, length(list), beyond);
      law = Numerals.lemma(kernel, name + "_beyond").apply(sort.type, list, beyond).apply(fallback);
    }
    Balance same = Balance.of(kinds, args.get(position), index);
    if (!same.left().isZero()
        || !same.right().isZero()
        || (inside != null && !inside.get(1).equals(list))) {
      return null;
    }
    return same.equality().inside(call, position).then(Equal.by(kernel, law));
  }
}
