package asapply.rocq.syntax;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A proof of {@code small <= large}. */
record Inequality(Node small, Node large, Node proof) {
  /** Those that a proof gives, whether it speaks of {@code <=}, of its negation or of a test. */
  static List<Inequality> from(Kernel kernel, Node proof) {
    Node statement = kernel.reducer().whnf(kernel.typeOf(proof));
    List<Node> args = statement.args();
    if (isOrder(statement)) {
      return List.of(new Inequality(args.get(0), args.get(1), proof));
    }
    Node denied = denied(kernel, statement);
    if (denied != null && isOrder(denied)) {
      return from(kernel, Numerals.lemma(kernel, "not_le").apply(denied.args()).apply(proof));
    }
    if (!statement.isStandard("eq")) {
      return List.of();
    }
    Node value = kernel.reducer().whnf(args.get(2));
    return Comparisons.isVerdict(kernel.reducer().whnf(args.get(0)).symbol())
            && value.hasHead(Symbol.Nature.CONSTRUCTOR)
        ? tested(kernel, new Equal(kernel, args.get(1), value, proof))
        : List.of();
  }

  private static boolean isOrder(Node statement) {
    return statement.isStandard("le") && statement.hasHead(Symbol.Nature.INDUCTIVE);
  }

  /** The P of {@code ~ P}, if the statement is one. */
  static @Nullable Node denied(Kernel kernel, Node statement) {
    return statement instanceof Bind bind && !bind.dependent() && bind.body().isStandard("False")
        ? kernel.reducer().whnf(bind.domain())
        : null;
  }

  /** What follows from the outcome of a test, going by its outcomes at 0 and at a successor. */
  private static List<Inequality> tested(Kernel kernel, Equal outcome) {
    Node call = outcome.left();
    Node function = Comparisons.cancelling(kernel, call);
    if (function == null) {
      return List.of();
    }
    Node lemma = Numerals.lemma(kernel, "test_le");
    List<Node> booleans =
        kernel.constructors(Binders.conclusion(((Bind) kernel.typeOf(lemma)).domain()));
    Local verdict = Local.fresh("v", kernel.typeOf(call));
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(verdict.type())) {
      branches.add(booleans.get(constructor.equals(outcome.right()) ? 0 : 1));
    }
    Node is =
        Bind.fun(verdict, kernel.cases(verdict, verdict, kernel.typeOf(booleans.get(0)), branches));
    Indices numbers = Numerals.constructors(kernel);
    Local a = Numerals.variable(kernel, "a");
    Local b = Numerals.variable(kernel, "b");
    Node holds = Binders.beta(is, function.apply(a, b));
    List<Node> operands = call.args().subList(call.args().size() - 2, call.args().size());
    Node no = booleans.get(1);
    Node fails = Equal.converts(kernel, no, no).proof();
    List<Inequality> found = new ArrayList<>();
    for (int small = 0; small < 2; small++) {
      Node test = Bind.fun(small == 0 ? List.of(a, b) : List.of(b, a), holds);
      if (kernel.convertible(test.apply(numbers.successor().apply(a), numbers.zero()), no)) {
        boolean strict = kernel.convertible(test.apply(numbers.zero(), numbers.zero()), no);
        Node known =
            (strict ? Numerals.lemma(kernel, "test_lt") : lemma)
                .apply(test, Comparisons.invariance(kernel, test), Bind.fun(a, fails))
                .apply(strict ? List.of(fails) : List.<Node>of())
                .apply(operands.get(small), operands.get(1 - small), outcome.under(is).proof());
        found.addAll(from(kernel, known));
      }
    }
    return found;
  }
}
