package asapply.rocq.translate;

import asapply.calculus.Expr;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.List;

/** The keys of atoms whose head is not itself a term. Binders are numbered by their level. */
final class AtomKeys {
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

  /** The term that an atom was read from, while it had these arguments. */
  record Origin(Node term, List<Expr> args) {}
}
