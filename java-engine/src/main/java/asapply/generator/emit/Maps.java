package asapply.generator.emit;

/**
 * A bound variable for each sort of a vector, such as {@code xi_ty} and {@code xi_tm}. They map the
 * scopes {@code from_ty, from_tm} to the scopes {@code to_ty, to_tm}.
 */
record Maps(MapKind kind, String name, String from, String to) {
  static Maps renamings(String name, String from, String to) {
    return new Maps(MapKind.RENAMING, name, from, to);
  }

  static Maps substitutions(String name, String from, String to) {
    return new Maps(MapKind.SUBSTITUTION, name, from, to);
  }
}
