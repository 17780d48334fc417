package asapply.offline.analyze;

import static java.nio.charset.StandardCharsets.UTF_8;

import asapply.rocq.kernel.Node;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Prints the standard library's numbers, characters and strings as Rocq does. */
final class Literals {
  private Literals() {}

  /** Null if the term is no literal. */
  static @Nullable String of(Node term) {
    if (is(term, "O", 0) || is(term, "S", 1)) {
      return unary(term);
    }
    if (is(term, "Z0", 0) || is(term, "N0", 0)) {
      return "0";
    }
    boolean negative = is(term, "Zneg", 1);
    boolean signed = negative || is(term, "Zpos", 1) || is(term, "Npos", 1);
    BigInteger number = positive(signed ? term.args().get(0) : term);
    if (number != null) {
      return negative ? "(-" + number + ")" : number.toString();
    }
    int character = character(term);
    return character < 0 ? string(term) : quoted(new byte[] {(byte) character});
  }

  private static @Nullable String unary(Node term) {
    int value = 0;
    Node rest = term;
    for (; is(rest, "S", 1); rest = rest.args().get(0)) {
      value++;
    }
    return is(rest, "O", 0) ? String.valueOf(value) : null;
  }

  private static @Nullable BigInteger positive(Node term) {
    BigInteger value = BigInteger.ZERO;
    int bit = 0;
    Node rest = term;
    for (; is(rest, "xO", 1) || is(rest, "xI", 1); rest = rest.args().get(0), bit++) {
      value = is(rest, "xI", 1) ? value.setBit(bit) : value;
    }
    return is(rest, "xH", 0) ? value.setBit(bit) : null;
  }

  /** Negative if the term is no character. */
  private static int character(Node term) {
    if (!is(term, "Ascii", Byte.SIZE)) {
      return -1;
    }
    int code = 0;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      if (is(term.args().get(bit), "true", 0)) {
        code |= 1 << bit;
      } else if (!is(term.args().get(bit), "false", 0)) {
        return -1;
      }
    }
    return code;
  }

  private static @Nullable String string(Node term) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Node rest = term;
    for (; is(rest, "String", 2) && character(rest.args().get(0)) >= 0; rest = rest.args().get(1)) {
      bytes.write(character(rest.args().get(0)));
    }
    return is(rest, "EmptyString", 0) ? quoted(bytes.toByteArray()) : null;
  }

  private static String quoted(byte[] text) {
    return '"' + new String(text, UTF_8).replace("\"", "\"\"") + '"';
  }

  private static boolean is(Node term, String constructor, int arguments) {
    return term.isStandard(constructor) && term.args().size() == arguments;
  }
}
