package asapply.tactic.derive;

import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Declaration.Tactic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The laws by which a test that bounds the free variables makes substitutions vanish. */
final class FreeVariableLemmas {
  /**
   * A test of a term.
   *
   * @param allowed for a sort and an index, the conditions under which that variable may be free
   */
  record Test(String name, Local subject, BiFunction<Sort, Local, List<Node>> allowed) {}

  private final Statements terms;
  private final Plan plan;

  FreeVariableLemmas(Statements terms, Plan plan) {
    this.terms = terms;
    this.plan = plan;
  }

  /** What follows from the test. The second substitution is arbitrary, or else the identity. */
  Node agreement(Test test, boolean identity) {
    List<Sort> sorts = terms.variableSorts(List.of(test.subject));
    Motion motion = Motion.any(terms, Motion.Kind.SUBSTITUTION, sorts);
    Motion other =
        identity
            ? new Motion(motion.kind(), Vec.tabulate(sorts, Sigma::identity))
            : motion.again(terms, sorts);
    Node equation = terms.equal(motion.on(terms, test.subject), other.on(terms, test.subject));
    List<Node> premises = new ArrayList<>();
    for (Sort sort : sorts) {
      Node function = motion.function(terms, sort);
      Local index = terms.telescope(terms.kernel().typeOf(function)).get(0);
      Node second = other.function(terms, sort, terms.kernel().typeOf(function));
      premises.add(
          Bind.forall(
              index,
              Statements.implies(
                  test.allowed.apply(sort, index),
                  terms.equal(function.apply(index), second.apply(index)))));
    }
    return Statements.implies(premises, equation);
  }

  /** Registers the proved lemma for two substitutions, and its case of the identity. */
  void conclude(Test test, Node general, Node identity) {
    List<Tactic> proof =
        List.of(Tactic.of("intros; as_apply " + plan.reference(general) + "; " + plan.solve()));
    Node fixed = plan.lemma(test.name + "_fixed", identity, () -> proof);
    plan.register(Plan.Use.EQUATION, general);
    plan.register(Plan.Use.EQUATION, fixed);
    plan.register(Plan.Use.LEMMA, fixed);
  }
}
