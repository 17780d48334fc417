package asapply.tactic.align;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.FunctionLaw;
import asapply.rocq.syntax.LibraryNames;
import asapply.rocq.syntax.TypeKinds;

/** Says which terms outside the sorts of a syntax the matcher must see all the same. */
final class MatcherScope {
  private MatcherScope() {}

  /** Whether it may be a substitution at an index, or a function with laws, whatever its type. */
  static boolean includes(TypeKinds kinds, Node term) {
    if (term instanceof Match match) {
      return kinds.ofTerm(match.scrutinee()).isIndex() && !kinds.isType(term);
    }
    if (term instanceof App
        && kinds.laws().has(term.head(), FunctionLaw.Use.REWRITING)
        && !kinds.isType(term)) {
      return true;
    }
    return term instanceof App app
        && (term.head() instanceof Meta || LibraryNames.unfolds(kinds, term))
        && kinds.ofTerm(app.function()).function();
  }
}
