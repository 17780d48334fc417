package asapply.rocq.syntax;

/** What a constant is to the σ-calculus. The comments show the usual names. */
public enum Role {
  /** A definition of the user. */
  NONE(false),
  /** {@code scons}. */
  CONS(true),
  /** {@code funcomp}. */
  COMPOSE(true),
  /** {@code id}. */
  IDENTITY(true),
  /** {@code var_zero}. */
  ZERO(true),
  /** {@code shift}. */
  SHIFT(true),
  /** {@code lift n}, which is {@code (+n)}. */
  ADD(true),
  /** {@code null}. */
  EMPTY(false),
  /** {@code scons_p}. */
  JOIN(true),
  /** {@code zero_p}. */
  FRONT(false),
  /** {@code shift_p}. */
  REST(false),
  /** {@code splice} of Laws.v. */
  SPLICE(false),
  /** {@code ids}. */
  VARIABLES(true),
  /** {@code ren}, which makes a substitution of a renaming. */
  EMBEDDING(true),
  /** {@code up}, {@code up_X_Y} or {@code upRen_X_Y}. */
  LIFT(true),
  /** {@code up_ren}, which serves every sort. */
  RENAMING_LIFT(true),
  /** {@code iterate}. */
  ITERATION(true),
  /** {@code mmap}. */
  MAPPING(true),
  /** An instance of {@code MMap} that is no container's map. It unfolds where it is used. */
  PLAIN_MAPPING(false),
  /** {@code subst1} or {@code ren2}, which stand behind the notations. */
  NOTATION(true),
  /** Any other abbreviation or instance that {@code asimpl} unfolds. */
  ABBREVIATION(true);

  final boolean unfolds;

  Role(boolean unfolds) {
    this.unfolds = unfolds;
  }
}
