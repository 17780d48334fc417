package asapply.generator.signature;

import java.util.Set;

/** Rocq's rules for identifiers. */
final class Identifiers {
  private static final Set<String> KEYWORDS =
      Set.of(
          ("_ Axiom CoFixpoint Definition Fixpoint Hypothesis Parameter Prop SProp Set Theorem Type"
                  + " Variable as at by cofix else end exists exists2 fix for forall fun if in"
                  + " lazymatch let match multimatch return then using where with")
              .split(" "));

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Identifiers() {}

  static boolean isKeyword(String name) {
    return KEYWORDS.contains(name);
  }

  /** Keywords from Rocq 9.3, and wherever ssreflect is loaded. */
  static boolean isLateKeyword(String name) {
    return name.equals("is") || name.equals("of");
  }

  static boolean isStart(int c) {
    return c == '_' || Character.isLetter(c);
  }

  static boolean isPart(int c) {
    int type = Character.getType(c);
    return isStart(c)
        || c == '\''
        || type == Character.DECIMAL_DIGIT_NUMBER
        || type == Character.LETTER_NUMBER
        || (type == Character.OTHER_NUMBER && SUPERSCRIPTS.indexOf(c) < 0);
  }
}
