package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.kernel.Symbol;
import java.util.List;
import java.util.Objects;

/** Numbers in Rocq's terms. Large ones are never written out in unary. */
public final class Numerals {
  /** A computation that gives more is left as it stands. */
  static final int LARGE = 1000;

  /** The steps in which a closed number must show its value. */
  private static final int FUEL = 300_000;

  /** What ends within these steps is not large, and Rocq need not be asked for its type. */
  private static final int GLANCE = 100;

  private static final int MAX_UNFOLDINGS = 8;

  private static final String COUNTS = "AsApply.Counts.";

  private Numerals() {}

  public static boolean isSum(Node term) {
    return term.isStandard("add") && term.args().size() == 2 && isOfNat(term);
  }

  private static boolean isOfNat(Node term) {
    Symbol symbol = term.symbol();
    return symbol != null
        && symbol.name().endsWith(".Nat." + symbol.label())
        && symbol.isStandard(symbol.label());
  }

  /** Whether it is a function of the standard library's arithmetic. */
  public static boolean isArithmetic(Node term) {
    return isOfNat(term) && !term.isStandard("iter");
  }

  public static boolean isDifference(Node term) {
    return term.isStandard("sub") && term.args().size() == 2 && isOfNat(term);
  }

  public static boolean isNumber(Kernel kernel, Node term) {
    return kernel.knowsTypeOf(term) && kernel.reducer().whnf(kernel.typeOf(term)).isStandard("nat");
  }

  public static Local variable(Kernel kernel, String name) {
    return Local.fresh(name, kernel.typer().product(kernel.typeOf(addition(kernel))).domain());
  }

  public static Indices constructors(Kernel kernel) {
    return Objects.requireNonNull(Indices.of(kernel, variable(kernel, "").type()));
  }

  public static Node literal(Kernel kernel, int value) {
    return new Linear(value, List.of()).term(kernel);
  }

  /** A definition or a lemma of the project's own file Counts.v. */
  public static Node lemma(Kernel kernel, String label) {
    Node found = kernel.environment().lookup(COUNTS + label);
    if (found == null) {
      throw new Refusal(
          COUNTS + label + " is missing. Reinstall as-apply, so that its parts agree");
    }
    return found;
  }

  /** A recording of an older release has none of them. */
  static boolean hasLemmas(Kernel kernel) {
    return kernel.environment().lookup(COUNTS + "gap") != null;
  }

  /** Whether that is the head of the term. */
  public static boolean isLemma(Node term, String label) {
    Symbol symbol = term.symbol();
    return symbol != null && symbol.label().equals(label) && symbol.name().equals(COUNTS + label);
  }

  public static Node sum(Kernel kernel, Node left, Node right) {
    return addition(kernel).apply(left, right);
  }

  public static Node addition(Kernel kernel) {
    Node add = kernel.environment().lookup("Coq.Init.Nat.add");
    if (add == null) {
      throw new Refusal("the standard library's addition was not found");
    }
    return add;
  }

  static boolean isLiteral(Node term) {
    return term.isStandard("O")
        || (term.isStandard("S") && term instanceof App app && isLiteral(app.last()));
  }

  /** Whether it is a computation, other than a sum, whose value is large or takes long to find. */
  static boolean isLarge(Kernel kernel, Node term) {
    if (isSum(term) || !(term instanceof App) || !term.hasHead(Symbol.Nature.CONSTANT)) {
      return false;
    }
    return (isArithmetic(term) && bound(kernel, term, MAX_UNFOLDINGS) >= LARGE)
        || (isClosed(term)
            && !kernel.reducer().isSmall(term, LARGE, GLANCE)
            && isClosedNumber(kernel, term)
            && !kernel.reducer().isSmall(term, LARGE, FUEL));
  }

  public static boolean isClosedNumber(Kernel kernel, Node term) {
    return isClosed(term) && kernel.reducer().whnf(kernel.typeOf(term)).isStandard("nat");
  }

  private static boolean isClosed(Node term) {
    Node resolved = Metas.resolve(term);
    return !resolved.hasMetas() && !resolved.contains(Local.class::isInstance);
  }

  /** A lower bound on its value, which stops growing at {@link #LARGE}. */
  private static long bound(Kernel kernel, Node start, int fuel) {
    Node term = kernel.reducer().core(start);
    long successors = 0;
    for (;
        term.isStandard("S") && term instanceof App app;
        term = kernel.reducer().core(app.last())) {
      successors++;
    }
    return Math.min(
        successors
            + (isArithmetic(term) ? computed(kernel, term, fuel) : unfolded(kernel, term, fuel)),
        LARGE);
  }

  private static long unfolded(Kernel kernel, Node term, int fuel) {
    Node next = fuel > 0 && term.args().isEmpty() ? kernel.reducer().unfold(term) : null;
    return next == null ? 0 : bound(kernel, next, fuel - 1);
  }

  private static long computed(Kernel kernel, Node term, int fuel) {
    List<Node> args = term.args();
    if (args.size() != 2) {
      // Rocq reads only large literals as a conversion from decimal.
      return term.isStandard("of_num_uint") && args.size() == 1 && digits(args.get(0)) > 4
          ? LARGE
          : 0;
    }
    long left = bound(kernel, args.get(0), fuel);
    long right = bound(kernel, args.get(1), fuel);
    if (term.isStandard("pow")) {
      return left == 0 ? 0 : (long) Math.min(Math.pow((double) left, (double) right), LARGE);
    }
    return term.isStandard("add") ? left + right : term.isStandard("mul") ? left * right : 0;
  }

  private static int digits(Node decimal) {
    return decimal instanceof App app ? 1 + digits(app.last()) : 0;
  }
}
