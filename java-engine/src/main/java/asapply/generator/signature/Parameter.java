package asapply.generator.signature;

/** A named argument of a constructor, such as {@code (p : nat)}. Substitution leaves it alone. */
public record Parameter(Name name, Snippet type) {}
