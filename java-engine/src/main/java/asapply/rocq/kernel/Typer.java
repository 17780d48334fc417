package asapply.rocq.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes the types of terms that are known to have one. */
public final class Typer {
  private final Environment environment;
  private final Reducer reducer;

  Typer(Environment environment, Reducer reducer) {
    this.environment = environment;
    this.reducer = reducer;
  }

  public Node typeOf(Node term) {
    if (term instanceof App) {
      return result(typeOf(term.head()), term.args());
    }
    if (term instanceof Leaf.Global global) {
      return environment.type(global.name());
    }
    if (term instanceof Local local) {
      return local.type();
    }
    if (term instanceof Meta meta) {
      return meta.type();
    }
    if (term instanceof Bind bind) {
      Local variable = bind.variable();
      Node type = typeOf(bind.open(variable));
      return bind.product() ? type : Bind.forall(variable, type);
    }
    if (term instanceof Let let) {
      return typeOf(let.expand());
    }
    if (term instanceof Match match) {
      List<Node> args = new ArrayList<>(Reducer.fields(reducer.whnf(typeOf(match.scrutinee()))));
      args.add(match.scrutinee());
      return Binders.beta(match.predicate(), args);
    }
    if (term instanceof Fix fix) {
      return fix.type();
    }
    return term instanceof Leaf.Opaque opaque ? opaque.type() : new Leaf.Universe("type");
  }

  /** The type of a function of this type at these arguments. */
  public Node result(Node functionType, List<? extends Node> args) {
    Node type = functionType;
    int done = 0;
    for (int i = 0; i < args.size(); i++) {
      if (!(type instanceof Bind bind && bind.product())) {
        type = product(Binders.open(type, args.subList(done, i)));
        done = i;
      }
      type = ((Bind) type).body();
    }
    return Binders.open(type, args.subList(done, args.size()));
  }

  /** Whether the statement lives in {@code Prop}. */
  public boolean isProposition(Node statement) {
    return reducer.whnf(typeOf(statement)) instanceof Leaf.Universe sort && sort.isProp();
  }

  /** The type as a product, which it must be. */
  public Bind product(Node type) {
    Bind product = asProduct(type);
    if (product == null) {
      throw new Refusal("expected a function type, but found " + Metas.resolve(type));
    }
    return product;
  }

  public @Nullable Bind asProduct(Node type) {
    return reducer.whnf(type) instanceof Bind bind && bind.product() ? bind : null;
  }

  /** A new variable for each product that the type starts with. */
  public List<Local> telescope(Node type) {
    List<Local> variables = new ArrayList<>();
    for (Bind rest = asProduct(type); rest != null; ) {
      Local variable = rest.variable();
      variables.add(variable);
      rest = asProduct(rest.open(variable));
    }
    return variables;
  }

  /** Whether a type in weak head normal form is inductive, without indices or recursion. */
  public boolean isConnective(Node type) {
    Symbol inductive = type.symbol();
    if (inductive == null
        || inductive.kind() != Symbol.Nature.INDUCTIVE
        || type.args().size() != inductive.parameters()) {
      return false;
    }
    for (Node constructor : environment.constructors(inductive)) {
      for (Node rest = typeOf(constructor); rest instanceof Bind bind; rest = bind.body()) {
        if (bind.domain().contains(type.head()::equals)) {
          return false;
        }
      }
    }
    return true;
  }
}
