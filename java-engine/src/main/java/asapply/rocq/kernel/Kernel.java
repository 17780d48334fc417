package asapply.rocq.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The term operations of one call. */
public final class Kernel {
  private final Environment environment;
  private final Metas metas = new Metas();
  private final Map<String, Node> laws = new HashMap<>();
  private final Reducer reducer;
  private final Typer typer;
  private final Delegation delegation;

  public Kernel(Environment environment) {
    this(environment, false);
  }

  /** The client may or may not offer Rocq's unifier. */
  public Kernel(Environment environment, boolean unifier) {
    this.delegation = new Delegation(this, unifier);
    this.environment = environment;
    this.reducer = new Reducer(environment);
    this.typer = new Typer(environment, reducer);
  }

  public Environment environment() {
    return environment;
  }

  public Metas metas() {
    return metas;
  }

  public Reducer reducer() {
    return reducer;
  }

  public Typer typer() {
    return typer;
  }

  public Delegation delegation() {
    return delegation;
  }

  public Node typeOf(Node term) {
    return typer.typeOf(term);
  }

  /**
   * Whether {@link #typeOf} has the type of the head. A test that only looks for a special case
   * asks this first, and else says no, so that an older recording can still be repeated.
   */
  public boolean knowsTypeOf(Node term) {
    Symbol head = term.symbol();
    return head == null || environment().knowsType(head);
  }

  public boolean unify(Node left, Node right) {
    return left.equals(right) || new Unifier(this, false).unify(left, right);
  }

  public boolean convertible(Node left, Node right) {
    return left.equals(right) || new Unifier(this, true).unify(left, right);
  }

  /** Whether the constant is defined as this function, perhaps before its body was simplified. */
  public boolean defines(Node constant, Fix fix) {
    if (!(reducer.definition(constant) instanceof Fix own)
        || !own.sameLabel(fix)
        || own.headers().size() != fix.headers().size()
        || !convertible(own.type(), fix.type())) {
      return false;
    }
    List<Node> calls = new ArrayList<>();
    for (int i = 0; i < own.headers().size(); i++) {
      calls.add(Local.fresh("go", own.select(i).type()));
    }
    for (int i = 0; i < calls.size(); i++) {
      if (!convertible(own.select(i).open(calls), fix.select(i).open(calls))) {
        return false;
      }
    }
    return true;
  }

  /** A case analysis on a type without indices. The result may mention the variable. */
  public Node cases(Node scrutinee, Local variable, Node result, List<Node> branches) {
    Node type = reducer.whnf(variable.type());
    Node predicate = new Bind(false, variable.name(), type, Binders.close(result, variable));
    return Match.of(Objects.requireNonNull(type.symbol()), predicate, scrutinee, branches);
  }

  /** Adds a hole for each product of a statement, and returns its conclusion. */
  public Node open(Node statement, List<Meta> holes) {
    Node type = reducer.whnf(statement);
    while (type instanceof Bind bind) {
      Meta hole = Meta.hole(bind.name(), bind.domain());
      holes.add(hole);
      type = reducer.whnf(bind.open(hole));
    }
    return type;
  }

  /** A definition or a lemma of the project's own file Laws.v. */
  public Node law(String label) {
    Node found = laws.get(label);
    if (found != null) {
      return found;
    }
    found = environment.lookup("AsApply.Laws." + label);
    if (found == null) {
      throw new Refusal(
          "AsApply.Laws." + label + " is missing. Reinstall as-apply, so that its parts agree");
    }
    laws.put(label, found);
    return found;
  }

  /** The constructors of an inductive type, applied to its parameters. */
  public List<Node> constructors(Node type) {
    Node inductive = reducer.whnf(type);
    Symbol symbol = inductive.symbol();
    if (symbol == null || symbol.kind() != Symbol.Nature.INDUCTIVE) {
      return List.of();
    }
    Node[] constructors = environment.constructors(symbol).toArray(Node.NONE);
    for (int i = 0; i < constructors.length; i++) {
      constructors[i] = constructors[i].apply(Reducer.parameters(inductive));
    }
    return List.of(constructors);
  }
}
