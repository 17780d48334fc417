package asapply.generator.signature;

import java.util.List;

/** What a file declares, in its order, before any check. */
record Declarations(
    List<SortDeclaration> sorts, List<Name> functors, List<ConstructorDeclaration> constructors) {}
