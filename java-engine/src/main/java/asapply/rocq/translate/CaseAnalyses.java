package asapply.rocq.translate;

import asapply.calculus.Constructor;
import asapply.calculus.Constructor.Field;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sort;
import asapply.calculus.Term;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A case analysis whose result is a term is an operation: a substitution moves into its branches,
 * and not into what it inspects. Its fields are the scrutinee, and then the bodies of the branches.
 */
public final class CaseAnalyses {
  /** The variables of each branch are numbered from the level on. */
  record Form(Symbol inductive, int level) {}

  private final Map<List<Object>, Constructor> constructors = new HashMap<>();
  private final Map<Constructor, Form> forms = new HashMap<>();

  /** Whether its type has no indices, and its result's type does not depend on the case. */
  public static boolean isPlain(Match match) {
    return match.predicate() instanceof Bind predicate
        && !predicate.dependent()
        && !(predicate.body() instanceof Bind inner && !inner.product());
  }

  /** A new variable for each field of each constructor of the scrutinee's type. */
  public static List<List<Local>> variables(Kernel kernel, Node scrutinee) {
    return kernel.constructors(kernel.typeOf(scrutinee)).stream()
        .map(constructor -> kernel.typer().telescope(kernel.typeOf(constructor)))
        .toList();
  }

  Term read(NormalFormReader reader, OpenBinders binders, Match match, Sort sort) {
    Expr scrutinee = reader.any(match.scrutinee());
    List<Expr> args = new ArrayList<>();
    // No substitution enters the argument of an atom.
    args.add(
        scrutinee.sort() == Sort.OTHER
            ? scrutinee
            : new Rigid(AtomKeys.Application.KEY, Sort.OTHER, List.of(scrutinee), null).term());
    int level = binders.level(match);
    for (List<Local> variables : variables(reader.kinds().kernel(), match.scrutinee())) {
      for (int i = 0; i < variables.size(); i++) {
        binders.open(variables.get(i), level + i);
      }
      args.add(reader.term(Binders.beta(match.branches().get(args.size() - 1), variables), sort));
      variables.forEach(variable -> binders.close());
    }
    return new Term.Con(of(match, sort, level), args);
  }

  private Constructor of(Match match, Sort sort, int level) {
    List<Object> key = List.of(match.inductive(), sort, level);
    Constructor constructor = constructors.get(key);
    if (constructor == null) {
      List<Field> fields = new ArrayList<>(List.of(new Field(Sort.OTHER, false, List.of())));
      match.branches().forEach(branch -> fields.add(new Field(sort, false, List.of())));
      constructor = Constructor.operation("match", sort, fields);
      constructors.put(key, constructor);
      forms.put(constructor, new Form(match.inductive(), level));
    }
    return constructor;
  }

  Optional<Form> form(Constructor constructor) {
    return Optional.ofNullable(forms.get(constructor));
  }
}
