package asapply.tactic.handwritten;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.syntax.Equal;
import java.util.ArrayList;
import java.util.List;

/** Proves that two functions agree on a sort, by going through its constructors and containers. */
final class AgreementProof {
  /** A field of a constructor. */
  record Field(Node constructor, List<Local> fields, int position) {}

  /** What only the equation in hand can tell. */
  interface Cases {
    Node variable(Local index);

    /** For a part of a field that is no container. */
    Equal part(Field field, Local part, Node left, Node right);
  }

  private final Kernel kernel;
  private final UserSorts sorts;

  AgreementProof(Kernel kernel, UserSorts sorts) {
    this.kernel = kernel;
    this.sorts = sorts;
  }

  /** {@code left = right}, by cases on the subject that they mention. */
  Node byCases(UserSort sort, Local subject, Node left, Node right, Cases cases) {
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(sort.type)) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      Node proof =
          sort.isVariable(constructor)
              ? cases.variable(fields.get(0))
              : congruence(
                  subject,
                  constructor.apply(fields),
                  left,
                  right,
                  (i, a, b) -> same(new Field(constructor, fields, i), fields.get(i), a, b, cases));
      branches.add(Bind.fun(fields, proof));
    }
    return kernel.cases(subject, subject, Equal.statement(kernel, left, right), branches);
  }

  private interface Argument {
    Equal same(int position, Node left, Node right);
  }

  /** At a constructor, both sides compute to that constructor. */
  private Node congruence(Local subject, Node term, Node left, Node right, Argument argument) {
    Node first = kernel.reducer().whnf(Binders.replace(left, subject, term));
    Node second = kernel.reducer().whnf(Binders.replace(right, subject, term));
    int parameters = Reducer.parameters(term).size();
    Equal result = Equal.converts(kernel, first, first);
    for (int i = parameters; i < term.args().size(); i++) {
      Node a = kernel.reducer().core(first.args().get(i));
      Node b = kernel.reducer().core(second.args().get(i));
      if (!a.equals(b)) {
        result = result.then(argument.same(i - parameters, a, b).inside(result.right(), i));
      }
    }
    return result.proof();
  }

  /**
   * The recursion over a container is written out, so that Rocq sees that its elements are smaller.
   */
  private Equal same(Field field, Local part, Node left, Node right, Cases cases) {
    if (sorts.within(part.type()).isEmpty()) {
      return Equal.converts(kernel, left, right);
    }
    if (!sorts.isContainer(part.type())) {
      return cases.part(field, part, left, right);
    }
    Node statement = Equal.statement(kernel, left, right);
    Local self = Local.fresh("go", Bind.forall(part, statement));
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(part.type())) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      Node proof =
          congruence(
              part,
              constructor.apply(fields),
              left,
              right,
              (i, a, b) ->
                  kernel.convertible(fields.get(i).type(), part.type())
                      ? new Equal(kernel, a, b, self.apply(fields.get(i)))
                      : same(field, fields.get(i), a, b, cases));
      branches.add(Bind.fun(fields, proof));
    }
    Node body = Bind.fun(part, kernel.cases(part, part, statement, branches));
    Node function =
        RoundDeclarations.recursion(List.of(new RoundDeclarations.Recursive(self, 0, body)), 0);
    return new Equal(kernel, left, right, Binders.beta(function, part));
  }
}
