package asapply.calculus;

/** Goes on with a function that was stuck on an unknown, once that has a value. */
public interface Evaluation {
  /** No function has a definition. */
  Evaluation NONE = (stuck, values) -> stuck;

  /**
   * The normal form of an atom or an operation whose arguments have just changed.
   *
   * @param stuck the atom as a term or a substitution, or the operation, with its new arguments
   */
  Expr evaluate(Expr stuck, Assignment values);
}
