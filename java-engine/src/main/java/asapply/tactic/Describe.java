package asapply.tactic;

import asapply.calculus.Constructor;
import asapply.calculus.Sort;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Constructors;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Result;
import asapply.tactic.explain.LawWording;
import asapply.tactic.explain.UnknownSyntax;
import java.util.ArrayList;
import java.util.List;

/** {@code Print AsApply Syntax}, and the check of {@code AsApply Register Equation}. */
final class Describe {
  private Describe() {}

  static Result run(TypeKinds kinds, Node sort) {
    Kernel kernel = kinds.kernel();
    Node type = kernel.reducer().whnf(sort.apply(kernel.typer().telescope(kernel.typeOf(sort))));
    Symbol inductive = type.symbol();
    if (inductive == null || inductive.kind() != Symbol.Nature.INDUCTIVE) {
      return new Result.Message(new Doc().term(sort).text(" is not an inductive type."));
    }
    Syntax syntax = kinds.syntax(inductive);
    if (syntax == null) {
      String doubts = String.join(". ", kinds.doubts());
      return new Result.Message(
          Doc.of(
                  doubts.isEmpty()
                      ? inductive
                          + " is not taken for a syntax: there is no subst_"
                          + inductive
                          + "."
                      : doubts + ".")
              .line(
                  doubts.isEmpty()
                      ? "Name its lift and its substitution with AsApply Derive Syntax."
                      : "Name its operations and laws with AsApply Register Syntax."));
    }
    Doc doc =
        Doc.of(inductive + " is a sort with variables of " + join(syntax.sort().vector()) + ".");
    for (Node constructor : kernel.constructors(type)) {
      doc.line("  " + constructor.head() + role(kinds, syntax, constructor));
    }
    for (Action action : syntax.actions()) {
      doc.line(
          (action.isRenaming() ? "Renaming: " : "Substitution: ") + name(kernel, action.head()));
      List<String> laws = new ArrayList<>();
      action.laws().forEach(law -> laws.add(name(kernel, law)));
      doc.line("  laws: " + String.join(", ", laws));
    }
    List<String> own = kinds.traversals().functions(syntax);
    if (!own.isEmpty()) {
      doc.line("Written by hand: " + String.join(", ", own));
    }
    return new Result.Message(
        doc.line(
            syntax.extensional()
                ? "It rests on functional extensionality, which proofs may therefore use."
                : "Proofs about it use no axiom beyond those of its laws."));
  }

  /** A failure if the lemma is of no use as an equation. */
  static Result law(TypeKinds kinds, Node lemma) {
    Doc objection = LawWording.objection(kinds, lemma);
    objection = objection != null ? objection : UnknownSyntax.objection(kinds, lemma);
    return objection != null
        ? new Result.Failure(objection)
        : new Result.Message(new Doc().term(lemma).text(" can be used."));
  }

  /** A law that had to be restated goes by the name under which it was registered. */
  private static String name(Kernel kernel, Node term) {
    List<Node> registered =
        term instanceof Bind ? kernel.environment().registered("syntax") : List.of();
    return registered.stream()
        .filter(
            law -> kernel.typer().isProposition(kernel.typeOf(law)) && term.contains(law::equals))
        .findFirst()
        .orElse(term.head())
        .toString();
  }

  private static String role(TypeKinds kinds, Syntax syntax, Node constructor) {
    if (constructor.head().equals(syntax.variable())) {
      return " makes a variable";
    }
    List<String> binders = new ArrayList<>();
    List<Constructor.Field> fields =
        new Constructors(kinds).of(constructor, syntax.sort()).fields();
    for (int i = 0; i < fields.size(); i++) {
      List<String> bound = new ArrayList<>();
      for (Constructor.Binder binder : fields.get(i).binders()) {
        boolean one = binder.sizeField() == Constructor.Binder.ONE;
        bound.add((one ? "" : "several ") + binder.sort());
      }
      if (!bound.isEmpty()) {
        binders.add(String.join(", ", bound) + " in argument " + (i + 1));
      }
    }
    return binders.isEmpty() ? "" : " binds " + String.join("; ", binders);
  }

  private static String join(List<Sort> sorts) {
    List<String> names = new ArrayList<>();
    sorts.forEach(sort -> names.add(sort.name()));
    return String.join(", ", names);
  }
}
