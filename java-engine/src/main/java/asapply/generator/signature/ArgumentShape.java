package asapply.generator.signature;

import java.util.List;
import java.util.stream.Stream;

/** The type of a constructor's argument: a sort, or a functor applied to shapes. */
public sealed interface ArgumentShape {
  /** The sorts at the leaves, from left to right. */
  default List<Name> sorts() {
    return parts().stream().filter(Leaf.class::isInstance).map(ArgumentShape::name).toList();
  }

  /** This shape and all the shapes inside it. */
  List<ArgumentShape> parts();

  /** The sort or the functor. */
  Name name();

  /** A sort. */
  record Leaf(Name name) implements ArgumentShape {
    @Override
    public List<ArgumentShape> parts() {
      return List.of(this);
    }
  }

  /** In {@code "cod (fin p)" (tm)}, {@code (fin p)} is fixed and {@code tm} is an argument. */
  record Applied(Name name, Snippet fixed, List<ArgumentShape> arguments) implements ArgumentShape {
    @Override
    public List<ArgumentShape> parts() {
      return Stream.<ArgumentShape>concat(
              Stream.of(this), arguments.stream().flatMap(a -> a.parts().stream()))
          .toList();
    }
  }
}
