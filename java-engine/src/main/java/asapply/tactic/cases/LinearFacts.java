package asapply.tactic.cases;

import asapply.rocq.kernel.Node;

/** Stub. */
final class LinearFacts {
  static boolean isComparison(Node term) {
    return term.isStandard("leb")
        || term.isStandard("ltb")
        || term.isStandard("eqb")
        || term.isStandard("compare");
  }
}
