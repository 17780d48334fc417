package asapply.tactic.cases;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;

/** The globals that inferences are built from. */
record StandardLemmas(Kernel kernel) {
  Node global(String name) {
    Node found = kernel.environment().lookup(name);
    if (found == null) {
      throw new Refusal(name + " is missing. Reinstall as-apply, so that its parts agree");
    }
    return found;
  }

  /** A lemma of Solve.v. */
  Node lemma(String label) {
    return global("AsApply.Solve." + label);
  }

  Node refl(Node term) {
    return kernel.law("refl").apply(kernel.typeOf(term), term);
  }

  Node iff(Node left, Node right) {
    return global("Coq.Init.Logic.iff").apply(left, right);
  }

  Node truth() {
    return global("Coq.Init.Logic.True");
  }

  Node trivial() {
    return global("Coq.Init.Logic.I");
  }

  Node falsity() {
    return global("Coq.Init.Logic.False");
  }

  Node prop() {
    return new Leaf.Universe("prop");
  }
}
