package asapply.generate;

/**
 * A bound variable for each sort of a vector, such as {@code xi_ty} and {@code xi_tm}. They map the
 * scopes {@code from_ty, from_tm} to the scopes {@code to_ty, to_tm}.
 */
record Maps(Kind kind, String name, String from, String to) {
  static Maps renamings(String name, String from, String to) {
    return new Maps(Kind.RENAMING, name, from, to);
  }

  static Maps substitutions(String name, String from, String to) {
    return new Maps(Kind.SUBSTITUTION, name, from, to);
  }
}
