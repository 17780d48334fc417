package asapply.rocq.kernel;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Computes the closed arithmetic and the large literals of {@code nat} in binary. */
final class Arithmetic {
  private static final String MODULE = "Coq.Init.Nat.";
  private static final Set<String> OPERATIONS =
      Set.of("add", "mul", "sub", "div", "modulo", "pow", "of_num_uint");

  /** Below this, Rocq's own unary definitions are quick enough. */
  private static final BigInteger LARGE = BigInteger.valueOf(5000);

  private static final int MAX_BITS = 4096;

  private final Environment environment;
  private final Reducer reducer;

  Arithmetic(Environment environment, Reducer reducer) {
    this.environment = environment;
    this.reducer = reducer;
  }

  static boolean isOperation(Node term) {
    Symbol symbol = term.symbol();
    return symbol != null
        && symbol.name().startsWith(MODULE)
        && OPERATIONS.contains(symbol.label())
        && term.args().size() == (symbol.label().equals("of_num_uint") ? 1 : 2);
  }

  /** Null unless it is a closed number of these forms, or the name of one. */
  @Nullable BigInteger value(Node start) {
    Node term = reducer.core(start);
    long successors = 0;
    for (; term.isStandard("S") && term instanceof App app; term = reducer.core(app.last())) {
      successors++;
    }
    BigInteger rest;
    if (isOperation(term)) {
      rest = operation(Objects.requireNonNull(term.symbol()).label(), term.args());
    } else if (term.isStandard("O")) {
      rest = BigInteger.ZERO;
    } else {
      Node body = term instanceof App ? null : reducer.definition(term);
      rest = body == null ? null : value(body);
    }
    return rest == null ? null : rest.add(BigInteger.valueOf(successors));
  }

  private @Nullable BigInteger operation(String label, List<Node> args) {
    if (args.size() == 1) {
      Node literal = args.get(0);
      int base =
          literal.isStandard("UIntDecimal") ? 10 : literal.isStandard("UIntHexadecimal") ? 16 : 0;
      return base == 0 ? null : digits(literal.args().get(0), base);
    }
    BigInteger left = value(args.get(0));
    BigInteger right = left == null ? null : value(args.get(1));
    if (left == null || right == null) {
      return null;
    }
    return switch (label) {
      case "add" -> left.add(right);
      case "mul" -> left.multiply(right);
      case "sub" -> left.subtract(right).max(BigInteger.ZERO);
      case "div" -> right.signum() == 0 ? null : left.divide(right);
      case "modulo" -> right.signum() == 0 ? null : left.mod(right);
      default ->
          right.doubleValue() * Math.max(left.bitLength(), 1) <= MAX_BITS
              ? left.pow(right.intValue())
              : null;
    };
  }

  /** The constructors of a literal are the empty one, and then the digits. */
  private static @Nullable BigInteger digits(Node literal, int base) {
    BigInteger value = BigInteger.ZERO;
    for (Node rest = literal; rest.hasHead(Symbol.Nature.CONSTRUCTOR); rest = rest.args().get(0)) {
      int position = Objects.requireNonNull(rest.symbol()).position();
      if (position == 0) {
        return value;
      }
      value = value.multiply(BigInteger.valueOf(base)).add(BigInteger.valueOf(position - 1L));
    }
    return null;
  }

  /** A large number as the successor of a decimal literal. Null for any other term. */
  @Nullable Node successorForm(Node term) {
    BigInteger value = isOperation(term) ? value(term) : null;
    if (value == null || value.compareTo(LARGE) < 0) {
      return null;
    }
    Node successor = environment.lookup("Coq.Init.Datatypes.S");
    Node literal = environment.lookup(MODULE + "of_num_uint");
    Node tagged = environment.lookup("Coq.Init.Number.UIntDecimal");
    Node decimal = environment.lookup("Coq.Init.Decimal.uint");
    if (successor == null || literal == null || tagged == null || decimal == null) {
      return null;
    }
    List<Node> constructors = environment.constructors(Objects.requireNonNull(decimal.symbol()));
    String text = value.subtract(BigInteger.ONE).toString();
    Node digits = constructors.get(0);
    for (int i = text.length() - 1; i >= 0; i--) {
      digits = constructors.get(text.charAt(i) - '0' + 1).apply(digits);
    }
    return successor.apply(literal.apply(tagged.apply(digits)));
  }
}
