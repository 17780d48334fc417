package asapply.generator.signature;

import java.util.List;
import java.util.function.UnaryOperator;

/** A small Rocq term inside a signature, as its tokens: names, numbers and parentheses. */
public record Snippet(List<Name> tokens) {
  public boolean isEmpty() {
    return tokens.isEmpty();
  }

  public List<Name> names() {
    return tokens.stream().filter(Snippet::isName).toList();
  }

  private static boolean isName(Name token) {
    return Identifiers.isStart(token.text().codePointAt(0));
  }

  /** The term, with each name replaced by its spelling. */
  public String print(UnaryOperator<String> spelling) {
    List<String> words =
        tokens.stream().map(t -> isName(t) ? spelling.apply(t.text()) : t.text()).toList();
    return String.join(" ", words).replace("( ", "(").replace(" )", ")");
  }

  @Override
  public String toString() {
    return print(UnaryOperator.identity());
  }
}
