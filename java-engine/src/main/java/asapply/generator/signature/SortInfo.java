package asapply.generator.signature;

import java.util.List;

/**
 * A sort, with what the analysis found out about it.
 *
 * @param constructors in the order of the file, without the variable constructor
 * @param hasVariables whether something binds the sort, or it names its variable constructor
 * @param vector the sorts whose variables a term of this sort can hold, in the order of the file.
 *     Substitution takes one argument for each.
 */
public record SortInfo(
    SortDeclaration declaration,
    List<ConstructorDeclaration> constructors,
    boolean hasVariables,
    List<String> vector) {
  public String name() {
    return declaration.name().text();
  }

  /** The name of the variable constructor, which exists only if the sort {@link #hasVariables}. */
  public String variableConstructor() {
    Name given = declaration.variable();
    return given == null ? "var_" + name() : given.text();
  }

  /** A sort such as {@code nat}, which Rocq knows already. */
  public boolean isOutside() {
    return constructors.isEmpty() && !hasVariables;
  }
}
