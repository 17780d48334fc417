package asapply.tactic.rewrite;

import asapply.limits.Limits;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.Translation;
import asapply.tactic.solve.PatternFit;

/**
 * Judges the matches of a rule at one occurrence, so that no rule applies everywhere and for ever.
 */
final class MatchFilter {
  /** Which matches pass. */
  enum Rigour {
    /**
     * For a round of {@code !} or {@code ?}: none that blows the occurrence up to make it match.
     */
    ROUND,
    /** None in which an unknown substitution is made up. */
    SHOWN,
    /**
     * All, but for made-up substitutions where the identity would leave the occurrence as it is.
     */
    USEFUL
  }

  private final TypeKinds kinds;
  private final PatternFit fit;
  private final RewriteRule rule;
  private final Node statement;
  private final Node found;
  private final Rigour rigour;
  private boolean commutes;
  private int refusals;

  MatchFilter(
      Translation translation, RewriteRule rule, Node statement, Node found, Rigour rigour) {
    this.kinds = translation.kinds();
    this.fit = new PatternFit(translation);
    this.rule = rule;
    this.statement = statement;
    this.found = found;
    this.rigour = rigour;
  }

  /** The metas have the values under which the occurrence matches. */
  boolean passes() {
    Node left = rule.left();
    boolean refused =
        switch (rigour) {
          case ROUND ->
              blowsUp() || fit.isPadded(left) || fit.makesUpSubstitution(left) || respells();
          case SHOWN -> fit.makesUpSubstitution(left);
          case USEFUL -> {
            boolean idle = isNeutral() && fit.isPadded(left);
            commutes |= idle;
            yield idle || (commutes && fit.makesUpSubstitution(left));
          }
        };
    refusals += refused ? 1 : 0;
    return !refused;
  }

  boolean givesUp() {
    return refusals >= Limits.REFUSED_MATCHES;
  }

  /** Whether the two sides are equal modulo σ. */
  private boolean isNeutral() {
    return fit.isSame(Metas.resolve(rule.right()), Metas.resolve(rule.left()));
  }

  /** Whether it would only spell anew what the statement already has in the right side's form. */
  private boolean respells() {
    Node right = Metas.resolve(rule.right());
    return isNeutral()
        && !(rule.right().head() instanceof Meta)
        && statement.contains(term -> term.head().equals(right.head()) && fit.isSame(term, right));
  }

  /** Whether a variable gets a value that is no smaller than the whole occurrence. */
  private boolean blowsUp() {
    int bound = fit.weight(found);
    return rule.clause().variables().stream()
        .anyMatch(
            variable ->
                Metas.resolve(rule.left()).contains(Metas.resolve(variable)::equals)
                    && kinds.ofTerm(variable).holdsVariables()
                    && fit.weight(variable) >= bound);
  }
}
