package asapply.calculus;

import asapply.calculus.Subst.Block;
import asapply.calculus.Subst.Cons;
import asapply.calculus.Subst.Shift;
import asapply.calculus.Subst.Tail;
import asapply.calculus.Subst.Through;
import asapply.calculus.Term.Closure;
import asapply.calculus.Term.Con;
import asapply.calculus.Term.First;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Prints normal forms in the σ-notation of {@code as-apply solve}, with lifts and renamings folded.
 * A subclass may print variables, binders and closures in another way.
 */
public class Printer {
  private static final Printer PLAIN = new Printer();

  protected Printer() {}

  static String print(Expr expr) {
    return PLAIN.expr(expr);
  }

  static String count(Count count) {
    return PLAIN.sum(count);
  }

  protected final String expr(Expr expr) {
    return expr instanceof Term term ? term(term) : subst((Subst) expr);
  }

  protected String term(Term term) {
    if (term instanceof Con con) {
      return call(con.constructor().name(), con.parts());
    }
    if (term instanceof Closure closure) {
      return closure(atom(closure.headAtom()), closure.headAtom().sort(), closure.vec());
    }
    Tail tail = ((First) term).tail();
    String index = sum(tail.start());
    if (tail instanceof Through through) {
      return entry(through, index);
    }
    return tail.start().symbolic() && tail.sort() != Sort.INDEX ? "var " + enclose(index) : index;
  }

  protected final String sum(Count count) {
    StringJoiner sum = new StringJoiner("+");
    count.summands().forEach(summand -> sum.add(enclose(term(summand))));
    return count.symbolic() && count.numeral() == 0
        ? sum.toString()
        : sum.add(Integer.toString(count.numeral())).toString();
  }

  protected String closure(String head, Sort sort, Vec vec) {
    if (vec.isIdentity()) {
      return head;
    }
    return sort == Sort.INDEX ? lookup(vec.get(sort), head) : enclose(head) + vec(vec);
  }

  private String lookup(Subst function, String index) {
    if (!(function instanceof Tail tail)) {
      return enclose(subst(function)) + " " + enclose(index);
    }
    String shifted = tail.offset() == 0 ? index : enclose(index) + "+" + tail.offset();
    if (tail instanceof Through through) {
      return entry(through, shifted);
    }
    return tail.sort() == Sort.INDEX ? shifted : "var " + enclose(shifted);
  }

  /** The value of the atom at an index, under the vector. */
  private String entry(Through through, String index) {
    String head =
        Blocks.partOf(through) == Blocks.Part.WHOLE
            ? index
            : enclose(function(through)) + " " + enclose(index);
    return closure(head, through.headAtom().sort(), through.vec());
  }

  protected final String subst(Subst subst) {
    if (subst instanceof Shift shift) {
      return shift.start().isZero() ? "id" : shift(shift.start());
    }
    if (subst instanceof Through through) {
      return composition(through);
    }
    Factors.Iterated iterated = Factors.iterated(subst);
    if (iterated != null) {
      String lift =
          "(⇑^" + enclose(sum(iterated.count())) + " " + enclose(subst(iterated.inner())) + ")";
      return iterated.then().equals(Sigma.identity(subst.sort()))
          ? lift
          : lift + " >> " + enclose(subst(iterated.then()));
    }
    if (subst instanceof Subst.Splice splice) {
      return call("splice " + enclose(sum(splice.size())), splice.parts());
    }
    String lift = lift(subst);
    if (lift != null) {
      return lift;
    }
    return subst instanceof Cons cons
        ? term(cons.head()) + " .: " + subst(cons.rest())
        : call("scons_p", subst.parts());
  }

  private @Nullable String lift(Subst subst) {
    Sort sort = subst.sort();
    Subst variables = Sigma.identity(sort);
    if (subst instanceof Cons cons && cons.head().equals(Sigma.first(variables))) {
      return lift("⇑", cons.rest(), Sigma.drop(1, variables));
    }
    if (subst instanceof Block block
        && block.front().equals(Blocks.front(block.size(), variables))) {
      String lift =
          lift(
              "⇑^" + enclose(term(block.size())) + " ",
              block.rest(),
              Blocks.rest(block.size(), variables));
      return lift == null ? null : "(" + lift + ")";
    }
    return null;
  }

  private @Nullable String lift(String symbol, Subst rest, Subst shift) {
    Expr inner = Factors.strip(rest, Vec.of(shift.sort(), shift));
    return inner == null ? null : symbol + enclose(expr(inner));
  }

  private String composition(Through through) {
    StringJoiner chain = new StringJoiner(" >> ");
    if (!through.start().isZero()) {
      chain.add(shift(through.start()));
    }
    if (Blocks.partOf(through) != Blocks.Part.WHOLE) {
      chain.add(function(through));
    }
    Vec vec = through.vec();
    if (vec.sorts().equals(List.of(through.headAtom().sort()))) {
      Subst next = vec.substs().get(0);
      if (!next.equals(Sigma.identity(next.sort()))) {
        chain.add(next instanceof Cons ? enclose(subst(next)) : subst(next));
      }
    } else if (!vec.isIdentity()) {
      chain.add(vec(vec));
    }
    return chain.toString();
  }

  private String function(Through through) {
    return through.headAtom() instanceof Rigid rigid && rigid.key() == Blocks.Part.REST
        ? "↑^" + enclose(expr(rigid.args().get(0)))
        : atom(through.headAtom());
  }

  protected final String shift(Count count) {
    return count.equals(Count.ONE) ? "↑" : "↑^" + enclose(sum(count));
  }

  private String vec(Vec vec) {
    boolean renamings = true;
    StringJoiner joiner = new StringJoiner("; ");
    for (Subst subst : vec.substs()) {
      renamings = renamings && Factors.renaming(subst) != null;
      joiner.add(subst(subst));
    }
    return renamings ? "⟨" + joiner + "⟩" : "[" + joiner + "]";
  }

  protected String atom(Atom atom) {
    return atom instanceof Rigid rigid ? call(rigid.name(), rigid.args()) : atom.name();
  }

  private String call(String head, List<? extends Expr> args) {
    StringBuilder text = new StringBuilder(head);
    for (Expr arg : args) {
      text.append(' ').append(enclose(expr(arg)));
    }
    return text.toString();
  }

  /** Adds parentheses if there is a space or a sum outside all brackets. */
  protected static String enclose(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "([⟨".indexOf(c) >= 0 ? 1 : ")]⟩".indexOf(c) >= 0 ? -1 : 0;
      if ((c == ' ' || c == '+') && depth == 0) {
        return "(" + text + ")";
      }
    }
    return text;
  }
}
