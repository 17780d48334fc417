package asapply.rocq.translate;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Builds applications, and infers their scopes and type arguments. */
final class TermBuilder {
  private final Kernel kernel;

  TermBuilder(Kernel kernel) {
    this.kernel = kernel;
  }

  static Node unknownType() {
    return Meta.hole("T", new Leaf.Universe("type"));
  }

  Draft term(Node term) {
    return type -> {
      require(kernel.typeOf(term), type);
      return term;
    };
  }

  /** Applies a function whose leading dependent arguments are all to be inferred. */
  Draft implicit(Node function, List<Draft> parts) {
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

  Draft implicit(Node function, Draft... parts) {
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

  Draft hole(String name) {
    return type -> Meta.hole(name, type);
  }

  /**
   * Applies a function to some holes and then to the parts. The last part is written first, since
   * it is the one that knows its scope.
   */
  Draft call(Node function, int holes, List<Draft> parts) {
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
      return Binders.beta(function, args);
    };
  }

  /** Applies a function to all its arguments, from left to right. */
  Draft apply(Draft function, List<Draft> parts) {
    return expected -> {
      Node term = function.at(unknownType());
      Node type = kernel.typeOf(term);
      List<Node> args = new ArrayList<>();
      for (Draft part : parts) {
        Bind product = product(type);
        args.add(part.at(product.domain()));
        type = product.open(args.get(args.size() - 1));
      }
      require(type, expected);
      return term.apply(args);
    };
  }

  /** Applies a function on indices, whose values have the expected type. */
  Draft lookUp(Draft function, Draft index) {
    return expected -> {
      Node domain = unknownType();
      return function.at(new Bind(true, "", domain, expected)).apply(index.at(domain));
    };
  }

  Draft fun(String name, Function<Local, Draft> body) {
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
