package asapply.rocq.translate;

import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sort;
import asapply.calculus.Term;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys of atoms whose head is not itself a term. Binders are numbered by their level. */
public final class AtomKeys {
  private AtomKeys() {}

  /** The variable of a binder. */
  record Bound(int level) {
    @Override
    public String toString() {
      return "x" + level;
    }
  }

  /** A function on indices. Its argument is the body. */
  record Abstraction(int level) {
    @Override
    public String toString() {
      return "fun x" + level + " =>";
    }
  }

  /** Any other binder. Its arguments are the domain and the body. */
  record Binder(boolean product, int level) {
    @Override
    public String toString() {
      return (product ? "forall x" : "fun x") + level;
    }
  }

  record Cases(Symbol inductive) {
    @Override
    public String toString() {
      return "match";
    }
  }

  /** The application of its first argument to the others. */
  enum Application {
    KEY;

    @Override
    public String toString() {
      return "@";
    }
  }

  /**
   * A container's map. Its arguments are the functions, which are no substitution, and the subject.
   */
  enum Mapping {
    KEY;

    @Override
    public String toString() {
      return "map";
    }
  }

  /** Data that is to be written just as this function spells it, at the atom's arguments. */
  record Quotation(Node function) {
    static Term of(Node term, Function<Node, Expr> read) {
      Set<Meta> found = new LinkedHashSet<>();
      collectHoles(term, found);
      List<Local> variables = new ArrayList<>();
      List<Expr> args = new ArrayList<>();
      Map<Node, Node> renaming = new HashMap<>();
      for (Meta hole : found) {
        args.add(read.apply(hole));
        variables.add(Local.fresh(hole.name(), rename(Metas.resolve(hole.type()), renaming)));
        renaming.put(hole, variables.get(variables.size() - 1));
      }
      return new Rigid(
              new Quotation(Bind.fun(variables, rename(term, renaming))), Sort.OTHER, args, null)
          .term();
    }

    /** Each after those in its type. */
    private static void collectHoles(Node term, Set<Meta> holes) {
      Metas.forEachOpen(
          term,
          hole -> {
            if (!holes.contains(hole)) {
              collectHoles(hole.type(), holes);
              holes.add(hole);
            }
          });
    }

    private static Node rename(Node term, Map<Node, Node> renaming) {
      return term instanceof Meta
          ? renaming.getOrDefault(term, term)
          : term.hasMetas() ? term.map(child -> rename(child, renaming)) : term;
    }

    @Override
    public String toString() {
      Node body = function;
      while (body instanceof Bind bind) {
        body = bind.body();
      }
      return body.head().toString();
    }
  }

  /** The term that the atom was read from, perhaps before its unknowns had values. */
  public static @Nullable Node origin(Rigid atom) {
    return atom.origin() instanceof Origin origin ? origin.term() : null;
  }

  /** Whether it is a function on indices that is given by its body. */
  public static boolean isAbstraction(Rigid atom) {
    return atom.key() instanceof Abstraction;
  }

  /** Whether it is a container's map of functions that are no substitution. */
  public static boolean isMapping(Rigid atom) {
    return atom.key() instanceof Mapping;
  }

  /** Whether it is a form of term that reduces once its parts do. */
  public static boolean isRedex(Rigid atom) {
    Object key = atom.key();
    return key instanceof Abstraction
        || key instanceof Binder
        || key instanceof Cases
        || key instanceof Application
        || key instanceof Mapping;
  }

  /** Whether it is a binder or a case analysis that no value of an unknown can make reduce. */
  public static boolean isInjective(Rigid atom) {
    return atom.key() instanceof Binder
        || (atom.key() instanceof Cases && atom.args().get(1).ground());
  }

  /** The term that an atom was read from, while it had these arguments. */
  record Origin(Node term, List<Expr> args) {}
}
