package asapply.generator.emit;

/** The predicate and its laws, each named by what follows {@code allfv} and {@code upAllfv}. */
enum AllfvPart {
  PREDICATE("", "_all"),
  TRIVIAL("Triv", "_all_triv"),
  IMPLICATION("Impl", "_all_impl"),
  FROM_RENAMED("RenL", "_all_from_map"),
  TO_RENAMED("RenR", "_all_to_map");

  final String suffix;

  /** The ending of its counterpart for a functor, in FunctorsAll.v. */
  final String functorSuffix;

  AllfvPart(String suffix, String functorSuffix) {
    this.functorSuffix = functorSuffix;
    this.suffix = suffix;
  }

  String up(Lift lift) {
    return lift.name("upAllfv" + suffix);
  }

  String on(String sort) {
    return "allfv" + suffix + "_" + sort;
  }
}
