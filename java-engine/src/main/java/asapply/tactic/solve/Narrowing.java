package asapply.tactic.solve;

import asapply.calculus.Expr;
import asapply.limits.Limits;
import asapply.match.Equation;
import asapply.match.Theory.Alternative;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Arguments;
import asapply.rocq.syntax.FunctionLaw;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormReader;
import asapply.tactic.align.Concatenation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Proposes values for the unknowns that a function is stuck on: those that the goal and the
 * hypotheses show, and those that its equations speak of.
 */
final class Narrowing {

  private final NormalFormReader reader;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final List<Node> sources;
  private @Nullable Set<Node> subterms;

  Narrowing(NormalFormReader reader, List<Node> sources) {
    this.reader = reader;
    this.kinds = reader.kinds();
    this.kernel = kinds.kernel();
    this.sources = sources;
  }

  private Set<Node> subterms() {
    if (subterms == null) {
      Set<Node> found = new LinkedHashSet<>();
      sources.forEach(source -> collect(source, found));
      subterms = found;
    }
    return subterms;
  }

  private static void collect(Node term, Set<Node> found) {
    if (term.loose() > 0 || (!(term instanceof Meta) && found.add(term))) {
      (term instanceof App ? term.args() : term.children()).forEach(child -> collect(child, found));
    }
  }

  /** The arguments of other applications of the function, and then all data of a fitting type. */
  List<Alternative> shown(Node stuck) {
    Set<List<Equation>> found = new LinkedHashSet<>();
    for (Node term : subterms()) {
      if (term instanceof App
          && term.head().equals(stuck.head())
          && term.args().size() >= stuck.args().size()
          && found.size() < Limits.SHOWN_VALUES) {
        found.add(sameArguments(stuck, term));
      }
    }
    for (Meta hole : data(stuck)) {
      for (Node term : subterms()) {
        if (found.size() < Limits.SHOWN_VALUES && hasHeadOf(kernel.typeOf(term), hole.type())) {
          found.add(capture(List.of(), () -> kernel.unify(hole, term)));
        }
      }
    }
    return alternatives(found);
  }

  private boolean hasHeadOf(Node type, Node wanted) {
    Node head = kernel.reducer().whnf(wanted).head();
    return head instanceof Bind
        ? kernel.reducer().whnf(type) instanceof Bind
        : head.equals(kernel.reducer().whnf(type).head());
  }

  private Set<Meta> data(Node term) {
    Set<Meta> holes = new LinkedHashSet<>();
    Metas.forEachOpen(term, holes::add);
    holes.removeIf(hole -> hole.isOfGoal() || !FunctionTheory.isData(kinds, hole));
    return holes;
  }

  private List<Equation> sameArguments(Node stuck, Node term) {
    List<Equation> equations = new ArrayList<>();
    for (int i = 0; i < stuck.args().size(); i++) {
      Node own = stuck.args().get(i);
      Node other = term.args().get(i);
      TypeKind kind = kinds.ofTerm(own);
      if (kind.isOther()) {
        equations.addAll(capture(List.of(), () -> kernel.unify(own, other)));
      } else if (kind.equals(kinds.ofTerm(other))) {
        equations.add(new Equation(reader.read(own), reader.read(other), Equation.HINT));
      }
    }
    return equations;
  }

  /** The patterns of the function's equations, those with fewer calls on their right first. */
  List<Alternative> along(Node stuck) {
    List<FunctionLaw> laws = new ArrayList<>(kinds.laws().about(stuck.head()));
    laws.removeIf(law -> law.use() != FunctionLaw.Use.COMPUTATION);
    laws.sort(
        Comparator.comparing(law -> calls(Binders.conclusion(law.statement()), law.subject())));
    Set<List<Equation>> found = new LinkedHashSet<>();
    for (FunctionLaw law : laws) {
      FunctionLaw.Instance instance = law.open(kernel);
      reader.unknowns().markAuxiliary(instance.variables());
      Node left =
          instance.left() instanceof App app && app.args().size() > stuck.args().size()
              ? app.function()
              : instance.left();
      found.add(capture(instance.variables(), () -> Arguments.unify(kernel, left, stuck)));
    }
    for (Meta hole : data(stuck)) {
      actions(hole, found);
    }
    return alternatives(found);
  }

  private static int calls(Node term, Node function) {
    return term.equals(function)
        ? 1
        : term.children().stream().mapToInt(child -> calls(child, function)).sum();
  }

  /** The constructors for the piece that a concatenation waits for. */
  List<Alternative> cuts(Node stuck) {
    Set<List<Equation>> found = new LinkedHashSet<>();
    for (Meta hole : Concatenation.awaited(kinds, stuck).stream().toList()) {
      for (Node piece : Concatenation.cases(kernel, hole)) {
        List<Meta> fields = new ArrayList<>();
        Metas.forEachOpen(piece, fields::add);
        reader.unknowns().markAuxiliary(fields);
        found.add(capture(fields, () -> kernel.unify(hole, piece)));
      }
    }
    return alternatives(found);
  }

  /** An unknown function on terms may be a renaming or a substitution. */
  private void actions(Meta hole, Set<List<Equation>> found) {
    Bind type = kernel.typer().asProduct(hole.type());
    Syntax syntax =
        type == null || type.dependent() ? null : kinds.syntax(kinds.of(type.body()).sort());
    List<Action> actions = new ArrayList<>(syntax == null ? List.of() : syntax.stages());
    if (syntax != null && !syntax.isDerived() && syntax.renaming() != null) {
      actions.add(0, syntax.renaming());
    }
    for (Action action : actions) {
      List<Meta> holes = new ArrayList<>();
      kernel.open(kernel.typeOf(action.spelling()), holes);
      holes.remove(holes.size() - 1);
      reader.unknowns().markAuxiliary(holes);
      found.add(capture(holes, () -> kernel.unify(hole, action.spelling().apply(holes))));
    }
  }

  /** The values that a unification gives, other than to its own holes. None if it fails. */
  private List<Equation> capture(List<Meta> own, BooleanSupplier unification) {
    List<Meta> assigned = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    try (var trial = kernel.metas().trial()) {
      assigned.addAll(unification.getAsBoolean() ? trial.assigned() : List.of());
      assigned.removeAll(own);
      for (Meta hole : assigned) {
        Node value = Metas.resolve(hole);
        boolean data = FunctionTheory.isData(kinds, hole) && value instanceof App;
        values.add(data ? reader.quote(value) : reader.read(value));
      }
    }
    List<Equation> equations = new ArrayList<>();
    for (int i = 0; i < assigned.size(); i++) {
      Expr unknown = reader.read(assigned.get(i));
      if (unknown.sort() == values.get(i).sort()) {
        equations.add(new Equation(unknown, values.get(i), Equation.HINT));
      }
    }
    return equations;
  }

  private static List<Alternative> alternatives(Set<List<Equation>> conditions) {
    return conditions.stream()
        .filter(each -> !each.isEmpty())
        .map(each -> new Alternative(each, null))
        .toList();
  }
}
