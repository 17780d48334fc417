package asapply.tactic.solve;

import asapply.calculus.Expr;
import asapply.calculus.Subst;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.Translation;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * Tells whether a pattern, with the values that its metas now have, fits only as it would fit
 * anything. Modulo σ any {@code t} is also {@code t⟨id⟩}, {@code t⟨↑⟩[a..]} and {@code 0[t..]}.
 */
public final class PatternFit {
  private static final int MAX_SUM = 1 << 24;

  private final Translation translation;
  private final Kernel kernel;
  private final NormalFormReader reader;

  public PatternFit(Translation translation) {
    this.translation = translation;
    this.kernel = translation.kernel();
    this.reader = translation.reader();
  }

  /** Whether some substitution that the pattern applies has no effect. */
  public boolean isPadded(Node pattern) {
    return anyPart(pattern, this::repeats);
  }

  /** Whether an unknown substitution got a value that the matched term does not show. */
  public boolean makesUpSubstitution(Node pattern) {
    return anyPart(
        pattern, part -> hasUnknownSubstitution(part) && (repeats(part) || abstracts(part)));
  }

  /** Whether a meta of the pattern is a term that none of the statements holds, even modulo σ. */
  public boolean invents(Node pattern, List<Node> statements) {
    return pattern.contains(
        part -> part instanceof Meta variable && isInvented(variable, statements));
  }

  private boolean isInvented(Meta variable, List<Node> statements) {
    Node value = Metas.resolve(variable);
    TypeKind kind = kind(value);
    if (value instanceof Meta
        || kind.function()
        || !kind.holdsVariables()
        || statements.stream()
            .anyMatch(statement -> Metas.resolve(statement).contains(value::equals))) {
      return false;
    }
    Expr normal = reader.read(value);
    return statements.stream()
        .noneMatch(statement -> reader.read(statement).contains(normal::equals));
  }

  /** The size of its normal form. */
  public int weight(Node term) {
    return sum(
        reader.read(term), each -> each.count().numeral() + (each instanceof Subst.Shift ? 0 : 1));
  }

  /** Tests the terms and substitutions that the pattern builds around its variables. */
  private boolean anyPart(Node pattern, Predicate<Node> test) {
    if (pattern instanceof Meta || !pattern.hasMetas()) {
      return false;
    }
    return (kind(pattern).holdsVariables() && test.test(pattern))
        || pattern.children().stream().anyMatch(child -> anyPart(child, test));
  }

  /**
   * Whether it only repeats what one of its variables stands in, as {@code (f ?t)⟨id⟩} does. That
   * leaves out a notation class, which repeats its instance.
   */
  private boolean repeats(Node part) {
    Node instance = Metas.resolve(part);
    return part.children().stream()
        .filter(
            child -> child.contains(each -> each instanceof Meta && kind(each).holdsVariables()))
        .anyMatch(child -> Metas.resolve(child).contains(inner -> isSame(inner, instance)));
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

  /** Whether the two are equal modulo σ. */
  public boolean isSame(Node term, Node other) {
    return term.loose() == 0
        && kernel.convertible(kernel.typeOf(term), kernel.typeOf(other))
        && reader.read(term).equals(reader.read(other));
  }

  private static int entries(Expr expr) {
    return sum(expr, each -> each instanceof Subst.Cons ? 1 : 0);
  }

  private static int sum(Expr expr, ToIntFunction<Expr> own) {
    return sum(expr, own, new IdentityHashMap<>());
  }

  /** As a tree, a shared expression may be exponentially large, so the sum is capped. */
  private static int sum(Expr expr, ToIntFunction<Expr> own, IdentityHashMap<Expr, Integer> known) {
    Integer found = known.get(expr);
    if (found != null) {
      return found;
    }
    long sum = own.applyAsInt(expr);
    for (Expr inner : expr.arguments()) {
      sum += sum(inner, own, known);
    }
    for (Expr inner : expr.parts()) {
      sum += sum(inner, own, known);
    }
    int capped = (int) Math.min(sum, MAX_SUM);
    known.put(expr, capped);
    return capped;
  }
}
