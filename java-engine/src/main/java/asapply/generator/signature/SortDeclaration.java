package asapply.generator.signature;

import org.jspecify.annotations.Nullable;

/** {@code tm : Type}, or {@code tm(variable) : Type}, which names the variable constructor. */
public record SortDeclaration(Name name, @Nullable Name variable) {}
