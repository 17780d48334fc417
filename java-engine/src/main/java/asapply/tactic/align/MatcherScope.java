package asapply.tactic.align;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.FunctionLaw;
import asapply.rocq.syntax.TypeKinds;

/** Says which terms outside the sorts of a syntax the matcher must see all the same. */
final class MatcherScope {
  private MatcherScope() {}

  static boolean includes(TypeKinds kinds, Node left, Node right) {
    return includes(kinds, left)
        || includes(kinds, right)
        || isEnvironmentFor(kinds, left, right)
        || isEnvironmentFor(kinds, right, left)
        || relates(kinds, left, right);
  }

  /** Whether both wait in the same predicate, which has laws up to {@code <->}. */
  private static boolean relates(TypeKinds kinds, Node left, Node right) {
    return left.head().equals(right.head())
        && kinds.laws().hasEquivalence(left.head())
        && kinds.isType(left)
        && kinds.kernel().reducer().unfold(left) == null
        && kinds.kernel().reducer().unfold(right) == null;
  }

  /** An entry that is a statement is left to unification, unless both wait for a value. */
  private static boolean isEnvironmentFor(TypeKinds kinds, Node term, Node other) {
    if (!kinds.isEnvironment(term)) {
      return false;
    }
    if (!kinds.isType(term)) {
      return true;
    }
    Node head = kinds.kernel().reducer().whnf(other).head();
    return kinds.kernel().reducer().whnf(term).head() instanceof Match
        && (head instanceof Match || head instanceof Local);
  }

  /** Whether it may be a substitution at an index, or a function with laws, whatever its type. */
  private static boolean includes(TypeKinds kinds, Node term) {
    if (term instanceof Match match) {
      return kinds.ofTerm(match.scrutinee()).isIndex() && !kinds.isType(term);
    }
    if (term instanceof App
        && kinds.laws().has(term.head(), FunctionLaw.Use.REWRITING)
        && !kinds.isType(term)) {
      return true;
    }
    return term instanceof App app
        && (term.head() instanceof Meta || kinds.roles().unfolds(term))
        && kinds.ofTerm(app.function()).function();
  }
}
