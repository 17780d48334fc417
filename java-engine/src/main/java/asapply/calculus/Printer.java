package asapply.calculus;

import asapply.calculus.Subst.Block;
import asapply.calculus.Subst.Cons;
import asapply.calculus.Subst.Shift;
import asapply.calculus.Subst.Through;
import asapply.calculus.Term.Closure;
import asapply.calculus.Term.Con;
import asapply.calculus.Term.First;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Prints normal forms in σ-notation, where {@code >>} also composes two substitutions. */
final class Printer {
  private Printer() {}

  static String print(Expr expr) {
    return expr instanceof Term term ? term(term) : subst((Subst) expr);
  }

  private static String term(Term term) {
    if (term instanceof Con con) {
      return call(con.constructor().name(), con.parts());
    }
    if (term instanceof Closure closure) {
      return closure.vec().isIdentity()
          ? atom(closure.headAtom())
          : enclose(atom(closure.headAtom())) + vec(closure.vec());
    }
    Subst.Tail tail = ((First) term).tail();
    return tail instanceof Shift
        ? Integer.toString(tail.offset())
        : tail.offset() + "[" + subst(tail.at(0)) + "]";
  }

  private static String subst(Subst subst) {
    if (subst instanceof Cons cons) {
      return term(cons.head()) + " .: " + subst(cons.rest());
    }
    if (subst instanceof Block block) {
      return call("scons_p", block.parts());
    }
    List<String> chain = new ArrayList<>();
    int offset = ((Subst.Tail) subst).offset();
    if (offset > 0) {
      chain.add(offset == 1 ? "↑" : "↑^" + offset);
    }
    if (subst instanceof Through through) {
      chain.add(atom(through.headAtom()));
      List<Subst> next = through.parts();
      if (next.size() == 1 && !through.vec().isIdentity()) {
        chain.add(
            next.get(0) instanceof Cons ? "(" + subst(next.get(0)) + ")" : subst(next.get(0)));
      } else if (!through.vec().isIdentity()) {
        chain.add(vec(through.vec()));
      }
    }
    return chain.isEmpty() ? "id" : String.join(" >> ", chain);
  }

  private static String vec(Vec vec) {
    StringJoiner joiner = new StringJoiner("; ", "[", "]");
    vec.substs().forEach(subst -> joiner.add(subst(subst)));
    return joiner.toString();
  }

  private static String atom(Atom atom) {
    return atom instanceof Rigid rigid ? call(rigid.name(), rigid.args()) : atom.name();
  }

  private static String call(String head, List<? extends Expr> args) {
    StringBuilder text = new StringBuilder(head);
    args.forEach(arg -> text.append(' ').append(enclose(print(arg))));
    return text.toString();
  }

  /** Adds parentheses if there is a space outside all brackets. */
  private static String enclose(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c == ' ' && depth == 0) {
        return "(" + text + ")";
      }
    }
    return text;
  }
}
