package asapply.tactic.apply;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Call;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A lemma applied to holes: one of the readings that {@code eapply} tries.
 *
 * @param variables the holes that the rest of the statement mentions
 * @param premises the other holes
 */
public record Clause(Node proof, Node conclusion, List<Meta> variables, List<Meta> premises) {

  public static Clause of(Kernel kernel, Node proof, Node type) {
    return new Clause(proof, kernel.reducer().refold(type), List.of(), List.of());
  }

  public static Clause of(Kernel kernel, Call.Lemma lemma) {
    return of(kernel, lemma.term(), lemma.type());
  }

  /** The first reading, from left to right, that concludes in an equation. */
  public Optional<Clause> equation(Kernel kernel) {
    Node type = kernel.reducer().whnf(conclusion);
    if (type instanceof Bind bind) {
      return apply(bind).equation(kernel);
    }
    return type.isStandard("eq")
        ? Optional.of(this)
        : sides(kernel).stream().flatMap(side -> side.equation(kernel).stream()).findFirst();
  }

  /** The sides of a conjunction, or the fields of a record that depend on no other. */
  List<Clause> sides(Kernel kernel) {
    Node type = kernel.reducer().whnf(conclusion);
    List<Node> constructors = kernel.constructors(type);
    if (constructors.size() != 1 || !kernel.typer().isConnective(type)) {
      return List.of();
    }
    List<Clause> sides = new ArrayList<>();
    List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructors.get(0)));
    for (Local field : fields) {
      if (field.type().newest() < fields.get(0).newest()) {
        Node projection =
            kernel.cases(
                proof, Local.fresh("", type), field.type(), List.of(Bind.fun(fields, field)));
        sides.add(new Clause(projection, field.type(), variables, premises));
      }
    }
    return sides;
  }

  /**
   * A variable whose value would need a new evar, which plain {@code apply} refuses. Like that
   * tactic, it accepts a class instance that Rocq can find, and a hole in the value of an evar.
   *
   * @param promised holes that a later stage fills
   */
  Optional<Meta> undetermined(Kernel kernel, List<Meta> promised) {
    Set<Meta> accepted = new HashSet<>(promised);
    for (Meta meta : kernel.metas().assigned()) {
      if (meta.isOfGoal()) {
        Metas.forEachOpen(meta, accepted::add);
      }
    }
    for (Meta variable : variables) {
      List<Meta> open = new ArrayList<>();
      Metas.forEachOpen(variable, open::add);
      for (Meta hole : open) {
        if (!hole.isEvar()
            && !accepted.contains(hole)
            && kernel.environment().resolve(hole.type()) == null) {
          return Optional.of(variable);
        }
      }
    }
    return Optional.empty();
  }

  /** The same statement, with the holes of another clause after its own. */
  Clause joinedWith(Clause other) {
    List<Meta> allVariables = new ArrayList<>(variables);
    allVariables.addAll(other.variables);
    List<Meta> allPremises = new ArrayList<>(premises);
    allPremises.addAll(other.premises);
    return new Clause(proof, conclusion, allVariables, allPremises);
  }

  public Clause apply(Bind product) {
    Meta hole = Meta.hole(product.name(), product.domain());
    List<Meta> longer = new ArrayList<>(product.dependent() ? variables : premises);
    longer.add(hole);
    return new Clause(
        proof.apply(hole),
        product.open(hole),
        product.dependent() ? longer : variables,
        product.dependent() ? premises : longer);
  }
}
