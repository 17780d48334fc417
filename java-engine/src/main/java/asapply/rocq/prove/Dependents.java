package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Changes the types of some arguments of a statement to σ-equal ones. A term is rewritten in the
 * statement, and the arguments whose types mention it are transported along.
 */
public final class Dependents {
  private final Kernel kernel;
  private final Prover prover;
  private final List<Node> values;
  private final boolean assumed;
  private final List<Node> implications = new ArrayList<>();
  private Node statement;

  /** The statement is either {@code assumed} or to be proved. */
  public Dependents(TypeKinds kinds, Node statement, List<Node> values, boolean assumed) {
    this.kernel = kinds.kernel();
    this.prover = new Prover(kinds, null, LawOracle.NONE);
    this.statement = Metas.resolve(statement);
    this.values = new ArrayList<>(values);
    this.values.replaceAll(Metas::resolve);
    this.assumed = assumed;
  }

  /** The statement after all changes. */
  public Node statement() {
    return statement;
  }

  public Node value(int index) {
    return values.get(index);
  }

  /** Takes a proof of the old statement to the new one if it is assumed, and otherwise back. */
  public Node convert(Node proof) {
    Node result = proof;
    for (Node implication : implications) {
      result = implication.apply(result);
    }
    return result;
  }

  /** Gives one of the values this type. Returns whether that can be done. */
  public boolean retype(int index, Node type) {
    Diff diff = new Diff(prover);
    if (!diff.template(Metas.resolve(kernel.typeOf(values.get(index))), Metas.resolve(type))
        .isDone()) {
      return false;
    }
    diff.differences().forEach(this::rewrite);
    return true;
  }

  private void rewrite(Difference difference) {
    Equalities equalities = prover.equalities();
    Local hole = difference.hole();
    Local equation = Local.fresh("e", equalities.statement(difference.left(), hole));
    UnaryOperator<Node> atEnd =
        term ->
            Binders.replace(
                Binders.replace(term, equation, difference.proof()), hole, difference.right());
    Map<Node, Node> moved = new HashMap<>(Map.of(difference.left(), hole));
    for (int i = 0; i < values.size(); i++) {
      Node value = values.get(i);
      Node type = replace(Metas.resolve(kernel.typeOf(value)), moved);
      Node cast = hole.occursIn(type) ? equalities.rewrite(type, equation, equation, value) : value;
      moved.put(value, cast);
      values.set(i, atEnd.apply(cast));
    }
    Node changed = replace(statement, moved);
    Node implication =
        assumed ? new Bind(true, "", statement, changed) : new Bind(true, "", changed, statement);
    Local given = Local.fresh("H", statement);
    Node proof =
        equalities.rewrite(implication, equation, difference.proof(), Bind.fun(given, given));
    implications.add(assumed ? implications.size() : 0, proof);
    statement = atEnd.apply(changed);
  }

  private static Node replace(Node term, Map<Node, Node> replacements) {
    Node replacement = replacements.get(term);
    return replacement != null ? replacement : term.map(child -> replace(child, replacements));
  }
}
