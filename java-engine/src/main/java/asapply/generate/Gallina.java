package asapply.generate;

import java.util.ArrayList;
import java.util.List;

/** Builds Rocq terms. An operand is a string, or a list whose elements are spliced in. */
final class Gallina {
  private Gallina() {}

  static String app(String head, Object... operands) {
    StringBuilder term = new StringBuilder(head);
    for (String operand : flatten(operands)) {
      boolean atomic = operand.indexOf(' ') < 0 && operand.charAt(0) != '@';
      term.append(' ').append(atomic ? operand : "(" + operand + ")");
    }
    return term.toString();
  }

  /** Joins binders or other pieces with spaces, leaving out the empty ones. */
  static String words(Object... pieces) {
    return String.join(" ", flatten(pieces));
  }

  static String equation(String left, String right) {
    return left + " = " + right;
  }

  static String fun(Object binders, String body) {
    return "fun " + words(binders) + " => " + body;
  }

  static String explicit(String name, String type) {
    return "(" + name + " : " + type + ")";
  }

  static String implicit(String name, String type) {
    return "{" + name + " : " + type + "}";
  }

  private static List<String> flatten(Object... pieces) {
    List<String> flat = new ArrayList<>();
    for (Object piece : pieces) {
      if (piece instanceof List<?> list) {
        flat.addAll(flatten(list.toArray()));
      } else if (!piece.toString().isEmpty()) {
        flat.add(piece.toString());
      }
    }
    return flat;
  }
}
