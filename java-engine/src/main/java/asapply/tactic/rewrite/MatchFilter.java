package asapply.tactic.rewrite;

import asapply.calculus.Expr;
import asapply.calculus.Subst;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.Translation;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * Judges the matches of a rule at one occurrence. Modulo σ any {@code t} is also {@code t⟨id⟩},
 * {@code t⟨↑⟩[a..]} and {@code 0[t..]}, so many a rule would apply everywhere and for ever.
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

  /** Made-up substitutions are exponentially many, and come after those that the goal shows. */
  private static final int MAX_REFUSALS = 32;

  private final Translation translation;
  private final Kernel kernel;
  private final NormalFormReader reader;
  private final RewriteRule rule;
  private final Node found;
  private final Rigour rigour;
  private boolean commutes;
  private int refusals;

  MatchFilter(Translation translation, RewriteRule rule, Node found, Rigour rigour) {
    this.translation = translation;
    this.kernel = translation.kernel();
    this.reader = translation.reader();
    this.rule = rule;
    this.found = found;
    this.rigour = rigour;
  }

  /** The metas have the values under which the occurrence matches. */
  boolean passes() {
    boolean refused =
        switch (rigour) {
          case ROUND -> invents() || anyPart(rule.left(), this::isPadded) || makesUp();
          case SHOWN -> makesUp();
          case USEFUL -> isIdle() || (commutes && makesUp());
        };
    refusals += refused ? 1 : 0;
    return !refused;
  }

  boolean givesUp() {
    return refusals >= MAX_REFUSALS;
  }

  private boolean isIdle() {
    boolean idle =
        isSame(Metas.resolve(rule.right()), Metas.resolve(rule.left()))
            && anyPart(rule.left(), this::isPadded);
    commutes |= idle;
    return idle;
  }

  private boolean makesUp() {
    return anyPart(
        rule.left(), part -> hasUnknownSubstitution(part) && (isPadded(part) || abstracts(part)));
  }

  /** Tests the terms and substitutions that the pattern builds around its variables. */
  private boolean anyPart(Node pattern, Predicate<Node> test) {
    if (pattern instanceof Meta || !pattern.hasMetas()) {
      return false;
    }
    return (kind(pattern).holdsVariables() && test.test(pattern))
        || pattern.children().stream().anyMatch(child -> anyPart(child, test));
  }

  /** Whether it only repeats one of its own subterms, as {@code t⟨id⟩} does. */
  private boolean isPadded(Node part) {
    Node instance = Metas.resolve(part);
    return instance.children().stream()
        .anyMatch(child -> child.contains(inner -> isSame(inner, instance)));
  }

  /** Whether its arguments list more entries of substitutions than it does itself. */
  private boolean abstracts(Node part) {
    int listed = 0;
    for (Node argument : part.args()) {
      listed += kind(argument).isOther() ? 0 : entries(reader.read(Metas.resolve(argument)));
    }
    return listed > entries(reader.read(Metas.resolve(part)));
  }

  private boolean hasUnknownSubstitution(Node part) {
    return part.args().stream()
        .filter(argument -> kind(argument).function())
        .anyMatch(
            argument -> argument.contains(each -> each instanceof Meta && kind(each).function()));
  }

  private TypeKind kind(Node term) {
    return term.loose() == 0 ? translation.kinds().ofTerm(Metas.resolve(term)) : TypeKind.OTHER;
  }

  private boolean isSame(Node term, Node other) {
    return term.loose() == 0
        && kernel.convertible(kernel.typeOf(term), kernel.typeOf(other))
        && reader.read(term).equals(reader.read(other));
  }

  /** Whether a variable gets a value that is no smaller than the whole occurrence. */
  private boolean invents() {
    int bound = weight(reader.read(found));
    return rule.clause().variables().stream()
        .anyMatch(
            variable ->
                Metas.resolve(rule.left()).contains(Metas.resolve(variable)::equals)
                    && translation.kinds().ofTerm(variable).holdsVariables()
                    && weight(reader.read(variable)) >= bound);
  }

  private static int weight(Expr expr) {
    return sum(expr, each -> each.count().numeral() + (each instanceof Subst.Shift ? 0 : 1));
  }

  private static int entries(Expr expr) {
    return sum(expr, each -> each instanceof Subst.Cons ? 1 : 0);
  }

  private static int sum(Expr expr, ToIntFunction<Expr> own) {
    int sum = own.applyAsInt(expr);
    for (Expr inner : expr.arguments()) {
      sum += sum(inner, own);
    }
    for (Expr inner : expr.parts()) {
      sum += sum(inner, own);
    }
    return sum;
  }
}
