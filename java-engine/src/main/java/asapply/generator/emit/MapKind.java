package asapply.generator.emit;

/** The two kinds of map on variables. */
enum MapKind {
  RENAMING("ren", "upRen", "Ren"),
  SUBSTITUTION("subst", "up", "Subst");

  /** The prefix of the function that applies such a map to a term. */
  final String action;

  /** The prefix of the function that lifts such a map under a binder. */
  final String lift;

  /** The prefix of the class behind the notation. */
  final String typeClass;

  MapKind(String action, String lift, String typeClass) {
    this.action = action;
    this.lift = lift;
    this.typeClass = typeClass;
  }
}
