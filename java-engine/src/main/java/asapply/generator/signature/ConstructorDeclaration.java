package asapply.generator.signature;

import java.util.ArrayList;
import java.util.List;

/** A constructor of {@code sort}. In Rocq its parameters come before its arguments. */
public record ConstructorDeclaration(
    Name name, List<Parameter> parameters, List<Argument> arguments, Name sort) {
  public List<Binder> binders() {
    return arguments.stream().flatMap(a -> a.binders().stream()).toList();
  }

  /** The shapes of the arguments, and all the shapes inside them. */
  public List<ArgumentShape> shapes() {
    return arguments.stream().flatMap(a -> a.shape().parts().stream()).toList();
  }

  /** The names in the types of the parameters and in the fixed arguments of functors. */
  public List<Name> quoted() {
    List<Name> names = new ArrayList<>();
    parameters.forEach(p -> names.addAll(p.type().names()));
    for (ArgumentShape shape : shapes()) {
      if (shape instanceof ArgumentShape.Applied applied) {
        names.addAll(applied.fixed().names());
      }
    }
    return names;
  }

  public boolean hasParameter(String name) {
    return parameters.stream().anyMatch(p -> p.name().text().equals(name));
  }
}
