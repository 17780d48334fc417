package asapply.generator.emit;

import java.util.List;

/** Builds Rocq terms. An operand is a string, or a list whose elements are spliced in. */
final class Gallina {
  private Gallina() {}

  static String app(String head, Object... operands) {
    StringBuilder term = new StringBuilder(head);
    for (Object operand : operands) {
      append(term, operand, true);
    }
    return term.toString();
  }

  /** Joins binders or other pieces with spaces, leaving out the empty ones. */
  static String words(Object... pieces) {
    StringBuilder text = new StringBuilder();
    for (Object piece : pieces) {
      append(text, piece, false);
    }
    return text.toString();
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

  private static void append(StringBuilder text, Object piece, boolean operand) {
    if (piece instanceof List<?> list) {
      for (Object element : list) {
        append(text, element, operand);
      }
      return;
    }
    String word = piece.toString();
    if (word.isEmpty()) {
      return;
    }
    text.append(text.isEmpty() ? "" : " ");
    if (operand && (word.indexOf(' ') >= 0 || word.charAt(0) == '@')) {
      text.append('(').append(word).append(')');
    } else {
      text.append(word);
    }
  }
}
