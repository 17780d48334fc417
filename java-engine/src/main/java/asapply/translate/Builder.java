package asapply.translate;

import asapply.kernel.Bind;
import asapply.kernel.Kernel;
import asapply.kernel.Leaf;
import asapply.kernel.Local;
import asapply.kernel.Meta;
import asapply.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Builds applications, and infers their scopes and type arguments. */
final class Builder {
  private final Kernel kernel;

  Builder(Kernel kernel) {
    this.kernel = kernel;
  }

  static Node unknownType() {
    return Meta.hole("T", new Leaf.Universe("type"));
  }

  Part term(Node term) {
    return type -> {
      require(kernel.typeOf(term), type);
      return term;
    };
  }

  /** Applies a function whose leading dependent arguments are all to be inferred. */
  Part implicit(Node function, List<Part> parts) {
    return type -> {
      int leading = 0;
      for (Node rest = kernel.typeOf(function);
          rest instanceof Bind bind && mentionsFirst(bind.body(), 1);
          rest = bind.body()) {
        leading++;
      }
      return call(function, leading, parts).at(type);
    };
  }

  Part implicit(Node function, Part... parts) {
    return implicit(function, List.of(parts));
  }

  private static boolean mentionsFirst(Node term, int index) {
    if (term.loose() <= index) {
      return term.loose() == index;
    }
    List<Node> children = term.children();
    for (int i = 0; i < children.size(); i++) {
      if (mentionsFirst(children.get(i), index + term.bindersOver(i))) {
        return true;
      }
    }
    return false;
  }

  Part hole(String name) {
    return type -> Meta.hole(name, type);
  }

  /**
   * Applies a function to some holes and then to the parts. The last part is written first, since
   * it is the one that knows its scope.
   */
  Part call(Node function, int holes, List<Part> parts) {
    return expected -> {
      List<Node> args = new ArrayList<>();
      List<Bind> products = new ArrayList<>();
      Node type = kernel.typeOf(function);
      for (int i = 0; i < holes + parts.size(); i++) {
        Bind product = product(type);
        Node placeholder =
            i < holes || product.dependent()
                ? Meta.hole(product.name(), product.domain())
                : product;
        products.add(product);
        args.add(placeholder);
        type = product.open(placeholder);
      }
      require(type, expected);
      for (int i = args.size() - 1; i >= holes; i--) {
        Node value = parts.get(i - holes).at(products.get(i).domain());
        if (products.get(i).dependent()) {
          require(args.get(i), value);
        }
        args.set(i, value);
      }
      return function.apply(args);
    };
  }

  /** Applies a function to all its arguments, from left to right. */
  Part apply(Part function, List<Part> parts) {
    return expected -> {
      Node term = function.at(unknownType());
      Node type = kernel.typeOf(term);
      List<Node> args = new ArrayList<>();
      for (Part part : parts) {
        Bind product = product(type);
        args.add(part.at(product.domain()));
        type = product.open(args.get(args.size() - 1));
      }
      require(type, expected);
      return term.apply(args);
    };
  }

  /** Applies a function on indices, whose values have the expected type. */
  Part lookUp(Part function, Part index) {
    return expected -> {
      Node domain = unknownType();
      return function.at(new Bind(true, "", domain, expected)).apply(index.at(domain));
    };
  }

  Part fun(String name, Function<Local, Part> body) {
    return expected -> {
      Bind product = product(expected);
      Local variable = Local.fresh(name, product.domain());
      return Bind.fun(variable, body.apply(variable).at(product.open(variable)));
    };
  }

  /** Makes a function type of a type that is still unknown. */
  Bind product(Node type) {
    Bind product = kernel.typer().asProduct(type);
    if (product == null) {
      product = new Bind(true, "", unknownType(), unknownType());
      require(type, product);
    }
    return product;
  }

  private void require(Node left, Node right) {
    if (!kernel.unify(left, right)) {
      throw new IllTyped();
    }
  }
}
