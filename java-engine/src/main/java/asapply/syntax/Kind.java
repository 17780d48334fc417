package asapply.syntax;

import asapply.calculus.Sort;

/** What a Rocq type is to the calculus: a sort, or the functions from indices into a sort. */
public record Kind(Sort sort, boolean function) {
  public static final Kind OTHER = new Kind(Sort.OTHER, false);
  public static final Kind INDEX = new Kind(Sort.INDEX, false);

  public boolean isIndex() {
    return !function && sort == Sort.INDEX;
  }

  public boolean isOther() {
    return !function && sort == Sort.OTHER;
  }

  /** Whether a substitution can act on it. */
  public boolean holdsVariables() {
    return sort != Sort.INDEX && sort != Sort.OTHER;
  }
}
