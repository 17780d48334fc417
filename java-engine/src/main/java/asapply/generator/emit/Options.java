package asapply.generator.emit;

import asapply.generator.signature.Signature;

/**
 * How to generate.
 *
 * @param scoped whether a term's type says how many variables are in scope
 * @param fext whether to add the laws that need functional extensionality
 * @param allfv whether to add the predicates on all free variables, to unscoped syntax
 * @param preamble Rocq text to put first, which defines the outside sorts and functors
 */
public record Options(boolean scoped, boolean fext, boolean allfv, Layout layout, String preamble) {
  /** What the file requires, and what it gives to those that require it. */
  public enum Layout {
    /** The installed library, with its notations open. */
    STANDARD,
    /** The installed library, and no notation. */
    WITHOUT_NOTATIONS,
    /** The static files and the modules of autosubst-ocaml. */
    DROP_IN
  }

  public Options(boolean scoped, boolean fext, String preamble) {
    this(scoped, fext, false, Layout.STANDARD, preamble);
  }

  boolean dropIn() {
    return layout == Layout.DROP_IN;
  }

  /** autosubst-ocaml turns on {@code -fext} for the functor {@code cod}. */
  Options given(Signature signature) {
    boolean implied = dropIn() && Header.functors(signature).contains("cod");
    return new Options(scoped, fext || implied, allfv, layout, preamble);
  }
}
