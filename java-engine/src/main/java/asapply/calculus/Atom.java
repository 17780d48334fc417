package asapply.calculus;

/** A term or a function on indices that the calculus cannot see into. */
public sealed interface Atom permits Rigid, Unknown {
  /** The sort of the term, or of the function's values. */
  Sort sort();

  boolean ground();

  String name();

  /** The atom as a term. */
  default Term term() {
    return new Term.Closure(this, sort().identity());
  }

  /** The atom as a substitution. */
  default Subst subst() {
    return Sigma.through(this, sort().identity());
  }
}
