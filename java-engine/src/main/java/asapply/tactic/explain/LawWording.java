package asapply.tactic.explain;

import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sort;
import asapply.calculus.Term;
import asapply.match.Equation;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.LawReader;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.call.Doc;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says why a lemma cannot be registered, and which law a failure would have needed. */
public final class LawWording {
  private LawWording() {}

  /** Null if the tactics can use the lemma. */
  public static @Nullable Doc objection(TypeKinds kinds, Node lemma) {
    return new LawReader(kinds).read(lemma, false) instanceof LawReader.Unusable unusable
        ? new Doc()
            .term(lemma)
            .text(" is registered, but the tactics cannot use it: " + unusable.reason() + ".")
        : null;
  }

  /** Adds the law that would let a substitution through a function in the clash, if it has none. */
  static void missingLaw(Doc doc, TypeKinds kinds, Equation clash, List<Expr> sides) {
    for (Expr side : List.of(clash.target(), clash.pattern(), sides.get(0), sides.get(1))) {
      Term.Closure blocked = blocked(kinds, side);
      if (blocked != null
          && blocked.headAtom() instanceof Rigid function
          && function.key() instanceof Node head) {
        doc.line("No law says how substitutions move through ")
            .term(head)
            .text(". If one like this holds:");
        doc.line("  " + statement(kinds, function));
        doc.line("then prove it, and name it with AsApply Register Equation.");
        Symbol symbol = head.symbol();
        if (symbol != null
            && symbol.kind() == Symbol.Nature.CONSTANT
            && kinds.kernel().environment().body(symbol) != null) {
          doc.line("AsApply Derive " + symbol.label() + " may find and prove it for you.");
        }
        return;
      }
    }
  }

  /** The outermost application of a lawless function that has a substitution on it or inside. */
  private static Term.@Nullable Closure blocked(TypeKinds kinds, Expr expr) {
    if (expr instanceof Term.Closure closure
        && closure.headAtom() instanceof Rigid function
        && function.key() instanceof Node head
        && kinds.laws().about(head).isEmpty()
        && function.args().stream().anyMatch(LawWording::isSyntax)
        && (!closure.vec().isIdentity()
            || function.args().stream()
                .anyMatch(argument -> argument.contains(LawWording::isSubstituted)))) {
      return closure;
    }
    for (Expr part : expr instanceof Term.Con ? expr.parts() : List.<Expr>of()) {
      Term.Closure found = blocked(kinds, part);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean isSyntax(Expr expr) {
    return expr instanceof Term && expr.sort() != Sort.INDEX && !expr.sort().vector().isEmpty();
  }

  private static boolean isSubstituted(Expr expr) {
    return isSyntax(expr) && expr instanceof Term.Closure closure && !closure.vec().isIdentity();
  }

  /**
   * A function into the same syntax is likely to commute with substitution, and any other with
   * renaming.
   */
  private static String statement(TypeKinds kinds, Rigid function) {
    Sort first =
        function.args().stream().filter(LawWording::isSyntax).findFirst().orElseThrow().sort();
    boolean same = function.sort().vector().equals(first.vector());
    Syntax syntax = kinds.syntax(first.vector().get(0));
    boolean derived = syntax != null && syntax.isDerived();
    List<String> maps = new ArrayList<>();
    first
        .vector()
        .forEach(
            sort -> maps.add((same ? "σ" : "ξ") + (first.vector().size() > 1 ? "_" + sort : "")));
    String vector = String.join("; ", maps);
    String action =
        derived
            ? ".[" + (same ? "" : "ren ") + maps.get(maps.size() - 1) + "]"
            : same ? "[" + vector + "]" : "⟨" + vector + "⟩";
    StringBuilder names = new StringBuilder();
    StringBuilder pushed = new StringBuilder();
    for (int i = 0; i < function.args().size(); i++) {
      Expr argument = function.args().get(i);
      String name = " x" + (i + 1);
      names.append(name);
      if (isSyntax(argument) && kinds.syntax(argument.sort()) == null) {
        pushed.append(" (map (fun y => y").append(action).append(')').append(name).append(')');
      } else {
        pushed.append(name).append(isSyntax(argument) ? action : "");
      }
    }
    String whole = function.name() + names;
    String binders = String.join(" ", derived ? maps.subList(maps.size() - 1, maps.size()) : maps);
    return "forall "
        + binders
        + names
        + ", "
        + (isSyntax(function.term()) ? "(" + whole + ")" + action : whole)
        + " = "
        + function.name()
        + pushed;
  }
}
