package asapply.offline.notation;

import asapply.calculus.Sort;

/** That of a term of the sort, or of a function from indices to such terms. */
record Type(Sort sort, boolean function) {
  static final Type INDEX = new Type(Sort.INDEX, false);

  Type term() {
    return new Type(sort, false);
  }

  Type subst() {
    return new Type(sort, true);
  }

  @Override
  public String toString() {
    String name = sort == Sort.INDEX ? Language.NAT : sort.name();
    return function ? Language.NAT + " -> " + name : name;
  }
}
